// What can be told about a function or expression from its text, to decide how its results may be remembered.
import type { Expression, ExpressionOf } from '../../express/ast.ts';
import { findAttribute } from '../../express/inheritance.ts';
import { type Algorithm, type Attribute, findInScope } from '../../express/schema.ts';
import { baseType } from '../../express/types.ts';
import { expressionsIn, operandsOf, subexpressions, substatements } from '../../express/walk.ts';
import type { Environment } from './environment.ts';

const callsByAlgorithm = new WeakMap<Algorithm, ExpressionOf<'call'>[]>();

function callsIn(algorithm: Algorithm): ExpressionOf<'call'>[] {
  const calls =
    callsByAlgorithm.get(algorithm) ?? expressionsIn(algorithm.node).filter((expression) => expression.kind === 'call');
  callsByAlgorithm.set(algorithm, calls);
  return calls;
}

/** The functions that one calls, directly or not. It is among them when it is recursive. */
export function reachedFrom(algorithm: Algorithm): Set<Algorithm> {
  const reached = new Set<Algorithm>();
  const visit = (caller: Algorithm): void => {
    for (const { name } of callsIn(caller)) {
      const called = findInScope(caller.inner, name);
      if (called?.kind === 'function') reached.add(called);
    }
  };
  visit(algorithm);
  for (const next of reached) visit(next);
  return reached;
}

export function searchesUsage(algorithm: Algorithm): boolean {
  return callsIn(algorithm).some(({ name }) => name.toUpperCase() === 'USEDIN');
}

export function mentions(expression: Expression, name: string): boolean {
  return subexpressions(expression).some((inner) => isName(inner, name));
}

export function isName(expression: Expression, name: string): boolean {
  return expression.kind === 'name' && expression.name.toLowerCase() === name.toLowerCase();
}

/** A function declared inside another, or inside a rule, may read the variables there. */
function isNestedFunction(name: string, { scope, program }: Environment): boolean {
  const found = findInScope(scope, name);
  return found?.kind === 'function' && !program.schema.scopes.includes(found.scope);
}

/** Whether an expression uses no variable or SELF, but for those named and those of its own queries. */
export function dependsOnlyOn(expression: Expression, names: string[], environment: Environment): boolean {
  switch (expression.kind) {
    case 'self':
      return false;
    case 'name': {
      const { name } = expression;
      return (
        names.some((allowed) => isName(expression, allowed)) ||
        !(environment.variable(name) || environment.ownAttribute(name) || isNestedFunction(name, environment))
      );
    }
    case 'query':
      return (
        dependsOnlyOn(expression.source, names, environment) &&
        dependsOnlyOn(expression.condition, [...names, expression.variable], environment)
      );
    default:
      if (expression.kind === 'call' && isNestedFunction(expression.name, environment)) return false;
      return operandsOf(expression).every((operand) => dependsOnlyOn(operand, names, environment));
  }
}

/** A parameter that a function only asks questions of: see `Memory`. */
export interface Guard {
  index: number;
  /** The operands whose values are asked about. */
  questions: Expression[];
  /** For a guard that is an instance, used as `x * guard.inverse`: that inverse attribute. */
  inverse?: Attribute;
}

function leftmostAddend(expression: Expression): Expression {
  return expression.kind === 'binary' && expression.operator === '+' ? leftmostAddend(expression.left) : expression;
}

function guardAt(algorithm: Algorithm, index: number): Guard | undefined {
  const { parameters, locals, body } = algorithm.node;
  const base = baseType(parameters[index].type);
  const entity = base.kind === 'named' && base.target?.kind === 'entity' ? base.target : undefined;
  if (!entity && !(base.kind === 'aggregate' && base.aggregate === 'SET')) return undefined;
  const expressions = expressionsIn(algorithm.node);
  const assignments = [
    ...locals.flatMap(({ name, at, initial }) =>
      initial ? [{ target: { kind: 'name', name, at } as Expression, value: initial }] : [],
    ),
    ...substatements(body).filter((statement) => statement.kind === 'assign'),
  ];

  // The parameter, and the locals that hold it with more members added.
  const carriers = [parameters[index].name];
  const carries = (expression: Expression): boolean => carriers.some((name) => isName(expression, name));
  for (const { target, value } of entity ? [] : assignments) {
    if (target.kind === 'name' && carries(leftmostAddend(value))) carriers.push(target.name);
  }

  const guard: Guard = { index, questions: [] };
  const harmless = new Set<Expression>();
  for (const { target, value } of assignments.filter(({ target }) => carries(target))) {
    if (entity || !carries(leftmostAddend(value))) return undefined;
    harmless.add(target).add(leftmostAddend(value));
  }
  for (const expression of expressions) {
    if (
      expression.kind === 'call' &&
      findInScope(algorithm.inner, expression.name) === algorithm &&
      expression.args[index]
    ) {
      harmless.add(leftmostAddend(expression.args[index]));
    }
    if (expression.kind !== 'binary') continue;
    const { operator, left, right } = expression;
    if (!entity && operator === 'IN' && carries(right)) {
      harmless.add(right);
      guard.questions.push(left);
    } else if (entity && operator === '*' && right.kind === 'attribute' && carries(right.base)) {
      const inverse = findAttribute(entity, right.name);
      if (!inverse?.inverseOf || (guard.inverse ?? inverse) !== inverse) return undefined;
      harmless.add(right.base);
      guard.questions.push(left);
      guard.inverse = inverse;
    }
  }
  const isOnlyAsked = expressions.every((expression) => !carries(expression) || harmless.has(expression));
  return isOnlyAsked && guard.questions.length > 0 ? guard : undefined;
}

export function findGuard(algorithm: Algorithm): Guard | undefined {
  if (algorithm.node.declarations.length > 0) return undefined;
  return algorithm.node.parameters.map((_, index) => guardAt(algorithm, index)).find(Boolean);
}
