// The static diagram of a page.
import { draw, startingViewOf } from '../diagram/draw.ts';
import { figureMarkup, leastFit } from '../diagram/figure.ts';
import { printMarkup } from '../diagram/markup.ts';
import type { Item } from '../diagram/outline.ts';
import { loadOutline } from '../dictionary/outlines.ts';
import type { EditionId } from '../editions/editions.ts';
import type { Language } from '../i18n/language.ts';
import { definitionHref } from './href.ts';

export async function diagramHtml(lang: Language, edition: EditionId, name: string): Promise<string | undefined> {
  const outline = await loadOutline(edition);
  const focus = outline.get(name);
  if (!focus) return undefined;
  const view = startingViewOf(focus, lang);
  const hrefOf = (item: Item): string | undefined =>
    item === focus ? undefined : definitionHref(lang, edition, item.name);
  const drawing = draw(outline, focus, view, { lang, hrefOf });
  drawing.svg.attributes.style = `min-width:${Math.round(drawing.width * leastFit)}px`;
  return printMarkup(figureMarkup(drawing, focus, view, lang));
}
