// The dictionary as one flat list, for lookup and export.
import type { EditionId } from '../editions/editions.ts';
import { definitionPath } from '../editions/path.ts';
import { glossaryEntry } from '../glossary/entries.ts';
import type { TermKind, ZhSource } from '../lookup/model.ts';
import { allGbNames, gbTerms } from '../standards/names.ts';
import { type EditionDictionary, loadDictionary } from './load.ts';
import type { Definition, Described } from './model.ts';
import { citationOf, fromGb, withNames } from './naming.ts';

type MemberKind = 'enum-item' | 'attribute' | 'rule' | 'property' | 'quantity' | 'penum-item';

export interface Term {
  id: string;
  kind: TermKind;
  edition: EditionId;
  /** The official name; a member's without its owner. */
  en: string;
  zh: string | null;
  zhSource: ZhSource | null;
  /** The GB clause that gives `zh`. */
  citation?: string;
  /** Other published names, a suggested name, and synonyms. */
  otherNames: string[];
  shortName?: string;
  /** Below the base and the language, such as `ifc4/IfcWall/#Name`. */
  path: string;
}

function termOf(edition: EditionId, kind: TermKind, { id, name, zh, otherNames = [] }: Described, path: string): Term {
  return {
    id,
    kind,
    edition,
    en: name,
    zh: zh?.text ?? null,
    zhSource: zh?.source ?? null,
    citation: zh ? citationOf(zh) : undefined,
    otherNames: [...new Set([...otherNames.map(({ text }) => text), ...(zh?.suggested ? [zh.suggested] : [])])],
    path,
  };
}

/** The members that the definition declares itself. */
export function ownMembers(definition: Definition): { kind: MemberKind; member: Described }[] {
  const own = (kind: MemberKind, members: Described[]): { kind: MemberKind; member: Described }[] =>
    members.filter(({ id, name }) => id === `${definition.name}.${name}`).map((member) => ({ kind, member }));
  return [
    ...own('attribute', 'attributes' in definition ? definition.attributes : []),
    ...own(definition.kind === 'penum' ? 'penum-item' : 'enum-item', 'items' in definition ? definition.items : []),
    ...own(
      definition.kind === 'qto' ? 'quantity' : 'property',
      'properties' in definition ? definition.properties : [],
    ),
    ...own('rule', 'rules' in definition ? definition.rules : []),
  ];
}

/** The terms that the GB standards define, which have no page but their standard's. */
function definedTerms(edition: EditionId): Term[] {
  return gbTerms()
    .filter((term) => term.edition === edition)
    .map((term) => {
      const { zh, synonyms } = glossaryEntry(edition, term.id);
      const others = new Set([...term.otherNames, ...(zh ? [zh] : []), ...synonyms]);
      others.delete(term.zh);
      const described = { id: term.id, name: term.id, zh: fromGb(term) };
      return { ...termOf(edition, 'term', described, term.path), otherNames: [...others] };
    });
}

export function termsOf({ edition, definitions, subschemas }: EditionDictionary): Term[] {
  const terms = new Map<string, Term>();
  const add = (term: Term): unknown => terms.has(term.id) || terms.set(term.id, term);
  for (const subschema of subschemas.values())
    add(termOf(edition, 'schema', subschema, definitionPath(edition, subschema.name)));
  for (const definition of definitions.values()) {
    const shortName = definition.kind === 'entity' ? definition.shortName : undefined;
    add({ ...termOf(edition, definition.kind, definition, definitionPath(edition, definition.name)), shortName });
    for (const { kind, member } of ownMembers(definition))
      add(termOf(edition, kind, member, definitionPath(edition, definition.name, member.name)));
  }
  // GB also names what has no page: a string that a rule allows, or what only the official files declare.
  for (const { id, kind, path } of allGbNames().filter((name) => name.edition === edition && name.kind !== 'term')) {
    const [owner, member] = id.split(/\.(.*)/s);
    add(termOf(edition, kind, member ? withNames(edition, member, owner) : withNames(edition, owner), path));
  }
  return [...terms.values(), ...definedTerms(edition)];
}

/** Every named thing of the editions; by default, of those that have pages. */
export async function loadTerms(editions?: readonly EditionId[]): Promise<Term[]> {
  return [...(await loadDictionary(editions)).values()].flatMap(termsOf);
}
