import type { Language } from '../../i18n/language.ts';
import { panelWords } from '../../i18n/validator-panels.ts';
import { h } from '../dom.ts';

/** The clipboard API is missing on plain HTTP, which intranets use, and is refused in many iframes. */
function copyBySelection(text: string, near: HTMLElement): boolean {
  const field = h('textarea', { class: 'visually-hidden', readonly: true }, text);
  near.after(field);
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  near.focus();
  return copied;
}

/** Copies the text, and for a moment makes the button say how that went. */
export async function copyText(text: string, trigger: HTMLElement, lang: Language): Promise<void> {
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    copied = copyBySelection(text, trigger);
  }
  trigger.setAttribute('aria-live', 'polite');
  trigger.textContent = (copied ? panelWords.copied : panelWords.notCopied)[lang];
  setTimeout(() => {
    trigger.removeAttribute('aria-live');
    trigger.textContent = panelWords.copy[lang];
  }, 2000);
}
