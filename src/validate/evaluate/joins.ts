// Global rules nest queries over whole populations, which is quadratic if taken literally. Where a query's condition
// ties its variable to an outer value, only the instances that could meet that tie are tried.
import type { Expression, ExpressionOf } from '../../express/ast.ts';
import { type Entity, findInScope } from '../../express/schema.ts';
import { subexpressions } from '../../express/walk.ts';
import { dependsOnlyOn, findGuard, isName, mentions } from './analysis.ts';
import { compileInvocation } from './compile-call.ts';
import type { Environment } from './environment.ts';
import { dependsOnFault } from './interruptions.ts';
import type { Frame } from './program.ts';
import { Aggregate, Instance, keyOf, membersOf, plain, type Value } from './values.ts';

/** Gives a superset of the instances that meet the condition, or undefined when it cannot tell. */
export type Candidates = (frame: Frame) => Iterable<unknown> | undefined;

interface Join {
  variable: string;
  slot: number;
  entity: Entity;
  /** Inside the query. */
  environment: Environment;
}

function conjuncts(expression: Expression): Expression[] {
  return expression.kind === 'binary' && expression.operator === 'AND'
    ? [...conjuncts(expression.left), ...conjuncts(expression.right)]
    : [expression];
}

/** `key(x) :=: wanted`, `wanted IN keys(x)` or `key(x) IN wanted`: the population is indexed by the key once. */
function byIndex(
  key: Expression,
  wanted: Expression,
  many: 'keys' | 'wanted' | undefined,
  { variable, slot, entity, environment }: Join,
): Candidates | undefined {
  if (!mentions(key, variable) || !dependsOnlyOn(key, [variable], environment) || mentions(wanted, variable))
    return undefined;
  const { program } = environment;
  const keyCode = environment.compile(key);
  const wantedCode = environment.compile(wanted);
  const build = (frame: Frame): { index: Map<unknown, Value[]>; faulty: Value[] } => {
    const index = new Map<unknown, Value[]>();
    const faulty: Value[] = [];
    for (const instance of program.run.population.extent(entity).toArray()) {
      frame[slot] = instance;
      try {
        const keys: Value[] = many === 'keys' ? membersOf(keyCode(frame)) : [keyCode(frame)];
        for (const each of new Set(keys.map(keyOf))) if (!index.get(each)?.push(instance)) index.set(each, [instance]);
      } catch (thrown) {
        if (thrown !== dependsOnFault) throw thrown;
        faulty.push(instance);
      }
    }
    return { index, faulty };
  };
  return (frame) => {
    const { index, faulty } = program.run.store(build, () => build(frame));
    const values: Value[] = many === 'wanted' ? membersOf(wantedCode(frame)) : [wantedCode(frame)];
    if (values.some((value) => plain(value) instanceof Aggregate)) return undefined;
    return new Set([...values.flatMap((value) => index.get(keyOf(value)) ?? []), ...faulty]);
  };
}

/** `f(…, x, …)` where x is f's guard: one call with a stranger shows which instances f could treat differently. */
function byGuard(call: ExpressionOf<'call'>, { variable, slot, entity, environment }: Join): Candidates | undefined {
  const called = findInScope(environment.scope, call.name);
  const guard =
    called?.kind === 'function' && called.node.parameters.length === call.args.length ? findGuard(called) : undefined;
  if (called?.kind !== 'function' || !guard?.inverse) return undefined;
  if (
    !call.args.every((argument, index) =>
      index === guard.index ? isName(argument, variable) : !mentions(argument, variable),
    )
  )
    return undefined;
  const stranger = new Instance(environment.program.shapes.of([entity], false), []);
  const { callable, prepare } = compileInvocation(call, called, environment);
  return (frame) => {
    frame[slot] = stranger;
    const probed = callable().probe?.(prepare(frame));
    return probed?.result === false ? probed.asked : undefined;
  };
}

function candidatesFor(condition: Expression, join: Join): Candidates | undefined {
  if (condition.kind === 'call') return byGuard(condition, join);
  if (condition.kind !== 'binary') return undefined;
  const { operator, left, right } = condition;
  if (operator === ':=:') return byIndex(left, right, undefined, join) ?? byIndex(right, left, undefined, join);
  if (
    operator !== 'IN' ||
    subexpressions(condition).some((inner) => inner.kind === 'call' && /^(TYPEOF|ROLESOF)$/i.test(inner.name))
  )
    return undefined;
  return byIndex(right, left, 'keys', join) ?? byIndex(left, right, 'wanted', join);
}

export function planJoin(
  { variable, condition }: ExpressionOf<'query'>,
  entity: Entity,
  slot: number,
  environment: Environment,
): Candidates | undefined {
  for (const conjunct of conjuncts(condition)) {
    const candidates = dependsOnlyOn(conjunct, [variable], environment)
      ? undefined
      : candidatesFor(conjunct, { variable, slot, entity, environment });
    if (candidates) return candidates;
  }
  return undefined;
}
