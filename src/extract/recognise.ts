// Tells what a text is from its content, whatever its file is called.
import type { EditionId } from '../editions/editions.ts';
import type { Correction } from '../standards/model.ts';
import { narrow } from './text.ts';

/** The edition whose identifiers a text prints. Those of STEP are in lower case, with underscores. */
export function editionOf(text: string): EditionId {
  const plain = narrow(text);
  const step = plain.match(/(?<![A-Za-z])[a-z]{3,30} ?_ ?[a-z]{2}|16656|实 ?体 ?名\t简/g)?.length ?? 0;
  const ifc = plain.match(/[a-z][A-Z][a-z]|^序号\t/gm)?.length ?? 0;
  if (step > ifc) return 'step';
  return /^Definition from IAI/m.test(plain) ? 'ifc2x3' : 'ifc4';
}

/** Whether these are this text's corrections: most of them must quote it at their line. */
export function correctionsFit(text: string, corrections: readonly Correction[]): boolean {
  const lines = narrow(text).split('\n');
  return (
    corrections.filter(({ line, printed }) => lines[line - 1]?.includes(narrow(printed))).length >
    corrections.length / 2
  );
}
