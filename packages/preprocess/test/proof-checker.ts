import type { ProofLog } from '@regatta/ir';

/** Throws unless each added clause follows by unit propagation, and each removed one is there. */
export class ProofChecker implements ProofLog {
  constructor(readonly clauses: number[][]) {}

  add(literals: Int32Array, start: number, end: number): void {
    const clause = [...literals.subarray(start, end)];
    if (!this.implies(clause)) throw new Error(`the clause ${clause} does not follow`);
    this.clauses.push(clause);
  }

  remove(literals: Int32Array, start: number, end: number): void {
    const key = literals.slice(start, end).sort().join();
    const place = this.clauses.findIndex((clause) => Int32Array.from(clause).sort().join() === key);
    if (place < 0) throw new Error(`the clause ${key} is not there`);
    this.clauses.splice(place, 1);
  }

  implies(clause: number[]): boolean {
    const falsified = new Set(clause);
    if (clause.some((literal) => falsified.has(literal ^ 1))) return true;
    for (let known = -1; known < falsified.size;) {
      known = falsified.size;
      for (const other of this.clauses) {
        const open = new Set(other.filter((literal) => !falsified.has(literal)));
        if (open.size === 0) return true;
        if (open.size === 1) falsified.add([...open][0] ^ 1);
      }
    }
    return false;
  }
}
