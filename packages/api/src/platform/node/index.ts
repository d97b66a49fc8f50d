import { openInput } from '@regatta/input';
import { loadScripts } from '@regatta/lua';
import type { Platform } from '../platform';
import { runBreakable } from './breakable';
import { includedFiles } from './included-files';
import { isOutOfMemory } from './memory';
import { OutputFile } from './output-file';

export const NODE: Platform = {
  openFile: openInput,
  createFile: (path, inputs) => new OutputFile(path, inputs),
  includedFiles,
  loadScripts,
  runBreakable,
  isOutOfMemory,
  compilesCode: true,
};
