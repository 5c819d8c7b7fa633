import { type Language, languageOf } from '../i18n/language.ts';

export type Child = Node | string | false | null | undefined;
type AttributeValue = string | number | boolean | undefined | ((event: Event) => void);

/** Sets attributes and, for functions named like `onclick`, listeners. Strings become text, never markup. */
export function fill<Target extends Element>(
  element: Target,
  attributes: Record<string, AttributeValue>,
  children: Child[],
): Target {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, AttributeValue> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, AttributeValue> = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function button(label: string, onclick: (event: Event) => void, className?: string): HTMLButtonElement {
  return h('button', { type: 'button', class: className, onclick }, label);
}

/** The language of the nearest `lang` attribute, else the browser's. */
export function languageAt(element: Element): Language {
  return languageOf(element.closest('[lang]')?.getAttribute('lang') || navigator.language);
}

export function whenVisible(element: Element): Promise<void> {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(element);
  });
}
