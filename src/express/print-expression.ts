import type { Expression, ExpressionOf, TypeNode } from './ast.ts';
import { isComparison, precedence } from './parse-expression.ts';

const logicalOperators = new Set(['AND', 'OR', 'XOR']);

/** An expression on one line, with the brackets that it needs and those that keep AND and OR apart. */
export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case 'integer':
      return BigInt(Math.min(expression.value, Number.MAX_VALUE)).toString();
    case 'real':
      return String(Math.min(expression.value, Number.MAX_VALUE))
        .replace(/^\d+(?=e|$)/, '$&.0')
        .toUpperCase();
    case 'string':
      return `'${expression.value.replaceAll("'", "''")}'`;
    case 'bits':
      return `%${expression.value}`;
    case 'logical':
      return expression.value;
    case 'indeterminate':
      return '?';
    case 'self':
      return 'SELF';
    case 'name':
      return expression.name;
    case 'call':
      return `${expression.name}(${expression.args.map(printExpression).join(', ')})`;
    case 'attribute':
      return `${printBase(expression.base)}.${expression.name}`;
    case 'group':
      return `${printBase(expression.base)}\\${expression.name}`;
    case 'index': {
      const to = expression.to ? ` : ${printExpression(expression.to)}` : '';
      return `${printBase(expression.base)}[${printExpression(expression.from)}${to}]`;
    }
    case 'unary': {
      const { operator, operand } = expression;
      const inner = bracketed(operand, operand.kind === 'binary' || operand.kind === 'unary');
      return operator === 'NOT' ? `NOT ${inner}` : `${operator}${inner}`;
    }
    case 'binary':
      return `${printOperand(expression, 'left')} ${expression.operator} ${printOperand(expression, 'right')}`;
    case 'interval': {
      const { low, lowOperator, item, highOperator, high } = expression;
      return `{${printSimple(low)} ${lowOperator} ${printSimple(item)} ${highOperator} ${printSimple(high)}}`;
    }
    case 'aggregate': {
      const elements = expression.elements.map(
        ({ value, repeat }) => printExpression(value) + (repeat ? ` : ${printExpression(repeat)}` : ''),
      );
      return `[${elements.join(', ')}]`;
    }
    case 'query':
      return `QUERY(${expression.variable} <* ${printSimple(expression.source)} | ${printExpression(expression.condition)})`;
  }
}

function bracketed(expression: Expression, needed: boolean): string {
  return needed ? `(${printExpression(expression)})` : printExpression(expression);
}

function printBase(base: Expression): string {
  return bracketed(base, !['self', 'name', 'call', 'attribute', 'group', 'index'].includes(base.kind));
}

/** Where the grammar wants a simple_expression, a comparison needs brackets. */
function printSimple(expression: Expression): string {
  return bracketed(expression, expression.kind === 'binary' && isComparison(expression.operator));
}

function printOperand(parent: ExpressionOf<'binary'>, side: 'left' | 'right'): string {
  const operand = parent[side];
  if (operand.kind !== 'binary') return printExpression(operand);
  const outer = precedence.get(parent.operator) ?? 0;
  const inner = precedence.get(operand.operator) ?? 0;
  const chains = side === 'left' && outer > 1 && parent.operator !== '**';
  const mixesLogic = logicalOperators.has(parent.operator) && operand.operator !== parent.operator;
  return bracketed(operand, mixesLogic || inner < outer || (inner === outer && !chains));
}

/** A type on one line, as in `LIST [1:3] OF IfcLengthMeasure`. */
export function printType(type: TypeNode): string {
  switch (type.kind) {
    case 'named':
      return type.name;
    case 'simple':
      return type.name + (type.width ? `(${printSimple(type.width)})` : '') + (type.fixed ? ' FIXED' : '');
    case 'generic':
      return (type.entityOnly ? 'GENERIC_ENTITY' : 'GENERIC') + (type.label ? ` : ${type.label}` : '');
    case 'aggregate':
      return words(
        type.aggregate,
        type.label && `: ${type.label}`,
        type.bounds && `[${type.bounds.map(printSimple).join(':')}]`,
        'OF',
        type.optional && 'OPTIONAL',
        type.unique && 'UNIQUE',
        printType(type.element),
      );
    default: {
      const select = type.kind === 'select';
      const names = select ? type.members.map(({ name }) => name) : type.items;
      return words(
        type.extensible && 'EXTENSIBLE',
        select && type.entityOnly && 'GENERIC_ENTITY',
        select ? 'SELECT' : 'ENUMERATION',
        type.basedOn && `BASED_ON ${type.basedOn.name}`,
        names.length > 0 && words(type.basedOn ? 'WITH' : !select && 'OF', `(${names.join(', ')})`),
      );
    }
  }
}

export function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
