// Mends a Chinese name only where a look-alike character and the identifier together show the damage.
import { lookAlikeCharacters, tradeWords } from './chinese-words.ts';
import { looksLike } from './distance.ts';
import type { KnownNames } from './known-names.ts';

function areAlike(a: string, b: string): boolean {
  return lookAlikeCharacters.some((group) => group.includes(a) && group.includes(b));
}

/** Whether the text is the word with some characters, but not all, misread. */
function isMisreading(text: string, word: string): boolean {
  const same = [...word].filter((character, at) => character === text[at]).length;
  if (text.length !== word.length || same === 0 || same === word.length) return false;
  return [...word].every((character, at) => character === text[at] || areAlike(character, text[at]));
}

function mendWord(zh: string, word: string, sound: string[]): string {
  if (zh.includes(word)) return zh;
  for (let at = 0; at + word.length <= zh.length; at++) {
    if (!isMisreading(zh.slice(at, at + word.length), word)) continue;
    const mended = zh.slice(0, at) + word + zh.slice(at + word.length);
    if (sound.every((other) => !zh.includes(other) || mended.includes(other))) return mended;
  }
  return zh;
}

/** An abbreviation inside a name is spelt as the identifier: DV1端口 for DVI. */
function mendLatin(zh: string, name: string): string {
  return zh.replace(/[A-Za-z0-9]{2,}/g, (run) => {
    const alike = run.length === name.length && [...run].every((letter, at) => looksLike(letter, name[at]));
    return alike && !/^[A-Z][a-z]+$/.test(run) ? name : run;
  });
}

export function withoutSpaces(zh: string): string {
  return zh.replace(/(?<![A-Za-z0-9]) | (?![A-Za-z0-9])/g, '');
}

export function mendChinese(printed: string, id: string, known: KnownNames): string {
  const name = id.slice(id.indexOf('.') + 1);
  const english = name.toLowerCase().replace(/[^a-z]/g, '');
  const words = Object.entries(tradeWords).flatMap(([part, zh]) => (english.includes(part) ? zh.split(' ') : []));
  const zh = words.reduce((text, word) => mendWord(text, word, words), mendLatin(withoutSpaces(printed), name));
  const usual = [...known.namesOf(id)].find(([other, count]) => count > known.count(id, zh) && isMisreading(zh, other));
  return usual?.[0] ?? zh;
}
