// Expressions become closures, once for a schema. Nothing here generates source text.

import type { Expression, ExpressionOf } from '../../express/ast.ts';
import { isComparison } from '../../express/parse-expression.ts';
import { add, finite, multiply, numericOperators, subtract } from './arithmetic.ts';
import { combine } from './attributes.ts';
import { and, not } from './compare.ts';
import { compileCall } from './compile-call.ts';
import { compileComparison, literalString, literalStrings, ordered } from './compile-comparison.ts';
import { compileAttribute, compileGroup, compileIndex, compileName } from './compile-name.ts';
import { asExistenceTest, compileExistenceTest, compileQuery } from './compile-query.ts';
import type { Environment } from './environment.ts';
import { dependsOnFault } from './interruptions.ts';
import type { Code } from './program.ts';
import { spend } from './steps.ts';
import { NameSet } from './type-names.ts';
import { Aggregate, Bits, type Logical, plain, toLogical, unknown, type Value } from './values.ts';

const constant =
  (value: Value): Code =>
  () =>
    value;

export function compileExpression(expression: Expression, environment: Environment): Code {
  const code = compileByKind(expression, environment);
  const note = environment.body.probes?.get(expression);
  if (!note) return code;
  return (frame) => {
    const value = code(frame);
    note(value);
    return value;
  };
}

function compileByKind(expression: Expression, environment: Environment): Code {
  switch (expression.kind) {
    case 'integer':
    case 'real':
    case 'string':
      return constant(expression.value);
    case 'bits':
      return constant(new Bits(expression.value));
    case 'logical':
      return constant(expression.value === 'UNKNOWN' ? unknown : expression.value === 'TRUE');
    case 'indeterminate':
      return constant(null);
    case 'self':
      return environment.self ? (frame) => frame[0] : constant(null);
    case 'name':
      return compileName(expression, environment);
    case 'call':
      return compileCall(expression, environment);
    case 'attribute':
      return compileAttribute(expression, environment);
    case 'group':
      return compileGroup(expression, environment);
    case 'index':
      return compileIndex(expression, environment);
    case 'unary':
      return compileUnary(expression, environment);
    case 'binary':
      return compileBinary(expression, environment);
    case 'interval':
      return compileInterval(expression, environment);
    case 'aggregate':
      return compileAggregate(expression, environment);
    case 'query':
      return compileQuery(expression, environment);
  }
}

function compileUnary({ operator, operand }: ExpressionOf<'unary'>, environment: Environment): Code {
  const code = environment.compile(operand);
  if (operator === 'NOT') return (frame) => not(toLogical(code(frame)));
  const sign = operator === '-' ? -1 : 1;
  return (frame) => {
    const value = plain(code(frame));
    return typeof value === 'number' ? sign * value : null;
  };
}

/** AND and OR. An operand equal to `decisive` settles the result, even when the other one is faulty. */
function compileJunction(left: Code, right: Code, decisive: boolean): Code {
  return (frame) => {
    let first: Logical;
    try {
      first = toLogical(left(frame));
    } catch (thrown) {
      if (thrown === dependsOnFault && toLogical(right(frame)) === decisive) return decisive;
      throw thrown;
    }
    if (first === decisive) return decisive;
    const second = toLogical(right(frame));
    return second === decisive || first !== unknown ? second : unknown;
  };
}

/** Qualified names that meet a TYPEOF are put in capitals, as its own are. */
function compileFactor(operand: Expression, other: Expression, environment: Environment): Code {
  const names = other.kind === 'call' && other.name.toUpperCase() === 'TYPEOF' ? literalStrings(operand) : undefined;
  return names ? constant(new NameSet(names.map((name) => name.toUpperCase()))) : environment.compile(operand);
}

function compileBinary(expression: ExpressionOf<'binary'>, environment: Environment): Code {
  const text = literalString(expression);
  if (text !== undefined) return constant(text);
  const existence = asExistenceTest(expression);
  if (existence) return compileExistenceTest(existence.query, existence.wantsAny, environment);
  const { operator } = expression;
  if (isComparison(operator)) return compileComparison(operator, expression.left, expression.right, environment);
  const { program } = environment;
  const left = compileFactor(expression.left, expression.right, environment);
  const right = compileFactor(expression.right, expression.left, environment);
  switch (operator) {
    case 'AND':
    case 'OR':
      return compileJunction(left, right, operator === 'OR');
    case 'XOR':
      return (frame) => {
        const first = toLogical(left(frame));
        const second = toLogical(right(frame));
        return first === unknown || second === unknown ? unknown : first !== second;
      };
    case '+':
      return (frame) => add(left(frame), right(frame));
    case '-':
      return (frame) => subtract(left(frame), right(frame));
    case '*':
      return (frame) => multiply(left(frame), right(frame));
    case '||':
      return (frame) => combine(left(frame), right(frame), program);
    default: {
      const compute = numericOperators[operator];
      return (frame) => {
        const first = plain(left(frame));
        const second = plain(right(frame));
        return typeof first === 'number' && typeof second === 'number' ? finite(compute(first, second)) : null;
      };
    }
  }
}

function compileInterval(interval: ExpressionOf<'interval'>, environment: Environment): Code {
  const [low, item, high] = [interval.low, interval.item, interval.high].map((part) => environment.compile(part));
  const { lowOperator, highOperator } = interval;
  return (frame) => {
    const least = low(frame);
    const value = item(frame);
    const most = high(frame);
    return least === null || most === null
      ? unknown
      : and(ordered(lowOperator, least, value), ordered(highOperator, value, most));
  };
}

function compileAggregate({ elements }: ExpressionOf<'aggregate'>, environment: Environment): Code {
  const values = elements.map(({ value }) => environment.compile(value));
  const repeats = elements.map(({ repeat }) => repeat && environment.compile(repeat));
  return (frame) => {
    const items: Value[] = [];
    for (let index = 0; index < values.length; index++) {
      const value = values[index](frame);
      const repeat = repeats[index];
      const count = repeat ? plain(repeat(frame)) : 1;
      if (typeof count !== 'number') return null;
      if (count > 1) spend(count);
      for (let made = 0; made < count; made++) items.push(value);
    }
    return new Aggregate('AGGREGATE', items);
  };
}
