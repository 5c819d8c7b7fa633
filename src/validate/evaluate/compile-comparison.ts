import type { ComparisonOperator, Expression } from '../../express/ast.ts';
import { equalValues } from './builtins.ts';
import { instanceEqual, isMember, isSubset, not, order } from './compare.ts';
import type { Environment } from './environment.ts';
import { like } from './like.ts';
import type { Code, Program } from './program.ts';
import { spend } from './steps.ts';
import { Aggregate, Instance, type Logical, plain, unknown, type Value } from './values.ts';

/** The value of an expression that is a string literal, or literals joined with +. */
export function literalString(expression: Expression): string | undefined {
  if (expression.kind === 'string') return expression.value;
  if (expression.kind !== 'binary' || expression.operator !== '+') return undefined;
  const right = literalString(expression.right);
  const left = right === undefined ? undefined : literalString(expression.left);
  return left === undefined ? undefined : left + right;
}

export function literalStrings(expression: Expression): string[] | undefined {
  if (expression.kind !== 'aggregate' || expression.elements.length === 0) return undefined;
  const strings = expression.elements.map(({ value, repeat }) => (repeat ? undefined : literalString(value)));
  return strings.every((text) => text !== undefined) ? strings : undefined;
}

/** Tests a value against allowed strings. One that differs in letter case alone is noted, so it can be a warning. */
export function allowedStrings(allowed: readonly string[], program: Program): (value: Value) => Logical {
  const exact = new Set(allowed);
  const folded = new Set(allowed.map((text) => text.toLowerCase()));
  return (given) => {
    const value = plain(given);
    if (typeof value !== 'string') return value === null ? unknown : false;
    if (exact.has(value)) return true;
    if (!folded.has(value.toLowerCase())) return false;
    program.run.sawCaseSlip = true;
    return program.run.ignoreCase;
  };
}

/** `'SCHEMA.NAME' IN TYPEOF(x)`, the commonest test of all, answered once for each shape. */
function compileTypeTest(name: string, subject: Expression, environment: Environment): Code {
  const { typeNames } = environment.program;
  const code = environment.compile(subject);
  const declared = environment.declaredType(subject);
  const answers: (boolean | undefined)[] = [];
  return (frame) => {
    const value = code(frame);
    if (!(value instanceof Instance)) return typeNames.of(value, declared).names.has(name);
    const { id } = value.shape;
    let answer = answers[id];
    if (answer === undefined) {
      answer = typeNames.ofShape(value.shape).names.has(name);
      while (answers.length < id) answers.push(undefined);
      answers[id] = answer;
    }
    return answer;
  };
}

function compileAgainstLiteral(
  operator: ComparisonOperator,
  left: Expression,
  right: Expression,
  environment: Environment,
): Code | undefined {
  const leftText = literalString(left);
  if (
    operator === 'IN' &&
    leftText !== undefined &&
    right.kind === 'call' &&
    right.name.toUpperCase() === 'TYPEOF' &&
    right.args.length === 1
  ) {
    return compileTypeTest(leftText.toUpperCase(), right.args[0], environment);
  }
  const text = ['=', '<>', ':=:', ':<>:'].includes(operator) ? (literalString(right) ?? leftText) : undefined;
  const allowed = operator === 'IN' ? literalStrings(right) : text === undefined ? undefined : [text];
  if (!allowed) return undefined;
  const subject = environment.compile(operator === 'IN' || literalString(right) !== undefined ? left : right);
  const test = allowedStrings(allowed, environment.program);
  return operator.includes('<>') ? (frame) => not(test(subject(frame))) : (frame) => test(subject(frame));
}

export function ordered(operator: '<' | '<=', left: Value, right: Value): Logical {
  if (typeof left === 'number' && typeof right === 'number') return operator === '<' ? left < right : left <= right;
  const [part, whole] = [plain(left), plain(right)];
  if (operator === '<=' && part instanceof Aggregate && whole instanceof Aggregate) return isSubset(part, whole);
  const difference = order(left, right);
  return Number.isNaN(difference) ? unknown : operator === '<' ? difference < 0 : difference <= 0;
}

export function compileComparison(
  operator: ComparisonOperator,
  leftOperand: Expression,
  rightOperand: Expression,
  environment: Environment,
): Code {
  const special = compileAgainstLiteral(operator, leftOperand, rightOperand, environment);
  if (special) return special;
  const { program } = environment;
  const left = environment.compile(leftOperand);
  const right = environment.compile(rightOperand);
  const equal = (one: Value, other: Value): Logical =>
    typeof one === 'number' && typeof other === 'number' ? one === other : equalValues(one, other, program);
  switch (operator) {
    case '=':
      return (frame) => equal(left(frame), right(frame));
    case '<>':
      return (frame) => not(equal(left(frame), right(frame)));
    case ':=:':
      return (frame) => instanceEqual(left(frame), right(frame));
    case ':<>:':
      return (frame) => not(instanceEqual(left(frame), right(frame)));
    case '<':
    case '<=':
      return (frame) => ordered(operator, left(frame), right(frame));
    case '>':
      return (frame) => ordered('<', right(frame), left(frame));
    case '>=':
      return (frame) => ordered('<=', right(frame), left(frame));
    case 'IN':
      return (frame) => isMember(left(frame), right(frame));
    case 'LIKE':
      return (frame) => {
        const [text, pattern] = [plain(left(frame)), plain(right(frame))];
        if (typeof text !== 'string' || typeof pattern !== 'string') return unknown;
        spend((text.length * pattern.length) >> 3);
        return like(text, pattern);
      };
  }
}
