// Runs at build time only: these two packages are far larger than the tables that lookup needs from them.
import { Converter } from 'opencc-js';
import { pinyin } from 'pinyin-pro';
import type { Characters } from '../lookup/model.ts';

/** pinyin-pro gives the everyday reading first; in engineering these are the usual ones. */
const usualReadings: Record<string, string> = { 调: 'tiao diao', 长: 'chang zhang', 弹: 'tan dan', 率: 'lv shuai' };

function readingsOf(character: string): string {
  const all =
    usualReadings[character]?.split(' ') ??
    pinyin(character, { type: 'array', multiple: true, toneType: 'none', v: true });
  // Readers type ü as v or as u.
  const typed = all
    .filter((reading) => /^[a-z]+$/.test(reading))
    .flatMap((reading) => [reading, reading.replace('v', 'u')]);
  return [...new Set(typed)].join(' ');
}

/** Readings and simplified forms for the basic block of Han characters. */
export function hanCharacters(): Characters {
  const all = Array.from({ length: 0x9fa6 - 0x4e00 }, (_, offset) => String.fromCharCode(0x4e00 + offset));
  const simplified: Characters['simplified'] = {};
  for (const from of ['hk', 'tw', 't'] as const) {
    Converter({ from, to: 'cn' })(all.join('\n'))
      .split('\n')
      .forEach((simple, at) => {
        if (simple !== all[at] && simple.length === 1) simplified[all[at]] = simple;
      });
  }
  return { readings: Object.fromEntries(all.map((character) => [character, readingsOf(character)])), simplified };
}
