// Builds the instances of one example: the one it is about, all that it needs, and all that must refer to it.
import type { AggregateType, TypeNode } from '../express/ast.ts';
import { fileAttributes, type InheritedAttribute, inheritedAttributes, originOf } from '../express/inheritance.ts';
import type { Attribute, DefinedType, Entity } from '../express/schema.ts';
import { baseType, enumerationItems, isSelect } from '../express/types.ts';
import type { Bilingual } from '../i18n/language.ts';
import type { PlainInstance, PlainValue } from '../part21/plain.ts';
import { type Advice, Unbuildable } from './advice.ts';
import { enumerationValue, globalId, inWords, simpleValue } from './literals.ts';
import { type Fields, isFields, type Spec } from './spec.ts';

export interface ExampleInstance extends PlainInstance {
  note?: Bilingual;
}

export interface Generated {
  /** Each after those it refers to. */
  instances: ExampleInstance[];
  subject: { id: number; entity: string };
}

interface Draft {
  /** Shared by all that refer to it, and numbered once it is whole. */
  link: { reference: number };
  leaves: Entity[];
  lineage: Entity[];
  /** Its written fields, then the hints. */
  layers: Fields[];
  /** Which instance of its entity it is, from 1. */
  ordinal: number;
  usedThrough: Attribute[];
  /** How many unwritten instances of each kind it has asked for, so that each is another. */
  asked: Map<string, number>;
}

/** Where a value goes. `self` is what `SELF` means there. */
interface Place {
  owner: Draft;
  attribute: Attribute;
  self: Draft;
}

const mostInstances = 200;

function leastSize({ aggregate, bounds }: AggregateType): number {
  const [low, high] = bounds?.map((bound) => (bound.kind === 'integer' ? bound.value : undefined)) ?? [];
  return aggregate === 'ARRAY' ? (high ?? 1) - (low ?? 1) + 1 : (low ?? 0);
}

class Generator {
  readonly instances: ExampleInstance[] = [];
  readonly subject: Draft;
  readonly #advice: Advice;
  readonly #isRich: boolean;
  readonly #drafts: Draft[] = [];
  readonly #shared = new Map<string, Draft>();

  constructor(advice: Advice, fields: Fields, isRich: boolean) {
    this.#advice = advice;
    this.#isRich = isRich;
    this.subject = this.#build(fields);
    for (const draft of this.#drafts) this.#addCompanions(draft);
  }

  #lookUp({ layers }: Draft, key: string): Spec | undefined {
    return layers.map((layer) => this.#advice.field(layer, key)).find((spec) => spec !== undefined);
  }

  #build(fields: Fields, self?: Draft, key?: string): Draft {
    if (this.#drafts.length > mostInstances) throw new Unbuildable('no end of instances');
    const leaves = this.#advice.entitiesNamed(String(fields.$is));
    const lineage = [...new Set(leaves.flatMap((leaf) => leaf.lineage))];
    const draft: Draft = {
      link: { reference: 0 },
      leaves,
      lineage,
      layers: [this.#named(fields, leaves[0]), ...this.#advice.layers(lineage, !self)],
      ordinal: this.#drafts.filter((other) => other.leaves[0] === leaves[0]).length + 1,
      usedThrough: [],
      asked: new Map(),
    };
    this.#drafts.push(draft);
    const slots = inheritedAttributes(lineage).filter(({ origin }) => origin.kind === 'explicit');
    const values = slots.map((slot) =>
      this.#attribute(slot, { owner: draft, attribute: slot.effective, self: self ?? draft }),
    );
    const partOf = (entity: Entity): PlainInstance['parts'][number] => ({
      name: entity.name,
      values: values.filter((_, index) => slots[index].origin.declarer === entity),
    });
    const parts = leaves.length > 1 ? lineage.map(partOf) : [{ name: leaves[0].name, values }];
    parts.sort((a, b) => (a.name.toUpperCase() < b.name.toUpperCase() ? -1 : 1));
    const [en, zh] = Array.isArray(fields.$note) ? fields.$note.map(String) : [];
    draft.link.reference = this.instances.length + 1;
    this.instances.push({ id: draft.link.reference, parts, note: en ? { en, zh } : undefined });
    if (key) this.#shared.set(key, draft);
    return draft;
  }

  /** A bare list is short for the entity's first aggregate, as in `Location: [0, 0, 0]`. */
  #named(fields: Fields, entity: Entity): Fields {
    if (!Array.isArray(fields.$value)) return fields;
    const first = fileAttributes(entity).find(({ effective }) => baseType(effective.type).kind === 'aggregate');
    return { [first?.effective.name ?? '']: fields.$value, ...fields };
  }

  #attribute({ effective }: InheritedAttribute, place: Place): PlainValue {
    if (effective.kind === 'derived') return { derived: true };
    const written = this.#lookUp(place.owner, effective.name);
    const suitable = this.#advice.byName(effective);
    // The subject also shows those optional attributes for which a sensible value is known.
    const isOwn = effective.declarer === place.owner.leaves[0] || effective.name === 'PredefinedType';
    const isKnown = suitable !== undefined || (isOwn && baseType(effective.type).kind === 'enumeration');
    const isWanted = this.#isRich && place.owner === this.#drafts[0] && isKnown;
    if (written === null || (written === undefined && effective.optional && !isWanted)) return null;
    return this.#value(effective.type, written === 'auto' ? suitable : (written ?? suitable), place);
  }

