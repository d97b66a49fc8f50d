import { Breaches } from '@regatta/grounder';
import { GroundProgram } from '@regatta/ir';
import type { Control } from '../run/control';
import type { GroundSource } from '../sources/ground-source';
import { ProgramSource } from '../sources/program-source';
import type { ProgramText } from '../sources/program-text';
import type { Relaxation } from './explanation';

/** For any number of searches. The program is let go once it has been translated. */
export function loadProgram(untranslated: GroundProgram | undefined, control: Control): void {
  const source: GroundSource = {
    isIncremental: true,
    stepCount: 1,
    hasStep: () => true,
    nextStep() {
      const ground = untranslated;
      untranslated = undefined;
      return { number: 1, ground };
    },
    close() {},
  };
  control.use(new ProgramSource(source, control.job.settings, control.host, control.stopwatch));
}

/** The program as it stood when it was last solved. Its facts, rules and choices always hold. */
export function relaxProgram(text: ProgramText): Relaxation {
  const sink = new GroundProgram();
  const breaches = new Breaches(text.program);
  text.groundAgain(sink, breaches);
  return {
    assumptions: breaches.atoms().map((atom) => -atom),
    reasonOf: (assumption) => breaches.instanceOf(-assumption),
    loadInto: (control) => loadProgram(sink.take(), control),
  };
}
