// What is written in boxes and on lines, and how much room it takes.
import { diagramPhrases } from '../i18n/diagram.ts';
import type { Language } from '../i18n/language.ts';
import { textWidth, wrapName } from './measure.ts';
import { marked } from './notation.ts';
import type { Link } from './outline.ts';
import type { Line, TreeNode } from './tree.ts';
import type { LabelMode } from './view.ts';

export const fontSizes = { name: 13, label: 12 };
export const lineHeight = 16;
/** The room that an expander takes at the right of a box. */
export const expanderWidth = 24;
const widestName = 250;

export interface Wording {
  lang: Language;
  labels: LabelMode;
}

export interface BoxLine {
  text: string;
  width: number;
  isMinor: boolean;
}

export interface Caption {
  lines: BoxLine[];
  width: number;
  height: number;
}

export interface Label {
  text: string;
  /** The Chinese name, after the English one. */
  gloss?: string;
  width: number;
}

export function captionOf(node: TreeNode, { lang, labels }: Wording): Caption {
  const { shape, item, isFocus } = node;
  if (shape === 'wire') return { lines: [], width: 0, height: 8 };
  const linesOf = (text: string | undefined, isMinor: boolean): BoxLine[] => {
    const size = isMinor ? fontSizes.label : fontSizes.name;
    const lines = text ? wrapName(text, size, widestName) : [];
    return lines.map((line) => ({ text: line, isMinor, width: textWidth(line, size, isFocus && !isMinor) }));
  };
  const isForeign = shape === 'used' || shape === 'referenced';
  const name = (labels === 'zh' && item?.zh) || node.name;
  const title = isForeign || shape === 'reference' ? name : marked(item?.marks, name);
  const lines = [
    ...linesOf(isForeign && item?.group ? `${item.group.replace(/\.schema$/, '')}.` : undefined, true),
    ...linesOf(shape === 'more' ? diagramPhrases.more(node.count ?? 0)[lang] : title, false),
    ...linesOf(labels === 'both' ? item?.zh : undefined, true),
  ];
  const padding = isForeign || shape === 'select' || shape === 'enumeration' || shape === 'simple' ? 32 : 22;
  const expander = node.isOpen === undefined ? 0 : expanderWidth - 6;
  return {
    lines,
    width: Math.max(...lines.map(({ width }) => width)) + padding + expander,
    height: lines.length * lineHeight + 12 + (isForeign ? 4 : 0) + (shape === 'schema' ? 14 : 0),
  };
}

function label(text: string, gloss?: string): Label {
  return { text, gloss, width: textWidth(gloss ? `${text} ${gloss}` : text, fontSizes.label) };
}

function labelOf(link: Link | undefined, labels: LabelMode): Label | undefined {
  if (!link?.name) return link?.aggregate ? label(link.aggregate) : undefined;
  const name = marked(link.marks, (labels === 'zh' && link.zh) || link.name);
  return label(link.aggregate ? `${name} ${link.aggregate}` : name, labels === 'both' ? link.zh : undefined);
}

/** A direct inverse is written across the line from its attribute; an indirect one names that attribute there. */
export function labelsOf({ link, inverse }: Line, { labels }: Wording): { above?: Label; below?: Label } {
  if (link || !inverse) return { above: labelOf(link, labels), below: labelOf(inverse, labels) };
  const { forward } = inverse;
  return { above: labelOf(inverse, labels), below: forward && label(`(${forward.entity}.${forward.attribute})`) };
}
