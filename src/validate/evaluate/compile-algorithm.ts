import type { AlgorithmBody, TypeNode } from '../../express/ast.ts';
import type { Algorithm, GlobalRule, Schema, Scope } from '../../express/schema.ts';
import { baseType } from '../../express/types.ts';
import { evaluationLimits } from '../../i18n/findings.ts';
import { findGuard, type Guard, reachedFrom, searchesUsage } from './analysis.ts';
import { readerOf } from './attributes.ts';
import { compileCoerced, compileCoercion } from './coerce.ts';
import { compileExpression } from './compile-expression.ts';
import { compileBlock } from './compile-statement.ts';
import { Environment } from './environment.ts';
import { Unevaluable } from './interruptions.ts';
import { Memory } from './memory.ts';
import { type Callable, type Frame, Program } from './program.ts';
import { maxCallDepth } from './run.ts';
import { spend } from './steps.ts';
import { Aggregate, keyOf, membersOf, plain, type Value } from './values.ts';

const tooDeep = new Unevaluable(evaluationLimits.depth);

/** For the scope inside a function or rule, the variables that its nested functions can see. */
const enclosing = new WeakMap<Scope, Environment>();

export function createProgram(schema: Schema): Program {
  return new Program(schema, { expression: compileExpression, algorithm: compileAlgorithm });
}

export function environmentInside(declaration: Algorithm | GlobalRule, program: Program): Environment {
  const environment = new Environment(program, declaration.inner, undefined, enclosing.get(declaration.scope));
  enclosing.set(declaration.inner, environment);
  return environment;
}

/** Code that initialises the locals, runs the statements and gives the result. */
export function compileBody(
  { locals, body, declarations }: AlgorithmBody,
  environment: Environment,
  returns?: TypeNode,
): (frame: Frame) => Value {
  const slots = locals.map(({ name, type }) => environment.declare(name, type));
  const initials = locals.map(({ initial, type }) => initial && compileCoerced(initial, type, environment));
  const statements = compileBlock(body, environment, returns);
  const execute = (frame: Frame): Value => {
    frame[0] = null;
    for (let index = 0; index < slots.length; index++) frame[slots[index]] = null;
    for (let index = 0; index < slots.length; index++) frame[slots[index]] = initials[index]?.(frame) ?? null;
    statements(frame);
    return frame[0];
  };
  if (declarations.length === 0) return execute;
  return (frame) => {
    const outer = environment.body.active;
    environment.body.active = frame;
    try {
      return execute(frame);
    } finally {
      environment.body.active = outer;
    }
  };
}

/** Turns the value of a question into the things that the guard is thereby asked about. */
function questionReader({ inverse }: Guard, program: Program): (value: Value) => Value[] {
  if (!inverse?.inverseOf) return (value) => [value];
  const forward = readerOf(inverse.inverseOf.attribute, program);
  const members = (value: Value): Value[] => (plain(value) instanceof Aggregate ? membersOf(value) : [value]);
  return (value) =>
    value instanceof Aggregate && value.size === 0 ? [] : members(value).flatMap((user) => members(forward(user)));
}

function isWorthRemembering(algorithm: Algorithm): boolean {
  const { kind, parameters } = algorithm.node;
  // A nested function may read its parent's variables, and a procedure changes its arguments.
  if (kind === 'procedure' || enclosing.has(algorithm.scope)) return false;
  const reached = reachedFrom(algorithm);
  if (reached.has(algorithm)) return true;
  return (
    !parameters.some(({ type }) => baseType(type).kind === 'aggregate') && [algorithm, ...reached].some(searchesUsage)
  );
}

export function compileAlgorithm(algorithm: Algorithm, program: Program): Callable {
  return program.once(algorithm, (): Callable => {
    const { node } = algorithm;
    const environment = environmentInside(algorithm, program);
    const slots = node.parameters.map(({ name, type }) => environment.declare(name, type));
    const coercions = node.parameters.map(({ type }) => compileCoercion(type, environment));
    const isRemembered = isWorthRemembering(algorithm);
    const guard = isRemembered ? findGuard(algorithm) : undefined;
    const memory = new Memory(program, slots, guard ? slots[guard.index] : -1, (frame) => body(frame));
    if (guard) {
      const read = questionReader(guard, program);
      const note = (value: Value): void => {
        for (const asked of read(value)) memory.asked?.add(keyOf(asked));
      };
      environment.body.probes = new Map(guard.questions.map((question) => [question, note]));
    }
    const body = compileBody(node, environment, node.returns);
    const withArguments = (frame: Frame): Frame => {
      for (let index = 0; index < coercions.length; index++) {
        const coerce = coercions[index];
        if (coerce) frame[index + 1] = coerce(frame[index + 1], frame);
      }
      return frame;
    };
    const { frameSize } = environment.body;
    if (isRemembered) {
      return {
        frameSize,
        call: (frame) => memory.call(withArguments(frame)),
        probe: guard && ((frame) => memory.probe(withArguments(frame))),
      };
    }
    const call = (frame: Frame): Value => {
      const { run } = program;
      spend(2);
      if (++run.depth > 4 * maxCallDepth) throw tooDeep;
      try {
        return body(withArguments(frame));
      } finally {
        run.depth--;
      }
    };
    return { frameSize, call };
  });
}
