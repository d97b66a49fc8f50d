import type { Measures } from '../plan';
import { Lines } from './lines';

/** Longer lines hold solutions, on which a pattern could take long. */
const LONGEST_LINE = 4096;

/** Reads the suite's own measures from both streams. The last match of each counts. */
export class MeasureReader {
  readonly output = new Lines((line) => this.readLine(line));
  readonly errors = new Lines((line) => this.readLine(line));

  private readonly patterns: [string, RegExp][];
  private readonly found = new Map<string, number>();

  constructor(measures: Measures = {}) {
    this.patterns = Object.entries(measures).map(([name, pattern]) => [name, new RegExp(pattern)]);
  }

  get values(): Record<string, number> | undefined {
    return this.found.size > 0 ? Object.fromEntries(this.found) : undefined;
  }

  private readLine(line: string | undefined): void {
    if (!line || line.length > LONGEST_LINE || this.patterns.length === 0) return;
    const text = Buffer.from(line, 'latin1').toString();
    for (const [name, pattern] of this.patterns) {
      const value = Number(pattern.exec(text)?.[1]?.trim() || NaN);
      if (Number.isFinite(value)) this.found.set(name, value);
    }
  }
}
