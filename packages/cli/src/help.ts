/** `--help`, laid out by yargs from the option table. */
import { extraShortsOf, groupsOf, usageOf, type Tool } from '@regatta/api';
import { flagOf } from '@regatta/base';

const WIDEST = 120;

const PURPOSES: Record<Tool, string> = {
  solve: 'Solves logic programs, ground programs and CNF, WCNF, OPB and WBO formulas.',
  gringo: "Grounds a logic program, by default to lparse's numeric format.",
  clasp: 'Solves a ground program (lparse, aspif) or a formula (CNF, WCNF, OPB, WBO).',
  clingo: 'Grounds and solves a logic program.',
  iclingo: 'Grounds and solves an incremental logic program, step by step.',
  clingo5: 'Stands in for clingo 5: grounds and solves a logic program, or solves aspif.',
  gringo5: 'Stands in for gringo 5: grounds a logic program, by default to aspif.',
  clasp3: 'Stands in for clasp 3: solves a ground program or a formula.',
};

const COMMANDS = `Commands, each with its own --help:
  regatta [solve]  solve any input, on all cores
  regatta gringo   ground only
  regatta clasp    solve ground programs and formulas
  regatta clingo   ground and solve
  regatta iclingo  ground and solve step by step
  regatta clingo5  stand in for clingo 5; also gringo5 and clasp3
  regatta bench    run competitions, and track performance`;

export async function helpFor(tool: Tool): Promise<string> {
  const { default: yargs } = await import('yargs/yargs');
  const synopsis = `regatta ${tool === 'solve' ? '[solve]' : tool} ${tool.startsWith('gringo') ? '' : '[N] '}[OPTION...] [FILE...]`;
  const input = 'No file, or -, reads standard input. Long options may be abbreviated.';
  const page = yargs([])
    .usage(
      [`Usage: ${synopsis}`, `${PURPOSES[tool]}\n${input}`, ...(tool === 'solve' ? [COMMANDS] : [])].join(
        '\n\n',
      ),
    )
    .detectLocale(false)
    .help(false)
    .version(false)
    .wrap(Math.min(WIDEST, process.stdout.columns ?? WIDEST));
  for (const { title, options } of groupsOf(tool)) {
    for (const [key, option] of Object.entries(options)) {
      const { value, description } = usageOf(option);
      page.option(flagOf(key), {
        group: `${title}:`,
        alias: [
          ...(option.short ?? ''),
          ...Object.entries(extraShortsOf(tool)).flatMap(([short, owner]) => (owner === key ? [short] : [])),
          ...(option.aliases ?? []),
        ],
        description: value === '' ? description : `${value}  ${description}`,
      });
    }
  }
  return `${await page.getHelp()}\n`;
}
