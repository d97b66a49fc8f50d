/**
 * Decides whose claims stand. In order of authority: the check of a model, the suite's expected result,
 * another solver's checked model, and last the number of solvers on either side.
 */
import { counted, groupBy } from '../collections';
import { contradicts, denies, describeClaim } from '../costs';
import type { Claim } from '../plan';
import type { Result } from '../result';
import type { Results } from '../store/load-results';

export type Status =
  | 'solved'
  /** A solution of an optimisation problem that is not proved best. */
  | 'feasible'
  /** The solver ended of its own accord without an answer. */
  | 'unknown'
  | 'timeout'
  | 'memout'
  | 'error'
  | 'wrong'
  /** Contradicted, with nothing to tell who is right. */
  | 'disputed';

export interface Judged extends Result {
  readonly status: Status;
  /** Why it is wrong or disputed. */
  readonly complaint?: string;
}

interface Rejection {
  readonly status: 'wrong' | 'disputed';
  readonly complaint: string;
}

/** The results on one instance that claim the same. */
interface Camp {
  readonly claim: Claim;
  readonly members: readonly Result[];
}

export function isRejected({ status }: { status: string }): boolean {
  return status === 'wrong' || status === 'disputed';
}

export function judge({ plan, results }: Results): Judged[] {
  const byInstance = groupBy(results, (result) => result.instance);
  return plan.instances.flatMap(({ name, expected, answers }) => {
    const entries = byInstance.get(name) ?? [];
    const rejections = rejectionsAmong(entries, expected, answers);
    const optimises = !!expected?.cost || entries.some((result) => result.cost && !rejections.has(result));
    return entries.map((result) => ({
      ...result,
      status: statusOf(result, optimises),
      ...rejections.get(result),
    }));
  });
}

function statusOf({ outcome, verdict }: Result, optimises: boolean): Status {
  if (outcome === 'error') return outcome;
  if (optimises && verdict === 'SAT') return 'feasible';
  if (outcome !== 'finished') return outcome;
  return verdict ? 'solved' : 'unknown';
}

function rejectionsAmong(
  results: readonly Result[],
  expected: Claim | undefined,
  answers: number | undefined,
): Map<Result, Rejection> {
  const rejections = new Map<Result, Rejection>();
  const standing = () => results.filter((result) => result.verdict && !rejections.has(result));
  const rejectWhere = (complaintAbout: (result: Result) => string | undefined) => {
    for (const result of standing()) {
      const complaint = complaintAbout(result);
      if (complaint) rejections.set(result, { status: 'wrong', complaint });
    }
  };

  rejectWhere((result) => result.fault);
  rejectWhere((result) => expected && complaintOfSuite(result, expected));
  rejectWhere((result) => (answers === undefined ? undefined : complaintOfCount(result, answers)));
  const witnesses = standing().filter((result) => result.model === 'checked');
  rejectWhere((result) => {
    const witness = witnesses.find((other) => denies(result, other));
    return witness && `${clash(result, witness)}, with a model that passed its check`;
  });
  const proofs = standing();
  rejectWhere((result) => {
    const proof = result.model === 'missing' ? proofs.find((other) => denies(other, result)) : undefined;
    return proof && `it shows no model, and ${clash(result, proof)}`;
  });
  for (const [result, rejection] of vote(standing())) rejections.set(result, rejection);
  return rejections;
}

function complaintOfSuite(result: Result, expected: Claim): string | undefined {
  if (!contradicts(result, expected)) return undefined;
  const doubt =
    result.model === 'checked' && denies(expected, result)
      ? '; its model passed the check, so look at the suite'
      : '';
  return `it says ${describeClaim(result)}, but the suite expects ${describeClaim(expected)}${doubt}`;
}

function complaintOfCount({ verdict, answers }: Result, expected: number): string | undefined {
  const found = verdict === 'UNSAT' ? 0 : answers;
  if (found === undefined ? expected > 0 : found === expected) return undefined;
  return `it finds ${found === undefined ? 'an answer' : counted(found, 'answer')}, but the suite expects ${expected}`;
}

function clash(result: Result, other: Result): string {
  return `it says ${describeClaim(result)}, but ${other.solver} says ${describeClaim(other)}`;
}

/** A camp wins if it has more solvers than all that contradict it. */
function* vote(results: readonly Result[]): Generator<[Result, Rejection]> {
  const camps = [...groupBy(results, describeClaim).values()].map((members): Camp => ({
    claim: members[0],
    members,
  }));
  const opponentsOf = (camp: Camp) => camps.filter((other) => contradicts(camp.claim, other.claim));
  const votesOf = (side: Camp[]) =>
    new Set(side.flatMap(({ members }) => members.map(({ solver }) => solver))).size;
  const winners = camps.filter((camp) => votesOf([camp]) > votesOf(opponentsOf(camp)));

  for (const camp of camps.filter((camp) => !winners.includes(camp))) {
    const winner = opponentsOf(camp).find((other) => winners.includes(other));
    const [opponent] = (winner ?? opponentsOf(camp)[0]).members;
    for (const result of camp.members) {
      yield winner
        ? [result, { status: 'wrong', complaint: `${clash(result, opponent)}, as most solvers do` }]
        : [
            result,
            {
              status: 'disputed',
              complaint: `${clash(result, opponent)}; an expected result would settle it`,
            },
          ];
    }
  }
}
