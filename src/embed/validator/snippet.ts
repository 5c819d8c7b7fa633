import { escapeHtml } from '../../text/escape-html.ts';
import type { Fields } from '../fragment.ts';

function tag(name: string, attributes: Fields, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : value === '' ? ` ${key}` : ` ${key}="${escapeHtml(value)}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}

export function scriptSnippet(script: string, attributes: Fields, text: string): string {
  const content = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `${tag('script', { type: 'module', src: script })}\n${tag('biaoda-validator', attributes, `\n${content}\n`)}`;
}

export function iframeSnippet(src: string, title: string, text: string): string {
  const height = Math.min(420, text.split('\n').length * 21) + 240;
  return tag('iframe', { src, title, width: '100%', height: String(height), frameborder: '0' });
}
