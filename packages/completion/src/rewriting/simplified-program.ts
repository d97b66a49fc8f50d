import { IntVector, withoutPauses, type RunContext, type Settings } from '@regatta/base';
import { FALSE_LITERAL, GroundProgram, HeadKind, ProblemBuilder, type GroundSink } from '@regatta/ir';
import { Completer } from '../completer';
import { compileExtendedRules } from '../normal-rules/compile';
import { translationOptions, type TranslationOptions } from '../options';
import { renamingSink } from '../renaming-sink';
import { AtomTable } from '../steps/atom-table';
import { Aliases } from './aliases';
import { RuleSimplifier } from './rule-simplifier';

/**
 * Writes a one-step program with the same answers and costs as `step`, and ends the sink's step. Extended rules
 * are compiled as the settings say, what is known of atoms is worked in, and atoms that copy another are merged.
 */
export function writeSimplified(
  step: GroundProgram,
  settings: Settings,
  context: RunContext,
  sink: GroundSink,
): void {
  const options = translationOptions(settings);
  const simplified = simplifyRules(step, options, context);
  const aliases = options.equivalenceRounds > 0 ? new Aliases(simplified) : undefined;
  const atomFor = (atom: number) => aliases?.resolve(atom) ?? atom;
  const renaming = renamingSink(sink, atomFor);
  simplified.replayRules({
    ...renaming,
    rule(kind, head, body) {
      const definesAlias = head.length === 1 && atomFor(head.data[0]) !== head.data[0];
      if (!definesAlias && !isContradictory(body, atomFor)) renaming.rule(kind, head, body);
    },
  });
  step.replayDirectives(renaming);
  if (step.names) sink.endStep(step.names);
}

function simplifyRules(step: GroundProgram, options: TranslationOptions, context: RunContext): GroundProgram {
  const program = compileExtendedRules(step, options, context);
  const atoms = new AtomTable(false);
  atoms.beginStep(step);
  const freeAtoms = new IntVector();
  const presets = atoms.presets();
  const presetOf = (atom: number, hasRules: boolean) => {
    const preset = presets.presetOf(atom, hasRules);
    if (!hasRules && preset !== FALSE_LITERAL) freeAtoms.push(atom);
    return preset;
  };
  const completer = new Completer(options, new ProblemBuilder(), context);
  withoutPauses(completer.complete(program, { ...presets, presetOf }));
  const findings = completer.findings();

  const simplified = new GroundProgram();
  simplified.atomCount = program.atomCount;
  if (findings.isContradictory) simplified.rule(HeadKind.Disjunction, new IntVector(), new IntVector());
  else new RuleSimplifier(program, findings, options.supportedOnly, simplified).writeRules(freeAtoms);
  return simplified;
}

/** Whether a body has an atom and its negation, perhaps under different names. */
function isContradictory(body: IntVector, atomFor: (atom: number) => number): boolean {
  const literals = body.view();
  const negated = new Set(literals.filter((literal) => literal < 0).map((literal) => atomFor(-literal)));
  return literals.some((literal) => literal > 0 && negated.has(atomFor(literal)));
}
