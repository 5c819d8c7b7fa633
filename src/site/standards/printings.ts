import { standardPhrases, standardWords as words } from '../../i18n/standards.ts';
import type { PrintedTerm } from '../../standards/facts.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { type Citer, chinese, scanned } from './cite.ts';
import type { Grid } from './grid.ts';

/** Each name beside what the scan printed, with its clause and line. */
export function printingsGrid(cite: Citer, printings: PrintedTerm[]): Grid {
  const { lang } = cite;
  return {
    columns: [words.chinese, words.scan, words.source].map((title) => ({ title: title[lang] })),
    rows: printings.map((term) => ({
      cells: [
        `${chinese(term.zh)} ${escapeHtml(term.id.split('.')[1] ?? '')}`,
        `${scanned(term.zhPrinted)} ${scanned(term.idPrinted)}${term.corrected ? ` <span class="badge">${words.corrected[lang]}</span>` : ''}`,
        `${cite.place(term)} <small class="soft">${standardPhrases.line(term.line)[lang]}</small>`,
      ],
    })),
  };
}
