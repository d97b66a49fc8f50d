/** What `--explain` adds to the output. */
import type { Reason, RunSummary } from '@regatta/api';

const PARTS: Partial<Record<Reason['kind'], string>> = {
  bound: 'its bounds',
  negation: 'implied by classical negation',
};

function reasonLines({ kind, text, location, variables }: Reason): string[] {
  const place = location ? `${location.file}:${location.line}: ` : '';
  const values = variables.map(({ name, text }) => `${name} = ${text}`).join(', ');
  const details = [PARTS[kind], values && `with ${values}`].filter(Boolean).join(', ');
  return [`  ${place}${text}`, ...(details ? [`      ${details}`] : [])];
}

function headingOf({ status, explanation }: RunSummary, kind: 'program' | 'formula'): string {
  if (status === 'UNKNOWN') return `Nothing to explain: it is not known whether the ${kind} is satisfiable.`;
  if (status !== 'UNSATISFIABLE') return `Nothing to explain: the ${kind} is satisfiable.`;
  if (!explanation) return 'No explanation was found before the run ended.';
  const count = explanation.reasons.length;
  if (count === 0 && kind === 'formula')
    return 'No clause or constraint is to blame: the bound on costs cannot be met.';
  if (count === 0) {
    const causes = 'a loop through negation, as in "a :- not a.", a cycle of #edge, or a bound on costs';
    return `No constraint or choice bound is to blame: there is no answer set even without them.\nLook for ${causes}.`;
  }
  const clash = count === 1 ? 'This cannot hold' : `These ${count} cannot hold together`;
  if (!explanation.isMinimal) return `${clash} (the smallest set so far; it may not be minimal):`;
  return `${clash} (a minimal set):`;
}

export function explanationLines(summary: RunSummary, kind: 'program' | 'formula'): string[] {
  return [
    ...headingOf(summary, kind).split('\n'),
    ...(summary.explanation?.reasons.flatMap(reasonLines) ?? []),
  ];
}

export function explanationJson(summary: RunSummary, kind: 'program' | 'formula'): object {
  const { explanation } = summary;
  return {
    Summary: headingOf(summary, kind).replace(/:$/, '.'),
    Minimal: explanation && (explanation.isMinimal ? 'yes' : 'unknown'),
    Reasons: explanation?.reasons.map(({ kind, location, text, variables }) => ({
      Kind: kind,
      File: location?.file,
      Line: location?.line,
      Text: text,
      Values: variables.length
        ? Object.fromEntries(variables.map(({ name, text }) => [name, text]))
        : undefined,
    })),
  };
}
