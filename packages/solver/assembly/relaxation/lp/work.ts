/** Arithmetic operations, roughly, that have not been charged as ticks yet. */
export class Work {
  operations: f64 = 0;

  @inline add(operations: i32): void {
    this.operations += operations;
  }
}
