import type { Entity } from '../../express/schema.ts';
import type { Part21File } from '../../part21/file.ts';
import { noParameters, type Records } from '../../part21/records.ts';
import { Token } from '../../part21/tape.ts';
import { dependsOnFault } from '../evaluate/interruptions.ts';
import { Aggregate, Bits, EnumItem, Instance, Typed, unknown, type Value } from '../evaluate/values.ts';
import { Health } from './health.ts';
import { type Plan, planOf, Sort } from './plan.ts';
import type { Member, Shape, Shapes } from './shape.ts';
import { Usage } from './usage.ts';

/** The records of a file seen as instances of a schema. Values are read from the tape when asked for. */
export class Population {
  readonly file: Part21File;
  readonly records: Records;
  /** The records are the header's entries. A reference among them points into the data, so it cannot be followed. */
  readonly isHeader: boolean;
  readonly count: number;
  readonly shapes: Shapes;
  readonly shapeIds: Int32Array;
  readonly health: Uint8Array;
  readonly usage: Usage;
  /** For records of an unknown entity: what they were probably meant to be. */
  readonly guesses = new Set<Entity | undefined>();
  private readonly faultyTokens = new Set<number>();
  private readonly instances: (Instance | undefined)[];
  private readonly extents = new Map<Entity, Aggregate>();
  private readonly longValues = new Map<number, Value>();

  constructor(file: Part21File, records: Records, shapes: Shapes) {
    this.file = file;
    this.records = records;
    this.isHeader = records === file.header;
    this.count = records.count;
    this.shapes = shapes;
    this.shapeIds = new Int32Array(records.count);
    this.health = new Uint8Array(records.count);
    this.instances = new Array(records.count);
    this.usage = new Usage(this);
    for (let record = 0; record < records.count; record++) {
      if (records.lists[record] === noParameters) this.health[record] = Health.Unreadable;
    }
  }

  shapeOf(record: number): Shape {
    return this.shapes.all[this.shapeIds[record]];
  }

  /** As the schema spells it, else as the file does, if that could be read. */
  entityName(record: number): string | undefined {
    return this.shapeOf(record).name || this.file.names[this.records.names[record]];
  }

  instance(record: number): Instance {
    let instance = this.instances[record];
    if (instance === undefined) {
      instance = new Instance(this.shapeOf(record), record);
      this.instances[record] = instance;
    }
    return instance;
  }

  /** The records of an entity and its subtypes, in file order. */
  recordsOf(entity: Entity): number[] {
    const matches = Uint8Array.from(this.shapes.all, (shape) => Number(shape.is(entity)));
    const records: number[] = [];
    if (!matches.includes(1)) return records;
    for (let record = 0; record < this.count; record++) if (matches[this.shapeIds[record]] === 1) records.push(record);
    return records;
  }

  extent(entity: Entity): Aggregate {
    let extent = this.extents.get(entity);
    if (!extent) {
      extent = new Aggregate(
        'SET',
        this.recordsOf(entity).map((record) => this.instance(record)),
      );
      this.extents.set(entity, extent);
    }
    return extent;
  }

  /** The position on the tape of an explicit attribute's value. */
  tokenOf(record: number, member: Member): number {
    const { tape } = this.file;
    let token = this.records.lists[record] + 1;
    if (member.part >= 0) {
      for (let part = 0; part < member.part; part++) token = tape.next(token);
      token += 2;
    }
    for (let position = member.position; position > 0; position--) token = tape.next(token);
    return token;
  }

  markFaulty(record: number, member: Member): void {
    if (this.health[record] === Health.Sound) this.health[record] = Health.SomeFaulty;
    this.faultyTokens.add(this.tokenOf(record, member));
  }

  /** Marks a record as unreadable. What it refers to then has a user that cannot be seen. */
  giveUpOn(record: number): void {
    const { kinds, values } = this.file.tape;
    const list = this.records.lists[record];
    const { slots, isKnown } = this.shapeOf(record);
    this.health[record] = Health.Unreadable;
    for (let token = list; list !== noParameters && token < values[list]; token++) {
      if (kinds[token] !== Token.Link) continue;
      for (const attribute of isKnown ? slots.map(({ origin }) => origin) : [undefined])
        this.usage.doubt(values[token], attribute);
    }
  }

  isFaulty(record: number, member: Member): boolean {
    const health = this.health[record];
    return (
      health !== Health.Sound && (health === Health.Unreadable || this.faultyTokens.has(this.tokenOf(record, member)))
    );
  }

  explicit(record: number, member: Member, plan: Plan): Value {
    if (this.isFaulty(record, member)) throw dependsOnFault;
    return this.value(this.tokenOf(record, member), plan);
  }

  /** The size of a list, set or bag, without reading its members. */
  sizeOf(record: number, member: Member): number | null {
    if (this.isFaulty(record, member)) throw dependsOnFault;
    const { tape } = this.file;
    const token = this.tokenOf(record, member);
    return tape.kinds[token] === Token.List ? tape.count(token) : null;
  }

  /** The value at a token, which has passed its check against the plan. */
  value(token: number, plan: Plan): Value {
    const { file } = this;
    const number = file.tape.values[token];
    switch (file.tape.kinds[token]) {
      case Token.Link:
        return this.instance(number | 0);
      case Token.Integer:
      case Token.Real:
        return number;
      case Token.LongReal:
        return file.number(token);
      case Token.Unset:
      case Token.Omitted:
        return null;
      case Token.PlainString:
      case Token.String:
        return file.string(token);
      case Token.List:
        return number - token > 64 ? this.longList(token, plan) : this.list(token, plan);
      case Token.Enumeration: {
        const name = file.names[number | 0];
        if (plan.sort === Sort.BOOLEAN || plan.sort === Sort.LOGICAL) return name === 'U' ? unknown : name === 'T';
        return plan.items.get(name) ?? new EnumItem(name, 0);
      }
      case Token.Typed: {
        const type = plan.wrapperNamed(file.names[number]);
        if (!type) throw dependsOnFault;
        return new Typed(type, this.value(token + 1, planOf(type)));
      }
      case Token.Binary: {
        const [unused, ...hex] = file.binary(token);
        const digits = hex.map((digit) => Number.parseInt(digit, 16).toString(2).padStart(4, '0'));
        return new Bits(digits.join('').slice(Number(unused)));
      }
      default:
        throw dependsOnFault;
    }
  }

  private list(token: number, plan: Plan): Aggregate {
    const { tape } = this.file;
    const { element } = plan;
    const items: Value[] = [];
    for (let at = token + 1, end = tape.values[token]; at < end; at = tape.next(at))
      items.push(this.value(at, element));
    return new Aggregate(plan.aggregate, items, plan.low, Number.isFinite(plan.high) ? plan.high : null);
  }

  /** Loops read `x.points[i]` afresh at each turn, so the last few long lists are kept. */
  private longList(token: number, plan: Plan): Value {
    let value = this.longValues.get(token);
    if (value === undefined) {
      if (this.longValues.size > 256) this.longValues.clear();
      value = this.list(token, plan);
      this.longValues.set(token, value);
    }
    return value;
  }
}
