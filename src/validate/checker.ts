import type { EditionBundle } from '../editions/bundle.ts';
import { editionTitles } from '../editions/editions.ts';
import { readSchema } from '../express/resolve.ts';
import { createProgram } from './evaluate/compile-algorithm.ts';
import type { Program } from './evaluate/program.ts';

/** A compiled schema with what is known about it beyond its EXPRESS. */
export interface Checker extends Omit<EditionBundle, 'edition' | 'express'> {
  /** An edition's id, or the name of the user's schema. */
  name: string;
  title: string;
  program: Program;
}

export function editionChecker({ edition, express, ...facts }: EditionBundle): Checker {
  return { ...facts, name: edition, title: editionTitles[edition], program: createProgram(readSchema(...express)) };
}

/** A checker for EXPRESS text that is no edition. Throws an `ExpressError` when the text cannot be read. */
export function ownChecker(express: string): Checker {
  const schema = readSchema(express);
  const { name } = schema.scopes[0].schema;
  return {
    name,
    title: name,
    program: createProgram(schema),
    coverage: 'official',
    listsAllEntities: true,
    shortNames: {},
    defects: [],
    provisions: [],
    notes: {},
    hasPages: false,
  };
}
