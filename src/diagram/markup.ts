// A small tree of elements that becomes text at build time and DOM nodes in a browser. Text always stays text.
import { escapeHtml } from '../text/escape-html.ts';

export type Attributes = Record<string, string | number | undefined>;

export interface Markup {
  tag: string;
  attributes: Attributes;
  children: (Markup | string)[];
}

type Child = Markup | string | false | undefined;

export function h(tag: string, attributes: Attributes = {}, ...children: (Child | Child[])[]): Markup {
  return { tag, attributes, children: children.flat().filter((child) => child !== undefined && child !== false) };
}

/** Those of our elements that never have content. Written `<x/>`, they suit both HTML and XML. */
const emptyTags = new Set(['rect', 'path']);

export function printMarkup(markup: Markup | string): string {
  if (typeof markup === 'string') return escapeHtml(markup);
  const { tag, attributes, children } = markup;
  let text = `<${tag}`;
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) text += ` ${name}="${typeof value === 'string' ? escapeHtml(value) : value}"`;
  }
  if (emptyTags.has(tag)) return `${text}/>`;
  return `${text}>${children.map(printMarkup).join('')}</${tag}>`;
}

export const svgNamespace = 'http://www.w3.org/2000/svg';

export function buildMarkup(document: Document, { tag, attributes, children }: Markup, inSvg = false): Element {
  const isSvg = inSvg || tag === 'svg';
  const element = isSvg ? document.createElementNS(svgNamespace, tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, `${value}`);
  for (const child of children) element.append(typeof child === 'string' ? child : buildMarkup(document, child, isSvg));
  return element;
}
