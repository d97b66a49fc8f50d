/** Portfolio files: one lane a line, as `[name]: options`. Lines that start with `#` are comments. */
import { flagOf, formatLocation, RegattaError, type OptionTable } from '@regatta/base';
import type { LaneConfig } from '@regatta/portfolio';
import { checkSearchSettings, SEARCH_OPTIONS } from '@regatta/solver';
import { parseOptions, splitWords } from './arguments';
import { optionsOf } from './table';

const LANE_OPTIONS: OptionTable = SEARCH_OPTIONS;

function parseLane(line: string): LaneConfig {
  const [, name, options] = /^\[([^\]]+)\]\s*:(.*)$/.exec(line) ?? [];
  if (name === undefined) throw new RegattaError('option', "expected '[name]: options'");
  const { settings, operands, literalOperands } = parseOptions(splitWords(options), optionsOf('clasp'));
  const [stray] = [...operands, ...literalOperands];
  if (stray !== undefined) throw new RegattaError('option', `expected an option, not '${stray}'`);
  const common = Object.keys(settings).find((key) => !(key in LANE_OPTIONS));
  if (common !== undefined) {
    throw new RegattaError(
      'option',
      `--${flagOf(common)} is the same for all lanes: give it on the command line`,
    );
  }
  checkSearchSettings(settings);
  return { name: name.trim(), settings };
}

export function parsePortfolio(file: string, text: string): LaneConfig[] {
  const lanes = text.split('\n').flatMap((paddedLine, index) => {
    const line = paddedLine.trim();
    if (line === '' || line.startsWith('#')) return [];
    try {
      return [parseLane(line)];
    } catch (error) {
      if (!(error instanceof RegattaError)) throw error;
      const location = { file, line: index + 1 };
      throw new RegattaError('option', `${formatLocation(location)}: ${error.message}`, location);
    }
  });
  if (lanes.length === 0)
    throw new RegattaError('option', `${file}: no lane; expected lines of '[name]: options'`);
  return lanes;
}

export function formatPortfolio(lanes: readonly LaneConfig[]): string {
  const lines = lanes.map(({ name, settings }) => {
    const options = Object.entries(settings).map(([key, text]) =>
      text === LANE_OPTIONS[key].implicit ? ` --${flagOf(key)}` : ` --${flagOf(key)}=${text}`,
    );
    return `[${name}]:${options.join('')}\n`;
  });
  return lines.join('');
}
