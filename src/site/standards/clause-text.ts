// The standard's own words about a definition, read at build time from the user's copy. They are never stored.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Line, readOutline } from '../../extract/outline.ts';
import { hasHan, narrow } from '../../extract/text.ts';
import { findDocuments } from '../../sources/locate.ts';
import { readTextFile } from '../../sources/project.ts';
import { type DocumentFacts, loadFacts, type Standard } from '../../standards/load.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { withFormulae } from './cite.ts';

const proseByDocument = new Map<string, Line[]>();

/** None when the copy is missing, or is another scan than the one that the facts' line numbers count into. */
function proseOf({ document, terms }: DocumentFacts): Line[] {
  const folder = findDocuments();
  if (!folder || !existsSync(join(folder, document))) return [];
  const text = readTextFile(join(folder, document));
  const lines = text.split('\n');
  const isSame = terms.every(({ line, zhPrinted }) => narrow(lines[line - 1] ?? '').includes(zhPrinted));
  return isSame ? readOutline(text).prose : [];
}

function linesAbout(facts: DocumentFacts, name: string): Line[] {
  const prose = proseByDocument.get(facts.document) ?? proseOf(facts);
  proseByDocument.set(facts.document, prose);
  const [first] = facts.declarations;
  if (facts.clauses.length === 0) return first?.id === name ? prose.filter(({ line }) => line < first.line) : [];
  const isDefined = facts.terms.some(({ id, kind }) => id === name && kind !== 'term');
  const clauses = facts.clauses.filter(
    ({ subject, line }) =>
      subject === name && isDefined && !facts.terms.some((term) => term.line === line && term.kind === 'term'),
  );
  const items = facts.provisions.filter(({ subject }) => subject === name);
  return prose.filter(
    ({ line }) =>
      clauses.some((clause) => line >= clause.line && line <= clause.lastLine) ||
      items.some((item) => item.line === line),
  );
}

/** Without markup, and with the full-width punctuation that reading took away. */
function tidy(text: string): string {
  return text
    .replace(/ ?\$(_\w+)\$/g, '$1')
    .replace(/ _ /g, '_')
    .replace(/^- /, '')
    .replace(/(?<=\p{Script=Han})[,;:] ?|[,;:] ?(?=\p{Script=Han})/gu, ([mark]) =>
      String.fromCharCode(mark.charCodeAt(0) + 0xfee0),
    )
    .replace(/\*(\w+)\*/g, '$1');
}

/** Paragraphs of HTML, or an empty string. */
export function clauseTextHtml(standard: Standard, name: string): string {
  const lines = loadFacts(standard).flatMap((facts) => linesAbout(facts, name));
  const isChinese = lines.some(({ text }) => hasHan(text));
  return lines
    .filter(({ text }) => !/^[(*) ]+$/.test(text))
    .map(({ text }) => {
      if (!isChinese) return `<p lang="en">${escapeHtml(tidy(text))}</p>`;
      return hasHan(text)
        ? `<p lang="zh-CN">${withFormulae(tidy(text))}</p>`
        : `<code class="line">${escapeHtml(tidy(text))}</code>`;
    })
    .join('');
}
