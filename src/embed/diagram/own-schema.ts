// Apart, so that only an author's own schema pays for the EXPRESS parser.
import { outlineSchema } from '../../diagram/from-schema.ts';
import type { Outline } from '../../diagram/outline.ts';
import { readSchema } from '../../express/resolve.ts';

export function outlineExpress(text: string): Outline {
  return outlineSchema(readSchema(text));
}
