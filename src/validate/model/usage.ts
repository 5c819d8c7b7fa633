import type { Attribute, Entity } from '../../express/schema.ts';
import { Token } from '../../part21/tape.ts';
import { dependsOnFault } from '../evaluate/interruptions.ts';
import { Aggregate } from '../evaluate/values.ts';
import { Health } from './health.ts';
import type { Population } from './population.ts';

/** A way of being used: through an attribute (its first declaration), by instances of an entity. */
export interface Role {
  attribute: Attribute;
  entity: Entity;
}

interface Index {
  /** The uses of record r are at `starts[r]` up to `starts[r + 1]`. */
  starts: Int32Array;
  users: Int32Array;
  /** Which of the user's slots holds the reference. */
  slots: Uint16Array;
}

const nobody = { SET: new Aggregate('SET', []), BAG: new Aggregate('BAG', []) };
const manyUses = 32;

/** Who refers to whom, backwards. Built on first use, after the attributes have been checked. */
export class Usage {
  private readonly population: Population;
  private built: Index | undefined = undefined;
  /** Records that a faulty value may have been meant to refer to, with the attributes; `undefined` is any. */
  private doubts = new Map<number, Set<Attribute | undefined>>();
  private readonly popular = new Map<number, Map<Role | undefined, Aggregate>>();

  constructor(population: Population) {
    this.population = population;
  }

  doubt(record: number, attribute: Attribute | undefined): void {
    this.doubts.set(record, (this.doubts.get(record) ?? new Set()).add(attribute));
  }

  /** Runs a trial in which these records are in doubt, and no others. */
  whileDoubting<Result>(records: readonly number[], attribute: Attribute, trial: () => Result): Result {
    const { doubts } = this;
    this.doubts = new Map(records.map((record) => [record, new Set([attribute])]));
    const result = trial();
    this.doubts = doubts;
    return result;
  }

  isInDoubt(record: number, role: Role | undefined): boolean {
    const { file } = this.population;
    if (file.truncated || (file.mentioned.size > 0 && file.mentioned.has(record))) return true;
    const doubts = this.doubts.size > 0 ? this.doubts.get(record) : undefined;
    return doubts !== undefined && (!role || doubts.has(undefined) || doubts.has(role.attribute));
  }

  /** How many references to a record there are in all. */
  total(record: number): number {
    const { starts } = this.index();
    return starts[record + 1] - starts[record];
  }

  /** Counts the records that use one in a role, or in any. Without `repeats`, an attribute counts once. */
  count(record: number, role: Role | undefined, repeats: boolean, found?: number[]): number {
    const { starts, users, slots } = this.index();
    let count = 0;
    for (let use = starts[record], end = starts[record + 1]; use < end; use++) {
      const user = users[use];
      if (!repeats && use > starts[record] && users[use - 1] === user && slots[use - 1] === slots[use]) continue;
      if (role) {
        const shape = this.population.shapeOf(user);
        if (shape.slots[slots[use]].origin !== role.attribute || !shape.is(role.entity)) continue;
      }
      found?.push(user);
      count++;
    }
    return count;
  }

  users(record: number, role: Role | undefined, repeats = false): number[] {
    const found: number[] = [];
    this.count(record, role, repeats, found);
    return found;
  }

  /** The attributes through which a record is used. */
  attributes(record: number): Attribute[] {
    if (this.isInDoubt(record, undefined)) throw dependsOnFault;
    const { starts, users, slots } = this.index();
    const found = new Set<Attribute>();
    for (let use = starts[record]; use < starts[record + 1]; use++)
      found.add(this.population.shapeOf(users[use]).slots[slots[use]].origin);
    return [...found];
  }

  /** The users as a value for a rule. A role is always asked for with the same `kind` and `repeats`. */
  usersValue(record: number, role: Role | undefined, kind: 'SET' | 'BAG', repeats = false): Aggregate {
    if (record < 0) return nobody[kind];
    if (this.isInDoubt(record, role)) throw dependsOnFault;
    const isPopular = this.total(record) > manyUses;
    let value = isPopular ? this.popular.get(record)?.get(role) : undefined;
    if (!value) {
      const users = this.users(record, role, repeats);
      if (users.length === 0) return nobody[kind];
      value = new Aggregate(
        kind,
        users.map((user) => this.population.instance(user)),
      );
      if (isPopular) this.popular.set(record, (this.popular.get(record) ?? new Map()).set(role, value));
    }
    return value;
  }

  private index(): Index {
    this.built ??= this.build();
    return this.built;
  }

  private build(): Index {
    const { population } = this;
    const { health, records } = population;
    const count = population.isHeader ? 0 : population.count;
    const { tape } = population.file;
    const { kinds, values } = tape;
    // Counts go two places on, so that filling leaves each start where it belongs.
    const starts = new Int32Array(population.count + 2);
    for (let record = 0; record < count; record++) {
      if (health[record] === Health.Unreadable) continue;
      for (let token = records.lists[record], end = values[token]; token < end; token++) {
        if (kinds[token] === Token.Link) starts[(values[token] | 0) + 2]++;
      }
    }
    for (let record = 2; record < starts.length; record++) starts[record] += starts[record - 1];
    const users = new Int32Array(starts[count + 1]);
    const slots = new Uint16Array(users.length);
    for (let record = 0; record < count; record++) {
      if (health[record] === Health.Unreadable) continue;
      const members = population.shapeOf(record).slots;
      let token = records.lists[record] + 1;
      for (let slot = 0; slot < members.length; slot++) {
        if (members[slot].part >= 0) token = population.tokenOf(record, members[slot]);
        for (const end = tape.next(token); token < end; token++) {
          if (kinds[token] !== Token.Link) continue;
          const use = starts[(values[token] | 0) + 1]++;
          users[use] = record;
          slots[use] = slot;
        }
      }
    }
    return { starts, users, slots };
  }
}
