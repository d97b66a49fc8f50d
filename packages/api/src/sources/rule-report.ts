import type { RuleStatistics } from '@regatta/grounder';

const WIDEST_RULE = 100;

/** What `--gstats` prints. */
export function ruleReport(rules: readonly RuleStatistics[]): string[] {
  const row = (instances: string, seconds: string, rule: string): string =>
    `% ${instances.padStart(10)} ${seconds.padStart(8)}  ${rule}`;
  const rows = rules.map(({ instances, seconds, location, text }) => {
    const oneLine = text.replace(/\s+/g, ' ');
    const brief = oneLine.length > WIDEST_RULE ? `${oneLine.slice(0, WIDEST_RULE)}...` : oneLine;
    return row(String(instances), seconds.toFixed(3), `${location.file}:${location.line}: ${brief}`);
  });
  return [row('Instances', 'Seconds', 'Rule'), ...rows];
}
