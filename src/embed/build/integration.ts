import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { bundleElements } from './bundle.ts';
import { writeOfflineList } from './offline-list.ts';

/** Adds /embed.js, what it loads, and the service worker to the built site. */
export function elements(): AstroIntegration {
  return {
    name: 'biaoda-elements',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        await bundleElements(fileURLToPath(dir));
        writeOfflineList(fileURLToPath(dir));
      },
    },
  };
}
