import { createHighlighterCore } from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { expressGrammar, part21Grammar } from './grammars.ts';
import { theme } from './theme.ts';

export interface Token {
  text: string;
  /** One of the theme's colours, such as `keyword`. Plain text has none. */
  style?: string;
}

const highlighter = await createHighlighterCore({
  themes: [theme],
  langs: [expressGrammar, part21Grammar],
  engine: createOnigurumaEngine(import('shiki/wasm')),
});

/** Shiki's tokens, with line breaks kept as plain text. */
export function tokenize(code: string, lang: 'express' | 'part21'): Token[] {
  const lines = highlighter.codeToTokensBase(code, { lang, theme: theme.name, tokenizeTimeLimit: 0 });
  return lines.flatMap((line, index) => [
    ...(index > 0 ? [{ text: '\n' }] : []),
    ...line.map(({ content, color }) => ({
      text: content,
      style: /--code-(\w+)/i.exec(color ?? '')?.[1].toLowerCase(),
    })),
  ]);
}