  #value(type: TypeNode, given: Spec | undefined, place: Place): PlainValue {
    const each = isFields(given) ? given.$each : undefined;
    const chosen = Array.isArray(each) ? each[(place.owner.ordinal - 1) % each.length] : given;
    const spec = chosen === 'auto' ? undefined : chosen;
    if (type.kind === 'aggregate') {
      const members = Array.isArray(spec) ? spec : Array.from({ length: Math.max(1, leastSize(type)) }, () => spec);
      return members.map((member) => this.#value(type.element, member, place));
    }
    if (type.kind === 'simple')
      return this.#filled(
        simpleValue(type, spec, () => this.#text(place)),
        place.owner,
      );
    const target = type.kind === 'named' ? type.target : undefined;
    if (!target) throw new Unbuildable(`no type for ${place.attribute.name}`);
    if (target.kind === 'entity' || isSelect(target)) return this.#choice(target, spec, place);
    if (target.underlying.kind === 'enumeration')
      return enumerationValue(
        enumerationItems(target),
        spec ?? this.#advice.field(this.#advice.hints.types, target.name),
      );
    // A value is tagged with its type where some edition has a select.
    const bare = isFields(spec) && spec.$value !== undefined ? spec.$value : spec;
    return this.#value(target.underlying, bare ?? this.#advice.field(this.#advice.hints.types, target.name), place);
  }

  #text({ attribute, owner }: Place): string {
    return /name$/i.test(attribute.name) ? '{name}' : `${inWords(attribute.name)}${owner.ordinal > 1 ? ' {n}' : ''}`;
  }

  #filled(value: PlainValue, owner: Draft): PlainValue {
    if (typeof value !== 'string') return value;
    const { ordinal, leaves } = owner;
    return value
      .replace('{name}', () => `${inWords(leaves[0].name)}${ordinal > 1 ? ` ${ordinal}` : ''}`)
      .replace('{n}', `${ordinal}`)
      .replace('{guid}', () => globalId(`${this.#drafts[0].leaves[0].name} ${leaves[0].name} ${ordinal}`));
  }

  /** A reference, or a typed value of a select. */
  #choice(wanted: Entity | DefinedType, spec: Spec | undefined, place: Place): PlainValue {
    const written =
      typeof spec === 'string' ? { $is: spec } : isFields(spec) ? spec : spec === undefined ? {} : { $value: spec };
    const standIn = written.$is ? undefined : this.#advice.standIn(wanted);
    const fields: Fields = spec === undefined ? { ...standIn } : { $is: standIn?.$is, ...written };
    const type = this.#advice.schema.types.get(String(fields.$is).toLowerCase());
    if (type) {
      const named: TypeNode = { kind: 'named', name: type.name, at: 0, target: type };
      return { type: type.name, value: this.#value(named, fields.$value, place) };
    }
    const { asked } = place.owner;
    const kind = String(fields.$is).toLowerCase();
    const turn = isFields(spec) || Array.isArray(spec) ? 0 : (asked.get(kind) ?? 0);
    if (!isFields(spec) && !Array.isArray(spec)) asked.set(kind, turn + 1);
    const target = spec === 'SELF' ? place.self : this.#instance(fields, place.self, turn);
    target.usedThrough.push(originOf(place.attribute));
    return target.link;
  }

  /** What is written alike is one instance. */
  #instance(fields: Fields, self: Draft, turn: number): Draft {
    const { $is, ...written } = fields;
    const text = String($is).toLowerCase() + JSON.stringify(written);
    const key = `${text} ${turn} ${text.includes('"SELF"') ? this.#drafts.indexOf(self) : ''}`;
    return this.#shared.get(key) ?? this.#build(fields, self, key);
  }

  #addCompanions(draft: Draft): void {
    const add = (specs: Spec | undefined): void => {
      for (const fields of [specs].flat().filter(isFields)) this.#instance(fields, draft, 0);
    };
    add(this.#lookUp(draft, '$with'));
    if (draft.usedThrough.length === 0) add(this.#lookUp(draft, '$within'));
    for (const { effective } of inheritedAttributes(draft.lineage)) {
      const { inverseOf, type } = effective;
      if (!inverseOf || (type.kind === 'aggregate' && leastSize(type) === 0)) continue;
      if (draft.usedThrough.includes(originOf(inverseOf.attribute))) continue;
      const standIn = this.#advice.standIn(inverseOf.entity);
      const forward = baseType(inverseOf.attribute.type);
      const others = forward.kind === 'aggregate' ? Array(Math.max(0, leastSize(forward) - 1)).fill('auto') : undefined;
      add({ ...standIn, [inverseOf.attribute.name]: others ? ['SELF', ...others] : 'SELF' });
    }
  }
}

/** `fields.$is` names the subject. A rich example also fills some of its optional attributes. */
export function generate(advice: Advice, fields: Fields, isRich: boolean): Generated {
  const { instances, subject } = new Generator(advice, fields, isRich);
  return { instances, subject: { id: subject.link.reference, entity: subject.leaves[0].name } };
}
