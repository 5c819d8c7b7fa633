// What the search box and the lookup page both show of a result.
import type { EditionId } from '../../../editions/editions.ts';
import { h } from '../../../embed/dom.ts';
import { sourceWords } from '../../../i18n/definition.ts';
import type { Language } from '../../../i18n/language.ts';
import type { Place } from '../../../lookup/model.ts';
import { editionOf, pathOf } from '../../../lookup/results.ts';
import { pageHref } from '../../../site/href.ts';

export function hrefOf(place: Place, lang: Language, edition?: EditionId): string {
  return pageHref(lang, pathOf(place, editionOf(place, edition)));
}

export function sourceOf({ citation, zhSource }: Place, lang: Language): string {
  return citation ?? (zhSource ? sourceWords[zhSource][lang] : '');
}

export function chinese(text: string | null): HTMLElement | undefined {
  return text ? h('span', { lang: 'zh-CN' }, text) : undefined;
}

/** The id, with a member's owner set back. */
export function english({ owner, name }: Place): HTMLElement {
  return h('span', { lang: 'en' }, owner && h('span', { class: 'soft' }, `${owner.name}.`, h('wbr')), h('b', {}, name));
}
