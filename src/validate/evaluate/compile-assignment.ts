// Values never change. Assigning to `v.a[i]` gives the variable a copy that differs at that place.

import type { Expression } from '../../express/ast.ts';
import { printExpression } from '../../express/print-expression.ts';
import { faultAt } from '../../express/scopes.ts';
import { subexpressions } from '../../express/walk.ts';
import { expressFaults } from '../../i18n/express.ts';
import { withField } from './attributes.ts';
import { compileCoercion } from './coerce.ts';
import { memberFinder } from './compile-name.ts';
import type { Environment } from './environment.ts';
import type { Frame } from './program.ts';
import { spend } from './steps.ts';
import { Aggregate, Instance, plain, type Value } from './values.ts';

export type Store = (frame: Frame, value: Value) => void;

export function compileStore(target: Expression, environment: Environment): Store {
  const { program } = environment;
  const variable = target.kind === 'name' ? environment.variable(target.name) : undefined;
  if (variable) {
    const { slot, body, alias, type } = variable;
    if (alias) return compileStore(alias.target, alias.environment);
    const coerce = compileCoercion(type, environment);
    const isOwn = body === environment.body;
    return (frame, value) => {
      (isOwn ? frame : body.active)[slot] = coerce ? coerce(value, frame) : value;
    };
  }
  if (target.kind === 'group') return compileStore(target.base, environment);
  if (target.kind !== 'attribute' && target.kind !== 'index') {
    const at = subexpressions(target).find((inner) => 'at' in inner)?.at ?? 0;
    return environment.broken(faultAt(environment.scope, at, expressFaults.notVariable(printExpression(target))));
  }
  const whole = environment.compile(target.base);
  const storeWhole = compileStore(target.base, environment);
  if (target.kind === 'attribute') {
    const find = memberFinder(target, environment);
    return (frame, value) => {
      const instance = plain(whole(frame));
      const member = instance instanceof Instance && find(instance.shape);
      if (member) storeWhole(frame, withField(instance, member.origin, value, program));
    };
  }
  const index = environment.compile(target.from);
  const coerce = compileCoercion(environment.elementType(target.base), environment);
  const coerceWhole = compileCoercion(environment.declaredType(target.base), environment);
  return (frame, value) => {
    // Schemas fill arrays and lists that they never initialised, and extend a list by assigning past its end.
    const aggregate = plain(whole(frame)) ?? coerceWhole?.(new Aggregate('AGGREGATE', []), frame);
    const position = plain(index(frame));
    if (!(aggregate instanceof Aggregate) || typeof position !== 'number') return;
    const at = position - aggregate.firstIndex;
    if (at < 0 || !Number.isInteger(at)) return;
    spend(8 + (aggregate.size >> 4) + Math.max(0, at - aggregate.size));
    const items = aggregate.toArray();
    while (items.length < at) items.push(null);
    items[at] = coerce ? coerce(value, frame) : value;
    storeWhole(frame, new Aggregate(aggregate.kind, items, aggregate.low, aggregate.high));
  };
}
