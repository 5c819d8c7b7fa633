import { readContent } from '../sources/project.ts';

/** What the playground starts with. */
export function playgroundSample(): { schema: string; instances: string } {
  return { schema: readContent('examples', 'playground.exp'), instances: readContent('examples', 'playground.stp') };
}
