import type { EditionBundle } from '../editions/bundle.ts';
import { editionTitles } from '../editions/editions.ts';
import { readSchema } from '../express/resolve.ts';
import type { Checker } from './checks/context.ts';
import { createProgram } from './evaluate/compile-algorithm.ts';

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
