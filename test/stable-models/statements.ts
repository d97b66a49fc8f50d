/** Ground programs as plain data, which prints well and is easy to shrink. */
import { IntVector } from '@regatta/base';
import { GroundProgram, HeadKind, type ExternalValue } from '@regatta/ir';

export type Statement =
  | { kind: 'disjunction' | 'choice'; head: number[]; body: number[] }
  | { kind: 'weight'; head: [number]; body: number[]; weights: number[]; bound: number }
  | { kind: 'minimize'; priority: number; body: number[]; weights: number[] }
  | { kind: 'external'; atom: number; value: ExternalValue }
  | { kind: 'assume'; literal: number }
  | { kind: 'show'; symbol: number; literal: number }
  | { kind: 'project'; atoms: number[] }
  | { kind: 'edge'; from: number; to: number; body: number[] }
  | { kind: 'heuristic'; atom: number; modifier: number; bias: number; priority: number; body: number[] };

export type Rule = Extract<Statement, { head: number[] }>;

export function isRule(statement: Statement): statement is Rule {
  return 'head' in statement;
}

export function only<Kind extends Statement['kind']>(kind: Kind, statements: Statement[]) {
  return statements.filter((statement) => statement.kind === kind) as Extract<Statement, { kind: Kind }>[];
}

export function groundProgramOf(statements: Statement[]): GroundProgram {
  const program = new GroundProgram();
  for (const statement of statements) add(statement, program);
  program.endStep({ write: (symbol, out) => out.integer(symbol) });
  return program;
}

function add(it: Statement, program: GroundProgram): void {
  const body = IntVector.from('body' in it ? it.body : []);
  switch (it.kind) {
    case 'disjunction':
      return program.rule(HeadKind.Disjunction, IntVector.from(it.head), body);
    case 'choice':
      return program.rule(HeadKind.Choice, IntVector.from(it.head), body);
    case 'weight':
      return program.weightRule(it.head[0], it.bound, body, it.weights);
    case 'minimize':
      return program.minimize(it.priority, body, it.weights);
    case 'external':
      return program.external(it.atom, it.value);
    case 'assume':
      return program.assume(it.literal);
    case 'show':
      return program.show(it.symbol, it.literal);
    case 'project':
      return program.project(IntVector.from(it.atoms));
    case 'edge':
      return program.edge(it.from, it.to, body);
    case 'heuristic':
      return program.heuristic(it.atom, it.modifier, it.bias, it.priority, body);
  }
}
