import type { EditionId } from '../editions/editions.ts';
import { definitionPath } from '../editions/path.ts';
import type { Bilingual, Language } from '../i18n/language.ts';
import type { Part21File } from '../part21/file.ts';
import { placesOf } from '../part21/places.ts';
import type { Finding, FindingKind, Severity } from './report.ts';

/** A finding before it has a language and a line. */
export interface Draft {
  severity: Severity;
  kind: FindingKind;
  offset: number;
  text: Bilingual;
  rule?: string;
  instance?: number;
  entity?: string;
  attribute?: string;
  /** The definition that it links to, and the member or rule there. */
  page?: { name: string; member?: string };
}

export interface Wording {
  lang: Language;
  strict: boolean;
  /** The edition whose pages findings link to, if the site has them. */
  pagesOf?: EditionId;
}

/** Findings in the order of the file, and the offset of each. */
export function finishFindings(
  drafts: Draft[],
  file: Part21File,
  { lang, strict, pagesOf }: Wording,
): Map<Finding, number> {
  const sorted = drafts.sort((one, other) => one.offset - other.offset);
  const places = placesOf(
    file,
    sorted.map(({ offset }) => offset),
  );
  const finished = new Map<Finding, number>();
  sorted.forEach((draft, index) => {
    const finding: Finding = {
      severity: strict && draft.severity === 'warning' ? 'error' : draft.severity,
      kind: draft.kind,
      rule: draft.rule ?? null,
      instance: draft.instance ?? null,
      entity: draft.entity ?? null,
      attribute: draft.attribute ?? null,
      ...places[index],
      message: draft.text[lang],
      href: pagesOf && draft.page ? `/${lang}/${definitionPath(pagesOf, draft.page.name, draft.page.member)}` : null,
    };
    finished.set(finding, draft.offset);
  });
  return finished;
}
