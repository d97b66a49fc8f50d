/** Chooses between the dialects where both can parse a program, by what each makes of it. */
import { formatLocation, type Location, RegattaError } from '@regatta/base';
import type { Dialect, Evidence, ParsedProgram, Readings, Statement } from '@regatta/parser';
import { locationOf, walkTerm } from '@regatta/parser';
import { Rejection, type SourceOrigin } from './origins';
import { ProgramLowering } from './program-lowering';

/** A fact whose pools multiply to more than this is worth leaving out of a first try. */
const MANY_FACTS = 2000;

export interface Choice {
  readonly lowering: ProgramLowering;
  /** What to tell the user about it. */
  readonly remark?: string;
  /** The other dialect would give other answers, so `--warn` does not hide the remark. */
  readonly isGuess?: boolean;
  /** It is dialect 3 only because nothing has spoken against that yet. */
  readonly isProvisional?: boolean;
}

/** What stands against dialect 3. `reason` goes on from "dialect 3". */
interface Objection {
  readonly reason: string;
  readonly location: Location;
  readonly isGuess?: boolean;
}

type Lowerer = (parsed: ParsedProgram) => ProgramLowering;

export function noteOfDialect5({ reason, location, isGuess }: Objection): string {
  const note = `% note: read as dialect 5, because dialect 3 ${reason} at ${formatLocation(location)}`;
  return isGuess ? `${note}; choose with --dialect=3 or --dialect=5` : note;
}

/** The result of `work`, or what it throws if that is of the given kind. */
export function caught<Fault, Result>(
  kind: abstract new (...args: never[]) => Fault,
  work: () => Result,
): Result | Fault {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof kind) return thrown;
    throw thrown;
  }
}

/** Reads the program in the dialect that the user chose. A rejection says so if the other one would do. */
export function readAs(dialect: Dialect, read: (dialect: Dialect) => Choice): Choice {
  const result = caught(Rejection, () => read(dialect));
  if (!(result instanceof Rejection)) return result;
  const other = dialect === 3 ? 5 : 3;
  if (!(caught(RegattaError, () => read(other)) instanceof RegattaError)) {
    result.message += `\nDialect ${other} accepts this program as it is: see whether --dialect=${other} is meant.`;
  }
  throw result;
}

/**
 * Falls back on the other dialect where the preferred one gives the program no meaning. With `weigh`, it also
 * leaves dialect 3 where that has a meaning, but plainly not the one intended.
 */
export function chooseDialect(
  readings: Readings,
  lower: Lowerer,
  weigh?: () => Evidence | undefined,
): Choice {
  const { preferred } = readings;
  const attempt = (parsed: ParsedProgram) => caught(Rejection, () => lower(parsed));
  let second: ProgramLowering | Rejection | undefined;
  const sustained = (objection: Objection | undefined): Choice | undefined => {
    const other = objection && readings.other();
    second ??= other && attempt(other);
    if (!objection || !(second instanceof ProgramLowering)) return undefined;
    const remark = other?.dialect === 5 ? noteOfDialect5(objection) : undefined;
    return { lowering: second, remark, isGuess: objection.isGuess };
  };

  const hasRival = weigh !== undefined && preferred.dialect === 3 && readings.other() !== undefined;
  const evidence = hasRival ? weigh() : undefined;
  const isOpen = hasRival && evidence?.dialect !== 3;
  const byEvidence = evidence?.dialect === 5 && sustained(guess(evidence.reason, locationOf(evidence.place)));
  if (byEvidence) return byEvidence;

  const lighter = withoutLongPools(readings);
  const byRest = lighter && sustained(objectionTo(attempt(lighter), isOpen));
  if (byRest) return byRest;

  const first = attempt(preferred);
  const byWhole = sustained(objectionTo(first, isOpen));
  if (byWhole) return byWhole;
  if (first instanceof Rejection)
    throw second instanceof Rejection ? laterOf(first, second, preferred) : first;
  const isProvisional = isOpen && second === undefined;
  return { lowering: first, remark: readings.ambiguity(), isGuess: weigh !== undefined, isProvisional };
}

function guess(reason: string, location: Location): Objection {
  return { reason, location, isGuess: true };
}

function objectionTo(result: ProgramLowering | Rejection, isOpen: boolean): Objection | undefined {
  if (result instanceof Rejection) {
    const { kind, problem, statement } = result;
    return { reason: `finds ${kind === 'limit' ? 'that ' : ''}${problem}`, location: statement.location };
  }
  const { doubt, earlyConstant } = result.draft;
  if (doubt) return { reason: `has no value for ${doubt.text}`, location: doubt.location };
  if (!isOpen || !earlyConstant) return undefined;
  return guess(`meets ${earlyConstant.text} before its #const`, earlyConstant.location);
}

/** The program less the facts that only dialect 3 multiplies at length, if it has any and may be dialect 5. */
function withoutLongPools(readings: Readings): ParsedProgram | undefined {
  const { preferred } = readings;
  if (!readings.ambiguity() || !preferred.statements.some(isLongPool)) return undefined;
  return { ...preferred, statements: preferred.statements.filter((statement) => !isLongPool(statement)) };
}

function isLongPool(statement: Statement): boolean {
  if (statement.kind !== 'rule' || statement.head?.kind !== 'atom' || statement.body.length > 0) return false;
  let [pools, product] = [0, 1];
  walkTerm(statement.head.atom, (term) => {
    if (term.kind === 'pool') [pools, product] = [pools + 1, product * term.args.length];
  });
  return pools > 1 && product > MANY_FACTS;
}

/** The rejection by the dialect that got further, or by dialect 3 on a tie. */
function laterOf(first: Rejection, second: Rejection, { statements, dialect }: ParsedProgram): RegattaError {
  const placeOf = ({ source, start }: SourceOrigin) =>
    statements.findIndex((statement) => statement.source === source && statement.end > start);
  const [own, other] = [placeOf(first.statement), placeOf(second.statement)];
  return own > other || (own === other && dialect === 3) ? first : second;
}
