/** The module's exports, which `../src/completer.ts` calls in this order. They read a program from the host's inputs. */
import { giveArray, giveNumber, Input, uncleared } from '@regatta/base/assembly';
import { NO_COMPONENT, positive } from '@regatta/ir/assembly';
import { Builder } from './builder';
import { Encoder, NO_LITERAL } from './circuit/encoder';
import { Completion } from './completion';
import { LoopAnalysis } from './loops/analysis';
import { Options } from './options';

let completion: Completion | null = null;
let analysis: LoopAnalysis | null = null;
let gateEncoder: Encoder | null = null;

export function begin(): void {
  completion = null;
  analysis = null;
  gateEncoder = null;
  __collectIfDue();
  completion = new Completion(new Input('program'), new Options());
}

export function hasRules(atom: i32): bool {
  return completion!.hasRules(atom);
}

export function preset(atom: i32, literal: i32): void {
  completion!.preset(atom, literal);
}

export function applyDefaults(): void {
  completion!.applyDefaults();
}

/** Adds a batch, and returns whether there may be more. */
export function addRules(): bool {
  return completion!.addRules();
}

export function simplify(): void {
  completion!.simplify();
}

export function analyseLoops(): void {
  __collectIfDue();
  analysis = new LoopAnalysis(completion!);
}

/** Gives the loops, and `earlier` with a literal for each atom. */
export function encodeAtoms(variableCount: i32): void {
  __collectIfDue();
  const encoder = new Encoder(completion!, new Builder(variableCount));
  const literals = new Input('atoms').ints('earlier');
  for (let atom = 1; atom < literals.length; atom++)
    if (literals[atom] !== NO_LITERAL) encoder.bind(positive(atom), literals[atom]);
  for (let atom = 1; atom < literals.length; atom++)
    if (literals[atom] === NO_LITERAL) literals[atom] = encoder.literalOf(positive(atom));
  giveArray('literals', literals, literals.length);
  analysis!.loops.give(encoder);
  encoder.prepareGates();
  gateEncoder = encoder;
}

/** Adds a batch of constraints to the host's builder, and returns whether there are more. */
export function encodeGates(): bool {
  return gateEncoder!.encodeGates();
}

/** Likewise, after the gates. */
export function encodeBypassed(): bool {
  return gateEncoder!.encodeBypassed();
}

/** Instead of encoding: gives, for each atom, its literal in the circuit and whether it is on a loop. */
export function giveFindings(): void {
  const nodes = completion!.circuit.nodes;
  const components = analysis!.components;
  const values = uncleared<i32>(completion!.rules.atomCount + 1);
  const isOnLoop = uncleared<u8>(values.length);
  for (let atom = 0; atom < values.length; atom++) {
    values[atom] = nodes.find(positive(atom));
    isOnLoop[atom] = u8(components !== null && components.componentOf[atom] !== NO_COMPONENT);
  }
  giveArray('values', values, values.length);
  giveArray('isOnLoop', isOnLoop, isOnLoop.length);
  giveNumber('isContradictory', f64(nodes.isContradictory));
}
