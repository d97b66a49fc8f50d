import { writeFileSync } from 'node:fs';
import {
  benchmarkEntries,
  compare,
  comparisonSections,
  COUNTERS,
  DEFAULT_GATE,
  timingWarnings,
  toMarkdown,
  USUAL_MEMORY_THRESHOLD,
} from '@regatta/bench';
import {
  EXIT_FAULT_FOUND,
  EXIT_OK,
  folderArgument,
  namesOption,
  pathOption,
  percentOption,
  readScoreboard,
  warn,
  type Command,
} from './command';

export const compareCommand: Command = (parser, finish) =>
  parser.command(
    'compare <base> <new>',
    'Print a Markdown comparison of two results, and fail on a regression',
    (command) =>
      command
        .positional('base', folderArgument('the results to keep up with'))
        .positional('new', folderArgument('the results to judge'))
        .options({
          threshold: {
            ...percentOption(
              'threshold',
              'by how many percent a deterministic counter or the ground program may grow',
            ),
            default: DEFAULT_GATE.threshold,
          },
          counters: {
            ...namesOption(
              'counters',
              `what to judge: ${COUNTERS.join(', ')}, or measures that the suite names`,
            ),
            default: DEFAULT_GATE.counters.join(),
          },
          'memory-threshold': percentOption(
            'memory-threshold',
            `by how many percent peak memory may grow (default: ${USUAL_MEMORY_THRESHOLD}, or --threshold if that is more)`,
          ),
          'time-threshold': {
            ...percentOption('time-threshold', 'by how many percent times may grow even beyond their noise'),
            default: DEFAULT_GATE.timeThreshold,
          },
          times: {
            describe: 'judge times; --no-times does not',
            type: 'boolean',
            default: DEFAULT_GATE.times,
          },
          json: pathOption('json', 'a file to write for github-action-benchmark'),
        }),
    (argv) => {
      const [base, next] = [argv.base, argv.new].map(readScoreboard);
      const comparison = compare(base, next, argv);
      if (argv.times) for (const warning of timingWarnings([...base.runs, ...next.runs])) warn(warning);
      if (argv.json) writeFileSync(argv.json, `${JSON.stringify(benchmarkEntries(comparison), null, 2)}\n`);
      process.stdout.write(toMarkdown(comparisonSections(comparison)));
      finish(comparison.regressions.length > 0 ? EXIT_FAULT_FOUND : EXIT_OK);
    },
  );
