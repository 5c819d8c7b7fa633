// Answers the generator's questions from the hints, or else from the schema.
import type { EditionId } from '../editions/editions.ts';
import type { TypeNode } from '../express/ast.ts';
import { descendantsOf, fileAttributes } from '../express/inheritance.ts';
import type { Attribute, DefinedType, Entity, Schema } from '../express/schema.ts';
import { baseType, definedTypeOf, innermostType, selectDomain, typeChain } from '../express/types.ts';
import { type Fields, type Hints, isFields, type Spec } from './spec.ts';

/** The hints ask for something that this edition lacks. */
export class Unbuildable extends Error {}

export class Advice {
  readonly schema: Schema;
  readonly hints: Hints;
  readonly edition: EditionId;

  constructor(schema: Schema, hints: Hints, edition: EditionId) {
    this.schema = schema;
    this.hints = hints;
    this.edition = edition;
  }

  /** `Key@ifc2x3` takes the place of `Key` in that edition. */
  field<Value>(fields: Record<string, Value | undefined> | undefined, key: string): Value | undefined {
    const special = fields?.[`${key}@${this.edition}`];
    return special === undefined ? fields?.[key] : special;
  }

  /** `a+b` names the leaves of a complex instance. */
  entitiesNamed(names: string): Entity[] {
    return names.split('+').map((name) => {
      const entity = this.schema.entities.get(name.toLowerCase());
      if (!entity) throw new Unbuildable(`no entity ${name}`);
      return entity;
    });
  }

  /** The hints for an instance, nearest entity first. Those under `$shown` are for the one that the example is about. */
  layers(lineage: Entity[], isShown: boolean): Fields[] {
    return lineage.toReversed().flatMap(({ name }) => {
      const fields = this.field(this.hints.entities, name);
      return [isShown ? this.field(fields, '$shown') : undefined, fields].filter(isFields);
    });
  }

  /** What stands in for an entity or select when nothing is written. */
  standIn(wanted: Entity | DefinedType): Fields {
    const hinted = this.field(this.hints.types, wanted.name);
    const fields = typeof hinted === 'string' ? { $is: hinted } : hinted;
    const key = isFields(fields) ? String(fields.$is ?? wanted.name).toLowerCase() : '';
    if (isFields(fields) && (this.schema.entities.has(key.split('+')[0]) || this.schema.types.has(key)))
      return { $is: key, ...fields };
    if (wanted.kind === 'entity') return { $is: simplestOf(wanted)?.name ?? wanted.name };
    const { entities, types } = selectDomain(wanted);
    const [first] = [...entities.toSorted((a, b) => effortOf(a) - effortOf(b)), ...types];
    if (!first) throw new Unbuildable(`no member of ${wanted.name}`);
    return first.kind === 'entity' ? this.standIn(first) : { $is: first.name };
  }

  /** A value that suits the attribute's name. */
  byName({ name, type }: Attribute): Spec | undefined {
    const base = baseType(type);
    if (base.kind === 'simple' && base.name === 'STRING') return this.hints.texts[name];
    const defined = definedTypeOf(type);
    if (!defined || !typeChain(defined).some((each) => /^(IfcLengthM|length_m)easure$/.test(each.name)))
      return undefined;
    const ending = Object.keys(this.hints.lengths).find((each) => name.toLowerCase().endsWith(each.toLowerCase()));
    return ending && this.hints.lengths[ending];
  }
}

function isReference(type: TypeNode): boolean {
  const { kind } = baseType(innermostType(baseType(type)));
  return kind === 'named' || kind === 'select';
}

function effortOf(entity: Entity): number {
  return fileAttributes(entity).filter(({ effective }) => !effective.optional && isReference(effective.type)).length;
}

/** The entity itself if it can have instances, else the subtype that needs the fewest others. */
function simplestOf(entity: Entity): Entity | undefined {
  if (!entity.abstract) return entity;
  const concrete = descendantsOf(entity).filter(({ abstract }) => !abstract);
  return concrete.toSorted((a, b) => effortOf(a) - effortOf(b))[0];
}
