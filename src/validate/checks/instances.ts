// The inverse attributes and WHERE rules of every instance.
import type { Attribute } from '../../express/schema.ts';
import { countRange, valueFaults } from '../../i18n/findings.ts';
import { inverseRole } from '../evaluate/attributes.ts';
import { Environment } from '../evaluate/environment.ts';
import { planOf } from '../model/plan.ts';
import type { Shape } from '../model/shape.ts';
import type { Role } from '../model/usage.ts';
import type { Checker, Context } from './context.ts';
import { CompiledRule, compiledRule, judgeValue, parseCondition } from './judge.ts';

interface Inverse {
  attribute: Attribute;
  role: Role;
  least: number;
  most: number;
  repeats: boolean;
}

interface Duties {
  inverses: Inverse[];
  rules: CompiledRule[];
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
  const inverses = shape.members.flatMap(({ effective: attribute }): Inverse[] => {
    const role = inverseRole(attribute);
    const { type } = attribute;
    const { least, most } = type.kind === 'aggregate' ? planOf(type) : { least: 1, most: 1 };
    const repeats = type.kind === 'aggregate' && type.aggregate === 'BAG';
    return role && (least > 0 || Number.isFinite(most)) ? [{ attribute, role, least, most, repeats }] : [];
  });
  const rules = shape.entities.flatMap(({ where }) => where).map((rule) => compiledRule(rule, checker.program));
  return { inverses, rules: [...rules, ...provisionsFor(shape, checker)] };
}

function checkInverse(context: Context, record: number, { attribute, role, least, most, repeats }: Inverse): void {
  const { usage, records } = context.population;
  if (least === 0 && usage.total(record) <= most) return;
  const count = usage.count(record, role, repeats);
  if (count <= most && (count >= least || usage.isInDoubt(record, role))) return;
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
  context.report(record, { kind: 'inverse', attribute, text: valueFaults.at(attribute.name, fault) });
}

export function checkInstances(context: Context, onProgress?: (fraction: number) => void): void {
  const { population, checker } = context;
  const { count, shapeIds, shapes } = population;
  const dutiesByShape: (Duties | undefined)[] = new Array(shapes.all.length);
  for (let record = 0; record < count; record++) {
    if ((record & 0x3fff) === 0) onProgress?.(record / count);
    dutiesByShape[shapeIds[record]] ??= dutiesOf(population.shapeOf(record), checker);
    const { inverses, rules } = dutiesByShape[shapeIds[record]] as Duties;
    for (let index = 0; index < inverses.length; index++) checkInverse(context, record, inverses[index]);
    for (let index = 0; index < rules.length; index++)
      judgeValue(context, rules[index], population.instance(record), record);
  }
}
