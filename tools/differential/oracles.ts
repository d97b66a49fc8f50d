/** The native clingos that are installed. */
import { spawnSync } from 'node:child_process';

/** Debian's is 5.4. `clingo58` is a link to a later one, such as conda-forge's. */
const COMMANDS = ['clingo', 'clingo58'];

export interface Oracle {
  readonly command: string;
  readonly version: string;
  /** Since 5.6, comparisons may be chained, and bind the variables that they bound. */
  readonly knowsBounds: boolean;
}

export function installedOracles(): Oracle[] {
  return COMMANDS.flatMap((command) => {
    const { stdout, error } = spawnSync(command, ['--version'], { encoding: 'utf8' });
    const found = error ? null : /version (5\.(\d+)\S*)/.exec(stdout);
    return found ? [{ command, version: found[1], knowsBounds: Number(found[2]) >= 6 }] : [];
  });
}
