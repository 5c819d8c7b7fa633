import type { Expression, ExpressionOf } from '../../express/ast.ts';
import { subexpressions } from '../../express/walk.ts';
import { dependsOnlyOn } from './analysis.ts';
import type { Environment } from './environment.ts';
import { dependsOnFault } from './interruptions.ts';
import { planJoin } from './joins.ts';
import type { Code, Frame } from './program.ts';
import { spend } from './steps.ts';
import { Aggregate, Instance, plain, toLogical, unknown, type Value } from './values.ts';

type Query = ExpressionOf<'query'>;

export interface QueryParts {
  /** Gives the members worth trying. */
  source: Code;
  slot: number;
  condition: Code;
  /** Where the query's variable is in scope. */
  environment: Environment;
}

export function compileQueryParts(query: Query, outer: Environment): QueryParts {
  const whole = outer.compile(query.source);
  const environment = outer.inner();
  const slot = environment.declare(query.variable, outer.elementType(query.source));
  const condition = environment.compile(query.condition);
  const entity = outer.population(query.source);
  const candidates = entity && planJoin(query, entity, slot, environment);
  if (!entity || !candidates) return { source: whole, slot, condition, environment };
  const source: Code = (frame) => {
    const all = whole(frame);
    const found = all instanceof Aggregate && all.size > 0 ? candidates(frame) : undefined;
    if (!found) return all;
    const instances = [...found].filter((each): each is Instance => each instanceof Instance && each.shape.is(entity));
    return new Aggregate(
      'SET',
      instances.sort((one, other) => one.record - other.record),
    );
  };
  return { source, slot, condition, environment };
}

const costOf = ({ condition }: Query): number => 1 + (subexpressions(condition).length >> 3);

/** A query that uses nothing from around it has one answer for the whole file. */
function onceIfClosed(query: Query, environment: Environment, code: Code): Code {
  if (!dependsOnlyOn(query, [], environment)) return code;
  return (frame) => environment.program.run.store(code, (): Value[] => [code(frame)])[0];
}

export function compileQuery(query: Query, environment: Environment): Code {
  const { source, slot, condition } = compileQueryParts(query, environment);
  const cost = costOf(query);
  return onceIfClosed(query, environment, (frame) => {
    const aggregate = plain(source(frame));
    if (!(aggregate instanceof Aggregate)) return null;
    const { items, size, kind } = aggregate;
    spend(size * cost);
    const kept: Value[] = [];
    for (let index = 0; index < size; index++) {
      frame[slot] = items[index];
      if (items[index] !== null && toLogical(condition(frame)) === true) kept.push(items[index]);
    }
    // The standard keeps an array's gaps, but schemas count the matches with SIZEOF, so they are left out.
    return new Aggregate(kind === 'ARRAY' ? 'LIST' : kind, kept);
  });
}

/** Recognises `SIZEOF(QUERY(…)) = 0` and its kin, which only ask whether there is any match. */
export function asExistenceTest(expression: Expression): { query: Query; wantsAny: boolean } | undefined {
  if (expression.kind === 'unary' && expression.operator === 'NOT') {
    const inner = asExistenceTest(expression.operand);
    return inner && { query: inner.query, wantsAny: !inner.wantsAny };
  }
  if (expression.kind !== 'binary' || expression.right.kind !== 'integer' || expression.left.kind !== 'call')
    return undefined;
  const { name, args } = expression.left;
  if (name.toUpperCase() !== 'SIZEOF' || args.length !== 1 || args[0].kind !== 'query') return undefined;
  const test = expression.operator + expression.right.value;
  if (['>0', '<>0', '>=1'].includes(test)) return { query: args[0], wantsAny: true };
  return ['=0', '<=0', '<1'].includes(test) ? { query: args[0], wantsAny: false } : undefined;
}

/** Stops at the first match, which settles the answer even if other members are faulty. */
export function compileExistenceTest(query: Query, wantsAny: boolean, environment: Environment): Code {
  const { source, slot, condition } = compileQueryParts(query, environment);
  const cost = costOf(query);
  return onceIfClosed(query, environment, (frame: Frame) => {
    const aggregate = plain(source(frame));
    if (!(aggregate instanceof Aggregate)) return unknown;
    const { items, size } = aggregate;
    let metFault = false;
    for (let index = 0; index < size; index++) {
      spend(cost);
      frame[slot] = items[index];
      try {
        if (items[index] !== null && toLogical(condition(frame)) === true) return wantsAny;
      } catch (thrown) {
        if (thrown !== dependsOnFault) throw thrown;
        metFault = true;
      }
    }
    if (metFault) throw dependsOnFault;
    return !wantsAny;
  });
}
