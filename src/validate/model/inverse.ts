import { originOf } from '../../express/inheritance.ts';
import type { Attribute } from '../../express/schema.ts';
import { planOf } from './plan.ts';
import type { Role } from './usage.ts';

/** Which users an inverse attribute collects, and how many it must have. */
export interface Inverse {
  role: Role;
  least: number;
  most: number;
  /** In a bag, a user counts as often as it refers to the instance. */
  repeats: boolean;
}

/** Undefined for any other attribute, and when the users' entity is in a schema that was not supplied. */
export function asInverse({ inverseOf, type }: Attribute): Inverse | undefined {
  if (!inverseOf) return undefined;
  const role = { entity: inverseOf.entity, attribute: originOf(inverseOf.attribute) };
  if (type.kind !== 'aggregate') return { role, least: 1, most: 1, repeats: false };
  const { least, most } = planOf(type);
  return { role, least, most, repeats: type.aggregate === 'BAG' };
}
