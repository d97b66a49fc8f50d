import { loadProgram, signatureOf, TermWriter } from '../../src';

export function load(text, settings = {}, environment = {}) {
  const warnings = [];
  const context = { checkLimits() {}, warn: (message) => warnings.push(message) };
  const sources = [text]
    .flat()
    .map((each, index) => ({ name: `${index || 'main'}.lp`, bytes: Buffer.from(each) }));
  return { ...loadProgram(sources, settings, environment, context), warnings };
}

/** The core program, a statement a line. Made-up variables are numbered afresh in each. */
export function coreOf(text, settings = {}, environment = {}) {
  const { terms, predicates, parts } = load(text, settings, environment).program;
  const writer = new TermWriter(terms, 5);
  const list = (items, show, separator = ',') => items.map(show).join(separator);
  const applied = (name, args) => (args.length > 0 ? `${name}(${list(args, term)})` : name);
  const term = (it) => {
    if (typeof it === 'number') return writer.text(it);
    if (it.kind === 'variable') return it.name;
    if (it.kind === 'compound') return applied((it.negated ? '-' : '') + terms.names.text(it.name), it.args);
    return it.args.length === 2 ? `(${list(it.args, term, it.operator)})` : applied(it.operator, it.args);
  };
  const atom = ({ predicate, args }) => applied(signatureOf(predicate).split('/')[0], args);
  const when = (condition) => (condition.length > 0 ? `:${list(condition, literal)}` : '');
  const element = (it) =>
    list(it.tuple, term) + (it.literal ? `:${literal(it.literal)}` : '') + when(it.condition);
  const literal = (it) => {
    const sign = 'not '.repeat(it.sign ?? 0);
    if (it.kind === 'atom') return sign + atom(it);
    if (it.kind === 'comparison') return term(it.left) + it.comparator + term(it.right);
    if (it.kind === 'interval') return `${term(it.target)}=${term(it.low)}..${term(it.high)}`;
    if (it.kind === 'call') return `${term(it.target)}=@${applied(it.name, it.args)}`;
    if (it.kind === 'conditional')
      return `[${list(it.alternatives, (each) => list(each, literal), '|')}${when(it.condition)}]`;
    const guards = list(it.guards, (guard) => guard.comparator + term(guard.term), '');
    return `${sign}#${it.function}{${list(it.elements, element, ';')}}${guards}`;
  };
  const conjunct = (it) =>
    literal(it.literal) + (it.bindings.length > 0 ? `<${list(it.bindings, literal)}>` : '');
  const head = (it) => {
    if (it.kind === 'atom' || it.kind === 'aggregate') return literal(it);
    if (it.kind === 'disjunction')
      return list(it.disjuncts, (each) => list(each.conjuncts, conjunct, '&') + when(each.condition), '|');
    if (it.kind === 'minimize') return `#minimize ${term(it.weight)}@${term(it.priority)}`;
    return `#${it.kind} ${it.atom ? atom(it.atom) : term(it.term)}`;
  };
  return parts.flatMap(({ kind, rules, facts }) => {
    const lines = kind === 'base' ? [] : [`#${kind}`];
    const data = [...facts.data.view()];
    while (data.length > 0) {
      const predicate = predicates.all[data.shift()];
      lines.push(atom({ predicate, args: data.splice(0, predicate.arity) }));
    }
    const texts = rules.map(
      (rule) => head(rule.head) + (rule.body.length > 0 ? `:-${list(rule.body, literal)}` : ''),
    );
    return lines.concat(texts.map(renumbered));
  });
}

function renumbered(text) {
  const names = [...new Set(text.match(/[#_]\d+/g))];
  return text.replace(/[#_]\d+/g, (name) => `V${names.indexOf(name) + 1}`);
}
