import { bundlePath } from '@regatta/base';

/** What the placeholders inside a command's words stand for. */
export interface CommandValues {
  readonly seed: number;
  readonly threads: number;
  readonly timeLimit: number;
  readonly memoryLimit: number;
  /** How many answers are wanted: 0 for all. */
  readonly models: number;
}

const VALUE_NAMES = ['seed', 'threads', 'timeLimit', 'memoryLimit', 'models'] as const;
const PLACEHOLDER = /^\{\w+\}$|(?<==)\{\w+\}$/;
export const VALUE = new RegExp(`\\{(${VALUE_NAMES.join('|')})\\}`, 'g');
const SHELL_OPERATOR = /^(\|\|?|&&?|;|<|\d?>>?|2>&1)$/;

export function regattaCommand(): string[] {
  return [process.execPath, bundlePath('regatta.cjs')];
}

/** Throws if the command cannot be what its author meant. */
export function checkCommand(template: readonly string[]): void {
  for (const word of template) {
    if (word === '{files}' || word === '{regatta}') continue;
    if (SHELL_OPERATOR.test(word)) {
      throw new Error(`commands run without a shell, so '${word}' means nothing here; put it in a script`);
    }
    if (word.includes('{files}')) throw new Error('{files} must be a word of its own');
    const unknown = PLACEHOLDER.exec(word.replace(VALUE, ''));
    if (unknown) {
      const known = ['files', 'regatta', ...VALUE_NAMES].map((name) => `{${name}}`).join(', ');
      throw new Error(`unknown placeholder ${unknown[0]}; there are ${known}`);
    }
  }
  if (template.indexOf('{files}') < 1) throw new Error('a command needs a program, and {files} after it');
}

export function fillCommand(template: readonly string[], files: readonly string[], values: CommandValues) {
  return template.flatMap((word) => {
    if (word === '{files}') return files;
    if (word === '{regatta}') return regattaCommand();
    return word.replace(VALUE, (_, name: keyof CommandValues) => String(values[name]));
  });
}
