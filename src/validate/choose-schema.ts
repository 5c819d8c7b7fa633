// Which schema a file is checked against, and what the reader must be told about that choice.
import type { EditionId } from '../editions/editions.ts';
import { editionNamed } from '../editions/schema-names.ts';
import { headerFaults } from '../i18n/header.ts';
import type { Bilingual } from '../i18n/language.ts';
import type { Part21File } from '../part21/file.ts';
import { shortened } from '../text/shortened.ts';
import type { Checker } from './checker.ts';
import type { Governance } from './checks/entities.ts';
import type { Draft } from './findings.ts';
import type { Header } from './header.ts';

/** The edition that the header names: an exact name wins over a near one. */
export function editionOf({ schemaNames }: Header): EditionId | undefined {
  const matches = schemaNames.map(editionNamed);
  return (matches.find((match) => match?.exact) ?? matches.find(Boolean))?.edition;
}

function isGoverned(name: string, checker: Checker, isOwn: boolean): boolean {
  if (!isOwn) return editionNamed(name)?.edition === checker.name;
  return checker.program.schema.scopes.some(({ schema }) => schema.name.toUpperCase() === name.toUpperCase());
}

export function governanceOf(
  file: Part21File,
  { schemaNames, sectionSchemas }: Header,
  checker: Checker,
  isOwn: boolean,
): Governance {
  const own = schemaNames.filter((name) => isGoverned(name, checker, isOwn));
  const foreign = file.dataSections.flatMap(({ first }, index): [number, number][] => {
    const name = sectionSchemas[index];
    return own.length > 0 && name && !isGoverned(name, checker, isOwn)
      ? [[first, file.dataSections[index + 1]?.first ?? file.data.count]]
      : [];
  });
  return {
    scope: checker.program.schema.scopes.find(({ schema }) => schema.name.toUpperCase() === own[0]?.toUpperCase()),
    hasOtherSchemas: own.length > 0 && own.length < schemaNames.length && !sectionSchemas.every(Boolean),
    foreign,
  };
}

function nameWarning({ schemaNames }: Header, checker: Checker, isOwn: boolean): Bilingual | undefined {
  if (schemaNames.length === 0) return undefined;
  const own = schemaNames.filter((name) => isGoverned(name, checker, isOwn));
  const exact = own.find((name) => isOwn || editionNamed(name)?.exact);
  if (exact) return exact === exact.toUpperCase() ? undefined : headerFaults.letterCase(exact);
  if (own.length === 0) return headerFaults.overridden(shortened(schemaNames[0]), checker.title);
  return headerFaults.nearest(shortened(own[0]), checker.title);
}

function gapIn({ coverage, title, program }: Checker): Bilingual | undefined {
  if (coverage !== 'official') return (coverage === 'none' ? headerFaults.noSchema : headerFaults.partialSchema)(title);
  const { scopes } = program.schema;
  const supplied = new Set(scopes.map(({ schema }) => schema.name.toLowerCase()));
  const absent = scopes
    .flatMap(({ schema }) => schema.interfaces.map((from) => from.schema.name))
    .filter((name) => !supplied.has(name.toLowerCase()));
  return absent.length > 0 ? headerFaults.notSupplied([...new Set(absent)]) : undefined;
}

export function choiceFindings(header: Header, checker: Checker | undefined, isOwn: boolean): Draft[] {
  const { offset, schemaNames } = header;
  if (!checker) {
    const text = schemaNames[0] ? headerFaults.unknownSchema(shortened(schemaNames[0])) : headerFaults.noSchemaName;
    return [{ severity: 'unchecked', kind: 'header', offset, text }];
  }
  const warning = nameWarning(header, checker, isOwn);
  const gap = gapIn(checker);
  return [
    ...(warning ? [{ severity: 'warning', kind: 'header', offset, text: warning } as const] : []),
    ...(gap ? [{ severity: 'unchecked', kind: 'rule', offset, text: gap } as const] : []),
  ];
}
