import { formatLocation, RegattaError } from '@regatta/base';
import { openInput } from '@regatta/input';
import type { Platform } from './platform';

export type { WrittenFile } from './platform';

/** A page's content security policy may forbid it. */
function compilesCode(): boolean {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

export const platform: Platform = {
  openFile: openInput,
  createFile(path) {
    throw new RegattaError('input', `cannot write '${path}': a browser has no files`);
  },
  includedFiles: (context) => ({ readInclude: (path) => void openInput(path, context) }),
  loadScripts([{ location }]) {
    const problem = 'Lua, and with it SQLite, needs Node; in a browser, pass `functions` or `facts`';
    throw new RegattaError('script', `${formatLocation(location)}: ${problem}`, location);
  },
  // Only scripts fail to poll their limits.
  runBreakable: (work) => work(),
  // A browser does not tell.
  isOutOfMemory: () => false,
  compilesCode: compilesCode(),
  obstacleToLanes: crossOriginIsolated ? undefined : 'a page that is not cross-origin isolated',
};
