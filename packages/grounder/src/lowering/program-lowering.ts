import type { Location, RunContext } from '@regatta/base';
import {
  type Dialect,
  type ParsedProgram,
  plainAsRules,
  type Signature,
  type Statement,
  type StatementOf,
} from '@regatta/parser';
import { type CoreProgram, type Predicate, type Rule, SEMANTICS } from '../core';
import type { Term } from '../terms/term';
import { type FunctionValue, termOfValue, type TermValue } from '../terms/term-value';
import { Constants } from './constants';
import { Domains } from './domains';
import { Draft } from './draft';
import { withImpliedIntervals } from './implied-intervals';
import { LiteralLowering } from './literal-lowering';
import { originOf } from './origins';
import { Parts, type PartSorter } from './parts';
import { PlainLoader } from './plain-loader';
import { Projections } from './projections';
import { RuleLowering } from './rule-lowering';
import { SafetyCheck } from './safety';
import { ShownPredicates } from './shown-predicates';
import { ARROW_ADVICE, arrowIn, warnOfSlips } from './slips';
import * as lower from './statement-lowering';
import { StratificationCheck } from './stratification';
import { TermLowering } from './term-lowering';
import { unsafeError } from './unsafe-error';

/** Lua code in a program. It starts on the line of `location`. */
export interface Script {
  readonly dialect: Dialect;
  readonly code: string;
  readonly location: Location;
}

/** What a program is given from outside its text. */
export interface Inputs {
  readonly constantOptions: readonly StatementOf<'const'>[];
  readonly constants: ReadonlyMap<string, TermValue>;
  readonly facts: readonly FunctionValue[];
}

/** Lowers a parsed program, statement by statement. Throws a `Rejection` if its dialect gives it no meaning. */
export class ProgramLowering {
  readonly draft: Draft;
  readonly constants: Constants;
  readonly scripts: Script[] = [];
  readonly program: CoreProgram;
  private readonly parts: PartSorter;
  private readonly projections: Projections;
  private readonly safety: SafetyCheck;
  private readonly stratification = new StratificationCheck();
  private readonly domains = new Domains();
  private readonly shown: ShownPredicates;
  private readonly externalPredicates = new Set<Predicate>();
  private optimizeStatements = 0;

  constructor(parsed: ParsedProgram, inputs: Inputs, context: RunContext, parts?: PartSorter) {
    const { dialect, spellings } = parsed;
    const draft = (this.draft = new Draft(dialect, context));
    const { terms, predicates } = draft;
    const given = new Map([...inputs.constants].map(([name, value]) => [name, termOfValue(terms, value)]));
    this.constants = new Constants(draft, parsed, given, inputs.constantOptions);
    this.parts = parts ?? new Parts(draft, parsed);
    this.projections = new Projections(this.parts.stepping === 'named' ? undefined : spellings);
    this.safety = new SafetyCheck(dialect, terms, this.externalPredicates);
    const shown = (this.shown = new ShownPredicates(dialect));

    this.addAll(parsed, inputs.facts);
    this.program = {
      dialect,
      semantics: SEMANTICS[dialect],
      terms,
      predicates,
      parts: this.parts.all(),
      stepping: this.parts.stepping,
      get showsByDefault() {
        return shown.byDefault;
      },
      visibility: shown.exceptions,
      externalPredicates: this.externalPredicates,
    };
    this.stratification.check(this.program, context);
  }

  /** For a program of named parts, as is the next. */
  addText(parsed: ParsedProgram): void {
    this.constants.declareAll(parsed.statements);
    this.addAll(parsed, []);
    this.stratification.check(this.program, this.draft.context);
  }

  /** Lowers the statements of a part once more, with these values for its parameters. */
  addInstance(statements: readonly Statement[], values: ReadonlyMap<string, Term>): void {
    this.constants.during(values, () => statements.forEach((statement) => this.addRules(statement)));
  }

  addGivenFact({ name, args, negated }: FunctionValue): void {
    const values = args.map((arg) => termOfValue(this.draft.terms, arg));
    this.parts.current.facts.add(this.defined({ name, arity: args.length, negated }), values);
  }

  private addAll(
    { statements, includedFiles, spellings }: ParsedProgram,
    facts: readonly FunctionValue[],
  ): void {
    // These bear on the safety of the rules before them too.
    for (const statement of statements) {
      if (statement.kind === 'external-predicate')
        this.externalPredicates.add(this.defined(statement.signature));
    }
    if (this.parts.stepping === 'incmode') this.defined({ name: 'query', arity: 1, negated: false });
    for (const fact of facts) this.addGivenFact(fact);
    const plain = new PlainLoader(this.draft, this.constants, spellings);
    for (const statement of statements) {
      this.constants.inIncludedFile = includedFiles.has(statement.source);
      this.add(statement, plain);
    }
    for (const predicate of this.projections.predicates) this.shown.exceptions.set(predicate, false);
    if (this.draft.dialect === 5) warnOfSlips(statements, this.draft, this.constants);
  }

