import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import type { RunContext } from '@regatta/base';
import type { ProgramEnvironment } from '@regatta/grounder';
import { openInput, readAll } from '@regatta/input';

function contentOf(path: string, context: RunContext): Uint8Array {
  const input = openInput(path, context);
  try {
    return readAll(input);
  } finally {
    input.close();
  }
}

/** How `#include` reaches files. Each is read once, since a pipe would be empty the second time. */
export function includedFiles(context: RunContext): Pick<ProgramEnvironment, 'readInclude' | 'includePath'> {
  const contents = new Map<string, Uint8Array>();
  return {
    readInclude(path) {
      if (!contents.has(path) && existsSync(path)) contents.set(path, contentOf(path, context));
      return contents.get(path);
    },
    includePath: process.env.CLINGOPATH?.split(delimiter).filter(Boolean),
  };
}
