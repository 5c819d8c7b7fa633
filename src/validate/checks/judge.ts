// Evaluates one rule for one subject, and reports it if it is false or cannot be evaluated.
import type { WhereRule } from '../../express/schema.ts';
import { ruleFaults } from '../../i18n/findings.ts';
import { dependsOnFault, Unevaluable } from '../evaluate/interruptions.ts';
import type { Frame } from '../evaluate/program.ts';
import { outOfSteps } from '../evaluate/steps.ts';
import type { Value } from '../evaluate/values.ts';
import { brokenRule } from './broken-rule.ts';
import { type CompiledRule, holds } from './compiled-rule.ts';
import type { Context, Fault } from './context.ts';

/** A rule that runs out of steps this often is not tried again, so that a file cannot take for ever. */
const maxTimeouts = 2;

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
