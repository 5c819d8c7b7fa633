import type { Expression } from '../../express/ast.ts';
import type { ExpressError } from '../../express/error.ts';
import { findAttribute, originOf } from '../../express/inheritance.ts';
import { type Algorithm, type DefinedType, findInScope, type Schema } from '../../express/schema.ts';
import { enumerationItems } from '../../express/types.ts';
import { Shapes } from '../model/shape.ts';
import type { Role } from '../model/usage.ts';
import type { Environment } from './environment.ts';
import type { Run } from './run.ts';
import { TypeNames } from './type-names.ts';
import type { Value } from './values.ts';

/** The variables of one call or rule. Slot 0 is SELF, or a function's result. */
export type Frame = Value[];
export type Code = (frame: Frame) => Value;

/** Calls a function or procedure. The frame holds the arguments from slot 1. */
export interface Callable {
  frameSize: number;
  call: (frame: Frame) => Value;
  /** For a function with a guard: calls it and tells what it asked of the guard. */
  probe?: (frame: Frame) => { result: Value; asked: Set<unknown> };
}

/** The grammar is recursive, so its compilers reach each other through here rather than by importing in a circle. */
export interface Compilers {
  expression: (expression: Expression, environment: Environment) => Code;
  algorithm: (algorithm: Algorithm, program: Program) => Callable;
}

/** A schema with whatever of it has been compiled so far. It serves one file after another. */
export class Program {
  readonly schema: Schema;
  readonly compilers: Compilers;
  readonly shapes = new Shapes();
  readonly typeNames: TypeNames;
  /** Faults of the schema that showed while compiling. */
  readonly faults: ExpressError[] = [];
  /** The file being checked. Compiled code reads it from here. */
  run!: Run;
  private readonly compiled = new Map<object, unknown>();
  private readonly roles = new Map<string, Role | undefined>();
  private enumerations?: Map<string, DefinedType>;

  constructor(schema: Schema, compilers: Compilers) {
    this.schema = schema;
    this.compilers = compilers;
    this.typeNames = new TypeNames(schema);
  }

  /** Compiles something the first time that it is needed. */
  once<Result>(source: object, compile: () => Result): Result {
    if (!this.compiled.has(source)) this.compiled.set(source, compile());
    return this.compiled.get(source) as Result;
  }

  /** The first enumeration that has an item of this name. */
  enumerationWith(item: string): DefinedType | undefined {
    if (!this.enumerations) {
      const types = this.schema.declarations.flatMap((type) =>
        type.kind === 'type' && type.underlying.kind === 'enumeration' ? [type] : [],
      );
      this.enumerations = new Map(
        types.reverse().flatMap((type) => enumerationItems(type).map((name) => [name.toUpperCase(), type] as const)),
      );
    }
    return this.enumerations.get(item.toUpperCase());
  }

  /** What `SCHEMA.ENTITY.ATTRIBUTE` names, for USEDIN. */
  role(name: string): Role | undefined {
    if (!this.roles.has(name)) {
      const [schemaName, entityName = '', attributeName = '', extra] = name.toLowerCase().split('.');
      const scope = this.schema.scopes.find(({ schema }) => schema.name.toLowerCase() === schemaName);
      const entity = scope && extra === undefined ? findInScope(scope, entityName) : undefined;
      const attribute = entity?.kind === 'entity' ? findAttribute(entity, attributeName) : undefined;
      this.roles.set(
        name,
        entity?.kind === 'entity' && attribute ? { entity, attribute: originOf(attribute) } : undefined,
      );
    }
    return this.roles.get(name);
  }
}
