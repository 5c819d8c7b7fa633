// The explicit attributes of every record: their number, `$` and `*`, and their types.
import { entityFaults, valueFaults } from '../../i18n/findings.ts';
import { Token } from '../../part21/tape.ts';
import { Health } from '../model/health.ts';
import { type Plan, planOf } from '../model/plan.ts';
import type { Member, Shape } from '../model/shape.ts';
import type { Context } from './context.ts';
import { describeToken } from './describe.ts';
import { checkTypeRules } from './type-rules.ts';
import { ValueChecker } from './values.ts';

interface Slot {
  member: Member;
  plan: Plan;
  narrowed: Plan[];
  optional: boolean;
  derived: boolean;
}

/** One parameter list of a shape: the only one, or that of a part. */
interface Layout {
  name: string;
  slots: Slot[];
}

function layoutsOf(shape: Shape): Layout[] {
  const slots = shape.slots.map((member): Slot => {
    const declarations = [member.origin, ...member.redeclarations];
    const [plan, ...narrowed] = new Set(declarations.map(({ type }) => planOf(type)));
    return {
      member,
      plan,
      narrowed,
      optional: declarations.every(({ optional }) => optional),
      derived: member.effective.kind === 'derived',
    };
  });
  if (!shape.parts) return [{ name: shape.name, slots }];
  return shape.parts.map(({ name }, part) => ({ name, slots: slots.filter(({ member }) => member.part === part) }));
}

function hasRightCount(context: Context, record: number, list: number, { name, slots }: Layout): boolean {
  const count = context.population.file.tape.count(list);
  if (count === slots.length) return true;
  const names = slots.map(({ member }) => member.origin.name);
  context.report(record, { kind: 'attribute-count', text: entityFaults.attributeCount(name, names, count) });
  if (count < slots.length) for (const { member, plan } of slots) context.noteHole(record, member, plan);
  return false;
}

function checkList(context: Context, values: ValueChecker, record: number, list: number, slots: Slot[]): void {
  const { population } = context;
  const { tape } = population.file;
  for (let index = 0, token = list + 1; index < slots.length; index++, token = tape.next(token)) {
    const { member, plan, narrowed, optional, derived } = slots[index];
    const kind = tape.kinds[token];
    if (derived) {
      if (kind === Token.Omitted || kind === Token.Faulty) continue;
      const attribute = member.effective;
      const text = valueFaults.at(
        attribute.name,
        valueFaults.mustBeDerived(attribute.declarer.name, describeToken(population, token)),
      );
      context.report(record, { kind: 'type', token, attribute, text });
    } else if (kind !== Token.Unset || !optional) {
      let sound = values.attribute(record, member, token, plan, false);
      for (let next = 0; sound && next < narrowed.length; next++)
        sound = values.attribute(record, member, token, narrowed[next], true);
      if (!sound) population.markFaulty(record, member);
    }
  }
}

export function checkAttributes(context: Context): void {
  const { population } = context;
  const { file, records, health, shapeIds, shapes } = population;
  const values = new ValueChecker(context);
  const layouts: (Layout[] | undefined)[] = new Array(shapes.all.length);
  for (let record = 0; record < records.count; record++) {
    if (health[record] === Health.Unreadable) continue;
    const shape = shapes.all[shapeIds[record]];
    layouts[shape.id] ??= layoutsOf(shape);
    const parts = layouts[shape.id] as Layout[];
    const list = records.lists[record];
    if (!shape.parts) {
      if (hasRightCount(context, record, list, parts[0])) checkList(context, values, record, list, parts[0].slots);
      else population.giveUpOn(record);
      continue;
    }
    const lists = file.tape.members(list).map((part) => part + 1);
    if (!lists.every((own, part) => hasRightCount(context, record, own, parts[part]))) population.giveUpOn(record);
    else for (const [part, own] of lists.entries()) checkList(context, values, record, own, parts[part].slots);
  }

  const failed = values.pending.filter(
    (pending) => !population.isFaulty(pending.record, pending.member) && !checkTypeRules(context, pending),
  );
  for (const { record, member } of failed) population.markFaulty(record, member);
}