  private add(statement: Statement, plain: PlainLoader): void {
    this.draft.context.checkLimits();
    const { parts } = this;
    switch (statement.kind) {
      case 'plain':
        if (parts.current.kind === 'base' && plain.tryLoad(statement, parts.current)) return;
        for (const rule of plainAsRules(statement)) this.add(rule, plain);
        return;
      case 'part':
        return parts.enter(statement);
      case 'const':
        return void this.constants.define(statement.name);
      case 'defined':
        return void this.defined(statement.signature);
      case 'visibility':
        return this.setVisibility(statement);
      case 'script':
        return this.addScript(statement);
      default:
        parts.keep?.(statement);
        return this.addRules(statement);
    }
  }

  private addScript(statement: StatementOf<'script'>): void {
    const { location } = originOf(statement);
    this.scripts.push({ dialect: this.draft.dialect, code: statement.code, location });
  }

  private addRules(statement: Statement): void {
    const origin = originOf(statement);
    const terms = new TermLowering(this.draft, this.constants, origin, this.parts.parameters);
    const literals = new LiteralLowering(terms, this.projections);
    const lowered = this.rulesOf(statement, literals);
    const rules = terms.hasVariables
      ? lowered.map((rule) => this.madeSafe(this.domains.apply(rule), statement))
      : lowered;
    for (const rule of rules) this.addRule(rule);
    for (const rule of this.projections.rules.splice(0)) this.addRule(rule);
    if (this.draft.dialect === 3) this.stratification.noteConditions(origin, rules, literals.conditionUses);
  }

  private madeSafe(rule: Rule, statement: Statement): Rule {
    const { draft, safety } = this;
    if (!safety.find(rule)) return rule;
    const bounded = draft.dialect === 5 ? withImpliedIntervals(rule, draft.terms, safety) : rule;
    const unsafety = safety.find(bounded);
    if (!unsafety) return bounded;
    throw unsafeError(originOf(statement), unsafety, safety, arrowIn(statement) && ARROW_ADVICE);
  }

  private rulesOf(statement: Statement, literals: LiteralLowering): Rule[] {
    switch (statement.kind) {
      case 'rule':
        return new RuleLowering(literals, statement.head, statement.body).rules();
      case 'weak':
        return lower.lowerWeakConstraint(literals, statement);
      case 'optimize':
        return lower.lowerOptimize(literals, statement, ++this.optimizeStatements);
      case 'compute':
        return lower.lowerCompute(literals, statement);
      case 'atom-visibility':
        return lower
          .lowerAtomVisibility(literals, statement)
          .filter((rule) => !this.shown.absorbs(this.domains.apply(rule)));
      case 'show-term':
        return lower.lowerShowTerm(literals, statement);
      case 'external':
        return lower.lowerExternal(literals, statement);
      case 'project':
        return lower.lowerProject(literals, statement);
      case 'project-predicate':
        return [lower.projectAll(literals, this.used(statement.signature, statement))];
      case 'heuristic':
        return lower.lowerHeuristic(literals, statement);
      case 'edge':
        return lower.lowerEdge(literals, statement);
      case 'domain':
        for (const atom of statement.atoms.flatMap((each) => literals.atoms(each, 'uses')))
          this.domains.declare(atom);
        return [];
      default:
        return [];
    }
  }

  /** Ground facts of the base part need no rule. Later parts keep theirs, so that messages can name them. */
  private addRule(rule: Rule): void {
    const { current } = this.parts;
    if (current.kind !== 'base' || !current.facts.tryAdd(rule)) current.rules.push(rule);
  }

  private setVisibility(statement: StatementOf<'visibility'>): void {
    const { shown, signature } = statement;
    const predicate = signature && (shown ? this.used(signature, statement) : this.predicateOf(signature));
    this.shown.declare(predicate, shown);
  }

  private predicateOf({ name, arity, negated }: Signature): Predicate {
    return this.draft.predicates.get(name, arity, negated);
  }

  private defined(signature: Signature): Predicate {
    const predicate = this.predicateOf(signature);
    this.draft.usage.define(predicate);
    return predicate;
  }

  private used(signature: Signature, statement: Statement): Predicate {
    const predicate = this.predicateOf(signature);
    this.draft.usage.use(predicate, originOf(statement));
    return predicate;
  }
}
