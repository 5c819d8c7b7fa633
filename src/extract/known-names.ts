// The names that are already known, from other texts and from a first reading of this one.
import type { PrintedTerm } from '../standards/facts.ts';

export type KnownName = Pick<PrintedTerm, 'id' | 'zh' | 'role' | 'table'>;

/** A member's name is compared without its owner and case, as 净重 is NetWeight in every set. */
const keyOf = (id: string): string => id.slice(id.indexOf('.') + 1).toLowerCase();

export class KnownNames {
  readonly #counts = new Map<string, Map<string, number>>();
  readonly #defined = new Map<string, Set<string>>();
  readonly #definedAs = new Map<string, Set<string>>();

  constructor(names: readonly KnownName[]) {
    for (const { id, zh, role, table } of names) {
      const counts = this.#counts.get(keyOf(id)) ?? new Map<string, number>();
      this.#counts.set(keyOf(id), counts.set(zh, (counts.get(zh) ?? 0) + 1));
      if ((role === 'mention' && !table) || id.includes('.')) continue;
      this.#defined.set(id, (this.#defined.get(id) ?? new Set<string>()).add(zh));
      this.#definedAs.set(zh, (this.#definedAs.get(zh) ?? new Set<string>()).add(id));
    }
  }

  /** How often each name has been seen with this identifier. */
  namesOf(id: string): ReadonlyMap<string, number> {
    return this.#counts.get(keyOf(id)) ?? new Map();
  }

  count(id: string, zh: string): number {
    return this.namesOf(id).get(zh) ?? 0;
  }

  /** The names under which a table or heading defines it. */
  definingNames(id: string): string[] {
    return [...(this.#defined.get(id) ?? [])];
  }

  /** The definitions that a table or heading gives this name. */
  definitionsNamed(zh: string): string[] {
    return [...(this.#definedAs.get(zh) ?? [])];
  }
}
