// Pairs the rules of two editions by what they say, since IFC4 relabelled nearly all of them.
import { distance } from 'fastest-levenshtein';
import type { Change, RuleEntry } from './model.ts';

/** EXPRESS without what differs between editions for no reason: case, layout, schema names, redundant qualifiers. */
export function comparable(code: string): string {
  return code
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/' \+ '/g, '')
    .replace(/'(?:ifc\w+|\w+_schema|\w+_lf|automotive_design|config_control_design)\./g, "'")
    .replace(/\bself(?:\\\w+)?\./g, '')
    .replace(/ /g, '');
}

function similarity(a: string, b: string): number {
  // A rule that only gained or lost a guard is still the same rule.
  if (a.includes(b) || b.includes(a)) return 0.9;
  return 1 - distance(a, b) / Math.max(a.length, b.length);
}

/** How well two rules match; 0 when they are different rules. */
function affinity(before: RuleEntry, after: RuleEntry, likeness: number): number {
  const sameDeclarer = before.declarer === after.declarer;
  const sameLabel = sameDeclarer && before.name.toLowerCase() === after.name.toLowerCase();
  if (before.kind !== after.kind) return 0;
  if (likeness === 1) return 3 + Number(sameDeclarer) + Number(sameLabel);
  if (sameLabel) return 1 + likeness;
  return sameDeclarer && likeness >= 0.6 ? likeness : 0;
}

export function diffRules(owner: string, before: RuleEntry[], after: RuleEntry[]): Change[] {
  const texts = new Map([...before, ...after].map((rule) => [rule, comparable(rule.express)]));
  const likeness = (a: RuleEntry, b: RuleEntry): number => {
    const [first = '', second = ''] = [texts.get(a), texts.get(b)];
    if (first === second) return 1;
    return a.declarer === b.declarer ? similarity(first, second) : 0;
  };
  const candidates = before
    .flatMap((old) => after.map((rule) => ({ old, rule, score: affinity(old, rule, likeness(old, rule)) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const earlier = new Map<RuleEntry, RuleEntry>();
  const unmatched = new Set(before);
  for (const { old, rule } of candidates) if (!earlier.has(rule) && unmatched.delete(old)) earlier.set(rule, old);

  const about = (rule: RuleEntry): Pick<Change, 'member' | 'inherited'> =>
    rule.declarer === owner ? { member: rule.name } : { member: rule.id, inherited: true };
  const changes = after.flatMap((rule): Change[] => {
    const old = earlier.get(rule);
    if (!old) return [{ aspect: 'rule', change: 'added', ...about(rule) }];
    const found: Change[] = [];
    // A rule that moved to or from a supertype is named with its declarer on both sides.
    const hasMoved = old.declarer !== rule.declarer && (old.declarer === owner || rule.declarer === owner);
    if (hasMoved)
      found.push({ aspect: 'label', change: 'changed', member: about(rule).member, from: old.id, to: rule.id });
    else if (old.name.toLowerCase() !== rule.name.toLowerCase())
      found.push({ aspect: 'label', change: 'changed', ...about(rule), from: old.name, to: rule.name });
    if (texts.get(old) !== texts.get(rule))
      found.push({ aspect: 'rule', change: 'changed', ...about(rule), from: old.express, to: rule.express });
    return found;
  });
  return [...changes, ...[...unmatched].map((rule): Change => ({ aspect: 'rule', change: 'removed', ...about(rule) }))];
}
