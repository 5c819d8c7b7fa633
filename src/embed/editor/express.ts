import type { StreamParser, StringStream } from '@codemirror/language';
import { keywords } from '../../express/lexer.ts';
import { Editor, type EditorOptions } from './base.ts';

interface State {
  /** Remarks nest. */
  remarks: number;
}

function remark(stream: StringStream, state: State): string {
  while (state.remarks > 0 && !stream.eol()) {
    if (stream.match('(*')) state.remarks++;
    else if (stream.match('*)')) state.remarks--;
    else stream.next();
  }
  return 'comment';
}

const parser: StreamParser<State> = {
  name: 'express',
  languageData: { commentTokens: { line: '--', block: { open: '(*', close: '*)' } } },
  startState: () => ({ remarks: 0 }),
  token(stream, state) {
    if (state.remarks === 0 && stream.match('(*')) state.remarks = 1;
    if (state.remarks > 0) return remark(stream, state);
    if (stream.match(/^--.*/)) return 'comment';
    if (stream.match(/^(?:'[^']*'?|"[^"]*"?)/)) return 'string';
    if (stream.match(/^\d+(?:\.\d*(?:e[+-]?\d+)?)?/i)) return 'number';
    if (stream.match(/^[a-z]\w*/i)) return keywords.has(stream.current().toUpperCase()) ? 'keyword' : null;
    stream.next();
    return null;
  },
};

export function createExpressEditor(parent: Element, options: EditorOptions): Editor {
  return new Editor(parent, options, parser);
}
