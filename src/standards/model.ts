// The files under content/standards that are written, not extracted.
import { z } from 'zod';
import { editionIds } from '../editions/editions.ts';

const bilingual = z.strictObject({ zh: z.string().min(1), en: z.string().min(1) });
const source = { document: z.string(), line: z.int().positive() };

export const standardSchema = z.strictObject({
  number: z.string(),
  title: bilingual,
  /** The edition whose identifiers it prints. */
  edition: z.enum(editionIds),
  published: z.iso.date().optional(),
  effective: z.iso.date().optional(),
  adopts: z.string().optional(),
  replacedBy: z.string().optional(),
  /** How much of it the facts cover. */
  held: bilingual,
  note: bilingual.optional(),
});

/** Replaces the whole of one name, identifier, cell or line of EXPRESS. One that matches nothing fails the extraction. */
export const correctionSchema = z.strictObject({
  ...source,
  printed: z.string().min(1),
  read: z.string(),
  reason: z.string().min(1),
});

export const erratumSchema = z.strictObject({
  ...source,
  /** The definitions whose pages show it. */
  ids: z.array(z.string()),
  /** Without the page images, a slip of the standard cannot always be told from one of the scan. */
  cause: z.enum(['standard', 'cannot-tell']),
  printed: z.string(),
  note: bilingual,
  /** A better name for `ids[0]`, shown beside the printed one. */
  suggested: z.string().optional(),
});

export const provisionSchema = z.strictObject({
  ...source,
  /** The clause with its item numbers or proposition: `7.12.3-3-2`, `4.4.9-IP1`. */
  label: z.string(),
  entity: z.string(),
  modal: z.enum(['应', '宜', '可']),
  says: bilingual,
  /** The WHERE rules that state it, as `Declarer.Label`. */
  rules: z.array(z.string()).optional(),
  /** For one that no WHERE rule states: an EXPRESS expression on SELF that must not be FALSE. */
  condition: z.string().optional(),
});

export type StandardRecord = z.infer<typeof standardSchema>;
export type Correction = z.infer<typeof correctionSchema>;
export type Erratum = z.infer<typeof erratumSchema>;
export type ProvisionRecord = z.infer<typeof provisionSchema>;
