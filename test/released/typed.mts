// Compiles strictly against the types of commit 29a83fe.
import { answers, solve, type Answer, type Outcome, type Result, type Term } from 'regatta';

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
