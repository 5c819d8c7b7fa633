import { type EditionId, isEditionId } from '../editions/editions.ts';
import { readContent } from '../sources/project.ts';

/** An example that a guide shows in both languages. Its name ends in its edition: `axes.ifc4`. */
export function guideExample(name: string): { edition: EditionId; text: string } {
  const edition = name.slice(name.lastIndexOf('.') + 1);
  if (!isEditionId(edition)) throw new Error(`The name of the guide's example "${name}" must end in an edition.`);
  return { edition, text: readContent('guides', 'examples', `${name}.txt`).trimEnd() };
}
