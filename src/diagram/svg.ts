// A scene as SVG.
import { diagramPhrases } from '../i18n/diagram.ts';
import type { Language } from '../i18n/language.ts';
import { expanderWidth, fontSizes, lineHeight } from './captions.ts';
import { type Attributes, h, type Markup } from './markup.ts';
import { fontFamily } from './measure.ts';
import type { Item } from './outline.ts';
import type { PlacedBox, PlacedLabel, Scene } from './scene.ts';
import { boxSymbol, lineSymbols, sheetAttributes } from './symbols.ts';

export interface SvgOptions {
  lang: Language;
  title: string;
  /** Where a box leads. */
  hrefOf?: (item: Item) => string | undefined;
  /** Whether to leave out the buttons, for a picture that nothing will bring alive. */
  isStill?: boolean;
}

/** From the top of a line of text to its baseline. */
const ascent = 12.5;
const minorOpacity = 0.78;

/** The middle of the room that the caption has. */
function captionX({ x, width, node }: PlacedBox): number {
  const bar = node.shape === 'select' ? 3 : node.shape === 'enumeration' || node.shape === 'simple' ? -3 : 0;
  return x + bar + Math.round((width - (node.isOpen === undefined ? 0 : expanderWidth - 6)) / 2);
}

function captionText(box: PlacedBox): Markup[] {
  const { caption, node, captionY } = box;
  const top = captionY - (caption.lines.length * lineHeight) / 2 - (node.shape === 'schema' ? 7 : 0);
  return caption.lines.map(({ text, isMinor }, index) =>
    h(
      'text',
      {
        x: captionX(box),
        y: top + index * lineHeight + ascent,
        'font-size': isMinor ? fontSizes.label : undefined,
        'font-weight': node.isFocus && !isMinor ? 'bold' : undefined,
        'fill-opacity': isMinor ? minorOpacity : 1,
      },
      text,
    ),
  );
}

function button(action: string, name: string, label: string): Attributes {
  return { role: 'button', tabindex: 0, 'aria-label': label, 'data-action': action, 'data-name': name };
}

function expander({ node, x, width, captionY }: PlacedBox, lang: Language): Markup {
  const left = x + width - expanderWidth - (node.shape === 'used' || node.shape === 'referenced' ? 4 : 1);
  const y = captionY - (node.shape === 'schema' ? 7 : 0);
  return h(
    'g',
    { ...button('toggle', node.name, diagramPhrases.expand(node.name)[lang]), 'aria-expanded': `${node.isOpen}` },
    h('rect', { x: left, y: y - 12, width: expanderWidth, height: 24, rx: 4, 'fill-opacity': 0 }),
    h('path', { d: `M${left + 8} ${y}h8${node.isOpen ? '' : 'm-4-4v8'}`, stroke: 'currentColor' }),
  );
}

function boxMarkup(box: PlacedBox, { lang, hrefOf, isStill }: SvgOptions): Markup[] {
  const { shape, item, name, isFocus, isOpen, count = 0 } = box.node;
  const parts = [...boxSymbol(shape, box, isFocus), ...captionText(box)];
  if (shape === 'more') return [h('g', isStill ? {} : button('all', name, diagramPhrases.more(count)[lang]), parts)];
  const href = item && hrefOf?.(item);
  const main = h(href ? 'a' : 'g', { href, 'data-box': item?.name }, parts);
  return isOpen === undefined || isStill ? [main] : [main, expander(box, lang)];
}

function labelText({ label, x, y }: PlacedLabel): Markup {
  const gloss = label.gloss && h('tspan', { 'fill-opacity': minorOpacity }, ` ${label.gloss}`);
  return h('text', { x, y: y + ascent }, label.text, gloss);
}

export function sceneMarkup({ width, height, boxes, lines, labels }: Scene, options: SvgOptions): Markup {
  return h(
    'svg',
    { ...sheetAttributes(width, height), 'font-family': fontFamily, role: 'group', 'aria-label': options.title },
    lineSymbols(lines),
    h('g', { 'font-size': fontSizes.label, 'fill-opacity': 1, 'aria-hidden': 'true' }, labels.map(labelText)),
    h(
      'g',
      { 'font-size': fontSizes.name, 'text-anchor': 'middle' },
      boxes.flatMap((box) => boxMarkup(box, options)),
    ),
  );
}
