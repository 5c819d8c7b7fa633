import type { PropertySetTemplate, PropertyTemplate } from '../editions/bundle.ts';
import type { Row } from './facts.ts';
import { loadFacts, standardsOf } from './load.ts';

function propertyOf({ id = '', kind, dataTypes = [] }: Row): PropertyTemplate {
  const name = id.slice(id.indexOf('.') + 1);
  const [first, second] = dataTypes;
  if (kind === 'quantity') return { name, templateType: first ?? '' };
  if (first === 'IfcTimeSeries') return { name, templateType: 'P_REFERENCEVALUE', dataType: first };
  return { name, templateType: second ? 'P_TABLEVALUE' : 'P_SINGLEVALUE', dataType: first, secondaryDataType: second };
}

/** IFC4's property and quantity sets as far as GB/T 51447 prints them. A set may lack members that it does not list. */
export function gbPropertySets(): PropertySetTemplate[] {
  const tables = standardsOf('ifc4').flatMap((standard) => loadFacts(standard).flatMap(({ tables }) => tables));
  return tables
    .filter(({ layout }) => layout === 'property-sets' || layout === 'quantity-sets')
    .flatMap(({ entries }) => entries)
    .flatMap(({ id, kind, templateType, applicableTo = [], members = [] }) => {
      if (!id || (kind !== 'pset' && kind !== 'qto')) return [];
      return [
        { name: id, kind, templateType, applicableTo, properties: members.filter(({ id }) => id).map(propertyOf) },
      ];
    });
}
