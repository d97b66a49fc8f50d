import { UNLIMITED } from '@regatta/base';
import { detectFormat, openInput } from '@regatta/input';

export type InputKind = 'formula' | 'ground' | 'text';

/** What an instance's files hold. What cannot be opened counts as text, which then fails to ground. */
export function kindOf(files: readonly string[]): InputKind {
  if (files.length !== 1) return 'text';
  try {
    const input = openInput(files[0], UNLIMITED);
    try {
      const format = detectFormat(input, { programs: true });
      return format === 'program' ? 'text' : format === 'lparse' || format === 'aspif' ? 'ground' : 'formula';
    } finally {
      input.close();
    }
  } catch {
    return 'text';
  }
}
