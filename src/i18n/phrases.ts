// Pieces that the words of several parts share.
import type { Bilingual } from './language.ts';

export function didYouMean(name: string | undefined): Bilingual {
  return name ? { en: ` Did you mean ${name}?`, zh: `是否应为 ${name}？` } : { en: '', zh: '' };
}

/** With commas between the thousands, in either language. */
export function grouped(count: number): string {
  return count.toLocaleString('en');
}

/** A count of an English noun whose plural takes an s. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}
