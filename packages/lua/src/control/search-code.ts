/** `prg:solve`, its models, handles and results: a piece of `control-code.ts`. */
export const SEARCH_CODE = `
-- The search that has not ended, and the model at which it stands.
local search, model

local MODEL_TYPES = { brave = 'BraveConsequences', cautious = 'CautiousConsequences' }
clingo.ModelType = { StableModel = 'StableModel', BraveConsequences = MODEL_TYPES.brave, CautiousConsequences = MODEL_TYPES.cautious }

local function checkKeys(owner, options, known)
  if type(options) ~= 'table' then error(owner .. ' takes a table of named arguments', 0) end
  for key, value in pairs(options) do
    if value and not known[key] then refuse(owner .. '{' .. tostring(key) .. '}') end
  end
  return options
end

local function checkCurrent(self)
  if not rawequal(self, model) then error('a model can be read only until the search goes on', 0) end
end

local Model = {}

function Model:is_true(literal) checkCurrent(self) return host.isTrue(literal) end
function Model:contains(atom) return self:is_true(literalOf(atom)) end

function Model:symbols(options)
  local wanted = checkKeys('Model.symbols', options, { atoms = true, shown = true, terms = true, complement = true })
  checkCurrent(self)
  if wanted.complement and (wanted.shown or wanted.terms) then refuse('the complement of shown symbols') end
  local symbols = {}
  for _, atom in ipairs(wanted.atoms and allAtoms() or {}) do
    if host.isTrue(atom.literal) == not wanted.complement then symbols[#symbols + 1] = atom.symbol end
  end
  for _, row in ipairs((wanted.shown or wanted.terms) and host.shown() or {}) do
    local symbol, isAtom = row[1], row[2]
    if not isAtom or (wanted.shown and not wanted.atoms) then symbols[#symbols + 1] = symbol end
  end
  return symbols
end

local modelClass = class('Model', Model)
function modelClass.__tostring(self)
  local words = self:symbols { shown = true }
  for place, symbol in ipairs(words) do words[place] = tostring(symbol) end
  return concat(words, ' ')
end

local function none() end
local resultClass = class('SolveResult', {}, { satisfiable = none, unsatisfiable = none })
function resultClass.__tostring(result) return result.unknown and 'UNKNOWN' or result.satisfiable and 'SAT' or 'UNSAT' end

local function finish(state)
  local satisfiable, exhausted, core = host.result()
  local result = { satisfiable = satisfiable, unknown = satisfiable == nil, exhausted = exhausted, interrupted = false }
  if satisfiable ~= nil then result.unsatisfiable = not satisfiable end
  search, state.result, state.core = nil, setmetatable(result, resultClass), core
  if state.on_finish then state.on_finish(state.result) end
end

local function consult(state)
  local _ <close> = setmetatable({}, { __close = function() state.isInCallback = false end })
  state.isInCallback = true
  if state.on_model(model) == false then state.isCancelled = true end
end

-- Searches on to the next model, which it returns, or to the end.
local function advance(state)
  if state.result then return nil end
  if model then
    host.goOn(not state.isCancelled)
  else
    host.solve(state.assumptions, state.on_model and 'callback' or state.yield and 'handle' or 'none')
  end
  model = nil
  wait()
  local number, cost, optimal, consequences = host.model()
  if not number then finish(state) return nil end
  local kind = MODEL_TYPES[consequences] or 'StableModel'
  model = setmetatable({ number = number, cost = cost, optimality_proven = optimal, type = kind }, modelClass)
  if state.on_model then consult(state) end
  return model
end

local function resultOf(state)
  while advance(state) do end
  return state.result
end

local function cancel(state)
  state.isCancelled = true
  resultOf(state)
end

-- A handle that was left in mid-search is closed by the next call that needs the control.
local function endSearch(caller)
  if search and search.isInCallback then error(caller .. ' cannot be called during a search', 0) end
  if search then cancel(search) end
end

local function handleOf(state)
  local function close() cancel(state) end
  local function nextModel() return advance(state) end
  local handleClass = class('SolveHandle', {
    iter = function() return nextModel end,
    model = function() return not state.result and (model or advance(state)) or nil end,
    resume = function() if not state.result and model then advance(state) end end,
    get = function() return resultOf(state) end,
    core = function() resultOf(state) return state.core end,
    cancel = close,
    close = close,
  })
  handleClass.__close = close
  return setmetatable({}, handleClass)
end

local function solve(_, options)
  options = checkKeys('Control.solve', options or {}, { assumptions = true, on_model = true, on_finish = true, yield = true })
  endSearch('solve')
  local state = { assumptions = {}, on_model = options.on_model, on_finish = options.on_finish, yield = options.yield }
  for place, assumption in ipairs(options.assumptions or {}) do
    local isPair = type(assumption) == 'table'
    local literal = literalOf(isPair and assumption[1] or assumption)
    state.assumptions[place] = isPair and not assumption[2] and -literal or literal
  end
  search = state
  return options.yield and handleOf(state) or resultOf(state)
end
`;
