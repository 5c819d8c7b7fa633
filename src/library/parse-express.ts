// A schema as plain data. The syntax tree stays inside, so that it can change.
import { fileAttributes } from '../express/inheritance.ts';
import { printDeclaration } from '../express/print.ts';
import { printType } from '../express/print-expression.ts';
import { readSchema } from '../express/resolve.ts';
import type { Declaration } from '../express/schema.ts';
import { textOf } from './arguments.ts';

interface Declared {
  name: string;
  /** The declaration, laid out afresh. */
  express: string;
}

interface ParsedAttribute {
  name: string;
  declarer: string;
  /** In EXPRESS. */
  type: string;
  optional: boolean;
  /** A subtype derives it, so a file has `*` in its place. */
  derived: boolean;
}

interface ParsedEntity extends Declared {
  kind: 'entity';
  abstract: boolean;
  supertypes: string[];
  subtypes: string[];
  /** What an instance lists, in file order, the inherited ones included. */
  attributes: ParsedAttribute[];
}

export type ParsedDeclaration =
  | ParsedEntity
  | (Declared & { kind: 'type'; underlying: string })
  | (Declared & { kind: 'function' | 'rule' | 'constant' });

export interface ParsedSchema {
  name: string;
  /** In the order of the text. */
  declarations: ParsedDeclaration[];
}

function plain(declaration: Declaration): ParsedDeclaration {
  const declared = { name: declaration.name, express: printDeclaration(declaration.node) };
  if (declaration.kind === 'type') return { kind: 'type', ...declared, underlying: printType(declaration.underlying) };
  if (declaration.kind !== 'entity') return { kind: declaration.kind, ...declared };
  return {
    kind: 'entity',
    ...declared,
    abstract: declaration.abstract,
    supertypes: declaration.supertypes.map(({ name }) => name),
    subtypes: declaration.subtypes.map(({ name }) => name),
    attributes: fileAttributes(declaration).map(({ origin, effective }) => ({
      name: effective.name,
      declarer: origin.declarer.name,
      type: printType(effective.type),
      optional: effective.optional,
      derived: effective.kind === 'derived',
    })),
  };
}

/** Parses and resolves EXPRESS. A fault throws an `InputError` that gives its line and column. */
export function parseExpress(input: string | Uint8Array): ParsedSchema[] {
  const { scopes, declarations } = readSchema(textOf(input));
  return scopes.map(({ schema }) => ({
    name: schema.name,
    declarations: declarations.filter(({ scope }) => scope.schema === schema).map(plain),
  }));
}
