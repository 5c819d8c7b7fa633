// Checks one attribute's tokens against its type. This is the hot path: a sound value allocates nothing.
import { entityFaults, valueFaults } from '../../i18n/findings.ts';
import { spanLength, type Tape, Token } from '../../part21/tape.ts';
import { type Plan, planOf, Sort } from '../model/plan.ts';
import type { Population } from '../model/population.ts';
import type { Member } from '../model/shape.ts';
import type { Context, Fault } from './context.ts';
import { describeToken } from './describe.ts';
import { checkTypeRules, type Pending } from './type-rules.ts';
import { mismatch, wrongSize } from './value-faults.ts';
import { valueKey } from './value-key.ts';

/** Finding a member's index walks its list, so only the first few faults of an attribute get one. */
const maxIndexed = 100;

export class ValueChecker {
  /** Checks that may read other instances, and so must wait until every fault in those is known. */
  readonly pending: Pending[] = [];
  private readonly context: Context;
  private readonly population: Population;
  private readonly tape: Tape;
  private record = 0;
  private member!: Member;
  /** Checking against a redeclared type. The value is still written as the first declaration has it. */
  private narrowing = false;
  /** What has been said about the current attribute, since a slip is often repeated in every member of a list. */
  private said: Set<string> | undefined = undefined;
  /** For each record, the stamp of the last list in which it was met. */
  private readonly lastSeenIn: Int32Array;
  private stamps = 0;

  constructor(context: Context) {
    this.context = context;
    this.population = context.population;
    this.tape = context.population.file.tape;
    this.lastSeenIn = new Int32Array(context.population.file.data.count);
  }

  attribute(record: number, member: Member, token: number, plan: Plan, narrowing: boolean): boolean {
    this.record = record;
    this.member = member;
    this.narrowing = narrowing;
    this.said = undefined;
    return this.value(token, plan);
  }

  private value(token: number, plan: Plan): boolean {
    if (!this.ofSort(token, plan)) return false;
    if (!plan.hasRules && !plan.computedLimits) return true;
    const inner = plan.sort !== Sort.Select && this.tape.kinds[token] === Token.Typed ? token + 1 : token;
    const pending: Pending = { record: this.record, member: this.member, token: inner, plan };
    if (plan.computedLimits || plan.mayRefer) {
      this.pending.push(pending);
      return true;
    }
    return checkTypeRules(this.context, pending);
  }

  private ofSort(token: number, plan: Plan): boolean {
    const { sort } = plan;
    const value = this.tape.values[token];
    switch (this.tape.kinds[token]) {
      case Token.Link: {
        const { population } = this;
        if (population.isHeader) break;
        if (population.file.ambiguous.size > 0 && population.file.ambiguous.has(value)) return false;
        if (sort === Sort.Any || plan.admits(population.shapeOf(value | 0))) return true;
        break;
      }
      case Token.Real:
      case Token.LongReal:
        if (sort === Sort.REAL || sort === Sort.NUMBER) return true;
        if (this.narrowing && sort === Sort.INTEGER && Number.isInteger(this.population.file.number(token)))
          return true;
        break;
      case Token.Integer:
        if (sort === Sort.INTEGER || sort === Sort.NUMBER || (this.narrowing && sort === Sort.REAL)) return true;
        break;
      case Token.PlainString:
        if (sort === Sort.STRING) return this.sized(token, plan, spanLength(value));
        break;
      case Token.String:
        if (sort === Sort.STRING)
          return !Number.isFinite(plan.most) || this.sized(token, plan, [...this.population.file.string(token)].length);
        break;
      case Token.Binary: {
        const digits = this.population.file.binary(token);
        if (sort === Sort.BINARY) return this.sized(token, plan, (digits.length - 1) * 4 - Number(digits[0]));
        break;
      }
      case Token.Enumeration: {
        const name = this.population.file.names[value | 0];
        if (sort === Sort.Enumeration && plan.items.has(name)) return true;
        if (
          (sort === Sort.BOOLEAN || sort === Sort.LOGICAL) &&
          (name === 'T' || name === 'F' || (name === 'U' && sort === Sort.LOGICAL))
        )
          return true;
        break;
      }
      case Token.List:
        if (sort === Sort.Aggregate) return this.aggregate(token, plan);
        break;
      case Token.Typed: {
        if (this.narrowing && sort !== Sort.Select) return this.ofSort(token + 1, plan);
        const type = sort === Sort.Select ? plan.wrapperNamed(this.population.file.names[value]) : undefined;
        if (type) return this.narrowing || this.value(token + 1, planOf(type));
        if (plan.open) return false;
        break;
      }
      case Token.Faulty:
        return false;
      case Token.External:
        return this.fail(token, { kind: 'reference', severity: 'unchecked', text: entityFaults.external });
      case Token.Reference:
        return !this.population.file.truncated && this.failSort(token, plan);
    }
    return (sort === Sort.Any && this.tape.kinds[token] > Token.Omitted) || this.failSort(token, plan);
  }

