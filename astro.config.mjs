import mdx from '@astrojs/mdx';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import { elements } from './src/embed/build/integration.ts';
import { expressGrammar, part21Grammar } from './src/highlight/grammars.ts';
import { theme } from './src/highlight/theme.ts';

const site = process.env.BIAODA_SITE;

export default defineConfig({
  site,
  base: process.env.BIAODA_BASE ?? '/',
  trailingSlash: 'always',
  // One cached style sheet serves thousands of pages better than a copy in each.
  build: { inlineStylesheets: 'never' },
  vite: { build: { assetsInlineLimit: 0, cssTarget: ['chrome111', 'firefox114', 'safari16.4'] } },
  compressHTML: true,
  devToolbar: { enabled: false },
  integrations: [
    mdx(),
    elements(),
    site ? sitemap({ filter: (page) => !/\/(zh|en)\/(not-found|embed)\/$/.test(page) }) : null,
  ],
  markdown: { shikiConfig: { theme, langs: [expressGrammar, part21Grammar] } },
});
