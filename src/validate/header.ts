// The header section (ISO 10303-21, clause 8), checked by the same engine as the data.
import { bareSchemaName } from '../editions/schema-names.ts';
import { headerFaults } from '../i18n/header.ts';
import type { Part21File } from '../part21/file.ts';
import { plainInstance, plainValue } from '../part21/plain.ts';
import { noParameters } from '../part21/records.ts';
import { checkRecords } from './check-records.ts';
import { type Checker, ownChecker } from './checker.ts';
import type { Draft } from './findings.ts';

const headerSchema = `SCHEMA header;
ENTITY FILE_DESCRIPTION; description : LIST [1:?] OF STRING(256); implementation_level : STRING(256); END_ENTITY;
ENTITY FILE_NAME;
  name, time_stamp : STRING(256);
  author, organization : LIST [1:?] OF STRING(256);
  preprocessor_version, originating_system, authorization : STRING(256);
END_ENTITY;
ENTITY FILE_SCHEMA; schema_identifiers : LIST [1:?] OF UNIQUE STRING(1024); END_ENTITY;
ENTITY SCHEMA_POPULATION; external_file_identifications : SET [1:?] OF LIST [1:3] OF OPTIONAL STRING; END_ENTITY;
ENTITY FILE_POPULATION;
  governing_schema : STRING(1024); determination_method : STRING; governed_sections : OPTIONAL SET [1:?] OF STRING;
END_ENTITY;
ENTITY SECTION_LANGUAGE; section : OPTIONAL STRING; default_language : STRING; UNIQUE section; END_ENTITY;
ENTITY SECTION_CONTEXT; section : OPTIONAL STRING; context_identifiers : LIST [1:?] OF STRING; UNIQUE section; END_ENTITY;
END_SCHEMA;`;

const requiredEntries = ['FILE_DESCRIPTION', 'FILE_NAME', 'FILE_SCHEMA'];

let headerChecker: Checker | undefined;

export interface Header {
  drafts: Draft[];
  /** The names in FILE_SCHEMA, without their object identifiers. */
  schemaNames: string[];
  /** Where FILE_SCHEMA stands. */
  offset: number;
  /** For each data section, the schema that it names, if any. */
  sectionSchemas: (string | undefined)[];
}

function checkOrder(file: Part21File, names: string[]): Draft[] {
  const fault = (text: Draft['text'], index: number): Draft[] => [
    { severity: 'error', kind: 'header', text, offset: file.header.offsets[Math.min(index, names.length - 1)] ?? 0 },
  ];
  const misplaced = requiredEntries.findIndex((name, index) => names[index] !== name);
  if (misplaced >= 0)
    return fault(headerFaults.entry(requiredEntries[misplaced], misplaced + 1, names[misplaced]), misplaced);
  const repeated = names.findIndex((name, index) => index >= requiredEntries.length && requiredEntries.includes(name));
  return repeated < 0 ? [] : fault(headerFaults.twice(names[repeated]), repeated);
}

function readSections(file: Part21File, schemaNames: string[], drafts: Draft[]): Header['sectionSchemas'] {
  const seen = new Set<unknown>();
  return file.dataSections.map(({ list, offset }) => {
    if (list === noParameters) return undefined;
    const parameters = list === undefined ? [] : plainValue(file, list);
    const [name, schemas, extra] = Array.isArray(parameters) ? parameters : [];
    const schema =
      Array.isArray(schemas) && schemas.length === 1 && typeof schemas[0] === 'string'
        ? bareSchemaName(schemas[0]).toUpperCase()
        : undefined;
    const isSound =
      typeof name === 'string' &&
      !seen.has(name) &&
      extra === undefined &&
      schemaNames.some((listed) => listed.toUpperCase() === schema);
    if (!isSound && (list !== undefined || file.dataSections.length > 1))
      drafts.push({ severity: 'error', kind: 'header', offset, text: headerFaults.sectionParameters });
    seen.add(name);
    return isSound ? schema : undefined;
  });
}

export function readHeader(file: Part21File): Header {
  const { header } = file;
  if (file.bare) return { drafts: [], schemaNames: [], offset: 0, sectionSchemas: [] };
  headerChecker ??= { ...ownChecker(headerSchema), title: 'HEADER' };
  const names = Array.from({ length: header.count }, (_, index) => file.names[header.names[index]]);
  const found = checkRecords(headerChecker, file, header, { hasOtherSchemas: false, foreign: [] }).drafts;
  const drafts = found
    .filter(({ severity }) => severity !== 'unchecked')
    .map((draft): Draft => ({ ...draft, kind: 'header', page: undefined }));
  // An entry that is misspelt or unreadable has its finding already.
  const isExplained =
    found.some(({ kind, severity }) => kind === 'unknown-entity' && severity === 'error') || file.lostHeaderEntry;
  if (!isExplained) drafts.push(...checkOrder(file, names));
  const index = names.indexOf('FILE_SCHEMA');
  const listed = index < 0 ? [] : (plainInstance(file, index, header).parts[0]?.values ?? []);
  const schemaNames = listed.flat().flatMap((name) => (typeof name === 'string' ? [bareSchemaName(name)] : []));
  return {
    drafts,
    schemaNames,
    offset: index < 0 ? 0 : header.offsets[index],
    sectionSchemas: readSections(file, schemaNames, drafts),
  };
}
