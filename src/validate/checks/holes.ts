// A missing or wrong reference leaves its intended target without a user. That target must not be blamed as well.
import { groupBy } from '../../collections/group.ts';
import { countBelow } from '../../collections/sorted.ts';
import type { Attribute } from '../../express/schema.ts';
import type { Run } from '../evaluate/run.ts';
import { planOf } from '../model/plan.ts';
import type { Population } from '../model/population.ts';
import type { Member } from '../model/shape.ts';

/** A place where a reference should have been. */
export interface Hole {
  record: number;
  member: Member;
  /** A whole aggregate is lost, so any number of references. */
  many: boolean;
}

/** A failed check that is held back until it is known whether a hole explains it. */
export interface Suspended {
  record: number;
  fails: () => boolean;
  /** Checks again, and reports if it still fails. */
  settle: () => void;
}

/** Takes from a sorted list the entry nearest to `record`: exporters write an instance close to its user. */
function takeNearest(candidates: number[], record: number): number[] {
  const low = countBelow(candidates, record);
  const before = low > 0 && (low === candidates.length || record - candidates[low - 1] <= candidates[low] - record);
  return candidates.splice(before ? low - 1 : low, 1);
}

/** The instances that could be a value of the attribute, and that no instance uses through it. */
function unusedThrough(attribute: Attribute, population: Population): number[] {
  const plan = planOf(attribute.type).innermost;
  const role = { attribute, entity: attribute.declarer };
  const fits = population.shapes.all.map((shape) => shape.isKnown && plan.admits(shape));
  const unused: number[] = [];
  for (let record = 0; record < population.count; record++) {
    if (fits[population.shapeIds[record]] && population.usage.count(record, role, false) === 0) unused.push(record);
  }
  return unused;
}

/** Those of the candidates that fail a check only for want of a user through the attribute. */
function wantingUser(
  candidates: number[],
  attribute: Attribute,
  failures: Map<number, Suspended[]>,
  run: Run,
): number[] {
  const failing = candidates.filter((record) => failures.has(record));
  run.forget();
  return run.population.usage.whileDoubting(failing, attribute, () =>
    failing.filter((record) => failures.get(record)?.some(({ fails }) => !fails())),
  );
}

/** Lets each hole excuse the instance that it most likely stood for, then reports the failures that remain. */
export function settleSuspended(holes: readonly Hole[], suspended: readonly Suspended[], run: Run): void {
  if (suspended.length === 0) return;
  const { population } = run;
  const { usage } = population;
  const failures = new Map(groupBy(suspended, ({ record }) => record));
  for (const [attribute, group] of groupBy(holes, ({ member }) => member.origin)) {
    const unused = unusedThrough(attribute, population);
    const wanting = wantingUser(unused, attribute, failures, run);
    const isOrphan = (record: number): boolean => usage.total(record) === 0;
    // The likeliest first. The last two matter when the failure shows in another instance, or in a global rule.
    const choices = [
      wanting.filter(isOrphan),
      wanting.filter((record) => !isOrphan(record)),
      unused.filter(isOrphan),
      unused,
    ];
    for (const { record, many } of group) {
      const excused =
        many && wanting.length > 0
          ? wanting.splice(0)
          : takeNearest(choices.find(({ length }) => length > 0) ?? [], record);
      for (const target of excused) usage.doubt(target, attribute);
    }
  }
  run.forget();
  for (const { settle } of suspended) settle();
}
