import type { Library } from '../interpreter/machine';

/** The names that Lua 5.1 has and 5.4 has dropped. The sandbox adds `loadstring`. */
export const OLD_NAMES: Library = {
  functions: {},
  code: `
    local getinfo, getupvalue, upvaluejoin = debug.getinfo, debug.getupvalue, debug.upvaluejoin
    local globals, type, error = _G, type, error
    local abs, exp, floor, log, huge = math.abs, math.exp, math.floor, math.log, math.huge

    unpack, string.gfind, package.loaders = table.unpack, string.gmatch, package.searchers
    function gcinfo() return floor(collectgarbage('count')) end

    math.mod, math.atan2 = math.fmod, math.atan
    function math.pow(base, exponent) return base ^ exponent end
    function math.log10(x) return log(x, 10) end
    function math.cosh(x) return (exp(x) + exp(-x)) / 2 end
    function math.sinh(x) return abs(x) < 1e-5 and x + x ^ 3 / 6 or (exp(x) - exp(-x)) / 2 end
    function math.tanh(x) return abs(x) > 20 and (x > 0 and 1.0 or -1.0) or math.sinh(x) / math.cosh(x) end
    -- In two steps, as the power alone may not be a finite number.
    local function ldexp(x, exponent) return x * 2.0 ^ (exponent // 2) * 2.0 ^ (exponent - exponent // 2) end
    math.ldexp = ldexp
    function math.frexp(x)
      if x == 0 or x ~= x or abs(x) == huge then return x + 0.0, 0 end
      local exponent = floor(log(abs(x), 2))
      while abs(ldexp(x, -exponent)) >= 1 do exponent = exponent + 1 end
      return ldexp(x, -exponent), exponent
    end

    function table.getn(items) return rawlen(items) end
    function table.maxn(items)
      local largest = 0
      for key in next, items do
        if type(key) == 'number' and key > largest then largest = key end
      end
      return largest
    end
    function table.foreach(items, visit)
      for key, value in next, items do
        local result = visit(key, value)
        if result ~= nil then return result end
      end
    end
    function table.foreachi(items, visit)
      for index = 1, #items do
        local result = visit(index, items[index])
        if result ~= nil then return result end
      end
    end

    -- A function's environment is its upvalue _ENV. One that names no global has none.
    local unusedEnvironments = setmetatable({}, { __mode = 'k' })
    local function environmentSlot(f)
      for slot = 1, 255 do
        local name, value = getupvalue(f, slot)
        if name == '_ENV' then return slot, value end
        if not name then return end
      end
    end
    local function functionAt(level)
      if type(level) == 'function' then return level end
      local frame = level > 0 and getinfo(level + 2, 'f')
      return frame and frame.func or error('invalid level', 3)
    end
    local function setEnvironment(f, environment)
      local slot = environmentSlot(f)
      if slot then upvaluejoin(f, slot, function() return environment end, 1)
      else unusedEnvironments[f] = environment end
      return f
    end
    function getfenv(level)
      if level == 0 then return globals end
      local f = functionAt(level or 1)
      local _, environment = environmentSlot(f)
      return environment or unusedEnvironments[f] or globals
    end
    function setfenv(level, environment)
      if type(environment) ~= 'table' then error("bad argument #2 to 'setfenv' (table expected)", 2) end
      return setEnvironment(functionAt(level), environment)
    end

    function package.seeall(module)
      local metatable = getmetatable(module) or {}
      metatable.__index = globals
      setmetatable(module, metatable)
    end
    function module(name, ...)
      local members = package.loaded[name]
      if type(members) ~= 'table' then
        members = globals
        for part in name:gmatch('[^.]+') do
          members[part] = rawget(members, part) or {}
          members = members[part]
        end
        package.loaded[name] = members
      end
      members._M, members._NAME, members._PACKAGE = members, name, name:match('^(.*%.)') or ''
      setEnvironment(functionAt(1), members)
      for _, option in ipairs { ... } do option(members) end
    end

    -- As in 5.1, a script that picks no seed draws the same numbers in every run.
    math.randomseed(0)`,
};
