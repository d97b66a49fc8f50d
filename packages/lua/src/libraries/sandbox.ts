import type { Library } from '../machine';

/**
 * Takes away what starts processes, loads native code or ends our process, and what would get round that or
 * round the limits: precompiled chunks, most of `debug`, and finalisers, in which no hook runs.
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
    io.popen, package.loadlib, newproxy = refused('io.popen'), refused('package.loadlib'), refused('newproxy')
    for name in pairs(debug) do
      if name ~= 'traceback' then debug[name] = refused('debug.' .. name) end
    end

    local compile, byte, open = loadstring, string.byte, io.open
    function loadstring(code, name)
      if byte(code) == 27 then return nil, 'precompiled chunks are not available to scripts' end
      return compile(code, name)
    end
    function load(reader, name)
      local pieces = {}
      for piece in reader do
        if piece == '' then break end
        pieces[#pieces + 1] = piece
      end
      return loadstring(table.concat(pieces), name)
    end
    function loadfile(path)
      local file, problem = open(path)
      if not file then return nil, problem end
      return loadstring(file:read('*a'), '@' .. path)
    end
    function dofile(path) return assert(loadfile(path))() end

    package.path, package.cpath = './?.lua', ''
    for index = #package.loaders, 2, -1 do package.loaders[index] = nil end
    package.loaders[2] = function(name)
      for pattern in package.path:gmatch('[^;]+') do
        local path = pattern:gsub('%?', (name:gsub('%.', '/')))
        if open(path) then return assert(loadfile(path)) end
      end
      return ' there is no such Lua file, and native modules are not available to scripts'
    end`,
};
