import { UNLIMITED, sourceOf, writtenText } from '@regatta/base';

/** Reads every step, and gives each statement as a line of text. */
export function statementsOf(Reader, text) {
  const lines = [];
  const shows = [];
  const weighted = (literals, weights) =>
    Array.from(literals.view(), (literal, index) => `${literal}=${weights[index]}`);
  const sink = {
    rule: (kind, head, body) => lines.push(`${kind ? `{${head.view()}}` : head.view()}:-${body.view()}`),
    weightRule: (head, bound, body, weights) => lines.push(`${head}:-${bound}[${weighted(body, weights)}]`),
    minimize: (priority, literals, weights) =>
      lines.push(`minimize@${priority}[${weighted(literals, weights)}]`),
    show: (symbol, condition) => shows.push([symbol, condition]),
    external: (atom, value) => lines.push(`external ${atom} ${['free', 'true', 'false', 'released'][value]}`),
    assume: (literal) => lines.push(`assume ${literal}`),
    project: (atoms) => lines.push(`project ${atoms.view()}`),
    heuristic: (atom, modifier, bias, priority, condition) =>
      lines.push(`heuristic ${atom} ${modifier} ${bias} ${priority}:${condition.view()}`),
    edge: (from, to, condition) => lines.push(`edge ${from} ${to}:${condition.view()}`),
    endStep(names) {
      for (const [symbol, condition] of shows.splice(0)) {
        lines.push(`show#${symbol} ${writtenText((out) => names.write(symbol, out))}:${condition}`);
      }
      lines.push('end');
    },
  };
  const reader = new Reader(sourceOf('f', text), UNLIMITED);
  while (reader.hasStep()) reader.readStep(sink);
  return lines;
}
