import type { SchemaChoice } from '../worker/checker.ts';
import { Editor, type EditorOptions } from './base.ts';
import { completion } from './completion.ts';
import { hints } from './hint.ts';
import { jumping } from './jump.ts';
import { part21Tokens } from './part21-tokens.ts';

export interface Part21Options extends EditorOptions {
  /** Asked each time, since it can change. */
  schema: () => SchemaChoice;
  hintBar: HTMLElement;
}

export function createPart21Editor(parent: Element, options: Part21Options): Editor {
  const { schema, hintBar, lang } = options;
  return new Editor(parent, options, part21Tokens, [completion(schema, lang), jumping, hints(hintBar, schema, lang)]);
}
