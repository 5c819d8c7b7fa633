import type { MDXInstance } from 'astro';
import type { Language } from '../i18n/language.ts';

type Article = MDXInstance<{ title: string; description: string }>;

export interface Guide {
  /** Below the language. */
  path: string;
  title: string;
  description: string;
  Content: Article['Content'];
}

/** In reading order. Each is content/guides/{lang}/{name}.mdx. */
export const guideNames = ['express', 'part21', 'representations', 'placements', 'property-sets', 'embedding'];

const articles = import.meta.glob<Article>('../../content/guides/*/*.mdx', { eager: true });

export function loadGuide(lang: Language, name: string): Guide {
  const { frontmatter, Content } = articles[`../../content/guides/${lang}/${name}.mdx`];
  return { path: `guides/${name}/`, title: frontmatter.title, description: frontmatter.description, Content };
}

export function guideAfter(lang: Language, name: string): Guide | undefined {
  const next = guideNames[guideNames.indexOf(name) + 1];
  return next ? loadGuide(lang, next) : undefined;
}
