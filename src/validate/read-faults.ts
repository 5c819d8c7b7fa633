import { countBelow } from '../collections/sorted.ts';
import { entityFaults } from '../i18n/findings.ts';
import type { Part21File } from '../part21/file.ts';
import type { Draft } from './findings.ts';
import { Health } from './model/health.ts';
import type { Population } from './model/population.ts';

/** The record in whose text an offset lies, or -1. */
function recordAt(file: Part21File, offset: number): number {
  const { offsets, count } = file.data;
  return countBelow(offsets.subarray(0, count), offset + 1) - 1;
}

function attributeAt(population: Population, record: number, offset: number): string | undefined {
  const { file, records, health } = population;
  if (health[record] === Health.Unreadable) return undefined;
  const { slots } = population.shapeOf(record);
  return slots.findLast((member) => file.offsetOf(records, record, population.tokenOf(record, member)) <= offset)
    ?.origin.name;
}

/** What the reader found in the text, with the instance and attribute that each fault lies in. */
export function readFaults(file: Part21File, population: Population | undefined): Draft[] {
  const { data } = file;
  const drafts = file.faults.map(({ between, ...fault }): Draft => {
    const record = between ? -1 : recordAt(file, fault.offset);
    if (record < 0) return fault;
    return {
      ...fault,
      instance: data.ids[record],
      entity: population?.entityName(record) ?? file.names[data.names[record]],
      attribute: population && attributeAt(population, record, fault.offset),
    };
  });
  for (let record = 0; record < file.externalCount; record++) {
    drafts.push({
      severity: 'unchecked',
      kind: 'reference',
      offset: data.offsets[record],
      instance: data.ids[record],
      text: entityFaults.external,
    });
  }
  return drafts;
}
