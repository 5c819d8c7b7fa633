import { drawFile, startingViewOf } from '../diagram/draw.ts';
import { outlineSchema } from '../diagram/from-schema.ts';
import type { Outline } from '../diagram/outline.ts';
import { extras, labelModes } from '../diagram/view.ts';
import { type EditionId, editionIds } from '../editions/editions.ts';
import { readSchema } from '../express/resolve.ts';
import { InputError } from '../i18n/input-error.ts';
import type { Language } from '../i18n/language.ts';
import { libraryWords } from '../i18n/library.ts';
import { lookupWords } from '../i18n/lookup.ts';
import { nearestName } from '../text/nearest.ts';
import { languageOption, oneOf, textOf } from './arguments.ts';

export interface DiagramOptions {
  /** Default: `ifc4` for a name that starts with Ifc, else `step`. */
  edition?: EditionId;
  /** An EXPRESS schema of your own, to use instead of an edition. */
  express?: string | Uint8Array;
  /** The language of the title and the text equivalent. Default: `en`. */
  lang?: Language;
  /** Default: `both` in Chinese, else `en`. */
  labels?: 'en' | 'zh' | 'both';
  /** What to draw besides explicit attributes, supertypes and subtypes. */
  show?: ('inherited' | 'inverse' | 'derived' | 'referrers')[];
}

async function outlineOf(edition: EditionId): Promise<Outline> {
  const { loadOutline } = await import('../dictionary/outlines.ts');
  const outline = await loadOutline(edition);
  if (outline.items.length === 0) throw new InputError(lookupWords.noSchema(edition));
  return outline;
}

/** The EXPRESS-G diagram of an entity, type or subschema, as the text of an SVG file. */
export async function drawDiagram(name: string, options: DiagramOptions = {}): Promise<string> {
  const lang = languageOption(options.lang);
  const edition = oneOf('edition', options.edition, editionIds) ?? (/^ifc/i.test(name) ? 'ifc4' : 'step');
  const outline =
    options.express === undefined ? await outlineOf(edition) : outlineSchema(readSchema(textOf(options.express)));
  const focus = outline.find(name);
  if (!focus)
    throw new InputError(
      libraryWords.nothingToDraw(
        name,
        nearestName(
          name,
          outline.items.map((item) => item.name),
        ),
      ),
    );
  const start = startingViewOf(focus, lang);
  const labels = oneOf('labels', options.labels, labelModes) ?? start.labels;
  const show = options.show?.flatMap((extra) => oneOf('show', extra, extras) ?? []) ?? start.show;
  return drawFile(outline, focus, { ...start, labels, show }, { lang });
}
