/** `prg.symbolic_atoms`: a piece of `control-code.ts`. */
export const ATOMS_CODE = `
local atomClass = class('SymbolicAtom', {
  match = function(atom, name, arity) return atom.symbol:match(name, arity) end,
})

local function atomOf(row)
  return row and setmetatable({ symbol = row[1], literal = row[2], is_fact = row[3], is_external = row[4] }, atomClass)
end

local function atomsOf(signatures)
  local atoms = {}
  for _, signature in ipairs(signatures) do
    for _, row in ipairs(host.atomsOf(signature[1], signature[2], signature[3])) do atoms[#atoms + 1] = atomOf(row) end
  end
  return atoms
end

local function allAtoms() return atomsOf(host.signatures()) end

local atomsClass = class('SymbolicAtoms', {
  iter = function() return each(allAtoms()) end,
  by_signature = function(_, name, arity, positive) return each(atomsOf { { name, arity, positive ~= false } }) end,
  lookup = function(_, symbol) return atomOf(host.lookUp(symbol)) end,
}, { signatures = host.signatures })

local memberOfAtoms = atomsClass.__index
function atomsClass.__index(self, key)
  if type(key) == 'userdata' then return atomOf(host.lookUp(key)) end
  return memberOfAtoms(self, key)
end
function atomsClass.__len() return #allAtoms() end

local symbolicAtoms = setmetatable({}, atomsClass)
`;
