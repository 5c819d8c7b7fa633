// What each rule demands, in plain words. Model-labelled.
import type { EditionId } from '../editions/editions.ts';
import type { Bilingual } from '../i18n/language.ts';
import { type Line, readLines } from './lines.ts';
import { sentenceOf } from './sentences.ts';

let lines: Line[] | undefined;

/**
 * By `Declarer.Label`. Editions reuse a label for different rules, so a key names the editions that its sentence
 * holds for: `IfcWall.WR1 ifc2x3`.
 */
export function ruleSentences(edition: EditionId): Record<string, Bilingual> {
  lines ??= readLines('rules');
  return Object.fromEntries(
    lines.flatMap(({ key, fields, place }) => {
      const [id, ...editions] = key.split(/\s+/);
      const sentence = editions.includes(edition) && sentenceOf(fields, place);
      return sentence ? [[id, sentence]] : [];
    }),
  );
}
