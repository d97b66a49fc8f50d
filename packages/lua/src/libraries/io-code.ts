/** `io`, `print` and `warn` in Lua, over the host's numbered files. Each version of Lua keeps its own ways. */
export const IO_CODE = `
local host = ...
local select, type, error, tonumber, pairs = select, type, error, tonumber, pairs
local concat, unpack, setmetatable, collectgarbage = table.concat, unpack, debug.setmetatable, collectgarbage
local isOld = _VERSION == 'Lua 5.1'

-- The number of each file, which is false once it is closed.
local numbers = _G.setmetatable({}, { __mode = 'k' })
local File = {}
local metatable = {
  __index = File,
  __name = 'FILE*',
  __tostring = function(file) return 'file (' .. (numbers[file] or 'closed') .. ')' end,
  __close = function(file) if numbers[file] then file:close() end end,
}

local function newFile(number)
  local file = host.newUserdata()
  setmetatable(file, metatable)
  numbers[file] = number
  return file
end

local function numberOf(file)
  local number = numbers[file]
  if number == nil then error('expected a file, but got ' .. type(file), 3) end
  return number or error('attempt to use a closed file', 3)
end

local function readOne(number, format)
  if type(format) == 'number' then return host.read(number, format) end
  local letter = type(format) == 'string' and format:match('^%*?([nlLa])')
  if not letter then error("bad argument to 'read' (invalid format)", 3) end
  if letter == 'a' then return host.readAll(number) end
  if letter ~= 'n' then return host.readLine(number, letter == 'L') end
  local numeral, problem, code = host.readNumeral(number)
  return tonumber(numeral or ''), problem, code
end

function File:read(...)
  local number, count, values = numberOf(self), select('#', ...), { ... }
  if count == 0 then return host.readLine(number, false) end
  for index = 1, count do
    local value, problem, code = readOne(number, values[index])
    if problem then return nil, problem, code end
    values[index] = value
    if not value then return unpack(values, 1, index) end
  end
  return unpack(values, 1, count)
end

local function lines(file, closesAtEnd, ...)
  local formats, count = { ... }, select('#', ...)
  local function checked(first, ...)
    if first then return first, ... end
    if ... then error(..., 2) end
    if closesAtEnd then file:close() end
  end
  return function() return checked(file:read(unpack(formats, 1, count))) end
end
function File:lines(...) return numberOf(self) and lines(self, false, ...) end

function File:write(...)
  local texts = { ... }
  for index = 1, select('#', ...) do
    local text = texts[index]
    if type(text) ~= 'string' and type(text) ~= 'number' then
      error('bad argument #' .. index .. " to 'write' (string expected, got " .. type(text) .. ')', 2)
    end
    -- Unlike tostring, write gives a whole float no '.0'.
    if not isOld and math.type(text) == 'float' then texts[index] = ('%.14g'):format(text) end
  end
  local done, problem, code = host.write(numberOf(self), concat(texts))
  if done then return isOld or self end
  return nil, problem, code
end

function File:seek(origin, offset) return host.seek(numberOf(self), origin or 'cur', tonumber(offset) or offset or 0) end
function File:flush() return numberOf(self) and (isOld or self) end
function File:setvbuf() return numberOf(self) and true end

function File:close()
  local number = numberOf(self)
  if number <= 2 then return nil, 'cannot close standard file' end
  numbers[self] = false
  return host.close(number)
end

local io = { stdin = newFile(0), stdout = newFile(1), stderr = newFile(2) }
_G.io, package.loaded.io = io, io

local function closeForgottenFiles()
  collectgarbage()
  local inUse = {}
  for _, number in pairs(numbers) do inUse[#inUse + 1] = number or nil end
  host.closeAllBut(inUse)
end

function io.open(path, mode)
  if host.hasManyFiles() then closeForgottenFiles() end
  local access = (mode or 'r'):gsub('[bt]', '')
  if not access:find('^[rwa]%+?$') then
    if isOld then return nil, path .. ': Invalid argument', 22 end
    error("bad argument #2 to 'open' (invalid mode)", 2)
  end
  local number, problem, code = host.open(path, access)
  if number then return newFile(number) end
  return nil, path .. ': ' .. problem, code
end

local function opened(file, mode)
  if type(file) ~= 'string' then return numberOf(file) and file end
  local opened, problem = io.open(file, mode)
  return opened or error(problem, 3)
end

local input, output = io.stdin, io.stdout
function io.input(file) input = file and opened(file, 'r') or input return input end
function io.output(file) output = file and opened(file, 'w') or output return output end
function io.read(...) return input:read(...) end
function io.write(...) return output:write(...) end
function io.flush() return output:flush() end
function io.close(file) return (file or output):close() end
function io.type(file) return numbers[file] and 'file' or numbers[file] == false and 'closed file' or nil end

function io.lines(path, ...)
  if not path then return input:lines(...) end
  local file = opened(path, 'r')
  if isOld then return lines(file, true, ...) end
  return lines(file, true, ...), nil, nil, file
end

local tostring = tostring
function print(...)
  local texts = { ... }
  for index = 1, select('#', ...) do texts[index] = tostring(texts[index]) end
  host.write(1, concat(texts, '\\t') .. '\\n')
end

local isWarning = false
warn = warn and function(...)
  local text = concat { ... }
  if select('#', ...) == 1 and text:find('^@') then isWarning = text == '@on' or isWarning and text ~= '@off'
  elseif isWarning then host.write(2, 'Lua warning: ' .. text .. '\\n') end
end`;
