// A rule that reads one plain attribute and nothing else, such as "a direction is not zero", is in effect part of that
// attribute's type. When it is broken the value is faulty, and rules elsewhere that use the value stay silent.
import type { Expression } from '../../express/ast.ts';
import { findAttribute, originOf } from '../../express/inheritance.ts';
import type { Attribute, Entity } from '../../express/schema.ts';
import { operandsOf } from '../../express/walk.ts';
import { planOf } from '../model/plan.ts';
import type { Member, Shape } from '../model/shape.ts';

/** The attributes of SELF that an expression names, with `undefined` where it uses SELF as a whole. */
function attributesIn(expression: Expression, entity: Entity): (Attribute | undefined)[] {
  if (expression.kind === 'self') return [undefined];
  if (expression.kind === 'name') return [findAttribute(entity, expression.name) ?? []].flat();
  if (expression.kind === 'attribute') {
    const { base } = expression;
    if ((base.kind === 'group' ? base.base : base).kind === 'self') return [findAttribute(entity, expression.name)];
  }
  return operandsOf(expression).flatMap((operand) => attributesIn(operand, entity));
}

export function soleValueOf(expression: Expression, declarer: Entity, shape: Shape): Member | undefined {
  const reached = new Set(
    attributesIn(expression, declarer).map((attribute) => attribute && shape.memberOf(originOf(attribute))),
  );
  for (const member of reached) {
    const derivation = member?.effective.expression;
    for (const attribute of derivation ? attributesIn(derivation, member.effective.declarer) : [])
      reached.add(attribute && shape.memberOf(originOf(attribute)));
  }
  const [only, ...others] = [...reached].filter((member) => member?.effective.kind !== 'derived');
  return others.length === 0 && only?.effective.kind === 'explicit' && !planOf(only.origin.type).mayRefer
    ? only
    : undefined;
}
