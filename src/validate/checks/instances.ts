// The inverse attributes and WHERE rules of every instance.
import { countRange, valueFaults } from '../../i18n/findings.ts';
import type { Checker } from '../checker.ts';
import { Environment } from '../evaluate/environment.ts';
import { asInverse, type Inverse } from '../model/inverse.ts';
import { type Plan, planOf } from '../model/plan.ts';
import type { Member, Shape } from '../model/shape.ts';
import { CompiledRule, compiledRule, parseCondition } from './compiled-rule.ts';
import { computeLimits } from './computed-limits.ts';
import type { Context } from './context.ts';
import { judgeValue } from './judge.ts';
import { soleValueOf } from './own-value-rules.ts';

interface InverseDuty extends Inverse {
  member: Member;
  /** Set when a bound is an expression. */
  computed: Plan | undefined;
}

interface Duties {
  inverses: InverseDuty[];
  rules: CompiledRule[];
  /** The rules that concern one value alone. */
  valueRules: { rule: CompiledRule; member: Member }[];
}

function provisionsFor(shape: Shape, { provisions, program }: Checker): CompiledRule[] {
  return provisions.flatMap((provision) => {
    const declarer = program.schema.entities.get(provision.entity.toLowerCase());
    if (!declarer || !shape.is(declarer)) return [];
    return program.once(provision, () => {
      const rule = { label: provision.label, expression: parseCondition(provision.condition), declarer };
      return Object.assign(new CompiledRule(rule, new Environment(program, declarer.scope, declarer)), { provision });
    });
  });
}

function dutiesOf(shape: Shape, checker: Checker): Duties {
  const inverses = shape.members.flatMap((member): InverseDuty[] => {
    const inverse = asInverse(member.effective);
    if (!inverse) return [];
    const plan = planOf(member.effective.type);
    const computed = plan.computedLimits ? plan : undefined;
    const { role, least, most, repeats } = inverse;
    return computed || least > 0 || Number.isFinite(most) ? [{ role, least, most, repeats, member, computed }] : [];
  });
  const duties: Duties = { inverses, rules: [], valueRules: [] };
  for (const entity of shape.entities) {
    for (const where of entity.where) {
      const rule = compiledRule(where, checker.program);
      const member = soleValueOf(where.expression, entity, shape);
      if (member) duties.valueRules.push({ rule, member });
      else duties.rules.push(rule);
    }
  }
  duties.rules.push(...provisionsFor(shape, checker));
  return duties;
}

/** Looks up the duties of a record's shape, working them out when the shape is first met. */
function dutiesLookup({ population, checker }: Context): (record: number) => Duties {
  const known: (Duties | undefined)[] = new Array(population.shapes.all.length);
  return (record) => {
    const id = population.shapeIds[record];
    known[id] ??= checker.program.once(population.shapes.all[id].members, () =>
      dutiesOf(population.shapes.all[id], checker),
    );
    return known[id];
  };
}

function checkInverse(context: Context, record: number, inverse: InverseDuty): void {
  const { member, role, repeats, computed } = inverse;
  const { least, most } = computed ? computeLimits(context, record, member, computed) : inverse;
  const { usage, records } = context.population;
  if (least === 0 && usage.total(record) <= most) return;
  const count = usage.count(record, role, repeats);
  if (count <= most && (count >= least || usage.isInDoubt(record, role))) return;
  if (context.suspended && count < least) {
    context.suspended.push({
      record,
      fails: () => !usage.isInDoubt(record, role),
      settle: () => checkInverse(context, record, inverse),
    });
    return;
  }
  const users = usage
    .users(record, role, repeats)
    .slice(0, 6)
    .map((user) => `#${records.ids[user]}`);
  const fault = valueFaults.inverse(
    countRange(least, most),
    `${role.entity.name}.${role.attribute.name}`,
    count,
    users.join(', ') + (count > 6 ? ', …' : ''),
  );
  const attribute = member.effective;
  context.report(record, { kind: 'inverse', attribute, text: valueFaults.at(attribute.name, fault) });
}

export function checkValueRules(context: Context): void {
  const { population } = context;
  const dutiesFor = dutiesLookup(context);
  const faulty: Member[] = [];
  for (let record = 0; record < population.count; record++) {
    const { valueRules } = dutiesFor(record);
    for (let index = 0; index < valueRules.length; index++) {
      if (judgeValue(context, valueRules[index].rule, population.instance(record), record))
        faulty.push(valueRules[index].member);
    }
    for (let member = faulty.pop(); member; member = faulty.pop()) population.markFaulty(record, member);
  }
}

export function checkInstances(context: Context, onProgress?: (fraction: number) => void): void {
  const { population } = context;
  const dutiesFor = dutiesLookup(context);
  for (let record = 0; record < population.count; record++) {
    if ((record & 0x3fff) === 0) onProgress?.(record / population.count);
    const { inverses, rules } = dutiesFor(record);
    for (let index = 0; index < inverses.length; index++) checkInverse(context, record, inverses[index]);
    for (let index = 0; index < rules.length; index++)
      judgeValue(context, rules[index], population.instance(record), record);
  }
}
