import { type EditionId, isIfc } from '../editions/editions.ts';
import { loadProvisionRecords, type Standard, standardsOf } from './load.ts';
import type { ProvisionRecord } from './model.ts';

export interface StandardProvision extends ProvisionRecord {
  standard: Standard;
  /** Such as `GB/T 51447—2021 7.12.3-2`. Missing for one that is not of a GB standard. */
  cites?: string;
}

/** IFC's rules change from edition to edition, while every application protocol takes over STEP's. */
export function provisionsOf(edition: EditionId): StandardProvision[] {
  return standardsOf(edition)
    .filter((standard) => standard.edition === edition || !isIfc(edition))
    .flatMap((standard) =>
      loadProvisionRecords(standard).map((record) => ({
        ...record,
        standard,
        cites: standard.number.startsWith('GB') ? `${standard.number} ${record.label}` : undefined,
      })),
    );
}
