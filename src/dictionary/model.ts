// The dictionary's shapes. /api/v1 serves them, so fields may be added but never changed or removed.
import { z } from 'zod';
import { editionIds } from '../editions/editions.ts';
import { zhSources } from '../lookup/model.ts';

const edition = z.enum(editionIds).meta({ id: 'Edition' });
const bilingual = z.object({ zh: z.string(), en: z.string() }).meta({ id: 'Bilingual' });

const chineseName = z
  .object({
    text: z.string(),
    source: z.enum(zhSources),
    standard: z.string().optional().describe('The GB standard that prints it'),
    clause: z.string().optional(),
    table: z.string().optional(),
    path: z.string().optional().describe('Where the site shows that clause, below /{lang}/'),
    suggested: z.string().optional().describe('A model-labelled name, where the errata show the GB name to be wrong'),
  })
  .meta({ id: 'ChineseName' });

const described = z.object({
  id: z.string().describe('The official name, or Owner.Member'),
  name: z.string(),
  zh: chineseName.nullable().describe('The Chinese name of the highest authority'),
  otherNames: z.array(chineseName).optional().describe('Other published names, and model-labelled synonyms'),
  summary: bilingual.optional().describe('Model-labelled'),
  definition: z.string().optional().describe('The official English definition, © buildingSMART International'),
});

const attribute = described
  .extend({
    kind: z.enum(['explicit', 'derived', 'inverse']),
    position: z.int().optional().describe('Its place in an instance in a file, from 1'),
    declarer: z.string().describe('The entity that first declares it'),
    redeclaredBy: z.string().optional(),
    type: z.string().describe('In EXPRESS'),
    optional: z.boolean(),
    expression: z.string().optional().describe('How it is derived. With a position, a file has * in its place'),
    inverseOf: z.object({ entity: z.string(), attribute: z.string() }).optional(),
  })
  .meta({ id: 'Attribute' });

const rule = described
  .extend({
    kind: z.enum(['where', 'unique']),
    declarer: z.string(),
    express: z.string(),
    says: bilingual.optional().describe('What must hold, in plain words. Model-labelled'),
    cites: z.string().optional().describe('The GB clause that states it'),
    defect: bilingual.optional().describe('Why the published rule is held to be faulty'),
  })
  .meta({ id: 'Rule' });

const reference = z
  .object({
    name: z.string(),
    member: z.string().optional(),
    via: z.enum(['attribute', 'select', 'underlying', 'signature', 'call', 'population', 'property']),
  })
  .meta({ id: 'Reference' });

const applicability = z
  .object({ entity: z.string(), predefinedType: z.string().optional() })
  .meta({ id: 'Applicability' });

const item = described.meta({ id: 'Item' });

const property = described
  .extend({
    templateType: z.string().describe('Such as P_SINGLEVALUE or Q_LENGTH'),
    dataType: z.string().optional(),
    secondaryDataType: z.string().optional(),
    enumeration: z.string().optional().describe('The name of its property enumeration'),
    values: z.array(z.string()).optional().describe('The allowed values'),
    partOf: z.string().optional().describe('The complex property that holds it'),
    alsoIn: z.array(z.string()).describe('The other sets that have a property of this name'),
  })
  .meta({ id: 'Property' });

const definition = described.extend({
  edition,
  subschema: z.string().optional(),
  officialUrl: z.string().optional(),
  referencedBy: z.array(reference),
});

const entity = definition.extend({
  kind: z.literal('entity'),
  express: z.string(),
  shortName: z.string().optional(),
  abstract: z.boolean(),
  supertypes: z.array(z.string()).describe('Direct supertypes'),
  ancestors: z.array(z.string()).describe('All supertypes, most general first'),
  subtypes: z.array(z.string()).describe('Direct subtypes'),
  attributes: z.array(attribute).describe('Inherited ones included, in file order'),
  rules: z.array(rule).describe('Inherited ones included'),
  propertySets: z.array(applicability.extend({ name: z.string() })).describe('Through supertypes too'),
});

