// buildingSMART's English definitions, from the official files.
import { z } from 'zod';
import type { EditionId } from '../editions/editions.ts';
import { findSources } from '../sources/locate.ts';
import { readTextFile } from '../sources/project.ts';

const texts = z.record(z.string(), z.string()).optional();
const officialText = z.object({
  description: z.string().optional(),
  spec_url: z.url({ protocol: /^https?$/ }).optional(),
  attributes: texts,
  predefined_types: texts,
});

export type OfficialText = z.infer<typeof officialText>;

/** By entity or type name. Empty for STEP, and when the files are not installed. */
export function loadOfficialTexts(edition: EditionId): Map<string, OfficialText> {
  const paths = (['entity-definitions', 'type-definitions'] as const).flatMap(
    (holds) => findSources(edition, holds) ?? [],
  );
  const file = z.record(z.string(), officialText);
  return new Map(paths.flatMap((path) => Object.entries(file.parse(JSON.parse(readTextFile(path))))));
}

/** A definition without what its conversion from Markdown left behind. Line breaks stay. */
export function plainDefinition(text: string | undefined): string | undefined {
  const plain = text
    ?.replace(/\{ ?\.[\w .-]+\}/g, '')
    .replace(/!\[[^\]]*\]\([^)]*\)/g, '')
    .replace(/(?<![\w*])(\*\*|[_*])(\w[\w .-]*?)\1(?![\w*])/g, '$2')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ ?\n\s*/g, '\n')
    .trim();
  return plain || undefined;
}

const lettersOf = (text: string): string => text.replace(/[^a-z\d]/gi, '').toLowerCase();

/** The files append a derived attribute's expression to its definition; pages show that as code instead. */
export function withoutExpression(definition: string | undefined, expression: string): string | undefined {
  const wanted = lettersOf(expression);
  for (const { index } of definition?.matchAll(/(?<=^|\s)\S/g) ?? []) {
    if (lettersOf(definition?.slice(index) ?? '') === wanted) return definition?.slice(0, index).trim() || undefined;
  }
  return definition;
}
