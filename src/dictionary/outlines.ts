// Each edition as diagrams see it, with its Chinese names and subschemas.
import { outlineSchema } from '../diagram/from-schema.ts';
import type { Outline } from '../diagram/outline.ts';
import type { EditionId } from '../editions/editions.ts';
import { loadEditionDictionary } from './load.ts';

async function build(edition: EditionId): Promise<Outline> {
  const { schema, definitions, subschemas } = await loadEditionDictionary(edition);
  return outlineSchema(schema, {
    groupOf: (name) => definitions.get(name)?.subschema,
    chineseName: (name, attribute) => {
      const owner = definitions.get(name) ?? subschemas.get(name);
      if (!attribute) return owner?.zh?.text;
      return owner?.kind === 'entity'
        ? owner.attributes.findLast((each) => each.name === attribute)?.zh?.text
        : undefined;
    },
  });
}

const built = new Map<EditionId, Promise<Outline>>();

export function loadOutline(edition: EditionId): Promise<Outline> {
  const outline = built.get(edition) ?? build(edition);
  built.set(edition, outline);
  return outline;
}
