import { ALWAYS, FALSE_LITERAL, forEachPair, type GroundProgram, type Problem } from '@regatta/ir';

/** With `#project`, brave and cautious reasoning is about the projected atoms and the facts alone, as in clingo. */
export class ConsequenceScope {
  private projectedAtoms: Set<number> | undefined;
  /** The symbols and their conditions of all steps: a later step may project on an earlier atom. */
  private readonly shows: [symbol: number, condition: number][] = [];

  addStep({ projected, shows }: GroundProgram): void {
    forEachPair(shows, (symbol, condition) => void this.shows.push([symbol, condition]));
    if (!projected) return;
    this.projectedAtoms ??= new Set([ALWAYS]);
    for (const atom of projected.view()) this.projectedAtoms.add(atom);
  }

  /** `problem`, in which the symbols outside the scope are never shown. */
  narrow(problem: Problem, shownSymbols: Int32Array): Problem {
    const { projectedAtoms } = this;
    if (!projectedAtoms) return problem;
    const symbols = new Set(
      this.shows.filter(([, atom]) => projectedAtoms.has(atom)).map(([symbol]) => symbol),
    );
    // What is equivalent to a projected atom counts as that atom.
    const literals = new Set(problem.projection.filter((literal) => literal > FALSE_LITERAL));
    const shown = problem.shown.map((literal, index) =>
      symbols.has(shownSymbols[index]) || literals.has(literal) ? literal : FALSE_LITERAL,
    );
    return { ...problem, shown };
  }
}
