import type { EditorState, Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { findInstance, referenceAt } from './place.ts';

export interface Target {
  id: number;
  offset: number;
  keyword: string;
}

/** The instance that the reference at a position leads to. */
export function targetAt({ doc }: EditorState, position: number): Target | undefined {
  const line = doc.lineAt(position);
  const id = referenceAt(line.text, position - line.from);
  const found = id === undefined ? undefined : findInstance(doc.toString(), id);
  return id !== undefined && found ? { id, ...found } : undefined;
}

export function jumpTo(view: EditorView, target: Target | undefined): boolean {
  if (!target) return false;
  view.focus();
  view.dispatch({ selection: { anchor: target.offset }, scrollIntoView: true });
  return true;
}

const jumpFromCursor = (view: EditorView): boolean =>
  jumpTo(view, targetAt(view.state, view.state.selection.main.head));

export const jumping: Extension = [
  keymap.of([
    { key: 'F12', run: jumpFromCursor },
    { key: 'Mod-Enter', run: jumpFromCursor },
  ]),
  EditorView.domEventHandlers({
    mousedown(event, view) {
      const position = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
      return position !== null && jumpTo(view, targetAt(view.state, position));
    },
  }),
];
