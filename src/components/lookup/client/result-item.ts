// One result on the lookup page.
import { type EditionId, editionTitles } from '../../../editions/editions.ts';
import { h } from '../../../embed/dom.ts';
import type { Language } from '../../../i18n/language.ts';
import { lookupWords, termKindWords } from '../../../i18n/lookup.ts';
import type { Filters, Place } from '../../../lookup/model.ts';
import { editionsOf, idOf, otherPlaces, placeIn } from '../../../lookup/results.ts';
import { admits } from '../../../lookup/search.ts';
import { chinese, english, hrefOf, sourceOf } from './hit.ts';

/** Filled when first opened: NOTDEFINED has hundreds of places. */
function otherPlacesList(others: Place[], lang: Language, edition?: EditionId): HTMLElement {
  const details = h('details', {}, h('summary', {}, lookupWords.alsoIn(others.length)[lang]));
  const item = (place: Place): HTMLElement =>
    h(
      'li',
      {},
      h('a', { href: hrefOf(place, lang, edition), lang: 'en' }, idOf(place)),
      ' ',
      chinese(place.zh),
      ' ',
      h('span', { class: 'soft' }, sourceOf(place, lang)),
    );
  details.addEventListener('toggle', () => details.append(h('ul', {}, ...others.map(item))), { once: true });
  return details;
}

export function resultItem(place: Place, lang: Language, filters: Filters): HTMLElement {
  const { kind, zh, zhSource, otherNames, shortName } = place;
  const others = otherPlaces(place, admits(filters));
  const editionLink = (edition: EditionId): HTMLElement =>
    h('a', { href: hrefOf(placeIn(place, edition), lang, edition) }, editionTitles[edition]);
  return h(
    'li',
    {},
    h('a', { class: 'hit-names', href: hrefOf(place, lang, filters.edition) }, english(place), ' ', chinese(zh)),
    h(
      'div',
      { class: 'hit-facts' },
      h('span', { class: 'badge' }, termKindWords[kind][lang]),
      ...editionsOf(place).map(editionLink),
      zhSource && h('span', { 'data-source': zhSource }, sourceOf(place, lang)),
      shortName && h('span', {}, `${lookupWords.shortName[lang]} ${shortName}`),
      otherNames.length > 0 && h('span', {}, lookupWords.otherNames[lang], chinese(otherNames.join('、'))),
    ),
    others.length > 0 && otherPlacesList(others, lang, filters.edition),
  );
}
