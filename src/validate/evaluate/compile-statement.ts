// The statements of ISO 10303-11, clause 13.

import type { Statement, StatementOf, TypeNode } from '../../express/ast.ts';
import { unknownName } from '../../express/resolve.ts';
import { findInScope } from '../../express/schema.ts';
import { expressionsIn } from '../../express/walk.ts';
import { equalValues } from './builtins.ts';
import { compileCoerced } from './coerce.ts';
import { compileStore } from './compile-assignment.ts';
import { compileInvocation, wrongArgumentCount } from './compile-call.ts';
import { allowedStrings, literalString } from './compile-comparison.ts';
import type { Environment } from './environment.ts';
import type { Frame } from './program.ts';
import { spend } from './steps.ts';
import { Aggregate, plain, toLogical, type Value } from './values.ts';

/** How a statement ended. After `Return`, the result is in slot 0. */
const Flow = { Next: 0, Escape: 1, Skip: 2, Return: 3 } as const;

export type Action = (frame: Frame) => number;

export function compileBlock(statements: readonly Statement[], environment: Environment, returns?: TypeNode): Action {
  const actions = statements.map((statement) => compileStatement(statement, environment, returns));
  if (actions.length === 1) return actions[0];
  return (frame) => {
    for (let index = 0; index < actions.length; index++) {
      const flow = actions[index](frame);
      if (flow !== Flow.Next) return flow;
    }
    return Flow.Next;
  };
}

function compileStatement(statement: Statement, environment: Environment, returns?: TypeNode): Action {
  switch (statement.kind) {
    case 'null':
      return () => Flow.Next;
    case 'escape':
      return () => Flow.Escape;
    case 'skip':
      return () => Flow.Skip;
    case 'compound':
      return compileBlock(statement.body, environment, returns);
    case 'alias': {
      const inner = environment.inner();
      inner.declare(statement.variable, environment.declaredType(statement.target), {
        target: statement.target,
        environment,
      });
      return compileBlock(statement.body, inner, returns);
    }
    case 'assign': {
      const value = environment.compile(statement.value);
      const store = compileStore(statement.target, environment);
      return (frame) => {
        store(frame, value(frame));
        return Flow.Next;
      };
    }
    case 'if': {
      const condition = environment.compile(statement.condition);
      const whenTrue = compileBlock(statement.whenTrue, environment, returns);
      const otherwise = compileBlock(statement.otherwise, environment, returns);
      return (frame) => (toLogical(condition(frame)) === true ? whenTrue(frame) : otherwise(frame));
    }
    case 'return': {
      const value = compileCoerced(statement.value ?? { kind: 'indeterminate' }, returns, environment);
      return (frame) => {
        frame[0] = value(frame);
        return Flow.Return;
      };
    }
    case 'case':
      return compileCase(statement, environment, returns);
    case 'repeat':
      return compileRepeat(statement, environment, returns);
    case 'invoke':
      return compileProcedureCall(statement, environment);
  }
}

function compileCase(statement: StatementOf<'case'>, environment: Environment, returns?: TypeNode): Action {
  const { program } = environment;
  const selector = environment.compile(statement.selector);
  const branches = statement.actions.flatMap(({ labels, body }) => {
    const action = compileStatement(body, environment, returns);
    return labels.map((label) => {
      const text = literalString(label);
      const code = environment.compile(label);
      const matches =
        text === undefined
          ? (value: Value, frame: Frame): Value => equalValues(value, code(frame), program)
          : allowedStrings([text], program);
      return { matches, action };
    });
  });
  const otherwise = compileStatement(statement.otherwise ?? { kind: 'null' }, environment, returns);
  return (frame) => {
    const value = selector(frame);
    for (const { matches, action } of branches) if (matches(value, frame) === true) return action(frame);
    return otherwise(frame);
  };
}

function compileRepeat(statement: StatementOf<'repeat'>, outer: Environment, returns?: TypeNode): Action {
  const cost = 1 + (expressionsIn({ locals: [], body: [statement] }).length >> 2);
  const { counter } = statement;
  const [from, to, by] = [counter?.from, counter?.to, counter?.by].map((bound) => bound && outer.compile(bound));
  const environment = outer.inner();
  const slot = environment.declare(counter?.variable ?? '');
  const whileTrue = statement.while && environment.compile(statement.while);
  const until = statement.until && environment.compile(statement.until);
  const body = compileBlock(statement.body, environment, returns);
  return (frame) => {
    const first = from ? plain(from(frame)) : 1;
    const last = to ? plain(to(frame)) : Number.POSITIVE_INFINITY;
    const step = by ? plain(by(frame)) : 1;
    if (typeof first !== 'number' || typeof last !== 'number' || typeof step !== 'number' || step === 0)
      return Flow.Next;
    for (let count = first; step > 0 ? count <= last : count >= last; count += step) {
      spend(cost);
      frame[slot] = count;
      if (whileTrue && toLogical(whileTrue(frame)) !== true) break;
      const flow = body(frame);
      if (flow === Flow.Return) return flow;
      if (flow === Flow.Escape || (until && toLogical(until(frame)) === true)) break;
    }
    return Flow.Next;
  };
}

/** INSERT(list, element, after) and REMOVE(list, position). */
function compileListProcedure(call: StatementOf<'invoke'>, inserts: boolean, environment: Environment): Action {
  if (call.args.length !== (inserts ? 3 : 2)) return wrongArgumentCount(call, inserts ? 3 : 2, environment);
  const args = call.args.map((argument) => environment.compile(argument));
  const store = compileStore(call.args[0], environment);
  return (frame) => {
    const list = plain(args[0](frame));
    const position = plain(args[args.length - 1](frame));
    if (
      !(list instanceof Aggregate) ||
      typeof position !== 'number' ||
      position < (inserts ? 0 : 1) ||
      position > list.size
    )
      return Flow.Next;
    spend(8 + (list.size >> 4));
    const items = list.toArray();
    if (inserts) items.splice(position, 0, args[1](frame));
    else items.splice(position - 1, 1);
    store(frame, new Aggregate(list.kind, items, list.low, list.high));
    return Flow.Next;
  };
}

function compileProcedureCall(call: StatementOf<'invoke'>, environment: Environment): Action {
  const procedure = findInScope(environment.scope, call.name);
  if (procedure?.kind !== 'function') {
    const name = call.name.toUpperCase();
    if (name === 'INSERT' || name === 'REMOVE') return compileListProcedure(call, name === 'INSERT', environment);
    return environment.broken(unknownName(environment.scope, call, ['INSERT', 'REMOVE']), call.name);
  }
  const { parameters } = procedure.node;
  if (call.args.length !== parameters.length) return wrongArgumentCount(call, parameters.length, environment);
  const { callable, prepare } = compileInvocation(call, procedure, environment);
  const stores = parameters.map(({ byReference }, index) =>
    byReference ? compileStore(call.args[index], environment) : undefined,
  );
  return (frame) => {
    const inner = prepare(frame);
    callable().call(inner);
    for (const [index, store] of stores.entries()) store?.(frame, inner[index + 1]);
    return Flow.Next;
  };
}
