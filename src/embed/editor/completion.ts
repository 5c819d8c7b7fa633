import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { sourceWords } from '../../i18n/definition.ts';
import type { Language } from '../../i18n/language.ts';
import type { SchemaChoice } from '../worker/checker.ts';
import { entitiesFor, namesFor, outlineFor, placeAt } from './knowledge.ts';

async function complete(
  choice: SchemaChoice,
  lang: Language,
  context: CompletionContext,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const place = placeAt(state, pos);
  const word = context.matchBefore(/[#\w.+-]*/) ?? { from: pos, text: '' };
  if (!place || place.quoted || !/^\.?(?:[a-z]\w*)?$/i.test(word.text) || (!word.text && !explicit)) return null;
  const names = await namesFor(choice);
  const rest = /^\w*\.?/.exec(state.sliceDoc(pos, pos + 200))?.[0] ?? '';
  const option = (label: string, id: string): Completion => ({
    label,
    detail: Array.isArray(names[id]) ? `${names[id][0]} · ${sourceWords[names[id][1]][lang]}` : undefined,
    // Replaces the whole word, also when the cursor is inside it.
    apply: (view, _, from, to) =>
      view.dispatch({
        changes: { from, to: to + rest.length, insert: label },
        selection: { anchor: from + label.length },
        userEvent: 'input.complete',
      }),
  });
  const keywordOption = (name: string): Completion => option(name.toUpperCase(), name);
  if (place.attribute === undefined)
    return { from: word.from, options: (await entitiesFor(choice, place)).map(keywordOption), validFor: /^\w*$/ };
  const { items = [], wrappers = [] } = (await outlineFor(choice, place))?.attributes[place.attribute] ?? {};
  const options = [...items.map(({ id, name }) => option(`.${name}.`, id)), ...wrappers.map(keywordOption)];
  return { from: word.from, options, validFor: /^\.?\w*$/ };
}

/** Entity names, enumeration items, and the types that a select admits. */
export function completion(schema: () => SchemaChoice, lang: Language): Extension {
  return [
    autocompletion({ override: [(context) => complete(schema(), lang, context)], icons: false }),
    keymap.of([{ key: 'Tab', run: acceptCompletion }]),
  ];
}
