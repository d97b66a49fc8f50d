/** The script's side of `main(prg)`, with clingo 5's names. It returns the function that resumes `main`. */
import { ATOMS_CODE } from './atoms-code';
import { SEARCH_CODE } from './search-code';

const PRELUDE = `
local host, error, ipairs, pairs, setmetatable, tostring, type = ..., error, ipairs, pairs, setmetatable, tostring, type
local create, resume, status, yield = coroutine.create, coroutine.resume, coroutine.status, coroutine.yield
local apply, rawequal, xpcall, concat, unpack, abs = clingo.Function, rawequal, xpcall, table.concat, table.unpack, math.abs

local function refuse(name) error(name .. ' is not supported', 0) end

-- Its members are functions, or computed by its getters. Any other is refused by name.
local function class(name, members, getters)
  return {
    __name = 'clingo.' .. name,
    __index = function(self, key)
      if members[key] then return members[key] end
      return ((getters or {})[key] or refuse(name .. '.' .. tostring(key)))(self)
    end,
  }
end

-- The script's own coroutines pass a wait for the host on to the one that runs main.
local WAIT = {}
local function wait() yield(WAIT) end

local function relay(thread, ok, ...)
  if ok and rawequal((...), WAIT) then
    wait()
    return relay(thread, resume(thread))
  end
  return ok, ...
end

local function unwrap(ok, ...) if ok then return ... end error((...), 0) end
function coroutine.resume(thread, ...) return relay(thread, resume(thread, ...)) end
function coroutine.wrap(body)
  local thread = create(body)
  return function(...) return unwrap(relay(thread, resume(thread, ...))) end
end

local function each(list)
  local place = 0
  return function() place = place + 1 return list[place] end
end

local function literalOf(atom)
  if type(atom) == 'number' then return atom end
  if type(atom) ~= 'userdata' then error('expected a symbol or a literal, but got a ' .. type(atom), 0) end
  return host.literalOf(atom)
end
`;

const CONTROL = `
local function section(path, sections)
  return setmetatable(sections or {}, {
    __index = function(_, key) return host.setting(path .. tostring(key)) end,
    __newindex = function(_, key, value) host.configure(path .. tostring(key), tostring(value)) end,
  })
end

local configuration = section('', { solve = section('solve.'), solver = section('solver.') })

local Control = { solve = solve }

function Control:add(name, parameters, text)
  if parameters == nil then name, parameters, text = 'base', {}, name end
  endSearch('add')
  host.add({ name, unpack(parameters) }, text)
  wait()
end

function Control:load(path)
  endSearch('load')
  host.load(path)
  wait()
end

function Control:ground(parts, context)
  local calls = {}
  for place, part in ipairs(parts or { { 'base' } }) do
    if type(part) ~= 'table' then error('ground takes a list of parts, as in {{"base", {}}}', 0) end
    calls[place] = apply(part[1], part[2])
  end
  endSearch('ground')
  host.ground(calls)
  host.useContext(context and function(name)
    local method = context[name]
    return method and function(...) return method(context, ...) end
  end)
  wait()
  host.useContext(nil)
end

function Control:assign_external(atom, truth)
  local literal = literalOf(atom)
  if truth ~= nil and type(truth) ~= 'boolean' then error('an external atom is true, false or nil', 0) end
  endSearch('assign_external')
  host.assign(abs(literal), truth == nil and 'free' or tostring(truth == (literal > 0)))
end

function Control:release_external(atom)
  endSearch('release_external')
  host.assign(abs(literalOf(atom)), 'released')
end

-- It changes no answer, and the lanes drop what their facts satisfy in any case.
function Control:cleanup() endSearch('cleanup') end
function Control:get_const(name) return host.constant(name) end

local controlClass = class('Control', Control)
function controlClass.__newindex(_, key) refuse('Control.' .. tostring(key)) end
local control = setmetatable({ configuration = configuration, symbolic_atoms = symbolicAtoms }, controlClass)

local thread
return function(errorHandler)
  thread = thread or create(function()
    unwrap(xpcall(main, errorHandler, control))
    endSearch('main')
  end)
  local reason = unwrap(resume(thread))
  if status(thread) ~= 'dead' and not rawequal(reason, WAIT) then error('main cannot yield', 0) end
end`;

export const CONTROL_CODE = PRELUDE + ATOMS_CODE + SEARCH_CODE + CONTROL;
