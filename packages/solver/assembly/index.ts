/** The module's exports, which `../src/wasm-lane.ts` calls. Their larger arguments are among the host's inputs. */
import { Bytes, Floats, giveArray, Input } from '@regatta/base/assembly';
import { Problem } from '@regatta/ir/assembly';
import { Outcome } from './goals/goal';
import { Task } from './goals/task';
import { Lane } from './lane';
import { Options } from './options';
import { Parts } from './parts';
import { theLane, useLane } from './the-lane';

const call = new Input('call');

export function create(offersClauses: bool, writesProof: bool): void {
  useLane(new Lane(new Parts(new Options(new Input('options')), offersClauses, writesProof)));
}

export function load(): void {
  __collectIfDue();
  theLane().load(new Problem());
}

export function replace(): void {
  __collectIfDue();
  theLane().replace(new Problem());
}

export function snapshot(): void {
  const clauses = theLane().snapshot();
  giveArray('clauses', clauses.data, clauses.length);
}

export function begin(): void {
  __collectIfDue();
  theLane().begin(new Task(call));
}

export function run(ticks: f64, hasImports: bool): Outcome {
  __collectIfDue();
  return theLane().run(ticks, hasImports ? call.ints('imports') : null);
}

export function model(): Bytes {
  return theLane().model();
}

export function costs(): Floats {
  return theLane().current.objective.costs();
}

export function core(): void {
  const literals = theLane().current.core();
  giveArray('core', literals, literals.length);
}

export function boundCosts(inclusive: bool, hasModel: bool): void {
  const current = theLane().current;
  const isNews = current.objective.tighten(call.floats('costs'), inclusive);
  if (isNews && hasModel) current.incumbent.take(call.bytes('model'));
}

export function lowerBound(): Floats | null {
  return theLane().hasTask ? theLane().current.objective.lower : null;
}

export function raiseLowerBound(): void {
  theLane().current.objective.raise(call.floats('costs'));
}

export function settleShown(index: i32): void {
  theLane().current.settleShown(index);
}

export function split(): void {
  const path = theLane().current.split();
  if (path) giveArray('path', path, path.length);
}

export function adopt(): void {
  theLane().current.adopt(call.ints('path'));
}

export function forget(learnt: bool, heuristic: bool): void {
  theLane().forget(learnt, heuristic);
}

export function ticks(): f64 {
  return theLane().parts.engine.counters.ticks;
}

export function giveCounters(): void {
  theLane().parts.engine.counters.giveToHost();
}
