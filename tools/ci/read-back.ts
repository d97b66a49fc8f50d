/** Solves a program directly, through its `--text` output and through its `--reify` output. */
import { type Job, solutionWords, solveJob } from '@regatta/api';
import { Stopped } from '@regatta/base';
import { groundText, jobOf, type Program, silentHost } from '../in-process';

export interface Result {
  readonly status: string;
  /** Each as its sorted atoms, and sorted; absent unless they are all there are. */
  readonly answers?: readonly string[];
  readonly optimum?: string;
}

const SHOWING = /^#(hide|show).*\n/gm;
const DIALECT_FLAGS = /^--(dialect|ground|compat)/;

export class ReadBack {
  constructor(private readonly seconds: number) {}

  /** Throws `Stopped` after the time limit. `rename` gives nothing for an atom that is to be left out. */
  async solve(program: Program, rename = (atom: string): string | undefined => atom): Promise<Result> {
    const answers: string[] = [];
    let keepsOnlyLast = false;
    let result: Result = { status: 'UNKNOWN' };
    await solveJob(jobOf(program), silentHost(this.seconds), {
      wantsSolutions: true,
      wantsStatistics: false,
      onOutline: ({ consequences }) => void (keepsOnlyLast = consequences !== undefined),
      onAnswer({ solution }) {
        if (keepsOnlyLast) answers.length = 0;
        const atoms = solution ? solutionWords(solution).flatMap((atom) => rename(String(atom)) ?? []) : [];
        answers.push([...new Set(atoms)].sort().join(' '));
      },
      onEnd({ status, isComplete, costs, stop }) {
        if (stop) throw new Stopped('time');
        result = costs?.length ? { status, optimum: costs.join(' ') } : { status };
        if (isComplete && !result.optimum && program.options.includes('0'))
          result = { status, answers: answers.sort() };
      },
    });
    return result;
  }

  /** The dialect of the text is left for the reader to find. */
  async throughText(program: Program): Promise<Result> {
    return this.solve(withContent(program, await this.ground(program, 'text')));
  }

  /** A meta-program knows nothing of hiding, so its answers are to be compared with these. */
  async withAllAtomsShown(program: Program): Promise<Result> {
    const text = (await this.ground(program, 'text')).replace(SHOWING, '');
    return this.solve(withContent(program, text), (atom) => (/^_+aux\(/.test(atom) ? undefined : atom));
  }

  /** `interpreter` shows `holds(atom(A))` for each true atom `A`. */
  async throughReification(program: Program, interpreter: Job['inputs'][number]): Promise<Result> {
    const { inputs, options } = withContent(program, await this.ground(program, 'reify'));
    return this.solve({ inputs: [...inputs, interpreter], options }, (atom) =>
      atom.slice('holds(atom('.length, -2).replace(/^neg\((.*)\)$/, '-$1'),
    );
  }

  private ground(program: Program, format: 'text' | 'reify'): Promise<string> {
    return groundText(program, format, silentHost(this.seconds));
  }
}

function withContent({ options }: Program, content: string): Program {
  const kept = options.filter((option) => !DIALECT_FLAGS.test(option) && !option.startsWith('--const'));
  return { inputs: [{ name: 'ground.lp', content }], options: kept };
}
