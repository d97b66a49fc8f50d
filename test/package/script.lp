#begin_lua
function three() return 3 end
#end_lua.
{ p(1..@three()) }.
