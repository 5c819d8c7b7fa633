import type { Definition, Described } from '../../dictionary/model.ts';
import { type EditionId, editionTitles } from '../../editions/editions.ts';
import { definitionPath } from '../../editions/path.ts';
import { InputError } from '../../i18n/input-error.ts';
import { termWords } from '../../i18n/term-element.ts';
import { membersOf } from '../../site/members.ts';
import { loadJson, loadNames } from '../data.ts';
import { siteUrl } from '../locations.ts';

export interface TermFacts extends Pick<Described, 'id' | 'zh' | 'summary'> {
  /** Its page, below the language. */
  path?: string;
}

async function fromSite(edition: EditionId, id: string): Promise<TermFacts | undefined> {
  const [owner, ...rest] = id.split('.');
  const url = siteUrl(`api/v1/${edition}/${encodeURIComponent(owner)}.json`);
  const definition = url && (await loadJson<Definition>(url).catch(() => undefined));
  if (!definition) return undefined;
  if (rest.length === 0) return { ...definition, path: definitionPath(edition, definition.name) };
  const member = membersOf(definition).find(({ name }) => name.toLowerCase() === rest.join('.').toLowerCase());
  return member && { ...member, path: definitionPath(edition, definition.name, member.name) };
}

/** A definition or `Owner.Member`. The list of names serves for another letter case, and where there is no site. */
export async function termFacts(edition: EditionId, asked: string): Promise<TermFacts> {
  const exact = await fromSite(edition, asked);
  if (exact) return exact;
  const names = Object.entries(await loadNames(edition));
  const [id, name] = names.find(([key]) => key.toLowerCase() === asked.toLowerCase()) ?? [];
  if (!id || !name) throw new InputError(termWords.unknown(asked, editionTitles[edition]));
  return (await fromSite(edition, id)) ?? { id, zh: { text: name[0], source: name[1] } };
}
