/** A ground program, narrowed to the answer sets that show exactly some atoms. */
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { ByteWriter, IntVector, UNLIMITED } from '@regatta/base';
import { detectFormat, openInput } from '@regatta/input';
import { ALWAYS, forEachPair, GroundProgram, HeadKind } from '@regatta/ir';
import { AspifReader, AspifWriter, LparseReader } from '@regatta/lparse';

export class PinnedProgram {
  /** The printed atoms that the program never shows. */
  readonly strangers: readonly string[];
  /** A fact that the program shows and the answer lacks. */
  readonly missingFact?: string;

  private readonly program = new GroundProgram();

  /** Reads a file in lparse or aspif. Names are in Latin-1, as solvers' output is. */
  constructor(path: string, atoms: readonly string[]) {
    this.read(path);
    const conditions = this.conditionsByName();
    const printed = new Set(atoms);
    this.strangers = atoms.filter((atom) => !conditions.has(atom));
    for (const [name, literals] of conditions) {
      if (literals.includes(ALWAYS)) {
        if (!printed.has(name)) this.missingFact ??= name;
      } else if (printed.has(name)) {
        this.forbid(literals.map((literal) => -literal));
      } else {
        for (const literal of literals) this.forbid([literal]);
      }
    }
  }

  write(path: string): void {
    const file = openSync(path, 'w');
    try {
      const out = new ByteWriter((chunk) => writeFileSync(file, chunk));
      this.program.replay(new AspifWriter(out));
      out.flush();
    } finally {
      closeSync(file);
    }
  }

  private read(path: string): void {
    const input = openInput(path, UNLIMITED);
    try {
      const Reader = detectFormat(input, { programs: false }) === 'aspif' ? AspifReader : LparseReader;
      const reader = new Reader(input, UNLIMITED);
      if (reader.isIncremental) throw new Error('the program has several steps');
      reader.readStep(this.program);
    } finally {
      input.close();
    }
  }

  private conditionsByName(): Map<string, number[]> {
    const { shows, names } = this.program;
    const conditions = new Map<string, number[]>();
    let name = '';
    const out = new ByteWriter((chunk) => (name += Buffer.from(chunk).toString('latin1')), 1024);
    forEachPair(shows, (symbol, condition) => {
      name = '';
      names?.write(symbol, out);
      out.flush();
      const known = conditions.get(name);
      if (known) known.push(condition);
      else conditions.set(name, [condition]);
    });
    return conditions;
  }

  private forbid(body: readonly number[]): void {
    this.program.rule(HeadKind.Disjunction, new IntVector(), IntVector.from(body));
  }
}
