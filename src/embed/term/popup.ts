// Turns the name into a button that opens its card on hover, click or Enter.
import type { Language } from '../../i18n/language.ts';
import { requireEdition } from '../data.ts';
import { type Child, h } from '../dom.ts';
import { failureText } from '../failure.ts';
import { addStyles } from '../shadow.ts';
import { cardContent, inlineName } from './card.ts';
import { termFacts } from './facts.ts';
import styles from './term.css?inline';

const margin = 8;

function place(card: HTMLElement, trigger: HTMLElement): void {
  const { left, top, bottom } = trigger.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = card;
  const fitsBelow = bottom + offsetHeight + margin < innerHeight || top < offsetHeight;
  card.style.left = `${Math.max(margin, Math.min(left, document.documentElement.clientWidth - offsetWidth - margin))}px`;
  card.style.top = `${fitsBelow ? bottom : top - offsetHeight}px`;
}

function withCard(label: Child[], content: Child[]): HTMLElement {
  const trigger = h('button', { type: 'button', 'aria-expanded': 'false' }, ...label);
  // A popover lies above everything, whatever the host clips or stacks.
  const card = h('div', { class: 'card', popover: 'manual', hidden: true }, ...content);
  const term = h('span', {}, trigger, card);
  let watching: AbortController | undefined;
  let isPinned = false;
  const close = (): void => {
    if (!watching) return;
    if (card.matches(':focus-within')) trigger.focus();
    watching.abort();
    watching = undefined;
    isPinned = false;
    card.hidePopover?.();
    card.hidden = true;
    trigger.setAttribute('aria-expanded', 'false');
  };
  const open = (): void => {
    if (watching) return;
    watching = new AbortController();
    const options = { signal: watching.signal, capture: true };
    card.hidden = false;
    card.showPopover?.();
    trigger.setAttribute('aria-expanded', 'true');
    place(card, trigger);
    addEventListener('scroll', () => place(card, trigger), options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && close(), options);
    for (const type of ['pointerdown', 'focusin'])
      addEventListener(type, (event) => event.composedPath().includes(term) || close(), options);
  };
  term.addEventListener('pointerenter', ({ pointerType }) => pointerType === 'mouse' && open());
  term.addEventListener('pointerleave', () => isPinned || close());
  trigger.addEventListener('click', () => {
    if (isPinned) return close();
    open();
    isPinned = true;
  });
  return term;
}

export async function showTerm(host: HTMLElement, label: HTMLElement, name: string, lang: Language): Promise<void> {
  addStyles(host, styles);
  const ownWords = host.textContent?.trim();
  try {
    const edition = requireEdition(host.getAttribute('edition'));
    const facts = await termFacts(edition, name);
    const zh = facts.zh && inlineName(facts.zh, lang);
    const words = ownWords && ownWords !== name ? [ownWords] : [facts.id, zh];
    label.replaceWith(withCard(words, cardContent(facts, edition, lang)));
  } catch (error) {
    label.replaceWith(withCard([ownWords || name], [failureText(error)[lang]]));
  }
}
