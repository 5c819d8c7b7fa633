// The line under the editor that names what the cursor is on.
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { editorWords } from '../../i18n/editor.ts';
import type { Language } from '../../i18n/language.ts';
import { chineseName } from '../chinese-name.ts';
import { button, type Child, fill, h } from '../dom.ts';
import type { SchemaChoice } from '../worker/checker.ts';
import { jumpTo, targetAt } from './jump.ts';
import { namesFor, outlineFor, placeAt } from './knowledge.ts';

async function describe(view: EditorView, choice: SchemaChoice, lang: Language): Promise<Child[]> {
  const { state } = view;
  const { head } = state.selection.main;
  const place = placeAt(state, state.wordAt(head)?.to ?? head);
  if (!place?.keyword) return [editorWords.hint[lang]];
  const [entity, names] = await Promise.all([outlineFor(choice, place), namesFor(choice)]);
  if (!entity) return [editorWords.hint[lang]];
  const count = entity.attributes.length;
  const attribute = entity.attributes[place.attribute ?? -1];
  const target = place.quoted ? undefined : targetAt(state, head);
  if (!attribute || place.attribute === undefined)
    return [
      h('code', {}, entity.name),
      chineseName(names[entity.name], lang),
      h('span', {}, editorWords.attributeCount(count)[lang]),
    ];
  return [
    h('span', {}, `${place.attribute + 1}/${count}`),
    h('code', {}, attribute.name),
    chineseName(names[attribute.id], lang),
    h('span', {}, attribute.derived ? editorWords.derived[lang] : attribute.type),
    target && button(editorWords.jump(`#${target.id} ${target.keyword}`)[lang], () => jumpTo(view, target)),
  ];
}

export function hints(bar: HTMLElement, schema: () => SchemaChoice, lang: Language): Extension {
  bar.textContent = editorWords.hint[lang];
  return EditorView.updateListener.of(async ({ view, state, selectionSet, docChanged }) => {
    if (!(selectionSet || docChanged) || !view.hasFocus) return;
    const parts = await describe(view, schema(), lang);
    if (view.state.doc !== state.doc || !view.state.selection.eq(state.selection)) return;
    bar.replaceChildren();
    fill(bar, {}, parts);
  });
}
