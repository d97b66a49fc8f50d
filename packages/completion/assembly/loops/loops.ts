import { FloatVector, giveArray, giveNumber, IntVector, Vector } from '@regatta/base/assembly';
import { WeightedListsBuilder } from '@regatta/ir/assembly';
import { Encoder } from '../circuit/encoder';

/** The `Loops` of a problem, in the circuit's literals. For a support, push its heads, needs and extras, and then end it. */
export class Loops {
  readonly atomLiterals: IntVector = new IntVector();
  readonly supportLiterals: IntVector = new IntVector();
  readonly bounds: FloatVector = new FloatVector();
  /** These have no weights. */
  readonly heads: WeightedListsBuilder = new WeightedListsBuilder();
  readonly needs: WeightedListsBuilder = new WeightedListsBuilder();
  readonly extras: WeightedListsBuilder = new WeightedListsBuilder();
  private readonly atomComponents: IntVector = new IntVector();
  private readonly isDisjunctive: Vector<u8> = new Vector<u8>();
  private headCycles: i32 = 0;

  /** In the order of their components. */
  addAtom(literal: i32, component: i32): void {
    this.atomLiterals.push(literal);
    this.atomComponents.push(component);
  }

  endSupport(literal: i32, bound: f64, isDisjunctive: bool): void {
    this.supportLiterals.push(literal);
    this.bounds.push(bound);
    this.isDisjunctive.push(u8(isDisjunctive));
    this.headCycles += i32(isDisjunctive);
    this.heads.endList();
    this.needs.endList();
    this.extras.endList();
  }

  /** Gives them to the host, in the solver's literals. */
  give(encoder: Encoder): void {
    encoder.translate(this.atomLiterals);
    encoder.translate(this.supportLiterals);
    encoder.translate(this.extras.items);
    giveVector<i32>('atomLiterals', this.atomLiterals);
    giveVector<i32>('atomComponents', this.atomComponents);
    giveVector<i32>('supportLiterals', this.supportLiterals);
    giveVector<f64>('supportBounds', this.bounds);
    giveVector<u8>('supportIsDisjunctive', this.isDisjunctive);
    giveVector<i32>('headStarts', this.heads.starts);
    giveVector<i32>('heads', this.heads.items);
    giveVector<i32>('needStarts', this.needs.starts);
    giveVector<i32>('needs', this.needs.items);
    giveVector<f64>('needWeights', this.needs.weights);
    giveVector<i32>('extraStarts', this.extras.starts);
    giveVector<i32>('extras', this.extras.items);
    giveVector<f64>('extraWeights', this.extras.weights);
    giveNumber('headCycles', this.headCycles);
  }
}

function giveVector<T extends number>(name: string, vector: Vector<T>): void {
  giveArray(name, vector.data, vector.length);
}
