// Finds the EXPRESS of a scanned standard among its prose, and repairs it far enough to parse.
import { pickName } from './lexicon.ts';
import type { Line } from './outline.ts';
import type { Reading } from './reading.ts';
import { hasHan, joinIdentifiers } from './text.ts';

export interface Listing {
  start: Line;
  keyword: string;
  express: string;
  /** Its end is missing. */
  incomplete: boolean;
}

function repairLine(text: string): string {
  return joinIdentifiers(text)
    .replace(/^\*\s?\)\s*|\s*(—|--).*$/g, '')
    .replace(/\bEND ([A-Z]+)\b/, 'END_$1')
    .replace(/^(END_[A-Z]+)$/, '$1;')
    .replace(/^([A-Z]{7,11}) FROM\b/, (whole, keyword) => (pickName(keyword, ['REFERENCE']) ? 'REFERENCE FROM' : whole))
    .replace(/^< ?(?=\w+,)/, '(')
    .replace(/^(?!END_)(\w+) ?; ?(?=\w)/, '$1 : ')
    .replace(/\) ?; ?(?=[A-Z]+;$)/, ') : ');
}

/** A query loses its bar, and with it brackets of the source before it. */
function repairQuery(_: string, head: string, source: string): string {
  const open = source.split('(').length - source.split(')').length;
  const balanced = open >= 0 ? source.trimEnd() + ')'.repeat(open) : source.trimEnd().slice(0, open);
  return `${head} <* ${balanced} | `;
}

function repairListing(lines: string[], keyword: string): string {
  const text = joinIdentifiers(lines.join('\n'))
    .replace(/, ?"{1,2}/g, ", ''")
    .replace(/< \*/g, '<*')
    .replace(/(?<=\w\.) (?=\w)/g, '')
    .replace(/(QUERY ?\( ?\w+) ?<\*([^|;]{1,200}?)(?='[A-Z])/g, repairQuery);
  if (keyword !== 'TYPE') return text;
  return text.replace(/(?<=ENUMERATION OF|SELECT)[^;]*/, (list) =>
    list.replace(/(?<=\w)-(?=\w)/g, '_').replace(/(?<=\w)\n(?=\w)/g, ',\n'),
  );
}

/** Closes a declaration that the text breaks off. */
function closed(express: string, keyword: string): string {
  return `${express.replace(/,$/, ');')}\nEND_${keyword};`;
}

export function findListings(reading: Reading, prose: Line[]): Listing[] {
  const listings: Listing[] = [];
  let open: { start: Line; keyword: string; lines: string[] } | undefined;
  const close = (ended: boolean): void => {
    if (!open) return;
    const { start, keyword, lines } = open;
    const express = repairListing(lines, keyword);
    listings.push({
      start,
      keyword,
      express: ended ? express : closed(express, keyword),
      incomplete: !ended && keyword !== 'SCHEMA',
    });
    open = undefined;
  };
  for (const line of prose) {
    const text = hasHan(line.text) ? line.text : repairLine(reading.corrected(line.line, line.text));
    const keyword = /^(SCHEMA|ENTITY|TYPE|FUNCTION|RULE) \w/.exec(text)?.[1];
    if (keyword || hasHan(text) || /^\( ?\*/.test(text)) close(false);
    if (keyword) open = { start: line, keyword, lines: [] };
    if (text) open?.lines.push(text);
    if (open && text.includes(`END_${open.keyword}`)) close(true);
  }
  close(false);
  return listings;
}
