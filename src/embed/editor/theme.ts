import { EditorView } from '@codemirror/view';

const tinted = (severity: string): Record<string, string> => ({
  background: `var(--${severity}-soft)`,
  boxShadow: `inset 3px 0 var(--${severity})`,
});

/** In place of CodeMirror's data: image, which a strict Content Security Policy refuses. */
const underlined = (severity: string): Record<string, string> => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy 1px var(--${severity})`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

export const theme = EditorView.theme({
  '&': { maxHeight: '420px', background: 'var(--bg)', color: 'var(--text)', fontSize: '13px' },
  '&.cm-focused': { outline: '2px solid var(--accent)', outlineOffset: '-1px', zIndex: '1' },
  '.cm-scroller': { fontFamily: 'var(--font-mono)', fontVariantLigatures: 'none', lineHeight: '21px' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--text)' },
  '.cm-line': { padding: '0 8px', wordBreak: 'break-all' },
  '.cm-gutters': { border: 'none', background: 'transparent', color: 'var(--text-soft)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '34px', padding: '0 6px' },
  '.cm-keyword': { color: 'var(--code-keyword)' },
  '.cm-name': { color: 'var(--code-name)' },
  '.cm-string': { color: 'var(--code-string)' },
  '.cm-number': { color: 'var(--code-number)' },
  '.cm-comment': { color: 'var(--code-comment)' },
  '.cm-line-error': tinted('error'),
  '.cm-line-warning': tinted('warning'),
  '.cm-lintRange-error': underlined('error'),
  '.cm-lintRange-warning': underlined('warning'),
  '.cm-tooltip': {
    maxWidth: 'min(560px, 90vw)',
    border: '1px solid var(--line-strong)',
    borderRadius: '4px',
    background: 'var(--bg)',
    color: 'var(--text)',
  },
  '.cm-diagnostic': { fontFamily: 'var(--font-sans)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--font-mono)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 8px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent)', color: 'var(--bg)' },
  '.cm-completionDetail': { fontFamily: 'var(--font-sans)', fontStyle: 'normal' },
});
