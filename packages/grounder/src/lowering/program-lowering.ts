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
import { areTerms } from '../core/traversal';
import { type FunctionValue, termOfValue, type TermValue } from '../terms/term-value';
import { Constants } from './constants';
import { Domains } from './domains';
import { LiteralLowering } from './literal-lowering';
import { originOf } from './origins';
import { Parts } from './parts';
import { PlainLoader } from './plain-loader';
import { Projections } from './projections';
import { RuleLowering } from './rule-lowering';
import { SafetyCheck } from './safety';
import * as lower from './statement-lowering';
import { StratificationCheck } from './stratification';
import { TermLowering } from './term-lowering';
import { unsafeError } from './unsafe-error';
import { Workspace } from './workspace';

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
  readonly workspace: Workspace;
  readonly constants: Constants;
  readonly scripts: Script[] = [];
  readonly program: CoreProgram;
  private readonly parts: Parts;
  private readonly plain: PlainLoader;
  private readonly projections: Projections;
  private readonly safety: SafetyCheck;
  private readonly stratification = new StratificationCheck();
  private readonly domains = new Domains();
  private readonly visibility = new Map<Predicate, boolean>();
  private readonly externalPredicates = new Set<Predicate>();
  private showsByDefault = true;
  private optimizeStatements = 0;

  constructor(parsed: ParsedProgram, inputs: Inputs, context: RunContext) {
    const { dialect, statements, spellings, includedFiles } = parsed;
    const workspace = (this.workspace = new Workspace(dialect, context));
    const { terms, predicates } = workspace;
    const given = new Map([...inputs.constants].map(([name, value]) => [name, termOfValue(terms, value)]));
    this.constants = new Constants(workspace, parsed, given, inputs.constantOptions);
    this.parts = new Parts(workspace, parsed);
    this.plain = new PlainLoader(workspace, this.constants, spellings);
    this.projections = new Projections(spellings);
    this.safety = new SafetyCheck(dialect, terms, this.externalPredicates);

    for (const statement of statements) {
      if (statement.kind === 'external-predicate')
        this.externalPredicates.add(this.defined(statement.signature));
    }
    if (this.parts.stepping === 'incmode') this.defined({ name: 'query', arity: 1, negated: false });
    for (const fact of inputs.facts) this.addGivenFact(fact);
    for (const statement of statements) {
      this.constants.inIncludedFile = includedFiles.has(statement.source);
      this.add(statement);
    }
    for (const predicate of this.projections.predicates) this.visibility.set(predicate, false);

    this.program = {
      dialect,
      semantics: SEMANTICS[dialect],
      terms,
      predicates,
      parts: this.parts.all(),
      stepping: this.parts.stepping,
      showsByDefault: this.showsByDefault,
      visibility: this.visibility,
      externalPredicates: this.externalPredicates,
    };
    this.stratification.check(this.program, context);
  }

  private add(statement: Statement): void {
    this.workspace.context.checkLimits();
    const { parts } = this;
    switch (statement.kind) {
      case 'plain':
        if (parts.current === parts.base && this.plain.tryLoad(statement, parts.base)) return;
        for (const rule of plainAsRules(statement)) this.add(rule);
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
        return this.addRules(statement);
    }
  }

  private addScript(statement: StatementOf<'script'>): void {
    const { location } = originOf(statement);
    this.scripts.push({ dialect: this.workspace.dialect, code: statement.code, location });
  }

  private addRules(statement: Statement): void {
    const origin = originOf(statement);
    const terms = new TermLowering(this.workspace, this.constants, origin, this.parts.parameters);
    const literals = new LiteralLowering(terms, this.projections);
    const lowered = this.rulesOf(statement, literals);
    const rules = terms.hasVariables ? lowered.map((rule) => this.domains.apply(rule)) : lowered;
    for (const rule of rules) {
      const unsafety = terms.hasVariables ? this.safety.find(rule) : undefined;
      if (unsafety) throw unsafeError(origin, unsafety, this.safety);
      this.addRule(rule);
    }
    for (const rule of this.projections.rules.splice(0)) this.addRule(rule);
    if (this.workspace.dialect === 3)
      this.stratification.noteConditions(origin, rules, literals.conditionUses);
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
          .filter((rule) => !this.setsWholePredicate(rule));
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
    const { head, body } = rule;
    const { current, base } = this.parts;
    if (current === base && body.length === 0 && head.kind === 'atom' && areTerms(head.args)) {
      base.facts.add(head.predicate, head.args);
    } else current.rules.push(rule);
  }

  private addGivenFact({ name, args, negated }: FunctionValue): void {
    const values = args.map((arg) => termOfValue(this.workspace.terms, arg));
    this.parts.base.facts.add(this.defined({ name, arity: args.length, negated }), values);
  }

  /** In dialect 5, any `#show` of predicates hides all that is not shown. */
  private setVisibility(statement: StatementOf<'visibility'>): void {
    const { shown, signature } = statement;
    if (this.workspace.dialect === 5) this.showsByDefault = false;
    else if (!signature) this.showsByDefault = shown;
    if (signature)
      this.visibility.set(shown ? this.used(signature, statement) : this.predicateOf(signature), shown);
  }

  /** `#show p(X,Y).` is `#show p/2.`, and is then set as such. */
  private setsWholePredicate(rule: Rule): boolean {
    const { head, body } = this.domains.apply(rule);
    if (head.kind !== 'visibility' || body.length > 1) return false;
    const { predicate, args } = head.atom;
    const names = args.flatMap((arg) =>
      typeof arg === 'object' && arg.kind === 'variable' ? [arg.name] : [],
    );
    if (new Set(names).size < args.length) return false;
    this.visibility.set(predicate, head.shown);
    return true;
  }

  private predicateOf({ name, arity, negated }: Signature): Predicate {
    return this.workspace.predicates.get(name, arity, negated);
  }

  private defined(signature: Signature): Predicate {
    const predicate = this.predicateOf(signature);
    this.workspace.usage.define(predicate);
    return predicate;
  }

  private used(signature: Signature, statement: Statement): Predicate {
    const predicate = this.predicateOf(signature);
    this.workspace.usage.use(predicate, originOf(statement));
    return predicate;
  }
}
