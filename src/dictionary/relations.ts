// One definition across editions, and across STEP and IFC.
import { isIfc } from '../editions/editions.ts';
import { diffDefinitions } from './diff.ts';
import type { Dictionary, EditionDictionary } from './load.ts';
import type { AttributeEntry, Definition, EntityDefinition, Relations } from './model.ts';

/** IFC spells STEP's `axis2_placement_3d` as `IfcAxis2Placement3D`. */
function stemOf(name: string): string {
  return name.replace(/^Ifc|_/g, '').toLowerCase();
}

/** Spelt like a STEP definition, but another concept. */
const falseFriends = new Set([
  'IfcCondition',
  'IfcDocumentReference',
  'IfcProduct',
  'IfcProductSelect',
  'IfcPropertyDefinition',
]);

const stemIndexes = new WeakMap<EditionDictionary, Map<string, Definition>>();

function findByStem(dictionary: EditionDictionary, stem: string): Definition | undefined {
  const index =
    stemIndexes.get(dictionary) ??
    new Map([...dictionary.definitions.values()].map((each) => [stemOf(each.name), each]));
  stemIndexes.set(dictionary, index);
  return index.get(stem);
}

/** The editions of IFC, or those of STEP, whichever the definition belongs to. */
export function familyOf(dictionary: Dictionary, { edition }: Pick<Definition, 'edition'>): EditionDictionary[] {
  return [...dictionary.values()].filter((other) => isIfc(other.edition) === isIfc(edition));
}

export function counterpartsOf(dictionary: Dictionary, definition: Definition): Definition[] {
  const family = familyOf(dictionary, definition);
  return [...dictionary.values()]
    .flatMap((other) => (family.includes(other) ? [] : (findByStem(other, stemOf(definition.name)) ?? [])))
    .filter(
      ({ kind, name }) => kind === definition.kind && !falseFriends.has(name) && !falseFriends.has(definition.name),
    );
}

const histories = new WeakMap<Definition, Relations['editions']>();

/** A partial schema lacks things that the edition has, so only official ones are compared. */
function historyOf(dictionary: Dictionary, definition: Definition): Relations['editions'] {
  const known = histories.get(definition);
  if (known) return known;
  const versions = familyOf(dictionary, definition).flatMap((edition) => edition.find(definition.name) ?? []);
  const isOfficial = (version?: Definition): boolean =>
    version !== undefined && dictionary.get(version.edition)?.coverage === 'official';
  const history = versions.map((version, index) => {
    const before = versions[index - 1];
    const changes = isOfficial(before) && isOfficial(version) ? diffDefinitions(before, version) : undefined;
    return { edition: version.edition, name: version.name, changes };
  });
  for (const version of versions) histories.set(version, history);
  return history;
}

export function relationsOf(dictionary: Dictionary, definition: Definition): Relations {
  return {
    coverage: dictionary.get(definition.edition)?.coverage === 'official' ? 'official' : 'partial',
    editions: historyOf(dictionary, definition),
    counterparts: counterpartsOf(dictionary, definition).map(({ edition, name }) => ({ edition, name })),
  };
}

export type AttributePair = [AttributeEntry | undefined, AttributeEntry | undefined];

/** The attributes that files list, side by side: paired by name, and both in file order as far as can be. */
export function pairAttributes(left: EntityDefinition, right: EntityDefinition): AttributePair[] {
  const listed = ({ attributes }: EntityDefinition): AttributeEntry[] => attributes.filter(({ position }) => position);
  const pairs = listed(left).map((attribute): AttributePair => [attribute, undefined]);
  let next = 0;
  for (const attribute of listed(right)) {
    const match = pairs.findIndex(([own, other]) => own && !other && stemOf(own.name) === stemOf(attribute.name));
    if (match >= 0) pairs[match][1] = attribute;
    else pairs.splice(next, 0, [undefined, attribute]);
    next = (match >= 0 ? match : next) + 1;
  }
  return pairs;
}
