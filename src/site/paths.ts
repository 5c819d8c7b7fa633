// Helpers for `getStaticPaths`.
import { type Language, languages } from '../i18n/language.ts';

/** For a page that exists once in each language. It gets `lang` as a parameter and as a prop. */
export function languagePaths(): { params: { lang: Language }; props: { lang: Language } }[] {
  return languages.map((lang) => ({ params: { lang }, props: { lang } }));
}

/** Each of the pages in both languages. */
export function inBothLanguages<Params, Props>(
  pages: { params: Params; props: Props }[],
): { params: Params & { lang: Language }; props: Props & { lang: Language } }[] {
  return pages.flatMap(({ params, props }) =>
    languages.map((lang) => ({ params: { ...params, lang }, props: { ...props, lang } })),
  );
}

const only = process.env.BIAODA_ONLY?.split(',');

/** `BIAODA_ONLY=IfcWall,mapped_item` limits a build to those definitions, for quick work on their pages. */
export function isBuilt(name: string): boolean {
  return !only?.[0] || only.includes(name);
}
