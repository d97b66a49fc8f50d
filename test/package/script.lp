#begin_lua
function three() return luasql.sqlite3():connect(':memory:'):execute('SELECT 3'):fetch() end
#end_lua.
{ p(1..@three()) }.
