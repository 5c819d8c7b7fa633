// One instance: its findings, its attributes in both languages, and who refers to it.
import type { Language } from '../../i18n/language.ts';
import { findingWords, instanceWords } from '../../i18n/validate-page.ts';
import type { PlainValue } from '../../part21/plain.ts';
import type { Finding } from '../../validate/report.ts';
import type { InstanceView } from '../../validate/validator.ts';
import { chineseName } from '../chinese-name.ts';
import type { Names } from '../data.ts';
import { button, type Child, h } from '../dom.ts';
import { describeFinding } from './fault-view.ts';
import { pagedList } from './paged.ts';
import { piecesOf } from './value.ts';

export interface InstanceContext {
  lang: Language;
  names: Names;
  /** Those of this instance. */
  findings: Finding[];
  open: (id: number) => void;
}

const piecesPerPage = 400;

function drawValue(value: PlainValue, { lang, open }: InstanceContext): HTMLElement {
  const pieces = piecesOf(value);
  const code = h('code', { tabindex: -1 });
  const addPage = (): void => {
    more.remove();
    for (let drawn = 0; drawn < piecesPerPage; drawn++) {
      const { done, value: piece } = pieces.next();
      if (done) return;
      if (typeof piece === 'string') code.append(piece);
      else code.append(button(`#${piece.reference}`, () => open(piece.reference), 'reference'));
    }
    code.append(more);
  };
  const more = button(findingWords.moreValues[lang], () => {
    code.focus({ preventScroll: true });
    addPage();
  });
  addPage();
  return code;
}

function attributeTable({ attributes }: InstanceView, context: InstanceContext): HTMLElement {
  const { lang, names, findings } = context;
  const rows = attributes.map(({ name, declarer, type, value }, index) =>
    h(
      'tr',
      { class: findings.some(({ attribute }) => attribute === name) ? 'faulty' : undefined },
      h('td', { class: 'soft' }, String(index + 1)),
      h(
        'th',
        { scope: 'row' },
        h('code', {}, name),
        ' ',
        chineseName(names[`${declarer}.${name}`], lang),
        h('small', { class: 'soft type' }, type),
      ),
      h('td', {}, drawValue(value, context)),
    ),
  );
  const headings = ['#', instanceWords.attribute[lang], instanceWords.value[lang]];
  const head = h('tr', {}, ...headings.map((heading) => h('th', { scope: 'col' }, heading)));
  return h('table', {}, h('thead', {}, head), h('tbody', {}, ...rows));
}

export function instanceContent(instance: InstanceView, context: InstanceContext): Child[] {
  const { lang, findings, open } = context;
  const referrer = (id: number): HTMLElement =>
    h(
      'li',
      {},
      button(`#${id}`, () => open(id), 'reference'),
    );
  const isReferenced = instance.referencedBy.length > 0;
  return [
    pagedList('faults', findings, 20, (finding) => h('li', {}, ...describeFinding(finding, lang)), lang),
    instance.attributes.length > 0 && attributeTable(instance, context),
    isReferenced && h('h3', {}, instanceWords.referencedBy[lang]),
    isReferenced && pagedList('referrers', instance.referencedBy, 100, referrer, lang),
    h('h3', {}, instanceWords.source[lang]),
    h('pre', {}, instance.text),
  ];
}