  private aggregate(list: number, plan: Plan): boolean {
    const { tape } = this;
    const { element } = plan;
    let sound = true;
    let count = 0;
    for (let token = list + 1, end = tape.values[list]; token < end; token = tape.next(token)) {
      count++;
      if (!(plan.sparse && tape.kinds[token] === Token.Unset) && !this.value(token, element)) sound = false;
    }
    if (count < plan.least) this.context.noteHole(this.record, this.member, plan);
    if (plan.distinct && count > 1 && !this.distinct(list, element)) sound = false;
    return this.sized(list, plan, count) && sound;
  }

  private distinct(list: number, element: Plan): boolean {
    const { tape, lastSeenIn } = this;
    const stamp = ++this.stamps;
    let seen: Set<string> | undefined;
    for (let token = list + 1, end = tape.values[list]; token < end; token = tape.next(token)) {
      const kind = tape.kinds[token];
      let repeated = false;
      if (kind === Token.Link) {
        repeated = lastSeenIn[tape.values[token]] === stamp;
        lastSeenIn[tape.values[token]] = stamp;
      } else if (kind !== Token.Unset) {
        const key = valueKey(this.population.file, token, element);
        if (key === undefined) continue;
        seen ??= new Set();
        repeated = seen.has(key);
        seen.add(key);
      }
      if (!repeated) continue;
      if (kind === Token.Link) this.context.noteHole(this.record, this.member, element);
      return this.fail(token, { kind: 'duplicate', text: valueFaults.repeated(describeToken(this.population, token)) });
    }
    return true;
  }

  private sized(token: number, plan: Plan, size: number): boolean {
    return (size >= plan.least && size <= plan.most) || this.fail(token, wrongSize(plan, size));
  }

  private failSort(token: number, plan: Plan): false {
    this.context.noteHole(this.record, this.member, plan);
    const kind = this.tape.kinds[token];
    const about = kind === Token.Link || kind === Token.Reference ? `${kind}#${this.tape.values[token]}` : String(kind);
    return this.said?.has(about) ? false : this.fail(token, mismatch(this.population, token, plan), about);
  }

  /** Such as `[3][1]`, counting from 1, for a token inside the attribute's aggregates. */
  private indices(token: number): string {
    const { tape } = this;
    let path = '';
    for (let at = this.population.tokenOf(this.record, this.member); at < token; ) {
      const isList = tape.kinds[at++] === Token.List;
      let index = 1;
      for (; isList && tape.next(at) <= token; at = tape.next(at)) index++;
      if (isList) path += `[${index}]`;
    }
    return path;
  }

  private fail(token: number, fault: Fault, about: string = fault.kind): false {
    if (this.said?.has(about)) return false;
    this.said = (this.said ?? new Set<string>()).add(about);
    const attribute = this.narrowing ? this.member.effective : this.member.origin;
    this.context.report(this.record, {
      ...fault,
      token,
      attribute,
      text: valueFaults.at(attribute.name + (this.said.size > maxIndexed ? '' : this.indices(token)), fault.text),
    });
    return false;
  }
}
