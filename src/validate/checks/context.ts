import type { Attribute } from '../../express/schema.ts';
import type { Bilingual } from '../../i18n/language.ts';
import type { Checker } from '../checker.ts';
import type { Draft } from '../findings.ts';
import { type Plan, Sort } from '../model/plan.ts';
import type { Population } from '../model/population.ts';
import type { Member } from '../model/shape.ts';
import type { FindingKind, Severity } from '../report.ts';
import type { Hole, Suspended } from './holes.ts';

export interface Fault {
  kind: FindingKind;
  text: Bilingual;
  severity?: Severity;
  rule?: { declarer: { name: string }; label: string };
  attribute?: Attribute;
  /** Where on the tape the fault is, if not in the instance as a whole. */
  token?: number;
}

/** What the checks of one population share. */
export class Context {
  readonly checker: Checker;
  readonly population: Population;
  readonly drafts: Draft[] = [];
  readonly holes: Hole[] = [];
  /** While set, failures go here instead of being reported. */
  suspended: Suspended[] | undefined = undefined;
  /** How often each rule has run out of steps. */
  readonly timeouts = new Map<object, number>();

  constructor(checker: Checker, population: Population) {
    this.checker = checker;
    this.population = population;
  }

  /** Notes that a value of the plan is lost from an attribute, if that could have been a reference. */
  noteHole(record: number, member: Member, plan: Plan): void {
    if (plan.innermost.entities.length > 0) this.holes.push({ record, member, many: plan.sort === Sort.Aggregate });
  }

  /** Adds a finding about a record, or with -1 about the file as a whole. */
  report(record: number, { kind, text, severity = 'error', rule, attribute, token }: Fault): Draft {
    const { file, records } = this.population;
    const subject = rule ?? (attribute && { declarer: attribute.declarer, label: attribute.name });
    const draft: Draft = { severity, kind, text, offset: 0, attribute: attribute?.name };
    if (subject) {
      draft.rule = rule && `${subject.declarer.name}.${subject.label}`;
      draft.page = { name: subject.declarer.name, member: subject.label };
    }
    if (record >= 0) {
      const shape = this.population.shapeOf(record);
      draft.offset = token === undefined ? records.offsets[record] : file.offsetOf(records, record, token);
      draft.instance = records.ids[record] < 0 ? undefined : records.ids[record];
      draft.entity = this.population.entityName(record);
      draft.page ??= shape.isKnown ? { name: shape.leaves()[0].name } : undefined;
    }
    this.drafts.push(draft);
    return draft;
  }
}
