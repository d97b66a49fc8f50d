import { IntVector } from '@regatta/base';
import { ALWAYS, type GroundSink } from '@regatta/ir';

/** Passes statements on to `sink`, with other atoms in place of theirs. */
export function renamingSink(sink: GroundSink, atomFor: (atom: number) => number): GroundSink {
  const rename = (literal: number) =>
    literal === ALWAYS ? ALWAYS : literal < 0 ? -atomFor(-literal) : atomFor(literal);
  const renamer = () => {
    const renamed = new IntVector();
    return ({ data, length }: IntVector) => {
      renamed.clear();
      for (let index = 0; index < length; index++) renamed.push(rename(data[index]));
      return renamed;
    };
  };
  const [renameHead, renameBody] = [renamer(), renamer()];
  return {
    rule: (kind, head, body) => sink.rule(kind, renameHead(head), renameBody(body)),
    weightRule: (head, bound, body, weights) =>
      sink.weightRule(rename(head), bound, renameBody(body), weights),
    minimize: (priority, literals, weights) => sink.minimize(priority, renameBody(literals), weights),
    show: (symbol, condition) => sink.show(symbol, rename(condition)),
    external: (atom, value) => sink.external(rename(atom), value),
    assume: (literal) => sink.assume(rename(literal)),
    project: (atoms) => sink.project(renameBody(atoms)),
    heuristic: (atom, modifier, bias, priority, condition) =>
      sink.heuristic(rename(atom), modifier, bias, priority, renameBody(condition)),
    edge: (from, to, condition) => sink.edge(from, to, renameBody(condition)),
    endStep: (names) => sink.endStep(names),
  };
}
