import { readFileSync, writeFileSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import type { Library } from '../machine';
import { orProblem } from './or-problem';

const CODE = `
local host = ...
local concat, tostring, select = table.concat, tostring, select
local File = {}
File.__index = File

local function writer(emit) return setmetatable({ emit = emit }, File) end

function File:write(...)
  if not self.emit then return nil, 'the file is not open for writing' end
  return self.emit(concat { ... })
end

local function readOne(self, format)
  local text, from = self.text, self.position
  local last, value, _
  if format == '*a' or format == '*all' then last, value = #text, text:sub(from)
  elseif from > #text then return nil
  elseif type(format) == 'number' then last, value = from + format - 1, text:sub(from, from + format - 1)
  elseif format:sub(1, 2) == '*l' then _, last, value = text:find('([^\\n]*)\\n?', from)
  elseif format:sub(1, 2) == '*n' then
    _, last, value = text:find('^%s*([-+]?[%d.]+[eE][-+]?%d+)', from)
    if not last then _, last, value = text:find('^%s*([-+]?[%d.]+)', from) end
    value = tonumber(value)
  else error('invalid format ' .. format, 3) end
  self.position = (last or from - 1) + 1
  return value
end

function File:read(...)
  if not self.text then return nil, 'the file is not open for reading' end
  local formats, values = select('#', ...) > 0 and { ... } or { '*l' }, {}
  for index, format in ipairs(formats) do values[index] = readOne(self, format) end
  return unpack(values, 1, #formats)
end

function File:lines() return function() return (self:read('*l')) end end
function File:close() self.text, self.emit = nil, nil return true end
-- Nothing is buffered.
function File:flush() return true end
File.setvbuf = File.flush

io = { stdout = writer(host.print), stderr = writer(host.warn), flush = File.flush }
package.loaded.io = io

function io.open(path, mode)
  mode = (mode or 'r'):gsub('[bt]', '')
  if mode == 'r' then
    local text, problem = host.read(path)
    return text and setmetatable({ text = text, position = 1 }, File), problem
  end
  if mode ~= 'w' and mode ~= 'a' then return nil, "the modes are 'r', 'w' and 'a'" end
  local done, problem = host.write(path, '', mode)
  return done and writer(function(text) return host.write(path, text, 'a') end), problem
end

local function opened(file, mode) return type(file) == 'string' and assert(io.open(file, mode)) or file end
local input, output = setmetatable({ text = '', position = 1 }, File), io.stdout
function io.input(file) input = opened(file, 'r') or input return input end
function io.output(file) output = opened(file, 'w') or output return output end
function io.read(...) return input:read(...) end
function io.write(...) return output:write(...) end
function io.lines(path) return (opened(path, 'r') or input):lines() end
function io.close(file) return (file or output):close() end

function print(...)
  local texts = {}
  for index = 1, select('#', ...) do texts[index] = tostring((select(index, ...))) end
  host.print(concat(texts, '\\t') .. '\\n')
end`;

/** `print` and `io`, on the caller's writers and on real files: the interpreter's own would reach neither. */
export function fileLibrary(print: (text: string) => void, warn: (line: string) => void): Library {
  const [output, errors] = [new StringDecoder(), new StringDecoder()];
  let unfinishedLine = '';
  return {
    code: CODE,
    functions: {
      print(stack) {
        print(output.write(stack.bytesAt(1)));
        return [true];
      },
      warn(stack) {
        const lines = (unfinishedLine + errors.write(stack.bytesAt(1))).split('\n');
        unfinishedLine = lines.pop() ?? '';
        for (const line of lines) warn(line);
        return [true];
      },
      read: (stack) => orProblem(() => [readFileSync(stack.textAt(1))]),
      write: (stack) =>
        orProblem(() => {
          writeFileSync(stack.textAt(1), stack.bytesAt(2), { flag: stack.textAt(3) });
          return [true];
        }),
    },
    close() {
      if (unfinishedLine) warn(unfinishedLine);
    },
  };
}
