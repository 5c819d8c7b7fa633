import tokens from '../styles/tokens.css?inline';
import { h } from './dom.ts';
import frameStyles from './frame.css?inline';

const sheets = new Map<string, CSSStyleSheet>();

/** Constructed sheets are shared between elements, and need no `unsafe-inline`. */
function sheetOf(css: string): CSSStyleSheet {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    const knowsSchemes = CSS.supports('color', 'light-dark(#000,#fff)');
    sheet.replaceSync(knowsSchemes ? css : css.replace(/light-dark\((#\w+),\s*#\w+\)/g, '$1'));
    sheets.set(css, sheet);
  }
  return sheet;
}

/** Gives an element a shadow root, and returns the box in it that inherits nothing from the host but light or dark. */
export function createFrame(host: HTMLElement, css: string): HTMLDivElement {
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [tokens.replaceAll(':root', '.frame'), frameStyles, css].map(sheetOf);
  return root.appendChild(h('div', { class: 'frame' }));
}

/** For the styles of a part that is loaded later. */
export function addStyles({ shadowRoot }: HTMLElement, css: string): void {
  const sheet = sheetOf(css);
  if (shadowRoot && !shadowRoot.adoptedStyleSheets.includes(sheet)) shadowRoot.adoptedStyleSheets.push(sheet);
}
