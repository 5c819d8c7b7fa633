// Which edition the name in FILE_SCHEMA means.
import { nearestName } from '../text/nearest.ts';
import type { EditionId } from './editions.ts';

const resourceSchemas =
  `APPLICATION_CONTEXT PRODUCT_DEFINITION PRODUCT_PROPERTY_DEFINITION PRODUCT_PROPERTY_REPRESENTATION
  MANAGEMENT_RESOURCES DOCUMENT ACTION CERTIFICATION APPROVAL SECURITY_CLASSIFICATION CONTRACT PERSON_ORGANIZATION
  DATE_TIME GROUP EFFECTIVITY EXTERNAL_REFERENCE SUPPORT_RESOURCE MEASURE GEOMETRY TOPOLOGY GEOMETRIC_MODEL
  REPRESENTATION`.split(/\s+/);

const officialNames = new Map<string, EditionId>([
  ['IFC2X3', 'ifc2x3'],
  ['IFC4', 'ifc4'],
  ['IFC4X3_ADD2', 'ifc4x3'],
  ['CONFIG_CONTROL_DESIGN', 'ap203'],
  ['AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_OF_MECHANICAL_PARTS_AND_ASSEMBLIES_MIM_LF', 'ap203e2'],
  ['AUTOMOTIVE_DESIGN', 'ap214'],
  ['AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF', 'ap242'],
  ...resourceSchemas.map((name): [string, EditionId] => [`${name}_SCHEMA`, 'step']),
]);

/** Older and pre-release names, tried in this order. */
const nearNames: [RegExp, EditionId][] = [
  [/^IFC_?4[X._]?[1-9]/, 'ifc4x3'],
  [/^IFC_?(4|2X4)/, 'ifc4'],
  [/^IFC_?[12]/, 'ifc2x3'],
  [/^AP_?242|^MANAGED_MODEL_BASED/, 'ap242'],
  [/^AUTOMOTIVE_DESIGN|^AP_?214/, 'ap214'],
  [/^AP_?203(_CONFIGURATION|_?E)|^CONFIGURATION_CONTROL(LED)?_3D|^CCD_CLA_GVP_AST/, 'ap203e2'],
  [/^CONFIG_CONTROL|^AP_?203/, 'ap203'],
];

/** A schema identifier without the object identifier that may follow it. */
export function bareSchemaName(identifier: string): string {
  return identifier.replace(/\{.*/s, '').trim();
}

export function editionNamed(name: string): { edition: EditionId; exact: boolean } | undefined {
  const upper = name.toUpperCase();
  const official = officialNames.get(upper);
  if (official) return { edition: official, exact: true };
  const spaced = upper.replace(/[\s-]+/g, '_');
  const edition =
    nearNames.find(([pattern]) => pattern.test(spaced))?.[1] ??
    officialNames.get(nearestName(spaced, officialNames.keys()) ?? '');
  return edition && { edition, exact: false };
}
