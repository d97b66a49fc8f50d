/** The files that are written from the option table. */
import { LIBRARY_SOLVER_OPTIONS, OPTION_GROUPS, TOOLS, usageOf, type OptionGroup } from '@regatta/api';
import { flagOf, type Option } from '@regatta/base';

const ORIGIN = 'Written from the option table by `npm run options`; do not edit.';

function optionRow([key, option]: [string, Option<unknown>]): string {
  const { value, description } = usageOf(option);
  const others = [
    ...(option.aliases ?? []).map((alias) => `--${alias}`),
    ...(option.short ? [`-${option.short}`] : []),
  ];
  const names = [`--${flagOf(key)}${value}`, ...others].map((name) => `\`${name}\``).join(', ');
  return `| ${[names, description.replaceAll('*', '\\*')].map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

function groupSection({ title, tools, options }: OptionGroup): string {
  const takers =
    tools.length === TOOLS.length ? 'every command' : tools.map((tool) => `\`${tool}\``).join(', ');
  const rows = Object.entries(options).map(optionRow);
  return [`## ${title}`, '', `For ${takers}.`, '', '| Option | Meaning |', '| --- | --- |', ...rows].join(
    '\n',
  );
}

function optionsPage(): string {
  const opening = `# Options\n\n<!-- ${ORIGIN} -->\n\n[The command line](command-line.md) says how options are written.`;
  return `${[opening, ...OPTION_GROUPS.map(groupSection)].join('\n\n')}\n`;
}

/** Words, which may go on after a comma, are spelt out; what has other forms is any text or number. */
function typeOf({ type: { syntax, parse } }: Option<unknown>): string {
  if (syntax === undefined || syntax === 'yes|no') return 'boolean';
  if (syntax === 'N' || syntax === 'X') return 'number';
  if (syntax.endsWith('|FILE')) return 'string';
  const [, head, tail] = /^([^[]*)(\[,.*\])?$/.exec(syntax) ?? ['', syntax];
  const choices = head.split('|');
  const isSwitch = parse('yes') !== undefined && parse('no') !== undefined;
  const areWords = choices.every((choice) => /^([A-Za-z][a-z]+|(UN)?SAT|domRec)$/.test(choice));
  const words = choices.map((choice) => `'${choice}'`).join(' | ');
  const forms = areWords ? [words, ...(tail ? [`\`\${${words}},\${string}\``] : [])] : ['string | number'];
  return [...forms, ...(isSwitch ? ['boolean'] : [])].join(' | ');
}

function libraryOptions(): string {
  const members = Object.entries(LIBRARY_SOLVER_OPTIONS).map(([key, option]) => {
    const comment = usageOf(option).description.replaceAll('*/', '* /');
    return `  /** ${comment} */\n  readonly ${key}?: ${typeOf(option)};\n`;
  });
  return `// ${ORIGIN}\n\n/** The command line's options, in camel case. */\nexport interface SolverOptions {\n${members.join('')}}\n`;
}

export const OPTION_PAGES: Readonly<Record<string, () => string>> = {
  'docs/options.md': optionsPage,
  'packages/api/src/library/solver-options.ts': libraryOptions,
};
