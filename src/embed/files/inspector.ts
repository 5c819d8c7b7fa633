// The dialog in which a finding opens on its instance, and from which references lead on.

import { type EditionId, isEditionId } from '../../editions/editions.ts';
import { definitionPath } from '../../editions/path.ts';
import type { Language } from '../../i18n/language.ts';
import { instanceWords } from '../../i18n/validate-page.ts';
import { verdictWords } from '../../i18n/validator-element.ts';
import type { FileReport } from '../../validate/report.ts';
import type { InstanceView } from '../../validate/validator.ts';
import { chineseName } from '../chinese-name.ts';
import { loadBundle, loadNames, type Names } from '../data.ts';
import { button, type Child, h } from '../dom.ts';
import { failureText } from '../failure.ts';
import { siteUrl } from '../locations.ts';
import { instanceContent } from './instance-view.ts';

export interface Inspected {
  report: FileReport;
  explain: (id: number) => Promise<InstanceView | undefined>;
}

async function entityLink(edition: EditionId | undefined, name: string, lang: Language): Promise<Child> {
  if (!edition || !(await loadBundle(edition)).hasPages) return name;
  return h('a', { href: siteUrl(`${lang}/${definitionPath(edition, name)}`), target: '_blank' }, name);
}

async function draw(
  { report, explain }: Inspected,
  id: number,
  lang: Language,
  open: (id: number) => void,
): Promise<{ title: Child[]; body: Child[] }> {
  const edition = report.edition && isEditionId(report.edition) ? report.edition : undefined;
  const [instance, names] = await Promise.all([
    explain(id),
    edition ? loadNames(edition).catch((): Names => ({})) : ({} as Names),
  ]);
  if (!instance) return { title: [], body: [h('p', {}, instanceWords.missing(id)[lang])] };
  const findings = report.findings.filter((finding) => finding.instance === id);
  // An entity that the schema lacks has no page.
  const linked = findings.some(({ kind }) => kind === 'unknown-entity') ? undefined : edition;
  const title: Child[] = [];
  for (const name of instance.entities)
    title.push(' ', await entityLink(linked, name, lang), ' ', chineseName(names[name], lang));
  const line = h('p', { class: 'soft' }, `${report.file} · ${verdictWords.line(instance.line)[lang]}`);
  return { title, body: [line, ...instanceContent(instance, { lang, names, findings, open })] };
}

export function inspect(file: Inspected, first: number, lang: Language): void {
  const trail: number[] = [];
  const heading = h('h2', { id: 'instance-title', tabindex: -1 });
  const content = h('div');
  const back = button(instanceWords.back[lang], () => open(trail.splice(-2)[0]));
  const close = button(instanceWords.close[lang], () => dialog.close());
  const dialog = h(
    'dialog',
    { class: 'inspector', 'aria-labelledby': heading.id, closedby: 'any', onclose: () => dialog.remove() },
    h('div', { class: 'heading' }, heading, back, close),
    content,
  );
  async function open(id: number): Promise<void> {
    trail.push(id);
    back.hidden = trail.length < 2;
    heading.textContent = `#${id}`;
    content.replaceChildren(h('p', {}, instanceWords.loading[lang]));
    const { title, body } = await draw(file, id, lang, open).catch((error) => ({
      title: [],
      body: [h('p', {}, failureText(error)[lang])],
    }));
    if (trail.at(-1) !== id) return;
    heading.replaceChildren(h('span', {}, `#${id}`, ...title));
    content.replaceChildren(h('div', {}, ...body));
    heading.focus();
  }
  document.body.append(dialog);
  open(first);
  dialog.showModal();
}
