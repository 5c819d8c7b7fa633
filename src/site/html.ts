import { escapeHtml } from '../text/escape-html.ts';

/** A long identifier may break between its words. */
export function breakable(name: string): string {
  const text = escapeHtml(name);
  return name.length > 18 ? text.replace(/(?<=[a-z]{3})(?=[A-Z][a-z])|(?<=_)(?=\w{3})/g, '<wbr>') : text;
}
