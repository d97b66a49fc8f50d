/**
 * Portfolio files, ours and clasp's: one lane a line, as `[name]: options` or `[name](base): options`. Lines that
 * start with `#` are comments, and a backslash at the end of a line continues it.
 */
import { flagOf, formatLocation, oneOf, RegattaError, type OptionTable, type Settings } from '@regatta/base';
import { TRANSLATION_OPTIONS } from '@regatta/completion';
import { PRESET_NAMES, type LaneConfig, type PresetName } from '@regatta/portfolio';
import { PREPROCESS_OPTIONS } from '@regatta/preprocess';
import { checkSearchSettings, SEARCH_OPTIONS } from '@regatta/solver';
import { allOf, parseOptions, splitWords } from './arguments';
import { IDLE_OPTIONS } from './clasp-spellings';
import { optionsOf } from './table';

export interface PortfolioLine extends LaneConfig {
  /** `auto` is our own default search. */
  readonly base?: PresetName | 'auto';
  /** Options that all lanes have in common, which only clasp's files may hold. */
  readonly common?: Settings;
}

const LANE_OPTIONS: OptionTable = SEARCH_OPTIONS;
const COMMON_OPTIONS: OptionTable = { ...TRANSLATION_OPTIONS, ...PREPROCESS_OPTIONS, ...IDLE_OPTIONS };
const BASES = oneOf('auto', ...PRESET_NAMES);

const LINE =
  /^(?:\[(?<bracketed>[^\]]+)\]|(?<bare>[^-[\]():][^[\]():]*?))\s*(?:\((?<base>[^)]*)\)\s*)?:(?<options>.*)$/;

function baseOf(text: string | undefined): PortfolioLine['base'] {
  const base = text === undefined ? undefined : BASES.parse(text.trim().toLowerCase());
  if (base === undefined && text !== undefined)
    throw new RegattaError('option', `'${text}' is no base; expected ${BASES.syntax}`);
  return base;
}

function parseLane(line: string, allowsCommon: boolean): PortfolioLine {
  const parts = LINE.exec(line)?.groups;
  if (!parts) throw new RegattaError('option', "expected '[name]: options'");
  const {
    settings: all,
    operands,
    literalOperands,
  } = parseOptions(splitWords(parts.options), optionsOf('clasp'));
  const [stray] = [...operands, ...literalOperands];
  if (stray !== undefined) throw new RegattaError('option', `expected an option, not '${stray}'`);
  if ('configuration' in all)
    throw new RegattaError('option', "name a lane's configuration as its base: '[name](tweety): options'");
  const misplaced = Object.keys(all).filter(
    (key) => !(key in LANE_OPTIONS || (allowsCommon && key in COMMON_OPTIONS)),
  );
  if (misplaced.length > 0) {
    const flags = misplaced.map((key) => `--${flagOf(key)}`).join(', ');
    const [verb, pronoun] = misplaced.length === 1 ? ['is', 'it'] : ['are', 'them'];
    throw new RegattaError(
      'option',
      `${flags} ${verb} the same for all lanes: give ${pronoun} on the command line`,
    );
  }
  const those = (table: OptionTable) =>
    Object.fromEntries(Object.entries(all).filter(([key]) => key in table));
  const settings = those(LANE_OPTIONS);
  checkSearchSettings(settings);
  const name = (parts.bracketed ?? parts.bare).trim();
  return {
    name,
    settings,
    base: baseOf(parts.base),
    common: allowsCommon ? those(COMMON_OPTIONS) : undefined,
  };
}

/** With the number of the line on which each starts. */
function logicalLines(text: string): { content: string; line: number }[] {
  const lines: { content: string; line: number }[] = [];
  let isContinued = false;
  for (const [index, padded] of text.split('\n').entries()) {
    const trimmed = padded.trim();
    if (trimmed === '' || trimmed.startsWith('#')) continue;
    const content = trimmed.replace(/\\$/, ' ');
    if (isContinued) lines[lines.length - 1].content += content;
    else lines.push({ content, line: index + 1 });
    isContinued = content !== trimmed;
  }
  return lines;
}

/** One error tells of all the lines that are wrong. */
export function parsePortfolio(file: string, text: string, allowsCommon = false): PortfolioLine[] {
  const faults: RegattaError[] = [];
  const lanes = logicalLines(text).flatMap(({ content, line }) => {
    try {
      return [parseLane(content, allowsCommon)];
    } catch (error) {
      if (!(error instanceof RegattaError)) throw error;
      faults.push(
        new RegattaError('option', `${formatLocation({ file, line })}: ${error.message}`, { file, line }),
      );
      return [];
    }
  });
  if (faults.length > 0) throw allOf(faults);
  if (lanes.length === 0)
    throw new RegattaError('option', `${file}: no lane; expected lines of '[name]: options'`);
  return lanes;
}

export function formatPortfolio(lanes: readonly PortfolioLine[]): string {
  const lines = lanes.map(({ name, base, settings }) => {
    const options = Object.entries(settings).map(([key, text]) => {
      if (text === undefined) return '';
      return text === LANE_OPTIONS[key].implicit ? ` --${flagOf(key)}` : ` --${flagOf(key)}=${text}`;
    });
    return `[${name}]${base ? `(${base})` : ''}:${options.join('')}\n`;
  });
  return lines.join('');
}
