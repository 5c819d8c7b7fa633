import type { TermIndex } from './model.ts';

const keysKept = 24;

/** Remembers the last few answers: while a reader types, all words but the last stay the same. */
export function withRecent<Answer>(
  compute: (index: TermIndex, key: string) => Answer,
): (index: TermIndex, key: string) => Answer {
  const byIndex = new WeakMap<TermIndex, Map<string, Answer>>();
  return (index, key) => {
    const recent = byIndex.get(index) ?? new Map<string, Answer>();
    const answer = recent.has(key) ? (recent.get(key) as Answer) : compute(index, key);
    recent.delete(key);
    byIndex.set(index, recent.set(key, answer));
    if (recent.size > keysKept) recent.delete([...recent.keys()][0]);
    return answer;
  };
}
