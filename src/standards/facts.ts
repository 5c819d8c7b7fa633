// What extraction finds in one document.
import { z } from 'zod';
import { termKinds } from '../lookup/model.ts';

const kindSchema = z.enum(termKinds);

const line = z.int().positive();
const place = { line, clause: z.string().nullable(), table: z.string().optional() };

/** An identifier that the text prints with a Chinese name. */
const termSchema = z.strictObject({
  id: z.string().min(1),
  kind: kindSchema,
  zh: z.string().min(1),
  idPrinted: z.string(),
  zhPrinted: z.string(),
  ...place,
  /** Whether the text defines the thing here, lists it in an index, or names it in passing. */
  role: z.enum(['definition', 'index', 'mention']),
  abbreviation: z.string().optional(),
  /** Set when a recorded correction, not the general method, gave the identifier or the name. */
  corrected: z.literal(true).optional(),
});

const unresolvedSchema = z.strictObject({
  idPrinted: z.string(),
  zhPrinted: z.string(),
  ...place,
  reason: z.enum(['no-match', 'ambiguous', 'repeated', 'conflict', 'no-owner', 'lost', 'unreadable']),
  candidates: z.array(z.string()),
});

const clauseSchema = z.strictObject({
  number: z.string(),
  /** A heading. A clause that opens with a sentence has none. */
  title: z.string().optional(),
  line,
  lastLine: line,
  /** The id of the definition or term that the clause is about. */
  subject: z.string().optional(),
});

const applicableSchema = z.strictObject({ entity: z.string(), predefinedType: z.string().optional() });

/** One line of a rebuilt table. Which fields it has depends on the table's layout. */
const rowSchema = z.strictObject({
  line,
  /** Missing when the row is unresolved or names no definition. */
  id: z.string().optional(),
  kind: kindSchema.optional(),
  zh: z.string().optional(),
  /** What stands in place of an identifier: a base type, a keyword, an unresolved cell. */
  text: z.string().optional(),
  number: z.int().optional(),
  /** A feature table's heading for the row, such as 属性集, or the predefined type that it holds for. */
  label: z.string().optional(),
  templateType: z.string().optional(),
  applicableTo: z.array(applicableSchema).optional(),
  dataTypes: z.array(z.string()).optional(),
  /** A unit, or a symbol in TeX. */
  symbol: z.string().optional(),
  unit: z.string().optional(),
  /** A conversion factor, the power of ten of a prefix, or red, green and blue. */
  values: z.array(z.number()).optional(),
  /** The cell behind its data types, symbol, values or nameless identifier, when that reads otherwise. */
  printed: z.string().optional(),
  shortName: z.string().optional(),
  pages: z.string().optional(),
  corrected: z.literal(true).optional(),
});

const layoutSchema = z.enum([
  'types',
  'entities',
  'property-sets',
  'quantity-sets',
  'names',
  'functions',
  'units',
  'features',
  'symbols',
  'short-names',
  'index',
]);

const tableSchema = z.strictObject({
  number: z.string().nullable(),
  title: z.string().optional(),
  clause: z.string().nullable(),
  line,
  layout: layoutSchema,
  /** The entity that a feature table describes. */
  subject: z.string().optional(),
  entries: z.array(rowSchema.extend({ members: z.array(rowSchema).optional() })),
});

const attributeSchema = z.strictObject({
  name: z.string(),
  kind: z.enum(['explicit', 'derived', 'inverse', 'parameter']),
  type: z.string(),
  optional: z.literal(true).optional(),
});

/** The outline of a declaration in the text's own EXPRESS. */
const declarationSchema = z.strictObject({
  id: z.string(),
  kind: kindSchema,
  ...place,
  supertypes: z.array(z.string()).optional(),
  attributes: z.array(attributeSchema).optional(),
  /** A defined type's base or a function's result. */
  type: z.string().optional(),
  /** Enumeration items or select members. */
  items: z.array(z.string()).optional(),
  rules: z.array(z.string()).optional(),
  /** A schema's REFERENCE FROM and USE FROM. */
  references: z.array(z.strictObject({ schema: z.string(), names: z.array(z.string()) })).optional(),
  /** The text stops inside it. */
  incomplete: z.literal(true).optional(),
  /** The parts in which it differs from the official listing. Missing when that was not at hand. */
  differences: z.array(z.string()).optional(),
});

export const factsSchema = z.strictObject({
  terms: z.array(termSchema),
  unresolved: z.array(unresolvedSchema),
  clauses: z.array(clauseSchema),
  tables: z.array(tableSchema),
  declarations: z.array(declarationSchema),
  /** Formal (WR1) and informal (IP1) propositions. */
  propositions: z.array(z.strictObject({ owner: z.string(), label: z.string(), ...place })),
  /** Numbered provisions, labelled as `7.12.3-3-2`, with the modal verbs that they use. */
  provisions: z.array(
    z.strictObject({
      label: z.string(),
      line,
      subject: z.string().optional(),
      modals: z.array(z.enum(['应', '宜', '可'])),
    }),
  ),
  objectIdentifiers: z.array(z.strictObject({ value: z.string(), ...place })),
  /** The definitions that the IFC documentation lists as referring to its subject. */
  referrers: z.array(z.strictObject({ id: z.string(), through: z.string(), line })),
});

export type Facts = z.infer<typeof factsSchema>;
export type Kind = z.infer<typeof kindSchema>;
export type Layout = z.infer<typeof layoutSchema>;
export type PrintedTerm = Facts['terms'][number];
export type Unresolved = Facts['unresolved'][number];
export type Clause = Facts['clauses'][number];
export type Table = Facts['tables'][number];
export type Entry = Table['entries'][number];
export type Row = z.infer<typeof rowSchema>;
export type PrintedDeclaration = Facts['declarations'][number];
