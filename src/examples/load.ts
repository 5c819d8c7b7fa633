// The examples of each edition, from the schema and hints on this computer.
import { type EditionId, isIfc } from '../editions/editions.ts';
import { readSchema } from '../express/resolve.ts';
import { loadEdition } from '../sources/load-edition.ts';
import { localValidator } from '../sources/local-validator.ts';
import { readContent } from '../sources/project.ts';
import { Advice } from './advice.ts';
import { Examples } from './examples.ts';
import { type Hints, readHints } from './spec.ts';

/** In the order in which a name is looked for when no edition is given. */
export const exampleEditions = ['ifc4', 'ifc4x3', 'ifc2x3', 'step'] as const satisfies EditionId[];
export type ExampleEdition = (typeof exampleEditions)[number];

/** In reading order: a file may use the anchors of those before it. */
const files = {
  ifc: ['values', 'geometry', 'resources', 'products', 'lessons-geometry', 'lessons-model', 'breaks'],
  step: ['values', 'geometry', 'topology', 'lessons', 'breaks'],
};

const hints: Partial<Record<keyof typeof files, Hints>> = {};
const loaded = new Map<EditionId, Promise<Examples>>();

async function build(edition: EditionId): Promise<Examples> {
  const family = isIfc(edition) ? 'ifc' : 'step';
  hints[family] ??= readHints(files[family].map((name) => readContent('examples', family, `${name}.yaml`)));
  const { express, defects } = await loadEdition(edition);
  return new Examples(new Advice(readSchema(...express), hints[family], edition), localValidator(), defects);
}

export function hasExamples(edition: EditionId): edition is ExampleEdition {
  return (exampleEditions as readonly EditionId[]).includes(edition);
}

export function loadExamples(edition: ExampleEdition): Promise<Examples> {
  const examples = loaded.get(edition) ?? build(edition);
  loaded.set(edition, examples);
  return examples;
}
