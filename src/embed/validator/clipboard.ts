import type { Language } from '../../i18n/language.ts';
import { panelWords } from '../../i18n/validator-panels.ts';
import { copyText } from '../clipboard.ts';

/** Copies the text, and for a moment makes the button say how that went. */
export async function copyAndTell(text: string, trigger: HTMLElement, lang: Language): Promise<void> {
  const copied = await copyText(text, trigger);
  trigger.setAttribute('aria-live', 'polite');
  trigger.textContent = (copied ? panelWords.copied : panelWords.notCopied)[lang];
  setTimeout(() => {
    trigger.removeAttribute('aria-live');
    trigger.textContent = panelWords.copy[lang];
  }, 2000);
}
