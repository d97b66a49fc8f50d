import { stringify } from 'yaml';
import type { Lane } from './pick';

/** Any solvers, as the `solvers` of a suite. Only Regatta's can be the lanes of a portfolio file. */
export function teamFileOf(lanes: readonly Lane[], races: number): string {
  const entries = lanes.map(({ solver: { name, command, options, deterministic, check }, score }) => {
    const fields = options
      ? { options: options.length > 0 ? options : undefined }
      : { command, deterministic };
    const comment = `# With the next solver: ${score.solved} of ${races} solved, PAR-2 ${score.par2.toFixed(2)}`;
    const yaml = stringify(new Map([[name, { ...fields, check }]]));
    return `${comment}\n${yaml}`.replace(/^(?=.)/gm, '  ');
  });
  return `solvers:\n${entries.join('')}`;
}
