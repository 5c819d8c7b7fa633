// Evaluates one rule for one subject, and words the finding if it is false.
import type { KnownDefect } from '../../editions/bundle.ts';
import type { Expression } from '../../express/ast.ts';
import { Lexer } from '../../express/lexer.ts';
import { parseExpression } from '../../express/parse-expression.ts';
import { printExpression } from '../../express/print-expression.ts';
import type { WhereRule } from '../../express/schema.ts';
import { joinTexts, ruleFaults } from '../../i18n/findings.ts';
import type { Bilingual } from '../../i18n/language.ts';
import { Environment } from '../evaluate/environment.ts';
import { dependsOnFault, Unevaluable } from '../evaluate/interruptions.ts';
import type { Code, Frame, Program } from '../evaluate/program.ts';
import { outOfSteps } from '../evaluate/steps.ts';
import { toLogical, type Value } from '../evaluate/values.ts';
import type { Context, Fault } from './context.ts';
import { compileEvidence, type Evidence } from './evidence.ts';

/** A rule that runs out of steps this often is not tried again, so that a file cannot take for ever. */
const maxTimeouts = 2;
const maxQuotedLength = 240;

export function parseCondition(text: string): Expression {
  return parseExpression(new Lexer(text));
}

export class CompiledRule {
  readonly rule: WhereRule;
  readonly name: string;
  readonly environment: Environment;
  readonly code: Code;
  /** Rules are never entered twice at once, so one frame serves every subject. */
  readonly frame: Frame = [];
  /** Set for a provision of a standard, which is not a rule of the schema. */
  provision?: { says?: Bilingual; cites?: string };
  private readonly tested: Expression;
  private evidence?: Evidence;
  private printed?: string;

  /** `tested` is what must not be false, where that is only a part of the rule. */
  constructor(rule: WhereRule, environment: Environment, tested: Expression = rule.expression) {
    this.rule = rule;
    this.name = `${rule.declarer.name}.${rule.label}`;
    this.environment = environment;
    this.tested = tested;
    this.code = environment.compile(tested);
  }

  get text(): string {
    this.printed ??= printExpression(this.rule.expression);
    return this.printed;
  }

  found(): string[] {
    this.evidence ??= compileEvidence(this.tested, this.environment);
    return this.evidence(this.frame);
  }
}

/** A WHERE rule of an entity or type. */
export function compiledRule(rule: WhereRule, program: Program): CompiledRule {
  const { declarer } = rule;
  return program.once(
    rule,
    () =>
      new CompiledRule(rule, new Environment(program, declarer.scope, declarer.kind === 'rule' ? undefined : declarer)),
  );
}

/** True unless the code gives FALSE; an `Unevaluable` when it gives nothing. */
export function holds(code: Code, frame: Frame, { run }: Program): boolean | Unevaluable {
  try {
    return toLogical(run.evaluate(code, frame)) !== false;
  } catch (thrown) {
    if (thrown === dependsOnFault) return true;
    if (thrown instanceof Unevaluable) return thrown;
    throw thrown;
  }
}

function excuses(defect: KnownDefect, { environment, frame, name }: CompiledRule): boolean {
  if (defect.rule.toLowerCase() !== name.toLowerCase()) return false;
  const { when } = defect;
  if (!when) return true;
  const { program } = environment;
  const condition = program.once(defect, () => environment.compile(parseCondition(when)));
  return holds((given) => toLogical(condition(given)) === true, frame, program) === true;
}

function holdsIgnoringCase({ code, frame, environment: { program } }: CompiledRule): boolean {
  if (!program.run.sawCaseSlip) return false;
  program.run.ignoreCase = true;
  const result = holds(code, frame, program);
  program.run.ignoreCase = false;
  return result === true;
}

function brokenRule({ checker }: Context, compiled: CompiledRule): Pick<Fault, 'text' | 'severity'> {
  const { name, provision } = compiled;
  const { says, cites } = provision ?? checker.notes[name] ?? {};
  const defect = checker.defects.find((known) => excuses(known, compiled));
  const excuse = defect ? ruleFaults.defect(defect.reason) : holdsIgnoringCase(compiled) && ruleFaults.caseSlip;
  const found = compiled.found();
  const quotes = !provision && (!checker.hasPages || compiled.text.length <= maxQuotedLength);
  const lead = joinTexts(
    ' ',
    says,
    provision ? ruleFaults.provision(cites ?? name) : ruleFaults.broken(name),
    !provision && cites && ruleFaults.cites(cites),
  );
  return {
    severity: excuse || provision ? 'warning' : 'error',
    text: joinTexts(
      '\n',
      { en: lead.en, zh: lead.zh.replaceAll('。 ', '。') },
      quotes && ruleFaults.requires(compiled.text),
      found.length > 0 && ruleFaults.found(found),
      excuse,
    ),
  };
}

function isGivenUp({ timeouts }: Context, rule: object): boolean {
  return timeouts.size > 0 && (timeouts.get(rule) ?? 0) >= maxTimeouts;
}

function reportUnchecked(
  context: Context,
  rule: Pick<WhereRule, 'declarer' | 'label'>,
  record: number,
  cause: Unevaluable,
): void {
  if (cause === outOfSteps) context.timeouts.set(rule, (context.timeouts.get(rule) ?? 0) + 1);
  const text = ruleFaults.unchecked(`${rule.declarer.name}.${rule.label}`, cause.reason);
  context.report(record, { kind: rule.declarer.kind === 'rule' ? 'rule' : 'where', severity: 'unchecked', rule, text });
}

/** Evaluates something that a rule needs. Gives undefined when that depends on a fault, or is reported as unchecked. */
export function attempt<Result>(
  context: Context,
  rule: Pick<WhereRule, 'declarer' | 'label'>,
  record: number,
  code: (frame: Frame) => Result,
  frame: Frame,
): Result | undefined {
  try {
    if (isGivenUp(context, rule)) throw outOfSteps;
    return context.checker.program.run.evaluate(code, frame);
  } catch (thrown) {
    if (thrown instanceof Unevaluable) reportUnchecked(context, rule, record, thrown);
    else if (thrown !== dependsOnFault) throw thrown;
    return undefined;
  }
}

/** Runs a rule whose frame is set, reports what there is to report, and tells whether that was an error. */
export function judgeRule(
  context: Context,
  compiled: CompiledRule,
  record: number,
  place?: Pick<Fault, 'attribute' | 'token'>,
): boolean {
  const result = isGivenUp(context, compiled.rule)
    ? outOfSteps
    : holds(compiled.code, compiled.frame, context.checker.program);
  if (result === true) return false;
  const { rule } = compiled;
  if (result) {
    reportUnchecked(context, rule, record, result);
    return false;
  }
  if (context.suspended) {
    const frame = compiled.frame.slice();
    const fails = (): boolean => holds(compiled.code, frame, context.checker.program) === false;
    const settle = (): boolean => {
      Object.assign(compiled.frame, frame);
      return judgeRule(context, compiled, record, place);
    };
    context.suspended.push({ record, fails, settle });
    return false;
  }
  const draft = context.report(record, {
    kind: rule.declarer.kind === 'rule' ? 'rule' : 'where',
    rule,
    ...place,
    ...brokenRule(context, compiled),
  });
  if (compiled.provision) draft.page = { name: rule.declarer.name, member: 'section-gb' };
  return draft.severity === 'error';
}

export function judgeValue(
  context: Context,
  compiled: CompiledRule,
  self: Value,
  record: number,
  place?: Pick<Fault, 'attribute' | 'token'>,
): boolean {
  compiled.frame[0] = self;
  return judgeRule(context, compiled, record, place);
}
