// The legend, drawn with the same symbols as the diagrams.
import { legendWords } from '../i18n/diagram-legend.ts';
import type { Language } from '../i18n/language.ts';
import { h, type Markup } from './markup.ts';
import { boxSymbol, lineSymbols, sheetAttributes } from './symbols.ts';

const shapes = ['entity', 'type', 'enumeration', 'select', 'simple', 'reference', 'referenced', 'schema'] as const;
const styles = ['normal', 'dashed', 'thick'] as const;

function sample(symbols: Markup | Markup[]): Markup {
  return h('svg', { ...sheetAttributes(52, 26), 'aria-hidden': 'true' }, symbols);
}

export function legendMarkup(lang: Language): Markup {
  const entry = (symbol: Markup, meaning: string): Markup => h('li', {}, symbol, meaning);
  return h(
    'ul',
    { class: 'diagram-legend' },
    shapes.map((shape) =>
      entry(sample(boxSymbol(shape, { x: 0, y: 0, width: 50, height: 24 })), legendWords.shapes[shape][lang]),
    ),
    styles.map((style) =>
      entry(
        sample(
          lineSymbols([
            {
              style,
              points: [
                [0, 12],
                [42, 12],
              ],
              circle: [46, 12],
            },
          ]),
        ),
        legendWords.lines[style][lang],
      ),
    ),
    legendWords.marks.map(({ mark, meaning }) => entry(h('b', {}, mark), meaning[lang])),
  );
}