const type = definition.extend({
  kind: z.literal('type'),
  express: z.string(),
  form: z.enum(['defined', 'enumeration', 'select']),
  underlying: z.string().optional().describe('What a defined type is, in EXPRESS'),
  unit: z
    .object({ name: z.string(), item: z.string().optional() })
    .optional()
    .describe('The unit entity, or the item of a unit enumeration, that its values are measured in'),
  items: z.array(item),
  members: z.array(z.string()),
  rules: z.array(rule).describe('Those of the types it is defined as included'),
});

const algorithm = definition.extend({
  kind: z.literal('function'),
  express: z.string(),
  parameters: z.array(z.object({ name: z.string(), type: z.string() })),
  returns: z.string().optional().describe('A procedure has none'),
});

const globalRule = definition.extend({
  kind: z.literal('rule'),
  express: z.string(),
  populations: z.array(z.string()).describe('The entities whose instances it ranges over'),
  rules: z.array(rule),
});

const propertySet = definition.extend({
  kind: z.enum(['pset', 'qto']),
  templateType: z.string().optional(),
  applicableTo: z.array(applicability),
  properties: z.array(property),
});

const propertyEnumeration = definition.extend({ kind: z.literal('penum'), items: z.array(item) });

const change = z
  .object({
    aspect: z.enum([
      'kind',
      'abstract',
      'supertypes',
      'attribute',
      'derived',
      'inverse',
      'position',
      'type',
      'optional',
      'derivation',
      'item',
      'member',
      'rule',
      'label',
      'code',
      'property',
      'values',
      'applicability',
    ]),
    change: z.enum(['added', 'removed', 'changed']),
    member: z.string().optional(),
    position: z.int().optional().describe('Of an attribute that was added or removed'),
    from: z.string().optional(),
    to: z.string().optional(),
    inherited: z.boolean().optional().describe('Whether it comes from a supertype'),
  })
  .meta({ id: 'Change' });

const link = z.object({ edition, name: z.string() });

/** What only the whole dictionary knows about a definition. */
const relations = z.object({
  coverage: z.enum(['official', 'partial']).describe('partial: built without the official schema'),
  editions: z
    .array(link.extend({ changes: z.array(change).optional().describe('Since the edition before it in this list') }))
    .describe('The same definition in each edition that has it, oldest first'),
  counterparts: z.array(link).describe('The STEP definition that an IFC one is adapted from, and the reverse'),
});

const { shape } = relations;

/** The JSON at /api/v1/{edition}/{Name}.json. */
export const documentSchema = z
  .discriminatedUnion('kind', [
    entity.extend(shape),
    type.extend(shape),
    algorithm.extend(shape),
    globalRule.extend(shape),
    propertySet.extend(shape),
    propertyEnumeration.extend(shape),
  ])
  .meta({ title: 'A definition of STEP or IFC' });

export type ChineseName = z.infer<typeof chineseName>;
export type Described = z.infer<typeof described>;
export type AttributeEntry = z.infer<typeof attribute>;
export type RuleEntry = z.infer<typeof rule>;
export type PropertyEntry = z.infer<typeof property>;
export type Reference = z.infer<typeof reference>;
export type Applicability = z.infer<typeof applicability>;
export type Change = z.infer<typeof change>;
export type Relations = z.infer<typeof relations>;
export type DefinitionBase = z.infer<typeof definition>;
export type EntityDefinition = z.infer<typeof entity>;
export type TypeDefinition = z.infer<typeof type>;
export type FunctionDefinition = z.infer<typeof algorithm>;
export type RuleDefinition = z.infer<typeof globalRule>;
export type SetDefinition = z.infer<typeof propertySet>;
export type EnumerationDefinition = z.infer<typeof propertyEnumeration>;
export type Definition =
  EntityDefinition | TypeDefinition | FunctionDefinition | RuleDefinition | SetDefinition | EnumerationDefinition;

/** An IFC subschema such as IfcKernel, or a SCHEMA of STEP's resources. */
export interface Subschema extends Described {
  kind: 'schema';
  definitions: Definition[];
}
