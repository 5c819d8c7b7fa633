// A report for people: one self-contained page that prints well.
import { type Language, languageTags } from '../../i18n/language.ts';
import { grouped } from '../../i18n/phrases.ts';
import { findingKindWords, htmlReportWords, validateWords } from '../../i18n/validate-page.ts';
import { severityWords } from '../../i18n/validator-element.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { groupFindings } from '../../validate/group.ts';
import type { FileReport, Finding } from '../../validate/report.ts';
import { editionTitle, summarise } from '../verdict.ts';
import styles from './report.css?inline';

const maxRepeats = 100;

const cells = (tag: string, texts: string[]): string =>
  `<tr>${texts.map((text) => `<${tag}>${escapeHtml(text)}</${tag}>`).join('')}</tr>\n`;

function faultSection(group: Finding[], lang: Language): string {
  const { severity, kind, rule } = group[0];
  const title = [severityWords[severity][lang], findingKindWords[kind][lang], rule].filter(Boolean).join(' · ');
  const rows = group
    .slice(0, maxRepeats)
    .map(({ line, instance, entity, message }) =>
      cells('td', [String(line), instance === null ? '' : `#${instance} ${entity ?? ''}`, message]),
    );
  const head = cells('th', [htmlReportWords.line[lang], htmlReportWords.instance[lang], htmlReportWords.message[lang]]);
  const rest = group.length > maxRepeats ? `<p>${htmlReportWords.notListed(group.length - maxRepeats)[lang]}</p>` : '';
  return `<h3 class="${severity}">${escapeHtml(title)} × ${grouped(group.length)}</h3>
<table><thead>${head}</thead><tbody>${rows.join('')}</tbody></table>${rest}\n`;
}

export function* htmlReport(reports: FileReport[], lang: Language): Generator<string> {
  const title = htmlReportWords.title[lang];
  yield `<!doctype html>
<html lang="${languageTags[lang]}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${title}</title><style>${styles}</style></head><body><main>
<h1>${title}</h1><p>biaoda · ${new Date().toLocaleString(languageTags[lang])}</p>\n`;
  for (const report of reports) {
    const facts = [summarise(report, lang), editionTitle(report), validateWords.instances(report.instances)[lang]];
    yield `<h2>${escapeHtml(report.file)}</h2><p>${escapeHtml(facts.filter(Boolean).join(' · '))}</p>\n`;
    for (const group of groupFindings(report.findings)) yield faultSection(group, lang);
  }
  yield '</main></body></html>\n';
}
