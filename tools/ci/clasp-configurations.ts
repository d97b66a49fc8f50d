/** Fails unless our presets and `--configuration=many` have the options that the installed clasp lists for its own. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { parsePortfolio, SEARCH_OPTIONS } from '@regatta/api';
import { resolveOptions, type Settings } from '@regatta/base';
import { BARE_CLASP, CLASP_PORTFOLIO, PRESET_NAMES, PRESETS } from '@regatta/portfolio';

const clasp = (option: string) => execFileSync('clasp', [option], { encoding: 'utf8' });
const searchOf = (settings: Settings) =>
  resolveOptions(SEARCH_OPTIONS, { ...BARE_CLASP.search, ...settings });

const lanes = parsePortfolio('--print-portfolio', clasp('--print-portfolio'));
assert.deepEqual(
  CLASP_PORTFOLIO.map(({ name, settings }) => [name, searchOf(settings)]),
  lanes.map(({ name, settings }) => [name, searchOf(settings)]),
);

const help = clasp('--help=3');
for (const name of PRESET_NAMES) {
  const [listing] =
    new RegExp(`^\\[${name}\\]:(\\n --.*)+`, 'm').exec(help) ?? assert.fail(`clasp lists no ${name}`);
  const [{ settings, common }] = parsePortfolio('--help=3', listing.replaceAll('\n', ''), true);
  assert.deepEqual(searchOf(PRESETS[name].search), searchOf(settings));
  assert.deepEqual(PRESETS[name].common, { ...BARE_CLASP.common, ...common });
}
console.log(`${PRESET_NAMES.length} presets and ${lanes.length} lanes are as clasp lists them`);
