import type { Grounder } from '@regatta/grounder';
import { ALWAYS, FALSE_LITERAL, holds, TRUE_LITERAL, type Model } from '@regatta/ir';
import type { AssignmentView, Scripts } from '@regatta/lua';
import type { Host } from '../run/job';
import type { StepHooks } from './problem-source';

/** The hooks of dialect 3's scripts for one step. `literalOf` takes a program literal to the solver's. */
export function scriptHooks(
  scripts: Scripts,
  grounder: Grounder,
  literalOf: (programLiteral: number) => number,
  host: Host,
): StepHooks {
  const viewOf = (model?: Model): AssignmentView => ({
    atomsOf: (name, arity, negated) => grounder.atomsOf(name, arity, negated),
    truthOf(programLiteral) {
      const literal = programLiteral === ALWAYS ? TRUE_LITERAL : literalOf(programLiteral);
      if (model) return holds(model, literal);
      return literal === TRUE_LITERAL ? true : literal === FALSE_LITERAL ? false : undefined;
    },
  });
  const { onBeginStep, onModel, onEndStep } = scripts;
  return {
    onBegin: onBeginStep && (() => host.blocking(() => onBeginStep(viewOf()))),
    onModel: onModel && ((model) => host.blocking(() => onModel(viewOf(model)))),
    onEnd: onEndStep && (() => host.blocking(() => onEndStep(viewOf()))),
  };
}
