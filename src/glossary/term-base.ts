// One English term in one sense gets one Chinese term throughout. The glossary's tests hold it to that.
import { listOf, readTable } from './lines.ts';

const longestTerm = 3;

function wordsOf(identifier: string): string[] {
  const words = identifier.replace(/^Ifc/, '').match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*/g) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** The terms of terms.txt that an identifier holds. A phrase hides the words in it. */
export function termsIn(identifier: string): string[] {
  const words = wordsOf(identifier);
  const terms: string[] = [];
  for (let start = 0; start < words.length; ) {
    let length = Math.min(longestTerm, words.length - start);
    for (; length > 0; length--) {
      const phrase = words.slice(start, start + length).join(' ');
      const term = [phrase, phrase.replace(/s$/, '')].find((each) => readTable('terms.txt').has(each));
      if (!term) continue;
      terms.push(term);
      break;
    }
    start += Math.max(length, 1);
  }
  return terms;
}

/** The terms of an identifier that its Chinese name renders in none of their recorded senses. */
export function departures(identifier: string, zh: string): string[] {
  const compact = zh.replaceAll(' ', '');
  const senses = (term: string): string[] => listOf(readTable('terms.txt').get(term)?.fields[0]);
  return [...new Set(termsIn(identifier))].filter((term) => !senses(term).some((sense) => compact.includes(sense)));
}

/** The terms for which a line's note gives a reason, as in `# edge, curve: the trade says 侧石`. */
export function excusedTerms(note = ''): string[] {
  return /^([^:]+): \S/.exec(note)?.[1].split(/,\s*/) ?? [];
}
