// What an entity's page says about its example.
import { type EditionId, isIfc } from '../editions/editions.ts';
import { type Example, exampleFile, exampleFileName, type Variant } from '../examples/examples.ts';
import { exampleEditions, hasExamples, loadExamples } from '../examples/load.ts';
import { descendantsOf } from '../express/inheritance.ts';
import { isBuilt } from './paths.ts';

export interface ExampleView {
  /** Missing for an abstract entity that has no instantiable subtype. */
  example?: Example;
  variants: Variant[];
}

export async function exampleView(edition: EditionId, name: string): Promise<ExampleView | undefined> {
  if (!hasExamples(edition)) return undefined;
  const examples = await loadExamples(edition);
  const entity = examples.advice.schema.entities.get(name.toLowerCase());
  if (!entity) return undefined;
  const example = await examples.of(entity);
  if (example) return { example, variants: await examples.variants(entity) };
  const isLeftToProtocols = edition === 'step' && [entity, ...descendantsOf(entity)].every(({ abstract }) => abstract);
  return isLeftToProtocols ? { variants: [] } : undefined;
}

export async function hasExample(edition: EditionId, name: string): Promise<boolean> {
  return (await exampleView(edition, name)) !== undefined;
}

export function examplePath(example: Example): string {
  return `examples/${example.edition}/${exampleFileName(example)}`;
}

export interface ExampleRoute {
  params: { edition: EditionId; name: string };
  props: { text: string };
}

/** Every file of that kind that a page offers for download. */
export async function exampleRoutes(extension: 'ifc' | 'stp'): Promise<ExampleRoute[]> {
  const routes = new Map<Example, ExampleRoute>();
  for (const edition of exampleEditions.filter((each) => isIfc(each) === (extension === 'ifc'))) {
    const examples = await loadExamples(edition);
    for (const entity of examples.advice.schema.entities.values()) {
      const example = isBuilt(entity.name) && (await examples.of(entity));
      if (example)
        routes.set(example, {
          params: { edition, name: example.subject.entity },
          props: { text: exampleFile(example) },
        });
    }
  }
  return [...routes.values()];
}
