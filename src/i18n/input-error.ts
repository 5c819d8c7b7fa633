import type { Bilingual } from './language.ts';

/** Bad input, explained in both languages so that whoever shows it can pick the reader's. */
export class InputError extends Error {
  readonly text: Bilingual;

  constructor(text: Bilingual) {
    super(text.en);
    this.name = 'InputError';
    this.text = text;
  }
}
