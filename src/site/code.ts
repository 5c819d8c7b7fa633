// Highlighted code with links, as lean HTML: one-letter classes (see styles/code.css) and no inline styles.
import type { EditionDictionary } from '../dictionary/load.ts';
import { definitionPath } from '../editions/path.ts';
import { findDeclaration } from '../express/schema.ts';
import { type LinkedToken, linkNames, type Snippet, type Target } from '../highlight/link-names.ts';
import { NameIndex } from '../highlight/name-index.ts';
import { tokenize } from '../highlight/tokens.ts';
import type { Language } from '../i18n/language.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { pageHref } from './href.ts';
import { breakable } from './html.ts';

const classes: Record<string, string> = { keyword: 'k', string: 's', number: 'n', comment: 'c' };

/** Stands for the base and language in cached HTML, which both languages share. */
const root = '\0';

export class CodeRenderer {
  readonly #dictionary: EditionDictionary;
  readonly #index: NameIndex;
  readonly #cache = new Map<string, string>();

  constructor(dictionary: EditionDictionary) {
    this.#dictionary = dictionary;
    this.#index = new NameIndex(dictionary.schema);
  }

  express(lang: Language, code: string, snippet: Snippet, owner = ''): string {
    const key = `${owner} ${snippet} ${code}`;
    let html = this.#cache.get(key);
    if (html === undefined) {
      const declaration = findDeclaration(this.#dictionary.schema, owner);
      html = this.#render(
        linkNames(tokenize(code, 'express'), this.#index, snippet, declaration),
        snippet === 'type' ? breakable : escapeHtml,
      );
      this.#cache.set(key, html);
    }
    return html.replaceAll(root, pageHref(lang));
  }

  part21(lang: Language, code: string): string {
    const tokens = tokenize(code, 'part21').map((token) => {
      const name = token.style === 'name' && this.#dictionary.find(token.text)?.name;
      return name ? { ...token, target: { name } } : token;
    });
    return this.#render(tokens, escapeHtml).replaceAll(root, pageHref(lang));
  }

  #path({ name, member }: Target): string {
    const { edition, definitions } = this.#dictionary;
    // Constants are few, and stand together on the edition's page.
    return definitions.has(name) ? definitionPath(edition, name, member) : `${edition}/#${name}`;
  }

  #render(tokens: LinkedToken[], label: (name: string) => string): string {
    const html: string[] = [];
    let open: string | undefined;
    for (const { text, style, target } of tokens) {
      const name = text.trim() || text.includes('\n') ? classes[style ?? ''] : open;
      if (name !== open) html.push(open ? '</span>' : '', name ? `<span class="${name}">` : '');
      open = name;
      html.push(target ? `<a href="${root}${this.#path(target)}">${label(text)}</a>` : escapeHtml(text));
    }
    return html.join('') + (open ? '</span>' : '');
  }
}
