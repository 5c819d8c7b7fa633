// The cells that only tables of property and quantity sets have.
import type { Row } from '../standards/facts.ts';
import { ocrDistance } from './distance.ts';
import { pickName } from './lexicon.ts';
import { matchName } from './match-name.ts';
import type { Place, Reading } from './reading.ts';
import { type Pair, splitPair } from './text.ts';
import type { Definition, Word } from './vocabulary.ts';

const drivers = ['TYPEDRIVENONLY', 'TYPEDRIVENOVERRIDE', 'OCCURRENCEDRIVEN'];
const templateTypes = ['PSET_PERFORMANCEDRIVEN', ...drivers.flatMap((driver) => [`PSET_${driver}`, `QTO_${driver}`])];
const quantityTypes = ['Q_LENGTH', 'Q_AREA', 'Q_VOLUME', 'Q_COUNT', 'Q_WEIGHT', 'Q_TIME'];

/** Reads `name (identifier) template type/entity`, with or without the brackets. */
export function splitSetCell(cell: string): { pair: Pair; templateType?: string; appliesTo?: string } {
  const { zh, id: tail } = splitPair(cell);
  const starts = [...tail.matchAll(/[)\s]+|(?<=[a-z])(?=[PQ][A-Z]{2})/g)].map(({ index, 0: gap }) => {
    const [template, ...applies] = tail.slice(index + gap.length).split('/');
    const share = Math.min(...templateTypes.map((type) => ocrDistance(template, type).share));
    return { id: tail.slice(0, index), template, applies, share };
  });
  const [best] = starts.sort((a, b) => a.share - b.share);
  if (!best || best.share > 0.5) return { pair: { zh, id: tail.replace(/\)\s*[A-Z_]{3,}[^)]*$/, '') } };
  return {
    pair: { zh, id: best.id },
    templateType: pickName(best.template, templateTypes, 0.5),
    appliesTo: best.applies.join('/').trim(),
  };
}

function resolve(
  reading: Reading,
  place: Place,
  printed: string,
  kinds: Word['kind'][],
  expected?: string[],
): Definition | undefined {
  const cell = reading.cell(place, { zh: '', id: printed.trim() });
  const verdict = matchName(reading, cell.id, kinds, expected);
  if (!verdict.word) reading.record(cell, verdict, 'mention');
  return verdict.word;
}

/** Reads `IfcSpace, IfcZone` or `IfcDistributionPort/CABLE`. */
export function readApplicability(reading: Reading, place: Place, text: string, set: Definition): Row['applicableTo'] {
  const anyType = reading.lexicon.get('IfcDistributionSystemEnum')?.members.map(({ name }) => name) ?? [];
  return text.split(/,\s*(?=.{5})/).flatMap((part) => {
    const [printed, type] = part.split('/');
    const entity = resolve(reading, place, printed, ['entity'], set.appliesTo);
    if (!entity || !type) return entity ? [{ entity: entity.id }] : [];
    // The standard gives ports a system type where the schema has a port type.
    const read = reading.corrected(place.line, type.trim());
    const predefinedType = pickName(read, entity.predefinedTypes ?? []) ?? pickName(read, anyType, 0.25) ?? read;
    return [{ entity: entity.id, predefinedType }];
  });
}

export function readDataTypes(
  reading: Reading,
  place: Place,
  text: string | undefined,
  member: Word,
): string[] | undefined {
  if (!text) return undefined;
  if (member.kind === 'quantity') {
    const type = pickName(text, quantityTypes) ?? pickName(text, member.dataTypes ?? [], 0.7);
    return type ? [type] : undefined;
  }
  const types = text
    .split('/')
    .flatMap((part) => resolve(reading, place, part, ['type', 'entity'], member.dataTypes)?.id ?? []);
  return types.length > 0 ? types : undefined;
}
