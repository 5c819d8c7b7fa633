import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { bundleElements } from './bundle.ts';

/** Adds /embed.js and what it loads to the built site. */
export function elements(): AstroIntegration {
  return {
    name: 'biaoda-elements',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        await bundleElements(fileURLToPath(dir));
      },
    },
  };
}
