import { z } from 'zod';
import { documentSchema } from '../../../dictionary/model.ts';

/** As `input`, objects stay open, so a program that validates against a saved copy survives new fields. */
export function GET(): Response {
  return Response.json(z.toJSONSchema(documentSchema, { io: 'input' }));
}
