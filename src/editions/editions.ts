export const editionIds = ['ifc2x3', 'ifc4', 'ifc4x3', 'step', 'ap203', 'ap203e2', 'ap214', 'ap242'] as const;
export type EditionId = (typeof editionIds)[number];

/** The editions that the default build has pages for. */
export const pagedEditions: readonly EditionId[] = ['ifc2x3', 'ifc4', 'ifc4x3', 'step', 'ap242'];

export const editionTitles: Record<EditionId, string> = {
  ifc2x3: 'IFC2x3',
  ifc4: 'IFC4',
  ifc4x3: 'IFC4.3',
  step: 'STEP 41–43',
  ap203: 'AP203',
  ap203e2: 'AP203e2',
  ap214: 'AP214',
  ap242: 'AP242',
};

export function isEditionId(text: string): text is EditionId {
  return (editionIds as readonly string[]).includes(text);
}

export function isIfc(edition: string): boolean {
  return edition.startsWith('ifc');
}
