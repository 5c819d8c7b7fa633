// Remembered results. Within one file, every EXPRESS function and derived attribute is pure.

import { evaluationLimits } from '../../i18n/findings.ts';
import { dependsOnFault, Postponed, Unevaluable } from './interruptions.ts';
import type { Frame, Program } from './program.ts';
import { maxCallDepth, type Run } from './run.ts';
import { charge, spend } from './steps.ts';
import { Aggregate, Instance, keyOf, spell, type Value } from './values.ts';

const endless = new Unevaluable(evaluationLimits.cycle);

class Entry {
  /** `undefined` until known. */
  result: Value | undefined = undefined;
  faulty = false;
  /** While the call is under way: the size of its guard, or 0. Else -1. */
  active = -1;
  /** What the call asked of its guard. The result holds for every guard that has none of these. */
  asked: Set<unknown> | undefined = undefined;
}

/** Entries for a single instance of the file are kept by its record, which is much quicker than a map. */
class Table {
  readonly byKey = new Map<unknown, Entry>();
  private readonly pages: ((Entry | undefined)[] | undefined)[] = [];

  ofRecord(record: number): Entry {
    while (this.pages.length <= record >> 8) this.pages.push(undefined);
    this.pages[record >> 8] ??= new Array(256);
    const page = this.pages[record >> 8] as (Entry | undefined)[];
    page[record & 255] ??= new Entry();
    return page[record & 255] as Entry;
  }
}

const newTable = (): Table => new Table();

/**
 * Remembers the results of one function by its arguments.
 *
 * A guard is a parameter that the function only asks "is this among yours?", such as the set of nodes already
 * visited. It differs on every path through shared data, so it is left out of the key, and a result is reused
 * whenever the guard would again answer no to everything asked.
 */
export class Memory {
  /** Collects the questions of the innermost call under way. */
  asked: Set<unknown> | undefined = undefined;
  private readonly program: Program;
  private readonly compute: (frame: Frame) => Value;
  private readonly keySlots: number[];
  private readonly guardSlot: number;

  constructor(program: Program, slots: number[], guardSlot: number, compute: (frame: Frame) => Value) {
    this.program = program;
    this.compute = compute;
    this.keySlots = slots.filter((slot) => slot !== guardSlot);
    this.guardSlot = guardSlot;
  }

  readonly call = (frame: Frame): Value => {
    const { run } = this.program;
    const entry = this.entryFor(frame, run);
    const guard = this.guardSlot < 0 ? undefined : frame[this.guardSlot];
    if (entry.faulty) throw dependsOnFault;
    if (entry.result !== undefined && (guard === undefined || answersNo(guard, entry.asked))) {
      this.passOn(entry.asked);
      return entry.result;
    }
    const size = guard instanceof Aggregate ? guard.size : 0;
    if (entry.active === size) throw endless;
    if (run.depth >= maxCallDepth) throw new Postponed(() => this.callIgnoringFaults(frame.slice()));
    const { active } = entry;
    const outer = this.asked;
    const asked = guard === undefined ? undefined : new Set<unknown>();
    entry.active = size;
    this.asked = asked;
    run.depth++;
    try {
      const result = this.compute(frame);
      if (guard === undefined || answersNo(guard, asked)) {
        entry.result = result;
        entry.asked = asked?.size ? asked : undefined;
        run.noteRemembered(4 + (asked?.size ?? 0) + (result instanceof Aggregate ? result.size : 0));
      }
      return result;
    } catch (thrown) {
      entry.faulty = thrown === dependsOnFault;
      throw thrown;
    } finally {
      run.depth--;
      entry.active = active;
      this.asked = outer;
      this.passOn(asked);
    }
  };

  /** Calls the function, and tells what it asked of its guard. */
  probe(frame: Frame): { result: Value; asked: Set<unknown> } {
    const outer = this.asked;
    const asked = new Set<unknown>();
    this.asked = asked;
    try {
      return { result: this.call(frame), asked };
    } finally {
      this.asked = outer;
    }
  }

  private callIgnoringFaults(frame: Frame): void {
    try {
      this.call(frame);
    } catch (thrown) {
      if (thrown !== dependsOnFault) throw thrown;
    }
  }

  private passOn(asked: Set<unknown> | undefined): void {
    if (!asked || !this.asked) return;
    for (const key of asked) this.asked.add(key);
    charge(asked.size);
  }

  private entryFor(frame: Frame, run: Run): Entry {
    const { keySlots } = this;
    const table = run.store(this, newTable);
    const only = keySlots.length === 1 ? frame[keySlots[0]] : undefined;
    spend(4);
    if (only instanceof Instance && only.record >= 0) return table.ofRecord(only.record);
    const key = typeof only === 'number' ? only : keySlots.map((slot) => spell(frame[slot], true)).join();
    if (typeof key === 'string') spend(key.length >> 3);
    const entry = table.byKey.get(key) ?? new Entry();
    table.byKey.set(key, entry);
    return entry;
  }
}

function answersNo(guard: Value, asked: Set<unknown> | undefined): boolean {
  if (guard instanceof Instance) return !asked?.has(guard);
  if (!(guard instanceof Aggregate)) return false;
  for (let index = 0; index < guard.size; index++) {
    if (guard.items[index] === null || asked?.has(keyOf(guard.items[index]))) return false;
  }
  return true;
}
