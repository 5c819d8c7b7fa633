// The smallest pieces of a page, as HTML text. A build draws millions of them, too many for a component each.
import type { EditionDictionary } from '../dictionary/load.ts';
import type { ChineseName, Described } from '../dictionary/model.ts';
import { citationOf } from '../dictionary/naming.ts';
import { wrapLine } from '../express/wrap.ts';
import { definitionWords, sourceWords } from '../i18n/definition.ts';
import type { Language } from '../i18n/language.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { CodeRenderer } from './code.ts';
import { definitionHref, pageHref } from './href.ts';
import { breakable } from './html.ts';

const sourceClasses = { gb: 'gb', buildingsmart: 'bs', 'model-labelled': 'ml' } as const;

/** A Chinese name. The mark of its source is drawn by the style sheet, so that copying takes the name alone. */
export function chineseName(lang: Language, zh: ChineseName | null | undefined): string {
  if (!zh) return '';
  const title = escapeHtml(citationOf(zh) ?? sourceWords[zh.source][lang]);
  const tag = lang === 'zh' ? '' : ' lang="zh-CN"';
  return `<span class="zh ${sourceClasses[zh.source]}"${tag} title="${title}">${escapeHtml(zh.text)}</span>`;
}

/** The name that we suggest in place of a wrong one, with the word that says so. */
export function suggestedName(lang: Language, text: string): string {
  return definitionWords.suggested[lang] + chineseName(lang, { text, source: 'model-labelled' });
}

/** A Chinese name with its clause, and with the name we suggest if it is wrong. */
export function citedName(lang: Language, zh: ChineseName): string {
  const place = zh.clause ?? zh.table;
  const clause = place && zh.path ? `<a class="clause" href="${pageHref(lang, zh.path)}">${escapeHtml(place)}</a>` : '';
  return chineseName(lang, zh) + clause + (zh.suggested ? ` <small>${suggestedName(lang, zh.suggested)}</small>` : '');
}

export function modelLabelled(lang: Language, text: string): string {
  return `<span class="ml" title="${sourceWords['model-labelled'][lang]}">${escapeHtml(text)}</span>`;
}

export class Markup {
  readonly lang: Language;
  readonly dictionary: EditionDictionary;
  readonly #code: CodeRenderer;

  constructor(lang: Language, dictionary: EditionDictionary, code: CodeRenderer) {
    this.lang = lang;
    this.dictionary = dictionary;
    this.#code = code;
  }

  /** A link, or plain text when the edition has no such page. */
  link(name: string, member?: string, label: string = name): string {
    const { edition, definitions, subschemas } = this.dictionary;
    if (!definitions.has(name) && !subschemas.has(name)) return breakable(label);
    return `<a href="${definitionHref(this.lang, edition, name, member)}">${breakable(label)}</a>`;
  }

  /** A link, followed on Chinese pages by the Chinese name. */
  named(name: string): string {
    const { definitions, subschemas } = this.dictionary;
    const zh = this.lang === 'zh' && (definitions.get(name) ?? subschemas.get(name))?.zh;
    return zh ? `${this.link(name)} ${chineseName(this.lang, zh)}` : this.link(name);
  }

  /** List items of links. */
  items(names: string[]): string {
    return names.map((name) => `<li>${this.named(name)}</li>`).join('');
  }

  /** Every published Chinese name of a member, each on its own line. */
  chinese({ zh, otherNames = [] }: Described): string {
    const names = [zh, ...otherNames.filter(({ source }) => source !== 'model-labelled')];
    return names.map((name) => (name ? `<div>${citedName(this.lang, name)}</div>` : '')).join('');
  }

  /** Our summary in the reader's language; the official English as well, or instead for English readers. */
  description({ summary, definition }: Described): string {
    const { lang } = this;
    const ours = summary && (lang === 'zh' || !definition) ? `<div>${modelLabelled(lang, summary[lang])}</div>` : '';
    const tag = lang === 'zh' ? ' lang="en"' : '';
    return ours + (definition ? `<div class="official"${tag}>${escapeHtml(definition)}</div>` : '');
  }

  type(code: string): string {
    return this.#code.express(this.lang, code, 'type');
  }

  expression(code: string, owner: string): string {
    return this.#code.express(this.lang, wrapLine(code, 96), 'expression', owner);
  }

  declaration(code: string, owner?: string): string {
    return this.#code.express(this.lang, code, 'declaration', owner);
  }

  part21(code: string): string {
    return this.#code.part21(this.lang, code);
  }
}

const renderers = new WeakMap<EditionDictionary, CodeRenderer>();

export function markupFor(lang: Language, dictionary: EditionDictionary): Markup {
  const code = renderers.get(dictionary) ?? new CodeRenderer(dictionary);
  renderers.set(dictionary, code);
  return new Markup(lang, dictionary, code);
}
