// Helpers for `getStaticPaths`.
import { type EditionId, editionIds } from '../editions/editions.ts';
import { type Language, languages } from '../i18n/language.ts';

/** For a page that exists once in each language. It gets `lang` as a parameter and as a prop. */
export function languagePaths(): { params: { lang: Language }; props: { lang: Language } }[] {
  return languages.map((lang) => ({ params: { lang }, props: { lang } }));
}

/** For a file that exists once for each edition, with pages or without. */
export function editionFilePaths(): { params: { edition: EditionId }; props: { edition: EditionId } }[] {
  return editionIds.map((edition) => ({ params: { edition }, props: { edition } }));
}

interface StaticPath {
  params: object;
  props: object;
}

export interface InLanguage<Path extends StaticPath> {
  params: Path['params'] & { lang: Language };
  props: Path['props'] & { lang: Language };
}

/** Each of the pages in both languages. */
export function inBothLanguages<Path extends StaticPath>(pages: Path[]): InLanguage<Path>[] {
  return pages.flatMap(({ params, props }) =>
    languages.map((lang) => ({ params: { ...params, lang }, props: { ...props, lang } })),
  );
}

const only = process.env.BIAODA_ONLY?.split(',');

/** `BIAODA_ONLY=IfcWall,mapped_item` limits a build to those definitions, for quick work on their pages. */
export function isBuilt(name: string): boolean {
  return !only?.[0] || only.includes(name);
}
