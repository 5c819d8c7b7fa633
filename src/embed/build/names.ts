import { loadTerms } from '../../dictionary/terms.ts';
import type { EditionId } from '../../editions/editions.ts';
import type { TermKind } from '../../lookup/model.ts';
import type { Names } from '../data.ts';

const kindsInFiles: TermKind[] = ['entity', 'type', 'attribute', 'enum-item'];

/** The Chinese names of what a file or a diagram can show. */
export async function editionNames(edition: EditionId): Promise<Names> {
  const names: Names = {};
  for (const { id, kind, zh, zhSource } of await loadTerms([edition]))
    if (zh && zhSource && kindsInFiles.includes(kind)) names[id] = [zh, zhSource];
  return names;
}
