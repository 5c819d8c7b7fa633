// A missing or wrong reference leaves its intended target without a user. That target must not be blamed as well.
import type { Attribute } from '../../express/schema.ts';
import { planOf } from './plan.ts';
import type { Population } from './population.ts';
import type { Member } from './shape.ts';

/** A place where a reference should have been. */
export interface Hole {
  record: number;
  member: Member;
  /** A whole aggregate is lost, so any number of references. */
  many: boolean;
  /** It is not known that this attribute was affected, so only instances with no user at all are excused. */
  unsure?: boolean;
}

/** Takes from a sorted list the entry nearest to `record`: exporters write an instance close to its user. */
function takeNearest(candidates: number[], record: number): number | undefined {
  let low = 0;
  for (let high = candidates.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (candidates[middle] < record) low = middle + 1;
    else high = middle;
  }
  const before = low > 0 && (low === candidates.length || record - candidates[low - 1] <= candidates[low] - record);
  return candidates.splice(before ? low - 1 : low, 1)[0];
}

/** Casts doubt on the usage of the instances that the holes most likely stood for. */
export function excuseLostTargets(population: Population, holes: readonly Hole[]): void {
  const { usage } = population;
  const byAttribute = new Map<Attribute, Hole[]>();
  for (const hole of holes) {
    const { origin } = hole.member;
    if (!byAttribute.get(origin)?.push(hole)) byAttribute.set(origin, [hole]);
  }
  for (const [attribute, group] of byAttribute) {
    const plan = planOf(attribute.type).innermost;
    if (plan.entities.length === 0) continue;
    const role = { attribute, entity: attribute.declarer };
    const fits = population.shapes.all.map((shape) => shape.isKnown && plan.admits(shape));
    const orphans: number[] = [];
    const unusedInRole: number[] = [];
    for (let record = 0; record < population.count; record++) {
      if (!fits[population.shapeIds[record]]) continue;
      if (usage.total(record) === 0) orphans.push(record);
      else if (usage.users(record, role).length === 0) unusedInRole.push(record);
    }
    for (const { record, many, unsure } of group) {
      const excused = many ? orphans.splice(0) : [takeNearest(orphans, record)];
      if (!unsure) excused.push(takeNearest(unusedInRole, record));
      for (const target of excused) if (target !== undefined) usage.doubt(target, attribute);
    }
  }
}
