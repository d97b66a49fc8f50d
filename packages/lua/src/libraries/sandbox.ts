import type { Library } from '../interpreter/machine';

/**
 * Takes away what starts processes, loads native code or ends our process, and what would get round that or
 * round the limits: precompiled chunks, and most of `debug`. Source code is loaded through our own `io`.
 */
export const SANDBOX: Library = {
  functions: {},
  code: `
    local function refused(name)
      return function() error(name .. ' is not available to scripts', 2) end
    end
    for _, name in ipairs { 'execute', 'exit', 'remove', 'rename', 'tmpname', 'getenv' } do
      os[name] = refused('os.' .. name)
    end
    io.popen, io.tmpfile = refused('io.popen'), refused('io.tmpfile')
    package.loadlib, newproxy = refused('package.loadlib'), refused('newproxy')
    for name in pairs(debug) do
      if name ~= 'traceback' then debug[name] = refused('debug.' .. name) end
    end

    local compile, byte, concat, open, type = loadstring or load, string.byte, table.concat, io.open, type
    -- In Lua 5.4, a mode and an environment may follow.
    local function loadSource(code, name, ...)
      if type(code) == 'function' then
        local pieces = {}
        for piece in code do
          if piece == '' then break end
          pieces[#pieces + 1] = piece
        end
        code, name = concat(pieces), name or '=(load)'
      end
      if byte(code) == 27 then return nil, 'precompiled chunks are not available to scripts' end
      return compile(code, name, ...)
    end
    load, loadstring = loadSource, loadSource
    if _VERSION == 'Lua 5.1' then
      function load(reader, name)
        if type(reader) ~= 'function' then error("bad argument #1 to 'load' (function expected)", 2) end
        return loadSource(reader, name)
      end
    end

    function loadfile(path, ...)
      local file, problem = open(path)
      if not file then return nil, problem end
      local code, problem = file:read('*a')
      file:close()
      if not code then return nil, problem end
      local withoutHeader = code:gsub('^\\239\\187\\191', ''):gsub('^#[^\\n]*', '')
      return loadSource(withoutHeader, '@' .. path, ...)
    end
    function dofile(path) return assert(loadfile(path))() end

    local function searchPath(name, patterns, separator, replacement)
      if separator ~= '' then
        name = name:gsub((separator or '.'):gsub('%p', '%%%0'), function() return replacement or '/' end)
      end
      for pattern in patterns:gmatch('[^;]+') do
        local path = pattern:gsub('%?', function() return name end)
        local file = open(path)
        if file then return file:close() and path end
      end
      return nil, ' there is no such Lua file, and native modules are not available to scripts'
    end
    package.path, package.cpath, package.searchpath = './?.lua', '', package.searchpath and searchPath
    for index = #package.loaders, 2, -1 do package.loaders[index] = nil end
    package.loaders[2] = function(name)
      local path, problem = searchPath(name, package.path)
      if not path then return problem end
      return assert(loadfile(path)), path
    end`,
};
