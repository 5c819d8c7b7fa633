// The small pieces of the standards' pages: links to definitions and clauses, Chinese text, symbols.
import katex from 'katex';
import { loadEditionDictionary } from '../../dictionary/load.ts';
import type { Language } from '../../i18n/language.ts';
import { standardPhrases, standardWords } from '../../i18n/standards.ts';
import type { Kind } from '../../standards/facts.ts';
import type { Standard } from '../../standards/load.ts';
import { standardPath } from '../../standards/paths.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { pageHref } from '../href.ts';
import { breakable } from '../html.ts';
import { type Markup, markupFor, suggestedName } from '../markup.ts';
import { membersOf } from '../members.ts';

export interface Place {
  clause?: string | null;
  table?: string | null;
}

/** Writes the facts of one standard in one language. */
export class Citer {
  readonly lang: Language;
  readonly standard: Standard;
  readonly #markup: Markup;

  constructor(standard: Standard, markup: Markup) {
    this.lang = markup.lang;
    this.standard = standard;
    this.#markup = markup;
  }

  /** A link to a definition or member, or plain text when this build has no page for it. */
  link(id: string, kind?: Kind, label: string = id): string {
    const [owner, member] = id.split('.');
    const definition = this.#markup.dictionary.definitions.get(owner);
    const anchor = definition && membersOf(definition).some((each) => each.id === id) ? member : undefined;
    return `<span lang="en">${kind === 'term' ? breakable(label) : this.#markup.link(owner, anchor, label)}</span>`;
  }

  memberLink(id: string, kind?: Kind): string {
    return this.link(id, kind, id.slice(id.indexOf('.') + 1));
  }

  /** A type as EXPRESS writes it, with its names linked. */
  type(text: string): string {
    return escapeHtml(text).replace(/\b[A-Za-z]\w*[a-z]\w*/g, (name) => this.link(name));
  }

  placeLabel({ clause, table }: Place): string {
    if (table) return standardPhrases.table(table)[this.lang];
    if (!clause) return standardWords.frontMatter[this.lang];
    return /^[A-Z]$/.test(clause) ? standardPhrases.annex(clause)[this.lang] : clause;
  }

  /** A link to a clause or table. */
  place(place: Place, label: string = this.placeLabel(place)): string {
    const path = standardPath(this.standard, { clause: place.clause, table: place.table ?? undefined });
    return `<a class="place" href="${pageHref(this.lang, path)}">${escapeHtml(label)}</a>`;
  }

  /** The same, with the standard's number. */
  citation(place: Place, label: string = this.placeLabel(place)): string {
    return this.place(place, `${this.standard.number.replace(/—.*/, '')} ${label}`);
  }

  suggestion(text: string | undefined): string {
    return text ? ` <small>${suggestedName(this.lang, text)}</small>` : '';
  }
}

export async function citerFor(lang: Language, standard: Standard): Promise<Citer> {
  return new Citer(standard, markupFor(lang, await loadEditionDictionary(standard.edition)));
}

export function symbolHtml(tex: string): string {
  return katex.renderToString(tex, { throwOnError: false, strict: false });
}

/** Text whose formulae stand between dollar signs. They become MathML, which needs no style sheet. */
export function withFormulae(text: string): string {
  const formula = (tex: string): string =>
    katex.renderToString(tex, { throwOnError: false, strict: false, output: 'mathml' });
  return text
    .split(/\$([^$]+)\$/)
    .map((part, at) => (at % 2 ? formula(part) : escapeHtml(part)))
    .join('');
}

export function chinese(text: string | undefined): string {
  return text ? `<span lang="zh-CN">${withFormulae(text)}</span>` : '';
}

/** `m^2` with its power raised. */
export function unitHtml(symbol: string): string {
  return escapeHtml(symbol).replace(/\^(-?\d+)/g, '<sup>$1</sup>');
}

export function scanned(text: string | undefined): string {
  return text ? `<samp>${escapeHtml(text)}</samp>` : '';
}

/** A note that lists the items after a label, or no note when there are none. */
export function labelled(label: string, items: string[]): string[] {
  return items.length > 0 ? [`<span class="soft">${label}</span> ${items.join('<span class="soft"> · </span>')}`] : [];
}
