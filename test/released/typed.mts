// Compiles strictly against the types of commit 29a83fe.
import { answers, RegattaError, solve } from 'regatta';
import type { Answer, Outcome, Result, SolveOptions, Term } from 'regatta';

const show = (term: Term): string => (typeof term === 'object' ? term.type : String(term));
const seen: unknown[] = [];

const result = await solve('#show 2.');
const { terms } = result.answers[0];
seen.push(terms.includes(2), terms.indexOf('a'), terms[0] === 2, terms[0] === 'a', terms.concat([1]));
seen.push(new Set(terms).has(2), terms.map(show), terms[0] as number, terms as number[], terms as string[]);
const numbers: number[] = terms.filter((term): term is number => typeof term === 'number');
terms.push(...numbers, 3);
for (const term of terms) {
  if (typeof term === 'object' && term.type === 'function') seen.push(term.args.map((arg) => show(arg)));
  else if (typeof term === 'object') seen.push(term.type === 'infimum');
  else if (typeof term === 'string') seen.push(term.length);
  else seen.push(term + 1);
}

const general: Result = await solve({ clauses: [[1]] });
seen.push((await solve({ clauses: [[1]] })).answers[0].terms.includes('x1'));

const stream: AsyncGenerator<Answer, Outcome, undefined> = answers('a.');
const made: Answer = { atoms: ['2'], terms: [2] };
seen.push(stream, made, general, [made].concat(result.answers));
seen.push(terms.find((term: Term): term is string => typeof term === 'string')?.length);

const isNumber = (term: Term): term is number => typeof term === 'number';
seen.push([...terms].includes(2), terms.slice().includes(2), terms.map((term) => term).includes('a'));
seen.push(terms.every(isNumber), terms.find((term): term is string => typeof term === 'string')?.length);
seen.push(terms.map((term) => (typeof term === 'object' && 'args' in term ? term.args.map((arg) => arg) : [])));

let latest = await solve('a.');
if (latest.complete) latest = await solve({ clauses: [[1]] });
if (!latest.complete) latest = general;
seen.push(latest);
for await (const answer of answers({ clauses: [[1]] }))
  for (const term of answer.terms) if (typeof term === 'string') seen.push(term.length);

const stats = { models: 0, steps: 0, conflicts: 0, decisions: 0, seconds: 0, lanes: [] };
const outcome: Outcome = { status: 'UNKNOWN', complete: false, stats };
const fake: Awaited<ReturnType<typeof solve>> = { ...outcome, answers: [made] };

const options: SolveOptions = { threads: 2, heuristic: 'Vmtf' };
const weights = { Berkmin: 1, Vmtf: 2, Vsids: 3, Unit: 4, None: 5, Domain: 6 };
seen.push(fake, Math.min(options.threads ?? 1, 4), weights[options.heuristic ?? 'None'], solve('a.', options));

const codes = { syntax: 400, program: 400, input: 400, option: 400, script: 400, limit: 413, internal: 500 };
seen.push((error: unknown) => error instanceof RegattaError && codes[error.kind]);
