import { Breaches } from '@regatta/grounder';
import { GroundProgram } from '@regatta/ir';
import type { GroundSource } from '../sources/ground-source';
import { ProgramSource } from '../sources/program-source';
import type { ProgramText } from '../sources/program-text';
import type { Relaxation } from './explanation';

/** The program as it stood when it was last solved. Its facts, rules and choices always hold. */
export function relaxProgram(text: ProgramText): Relaxation {
  const sink = new GroundProgram();
  const breaches = new Breaches(text.program);
  text.groundAgain(sink, breaches);
  let untranslated: GroundProgram | undefined = sink.take();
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
  return {
    assumptions: breaches.atoms().map((atom) => -atom),
    reasonOf: (assumption) => breaches.instanceOf(-assumption),
    loadInto(control) {
      control.use(new ProgramSource(source, control.job.settings, control.host, control.stopwatch));
    },
  };
}
