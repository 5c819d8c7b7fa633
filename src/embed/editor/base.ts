// What the Part 21 and EXPRESS editors share.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, StreamLanguage, type StreamParser, syntaxHighlighting } from '@codemirror/language';
import { Annotation, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';
import { editorPhrases } from '../../i18n/editor.ts';
import type { Language } from '../../i18n/language.ts';
import { faultyLines, type Mark, markEffects, nearestLine } from './marks.ts';
import { theme } from './theme.ts';

export interface EditorOptions {
  text: string;
  lang: Language;
  /** Its name for screen readers. */
  label: string;
  /** Called for the reader's edits, not when `text` is set. */
  onChange: (text: string) => void;
}

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: 'cm-keyword' },
  { tag: tags.typeName, class: 'cm-name' },
  { tag: tags.string, class: 'cm-string' },
  { tag: [tags.number, tags.atom], class: 'cm-number' },
  { tag: tags.comment, class: 'cm-comment' },
]);

const fromCode = Annotation.define<boolean>();

export class Editor {
  readonly view: EditorView;

  constructor(parent: Element, options: EditorOptions, parser: StreamParser<unknown>, extensions: Extension = []) {
    const { text, lang, label, onChange } = options;
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        extensions,
        StreamLanguage.define(parser),
        syntaxHighlighting(highlighter),
        lineNumbers(),
        bracketMatching(),
        history(),
        faultyLines,
        theme,
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorState.phrases.of(editorPhrases[lang]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromCode))) onChange(state.doc.toString());
        }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Can be undone, so that a reset loses nothing. */
  set text(insert: string) {
    if (insert === this.text) return;
    const changes = { from: 0, to: this.view.state.doc.length, insert };
    this.view.dispatch({ changes, annotations: fromCode.of(true) });
  }

  mark(marks: readonly Mark[]): void {
    this.view.dispatch(...markEffects(this.view.state, marks));
    const first = marks.find(({ severity }) => severity !== 'unchecked');
    if (first && !this.view.hasFocus) this.#reveal(first.line);
  }

  goTo(line: number, column = 1): void {
    const { from, to } = nearestLine(this.view.state, line);
    this.view.focus();
    this.view.dispatch({ selection: { anchor: Math.min(from + column - 1, to) }, scrollIntoView: true });
  }

  /** Scrolls the editor alone: CodeMirror's own way would move the page too. */
  #reveal(line: number): void {
    const { scrollDOM, state } = this.view;
    const { top, bottom } = this.view.lineBlockAt(nearestLine(state, line).from);
    const { scrollTop, clientHeight } = scrollDOM;
    if (top < scrollTop || bottom > scrollTop + clientHeight) scrollDOM.scrollTop = top - clientHeight / 3;
  }
}
