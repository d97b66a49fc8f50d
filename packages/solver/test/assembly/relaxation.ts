import { giveArray, giveNumber, IntVector, Random, Signs } from '@regatta/base/assembly';
import { WeightedLists } from '@regatta/ir/assembly';
import { Counters } from '../../assembly/core/counters';
import { Certificate } from '../../assembly/relaxation/certificate';
import { CliqueCover } from '../../assembly/relaxation/cliques';
import { Matrix } from '../../assembly/relaxation/matrix';
import { Simplex, Verdict } from '../../assembly/relaxation/simplex';
import { Turns } from '../../assembly/relaxation/turns';
import { given } from './arguments';

let simplex: Simplex | null = null;
let certificate: Certificate | null = null;

export function useMatrix(): void {
  const costs = given.floats('costs');
  const rows = new WeightedLists(given.ints('starts'), given.ints('items'), given.floats('weights'));
  const matrix = new Matrix(costs.length, rows, given.floats('bounds'));
  simplex = new Simplex(matrix, costs, new Random(1));
  certificate = new Certificate(matrix, costs);
}

function givenValues(): Signs {
  return changetype<Signs>(given.bytes('values'));
}

export function solveSimplex(): void {
  const verdict = simplex!.solve(givenValues(), Infinity, Infinity);
  if (verdict === Verdict.Optimal) giveArray('point', simplex!.point, simplex!.point.length);
  giveNumber('isInfeasible', i32(verdict === Verdict.Infeasible));
}

export function certify(cutoff: f64): void {
  const multipliers = given.floats('multipliers');
  certificate!.begin(cutoff);
  for (let row = 0; row < multipliers.length; row++) certificate!.add(row, multipliers[row]);
  giveNumber('spare', certificate!.spare(givenValues()));
}

export function coverByCliques(literalCount: i32): void {
  const cover = new CliqueCover(given.ints('pairs'), literalCount);
  const cliques = new IntVector();
  while (cover.next()) {
    cliques.push(cover.clique.length);
    cliques.appendAll(cover.clique);
  }
  giveArray('cliques', cliques.data, cliques.length);
}

/** The share of the work that a relaxation gets whose conflicts are as given, beside a plain search. */
export function shareOfTurns(ticks: f64, glue: f64, finds: i32): f64 {
  const counters = new Counters();
  const turns = new Turns(counters, 1_000_000, 1);
  let relaxedTicks: f64 = 0;
  while (counters.ticks < 100_000_000) {
    const isOn = turns.isDue(true);
    counters.conflicts++;
    counters.ticks += isOn ? ticks : 1000;
    counters.glue += isOn ? glue : 20;
    if (!isOn) continue;
    turns.found += finds;
    relaxedTicks += ticks;
  }
  return relaxedTicks / counters.ticks;
}
