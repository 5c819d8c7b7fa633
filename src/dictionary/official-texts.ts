// buildingSMART's English definitions, from the official files.
import { z } from 'zod';
import type { EditionId } from '../editions/editions.ts';
import { findSources } from '../sources/locate.ts';
import { readTextFile } from '../sources/project.ts';
import type { Definition } from './model.ts';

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

/** IFC4.3 keeps every page in one folder, so those that the files give no address for have one too. */
export function addOfficialUrls(definitions: Map<string, Definition>): void {
  const sibling = definitions.get('IfcRoot')?.officialUrl;
  if (sibling) for (const each of definitions.values()) each.officialUrl ??= new URL(`${each.name}.htm`, sibling).href;
}

const characters: Record<string, string> = { nbsp: ' ', deg: '°', infin: '∞', le: '≤', ge: '≥', Xi: 'Ξ' };

/** A definition without what its conversion from Markdown left behind. Line breaks stay. */
export function withoutMarkdown(text: string | undefined): string | undefined {
  const plain = text
    ?.replace(/\{ ?\.[\w .-]+\}/g, '')
    .replace(/!\[[^\]]*\]\([^)]*\)/g, '')
    .replace(/~~.*?~~|<\/?em[<>]/g, '')
    .replace(/(^|\s)> ?(?=NOTE|EXAMPLE|HISTORY|IFC|DEPRECATION)|\n> ?/g, '\n')
    .replace(/(?<![\w*\\])(\*\*|[_*])(\w[\w .\\[\]-]*?)\1(?=s?(?![\w*]))/g, '$2')
    .replace(/(?<=\w)~(\w{1,4})~/g, '$1')
    .replace(/\\([*^_])/g, '$1')
    .replace(/&(\w+);/g, (entity, name: string) => characters[name] ?? entity)
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ ?\n\s*/g, '\n')
    .replace(/(?<=[a-z,])\n(?=[a-z(])/g, ' ')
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
