import type { StreamParser, StringStream } from '@codemirror/language';

interface State {
  /** What ends the comment or string that runs on from the line before. */
  closer?: '*/' | "'";
}

const patterns: [RegExp, string][] = [
  [/^[#@]\d+/, 'keyword'],
  [/^(?:(?:END-)?ISO-10303-21|HEADER|ANCHOR|REFERENCE|DATA|ENDSEC)\b/, 'keyword'],
  [/^\.[a-z_]\w*\./i, 'atom'],
  [/^!?[a-z_]\w*/i, 'typeName'],
  [/^[+-]?\d+(?:\.\d*(?:e[+-]?\d+)?)?/i, 'number'],
  [/^"[^"]*"/, 'string'],
];

function runOn(stream: StringStream, state: State, closer: string): string {
  if (stream.skipTo(closer)) {
    stream.match(closer);
    state.closer = undefined;
  } else stream.skipToEnd();
  return closer === "'" ? 'string' : 'comment';
}

export const part21Tokens: StreamParser<State> = {
  name: 'part21',
  languageData: { commentTokens: { block: { open: '/*', close: '*/' } } },
  startState: () => ({}),
  token(stream, state) {
    state.closer ??= stream.match('/*') ? '*/' : stream.eat("'") ? "'" : undefined;
    if (state.closer) return runOn(stream, state, state.closer);
    for (const [pattern, token] of patterns) if (stream.match(pattern)) return token;
    stream.next();
    return null;
  },
};
