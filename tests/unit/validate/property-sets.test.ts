import { expect, test } from 'vitest';
import { loadEdition } from '../../../src/sources/load-edition.ts';
import { Validator } from '../../../src/validate/validator.ts';

const template = {
  name: 'Pset_Sample',
  kind: 'pset',
  applicableTo: [{ entity: 'IfcWall' }],
  properties: [
    { name: 'Fire Rating', templateType: 'P_SINGLEVALUE', dataType: 'IfcLabel' },
    { name: 'Status', templateType: 'P_ENUMERATEDVALUE', dataType: 'IfcLabel', enumeration: { items: ['NEW'] } },
  ],
};
const validator = new Validator({ edition: loadEdition, propertySets: async () => [template] });

const model = `#1=IFCPROPERTYSINGLEVALUE('Fire Rating',$,IFCLABEL('A'),$);
#2=IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW')),$);
#3=IFCPROPERTYSET('0000000000000000000003',$,'Pset_Sample',$,(#1,#2));
#4=IFCWALL('0000000000000000000004',$,$,$,$,$,$,$,$);
#5=IFCRELDEFINESBYPROPERTIES('0000000000000000000005',$,$,$,(#4),#3);`;

async function findingsIn(text) {
  const { report } = await validator.check(text, { edition: 'ifc4', propertySets: true });
  return report.findings.filter(({ kind }) => kind === 'property-set');
}

test('a set that meets its template has no finding', async () => {
  expect(await findingsIn(model)).toEqual([]);
});

test.each([
  ["IFCLABEL('A')", 'IFCREAL(1.)', 1, 'Pset_Sample.Fire Rating', '#Fire_Rating'],
  ["'NEW'", "'OLD'", 2, 'Pset_Sample.Status', '#Status'],
  ["'Fire Rating'", "'Status'", 1, 'Pset_Sample.Status', '#Status'],
  ["'Status'", "'Stauts'", 2, null, ''],
  ['Pset_Sample', 'Pset_Sampel', 3, null, ''],
  ['IFCWALL', 'IFCSLAB', 3, null, ''],
])('%s changed to %s is one warning, which links to the template', async (from, to, instance, rule, anchor) => {
  expect(await findingsIn(model.replace(from, to))).toMatchObject([
    { severity: 'warning', instance, rule, href: `/en/ifc4/Pset_Sample/${anchor}` },
  ]);
});
