import mdx from '@astrojs/mdx';
import { defineConfig } from 'astro/config';
import { expressGrammar, part21Grammar } from './src/highlight/grammars.ts';
import { theme } from './src/highlight/theme.ts';

export default defineConfig({
  site: process.env.BIAODA_SITE,
  base: process.env.BIAODA_BASE ?? '/',
  trailingSlash: 'always',
  // One cached style sheet serves thousands of pages better than a copy in each.
  build: { inlineStylesheets: 'never' },
  vite: { build: { assetsInlineLimit: 0, cssTarget: ['chrome111', 'firefox114', 'safari16.4'] } },
  compressHTML: true,
  devToolbar: { enabled: false },
  integrations: [mdx()],
  markdown: { shikiConfig: { theme, langs: [expressGrammar, part21Grammar] } },
});
