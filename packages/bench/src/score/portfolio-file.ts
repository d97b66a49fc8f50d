import { parseArguments, PRESET_NAMES, SEARCH_OPTIONS } from '@regatta/api';
import { flagOf } from '@regatta/base';
import type { Lane } from './pick';

export interface PortfolioFile {
  readonly text: string;
  /** About options that were measured but are not in the file. */
  readonly warnings: readonly string[];
}

/** Options that a run of the suite sets anyway, and that say nothing of the search. */
const INCIDENTAL = ['threads', 'stats', 'deterministic'];

export function portfolioFileOf(lanes: readonly Lane[], races: number): PortfolioFile {
  const lines = ['# Regatta portfolio, version 1'];
  const warnings: string[] = [];
  const names = new Set<string>();
  for (const { solver, score } of lanes) {
    const words: string[] = [];
    const { settings } = parseArguments([...(solver.options ?? [])]);
    const base = ['auto', ...PRESET_NAMES].find((name) => name === settings.configuration?.toLowerCase());
    for (const [key, value] of Object.entries(settings)) {
      if (base && key === 'configuration') continue;
      if (Object.hasOwn(SEARCH_OPTIONS, key)) words.push(`--${flagOf(key)}=${value}`);
      else if (!INCIDENTAL.includes(key)) {
        warnings.push(
          `'${solver.name}' ran with --${flagOf(key)}=${value}, which cannot be set for a single lane`,
        );
      }
    }
    lines.push(
      `# With the next lane: ${score.solved} of ${races} solved, PAR-2 ${score.par2.toFixed(2)}`,
      [`[${unusedName(solver.name, names)}]${base ? `(${base})` : ''}:`, ...words].join(' '),
    );
  }
  return { text: `${lines.join('\n')}\n`, warnings };
}

/** Brackets, spaces and line breaks would end a lane's name early. */
function unusedName(solver: string, used: Set<string>): string {
  const plain = solver.replace(/[^\p{L}\p{N}_.,=+-]+/gu, '-');
  let name = plain;
  for (let number = 2; used.has(name); number++) name = `${plain}-${number}`;
  used.add(name);
  return name;
}
