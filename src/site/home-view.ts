// The samples on the home page. All exist without the official files too.
import { loadEditionDictionary } from '../dictionary/load.ts';
import type { Definition } from '../dictionary/model.ts';
import type { EditionId } from '../editions/editions.ts';
import type { Language } from '../i18n/language.ts';

export const sampleEntity = 'IfcAxis2Placement3D';
export const sampleLine = '#4=IFCAXIS2PLACEMENT3D(#1,#2,#3);';
export const sampleText = [
  '#1=IFCCARTESIANPOINT((0.,0.,0.));',
  '#2=IFCDIRECTION((0.,0.,1.));',
  '#3=IFCDIRECTION((1.,0.,0.));',
  sampleLine,
].join('\n');

const queries: [string, EditionId, string][] = [
  ['流体管段', 'ifc4', 'IfcFlowSegment'],
  ['yingshexiang', 'step', 'mapped_item'],
  ['RPRITM', 'step', 'representation_item'],
];

export function sampleLookups(): Promise<{ query: string; definition?: Definition }[]> {
  return Promise.all(
    queries.map(async ([query, edition, name]) => ({
      query,
      definition: (await loadEditionDictionary(edition)).find(name),
    })),
  );
}

export function embedSnippet(lang: Language): string {
  return [
    '<script type="module" src="SITE/embed.js"></script>',
    `<biaoda-validator edition="ifc4" lang="${lang}">#1=IFCDIRECTION((0.,0.,1.));</biaoda-validator>`,
  ].join('\n');
}
