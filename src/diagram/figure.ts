// A drawing with its controls, legend and text equivalent: the same markup in a static page and a live element.
import { diagramWords } from '../i18n/diagram.ts';
import type { Language } from '../i18n/language.ts';
import type { Drawing } from './draw.ts';
import { legendMarkup } from './legend.ts';
import { h, type Markup } from './markup.ts';
import type { Item } from './outline.ts';
import { type Extra, extras, labelModes, type View } from './view.ts';

/** A diagram shrinks this far to fit its frame, and then scrolls. */
export const leastFit = 0.8;

function extrasFor({ kind }: Item): readonly Extra[] {
  return kind === 'entity' ? extras : kind === 'schema' ? ['inverse', 'derived'] : ['referrers'];
}

function toolbar(focus: Item, view: View, lang: Language, isBilingual: boolean): Markup {
  const group = (name: keyof typeof diagramWords.groups, buttons: Markup[]): Markup =>
    h('div', { role: 'group', 'aria-label': diagramWords.groups[name][lang] }, buttons);
  const choice = (action: string, name: string, text: string, isOn: boolean): Markup =>
    h('button', { type: 'button', 'data-action': action, 'data-name': name, 'aria-pressed': `${isOn}` }, text);
  const command = (action: keyof typeof diagramWords.commands, text?: string): Markup => {
    const words = diagramWords.commands[action][lang];
    return h('button', { type: 'button', 'data-action': action, 'aria-label': text && words }, text ?? words);
  };
  return h(
    'div',
    { class: 'diagram-tools' },
    group(
      'show',
      extrasFor(focus).map((extra) =>
        choice('show', extra, diagramWords.extras[extra][lang], view.show.includes(extra)),
      ),
    ),
    isBilingual &&
      group(
        'labels',
        labelModes.map((mode) => choice('labels', mode, diagramWords.labels[mode][lang], view.labels === mode)),
      ),
    group('zoom', [command('out', '−'), command('in', '+'), command('reset')]),
    group('download', [command('svg', 'SVG'), command('png', 'PNG')]),
  );
}

export function sentencesMarkup({ sentences }: Drawing): Markup {
  return h(
    'ul',
    { class: 'diagram-text' },
    sentences.map((sentence) => h('li', {}, sentence)),
  );
}

export function figureMarkup(drawing: Drawing, focus: Item, view: View, lang: Language, isBilingual = true): Markup {
  const { title, svg } = drawing;
  return h(
    'div',
    { class: 'diagram' },
    toolbar(focus, view, lang, isBilingual),
    h('div', { class: 'diagram-frame', tabindex: 0, role: 'group', 'aria-label': diagramWords.frame[lang] }, svg),
    h(
      'div',
      { class: 'diagram-notes' },
      h('p', {}, title),
      h('p', { role: 'status' }),
      h('details', {}, h('summary', {}, diagramWords.legend[lang]), legendMarkup(lang)),
      h('details', {}, h('summary', {}, diagramWords.asText[lang]), sentencesMarkup(drawing)),
    ),
  );
}
