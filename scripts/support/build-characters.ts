import { writeFileSync } from 'node:fs';
import { charactersFile } from '../../src/library/term-index.ts';
import { hanCharacters } from '../../src/text/han-characters.ts';

/** The command makes its own index when its sources differ from the site's, and needs the readings for that. */
export function buildCharacters(): void {
  writeFileSync(charactersFile, JSON.stringify(hanCharacters()));
}
