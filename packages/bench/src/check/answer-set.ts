/**
 * Checks any solver's answer set: Regatta grounds the program, pins each shown atom to its printed value, and
 * completes the hidden ones, with `--verify` to hold the whole against the definition of a stable model.
 */
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readText } from '@regatta/api';
import { messageOf } from '@regatta/base';
import { isCheaper } from '../costs';
import { OutputReader } from '../output/output-reader';
import type { Claim } from '../plan';
import type { Task } from '../run/task';
import { Assistant } from './assistant';
import { PinnedProgram } from './pinned-program';
import { excerpt } from './unreadable';

/** Shown atoms that settle the rest need none. With more, the check would be solving the problem again. */
const MOST_CONFLICTS = 10_000;
const STEPS = /<incmode>|#cumulative|#volatile/;

export interface PrintedAnswer extends Claim {
  readonly atoms: readonly string[];
}

/** Empty if the answer set passes. */
export interface Finding {
  readonly fault?: string;
  /** Why there is no telling. */
  readonly unchecked?: string;
}

export async function checkAnswerSet(
  task: Task,
  isGround: boolean,
  answer: PrintedAnswer,
  abort: AbortSignal,
): Promise<Finding> {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'regatta-check-'));
    const check = new AnswerSetCheck(task, answer, new Assistant(task, abort), join(folder, 'program.aspif'));
    return await (isGround ? check.againstGround(task.files[0]) : check.againstText());
  } catch (error) {
    return { unchecked: messageOf(error) };
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

class AnswerSetCheck {
  private texts: string[] = [];

  constructor(
    private readonly task: Task,
    private readonly answer: PrintedAnswer,
    private readonly assistant: Assistant,
    private readonly scratchFile: string,
  ) {}

  /** We cannot know which dialect a solver reads, so its answer is wrong only if it is so in each that fits. */
  async againstText(): Promise<Finding> {
    this.texts = this.task.files.map((file) => readText(file));
    // Its answer belongs to the last step, even if that was the first.
    if (this.texts.some((text) => STEPS.test(text))) return { unchecked: 'the program has several steps' };
    const findings: Finding[] = [];
    for (const dialect of [5, 3]) {
      writeFileSync(this.scratchFile, '');
      const refusal = await this.assistant.run(
        ['gringo', `--dialect=${dialect}`, '--no-scripts', '--output=intermediate', ...this.task.inputs],
        (text) => appendFileSync(this.scratchFile, text, 'latin1'),
      );
      if (refusal) continue;
      const finding = await this.againstGround(this.scratchFile);
      if (!finding.fault && !finding.unchecked) return finding;
      findings.push(finding);
    }
    return (
      findings.find(({ unchecked }) => unchecked) ??
      findings.at(0) ?? { unchecked: 'the program has a script, or Regatta cannot ground it' }
    );
  }

  async againstGround(path: string): Promise<Finding> {
    const program = new PinnedProgram(path, this.answer.atoms);
    const { strangers, missingFact } = program;
    if (path === this.scratchFile && this.hasForeignPredicate(strangers)) {
      return { unchecked: 'it shows predicates that the files of the instance do not have' };
    }
    if (strangers.length > 0) return faulty(`the program cannot show ${excerpt(strangers[0])}`);
    if (missingFact) return faulty(`it lacks the fact ${excerpt(missingFact)}`);

    program.write(this.scratchFile);
    const found = new OutputReader(1);
    const refusal = await this.assistant.run(
      ['clasp', '--verify', '--quiet=2,1', `--search-limit=${MOST_CONFLICTS}`, this.scratchFile],
      (text) => found.push(text, 0),
    );
    if (found.verdict === 'UNSAT') return faulty('no answer set of the program shows just these atoms');
    if (refusal || !found.verdict) return { unchecked: refusal ?? 'too much of the answer set is hidden' };
    return this.compareCosts(found);
  }

  /** Then a wrapper has added an encoding of its own, or the solver prints more than atoms. */
  private hasForeignPredicate(strangers: readonly string[]): boolean {
    const predicates = new Set(strangers.map((atom) => /[\w']*/.exec(atom.replace(/^-/, ''))?.[0] ?? ''));
    return [...predicates].some((name) => !this.texts.some((text) => new RegExp(`\\b${name}`).test(text)));
  }

  /** `best` is the cheapest way that was found to complete the printed atoms. */
  private compareCosts(best: Claim): Finding {
    const { cost, verdict } = this.answer;
    if (!cost) return {};
    if (best.cost?.length !== cost.length) return { unchecked: "its costs have other levels than Regatta's" };
    const fault = `it claims cost ${cost.join(' ')}, but its answer set costs ${best.cost.join(' ')}`;
    if (isCheaper(cost, best.cost)) {
      return best.verdict === 'OPTIMUM' ? { fault } : { unchecked: 'too much of the answer set is hidden' };
    }
    // Hidden atoms may make an answer dearer than it need be, but then it is no optimum.
    return verdict === 'OPTIMUM' && isCheaper(best.cost, cost) ? { fault } : {};
  }
}

function faulty(cause: string): Finding {
  return { fault: `its answer set is wrong: ${cause}` };
}
