import { defineDeclarations } from '../../src/dictionary/declarations.ts';
import { readSchema } from '../../src/express/resolve.ts';

/** The definitions of a few EXPRESS declarations, by name. */
export async function define(declarations) {
  const schema = readSchema(`SCHEMA test_schema; ${declarations} END_SCHEMA;`);
  const bundle = { edition: 'ap203', shortNames: {}, defects: [], notes: {} };
  return Object.fromEntries((await defineDeclarations(bundle, schema)).map((each) => [each.name, each]));
}
