import { giveArray, giveNumber, IntVector, Random } from '@regatta/base/assembly';
import { TRUE_LITERAL, WeightedLists } from '@regatta/ir/assembly';
import { Counters } from '../../assembly/core/counters';
import { Engine } from '../../assembly/core/engine';
import { Method, MethodTurn, Standing, Turns } from '../../assembly/linear/turns';
import { Bounder, Finding } from '../../assembly/relaxation/bounder';
import { Certificate } from '../../assembly/relaxation/certificate';
import { CliqueCover } from '../../assembly/relaxation/cliques';
import { Columns } from '../../assembly/relaxation/columns';
import { Explanations } from '../../assembly/relaxation/explanations';
import { LinearCosts } from '../../assembly/relaxation/linear-costs';
import { Inequality, Rows } from '../../assembly/relaxation/rows';
import { WideSums } from '../../assembly/relaxation/wide-sums';
import { given } from './arguments';

let engine: Engine | null = null;
let bounder: Bounder | null = null;

/** Rows are lists of columns that are at least their bounds; the costs are one list of literals. */
export function useRows(columnCount: i32): void {
  const starts = given.ints('starts');
  const items = given.ints('items');
  const weights = given.floats('weights');
  const bounds = given.floats('bounds');
  const rows = new Rows();
  for (let row = 0; row < bounds.length; row++) {
    const inequality = new Inequality();
    for (let entry = starts[row]; entry < starts[row + 1]; entry++)
      inequality.push(items[entry], weights[entry]);
    inequality.bound = bounds[row];
    rows.add(inequality, true);
  }
  const made = new Engine();
  engine = made;
  made.resize(columnCount + 1);
  const columns = new Columns(columnCount + 1, made.trail);
  const part = given.part('costs');
  const sums = new WeightedLists(part.ints('starts'), part.ints('items'), part.floats('weights'));
  const costs = new LinearCosts(sums, 0, columns, made.trail);
  bounder = new Bounder(made, new Explanations(made, TRUE_LITERAL), columns, rows, costs, new Random(1));
}

function decideGiven(): void {
  const literals = given.ints('decisions');
  engine!.backtrack(0);
  for (let index = 0; index < literals.length; index++) engine!.decide(literals[index]);
}

export function solveRelaxation(withCuts: bool): void {
  decideGiven();
  let finding = Finding.Unfinished;
  while (finding === Finding.Unfinished || finding === Finding.Cuts)
    finding = bounder!.examine(Infinity, withCuts);
  if (finding === Finding.Solution)
    giveArray('point', bounder!.simplex.vertex.values, bounder!.columns.count);
  giveNumber('isInfeasible', i32(finding === Finding.Conflict));
  giveNumber('leastCost', bounder!.leastCost);
}

export function giveRows(): void {
  const rows = bounder!.rows;
  giveArray('starts', rows.sums.starts.data, rows.count + 1);
  giveArray('items', rows.sums.indices.data, rows.sums.indices.length);
  giveArray('weights', rows.sums.values.data, rows.sums.values.length);
  giveArray('lowers', rows.lowers.data, rows.count);
  giveArray('uppers', rows.uppers.data, rows.count);
}

export function certify(cost: f64): void {
  const multipliers = given.floats('multipliers');
  const certificate = new Certificate(bounder!.rows, bounder!.costs, bounder!.work);
  decideGiven();
  const ids = new IntVector();
  for (let row = 0; row < multipliers.length; row++) ids.push(row);
  certificate.combine(bounder!.costs.cutoffFor(cost), ids, multipliers, 0);
  giveNumber('spare', certificate.spare(bounder!.columns.variables, engine!.trail.values));
}

/** The high word of so many times `first * second * 2 ** shift`. */
export function sumWidely(times: i32, first: i64, second: i64, shift: i64): i64 {
  const sums = new WideSums(1);
  sums.multiply(first, second, shift);
  for (let time = 0; time < times; time++) sums.addTo(0);
  return sums.highWordOf(0);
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

class GivenMethod implements Method {
  found: f64 = 0;

  constructor(private readonly givenStanding: Standing) {}

  prepare(): bool {
    return true;
  }

  finds(): f64 {
    return this.found;
  }

  gains(): f64 {
    return 0;
  }

  standing(): Standing {
    return this.givenStanding;
  }
}

/** The share of the work that a relaxation gets whose conflicts are as given, beside a plain search. */
export function shareOfTurns(ticks: f64, glue: f64, finds: i32, standing: Standing): f64 {
  const counters = new Counters();
  const method = new GivenMethod(standing);
  const turn = new MethodTurn(method, 1_000_000, 1_500_000, 0.1, 1);
  const turns = new Turns(counters, [turn]);
  let relaxedTicks: f64 = 0;
  while (counters.ticks < 100_000_000) {
    turns.advance(true);
    const isOn = turn.isOn;
    counters.conflicts++;
    counters.ticks += isOn ? ticks : 1000;
    counters.glue += isOn ? glue : 20;
    if (!isOn) continue;
    method.found += finds;
    relaxedTicks += ticks;
  }
  return relaxedTicks / counters.ticks;
}
