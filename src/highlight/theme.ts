import type { ThemeRegistration } from 'shiki';

/** The scopes of each colour in `styles/tokens.css`. */
const tokenScopes = {
  keyword: ['keyword', 'storage', 'entity.other.attribute-name'],
  name: ['entity.name'],
  string: ['string'],
  number: ['constant'],
  comment: ['comment'],
} as const;

/** Colours are custom properties, so one theme serves light, dark and print. */
export const theme: ThemeRegistration = {
  name: 'biaoda',
  fg: 'var(--text)',
  bg: 'var(--bg-soft)',
  settings: [
    ...Object.entries(tokenScopes).map(([token, scope]) => ({
      scope: [...scope],
      settings: { foreground: `var(--code-${token})` },
    })),
    { scope: ['keyword.operator'], settings: { foreground: 'var(--text)' } },
  ],
};
