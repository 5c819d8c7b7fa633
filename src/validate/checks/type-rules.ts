// What a type demands of a value beyond its sort: WHERE rules, and bounds that are expressions.
import type { DefinedType, Entity, WhereRule } from '../../express/schema.ts';
import { isSelect, selectMembers } from '../../express/types.ts';
import { valueFaults } from '../../i18n/findings.ts';
import { dependsOnFault } from '../evaluate/interruptions.ts';
import type { Program } from '../evaluate/program.ts';
import { Aggregate, Bits, Instance, plain, Typed, type Value } from '../evaluate/values.ts';
import { type Plan, planOf, Sort } from '../model/plan.ts';
import type { Member } from '../model/shape.ts';
import { type CompiledRule, compiledRule, holds } from './compiled-rule.ts';
import { computeLimits } from './computed-limits.ts';
import type { Context } from './context.ts';
import { judgeValue } from './judge.ts';
import { wrongSize } from './value-faults.ts';

/** A value of the right sort, whose type has more to ask. */
export interface Pending {
  record: number;
  member: Member;
  token: number;
  plan: Plan;
}

function admits(type: DefinedType | Entity, value: Value): boolean {
  const plan = planOf(type);
  if (value instanceof Instance) return plan.admits(value.shape);
  return (
    value instanceof Typed && (value.type === type || plan.wrapperNamed(value.type.name.toUpperCase()) !== undefined)
  );
}

/** The rule that keeps a value out of a select, when every way in through its nested selects has one. */
function barringRule(
  select: DefinedType,
  value: Value,
  program: Program,
  path: DefinedType[] = [],
): WhereRule | undefined {
  let barring: WhereRule | undefined;
  for (const { target } of selectMembers(select)) {
    if (!target || !admits(target, value) || path.some((outer) => outer === target)) continue;
    if (target.kind === 'entity' || !isSelect(target)) return undefined;
    const own = planOf(target).rules.find(
      (rule) => holds(compiledRule(rule, program).code, [value], program) === false,
    );
    const rule = own ?? barringRule(target, value, program, [...path, select]);
    if (!rule) return undefined;
    barring ??= rule;
  }
  return barring;
}

function checkComputedLimits(context: Context, { record, member, token, plan }: Pending, value: Value): boolean {
  const { least, most } = computeLimits(context, record, member, plan);
  const size =
    value instanceof Aggregate ? value.size : [...(value instanceof Bits ? value.digits : String(value))].length;
  if (size >= least && size <= most) return true;
  const { kind, text } = wrongSize(plan, size, least, most);
  context.report(record, {
    kind,
    token,
    attribute: member.effective,
    text: valueFaults.at(member.effective.name, text),
  });
  return false;
}

function compiledRules(plan: Plan, program: Program): CompiledRule[] {
  return program.once(plan, () => plan.rules.map((rule) => compiledRule(rule, program)));
}

/** Tells whether the value passed. The first rule that it breaks speaks for the rest. */
export function checkTypeRules(context: Context, pending: Pending): boolean {
  const { record, member, token, plan } = pending;
  const { program } = context.checker;
  let value: Value;
  try {
    value = context.population.value(token, plan);
  } catch (thrown) {
    if (thrown === dependsOnFault) return false;
    throw thrown;
  }
  if (plan.computedLimits && !checkComputedLimits(context, pending, plain(value))) return false;
  const place = { token, attribute: member.effective };
  for (const rule of compiledRules(plan, program)) if (judgeValue(context, rule, value, record, place)) return false;
  const barring = plan.sort === Sort.Select && plan.defined ? barringRule(plan.defined, value, program) : undefined;
  return !barring || !judgeValue(context, compiledRule(barring, program), value, record, place);
}
