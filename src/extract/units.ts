// Units, factors and colours. Digits are damaged as often as letters, so each is checked against its true value.
import type { Entry, Row } from '../standards/facts.ts';
import { pickName } from './lexicon.ts';
import type { RawTable } from './outline.ts';
import { placeIn, type Reading } from './reading.ts';

const inch = 0.0254;
const foot = 12 * inch;
const yard = 3 * foot;
const mile = 1760 * yard;
const pound = 0.45359237;
const poundForce = pound * 9.80665;
const gallonUk = 0.00454609;
const gallonUs = 231 * inch ** 3;

/** By definition, in the SI unit that heads each group. */
const trueFactors: Record<string, Record<string, number>> = {
  m: { inch, foot, yard, mile },
  'm^2': {
    'square inch': inch ** 2,
    'square foot': foot ** 2,
    'square yard': yard ** 2,
    acre: 4840 * yard ** 2,
    'square mile': mile ** 2,
  },
  'm^3': {
    'cubic inch': inch ** 3,
    'cubic foot': foot ** 3,
    'cubic yard': yard ** 3,
    litre: 0.001,
    'fluid ounce UK': gallonUk / 160,
    'fluid ounce US': gallonUs / 128,
    'pint UK': gallonUk / 8,
    'pint US': gallonUs / 8,
    'gallon UK': gallonUk,
    'gallon US': gallonUs,
  },
  rad: { degree: Math.PI / 180 },
  kg: { ounce: pound / 16, pound, 'ton UK': 2240 * pound, 'ton US': 2000 * pound },
  N: { lbf: poundForce, kip: 1000 * poundForce },
  Pa: { psi: poundForce / inch ** 2, ksi: (1000 * poundForce) / inch ** 2 },
  s: { minute: 60, hour: 3600, day: 86400 },
  J: { btu: 1055.05585262 },
};

const conversions = new Map(
  Object.entries(trueFactors).flatMap(([symbol, units]) =>
    Object.entries(units).map(([name, factor]) => [name, { symbol, factor }] as const),
  ),
);

/** Whether the printed factor is the true one, rounded to as many digits. */
function agrees(printed: string, factor: number): boolean {
  if (/(\\pi|π) ?\/ ?180/.test(printed)) return factor === Math.PI / 180;
  const [, digits, unit] = /(\d+(?:\.\d+)?) ?(.*)/.exec(printed) ?? [];
  if (!digits || /^0\d/.test(digits)) return false;
  const scale = /^(毫米|克)/.test(unit) ? 1000 : 1;
  return Math.abs(Number(digits) - factor * scale) <= 0.5001 * 10 ** -(digits.split('.')[1]?.length ?? 0);
}

export function readConversionUnits(reading: Reading, table: RawTable): Entry[] {
  return table.rows.map(({ line, cells: [id, zh = '', factor = ''] }) => {
    const cell = reading.cell(placeIn(table, line), { zh, id });
    const name = pickName(cell.id, [...conversions.keys()], 0.45) ?? '';
    const conversion = conversions.get(name);
    if (!conversion) return reading.record(cell, { reason: 'no-match', candidates: [] }, 'definition');
    return {
      ...reading.record(cell, { word: { id: name.toLowerCase(), name, kind: 'term' } }, 'definition'),
      text: name,
      symbol: conversion.symbol,
      values: [Number(conversion.factor.toPrecision(12))],
      printed: agrees(factor, conversion.factor) ? undefined : factor.replace(/^等./, ''),
    };
  });
}

const prefixes = 'ATTO FEMTO PICO NANO MICRO MILLI CENTI DECI DECA HECTO KILO MEGA GIGA TERA PETA EXA'.split(' ');
const powers = [-18, -15, -12, -9, -6, -3, -2, -1, 1, 2, 3, 6, 9, 12, 15, 18];

/** A prefix is printed with its power of ten: `KILO: 10³`. */
export function withoutPower(cell: string): string {
  return cell.replace(/(?<=[A-Z\]]{2})[\s,:;₂]+10\b.*$/, '');
}

/** The power of ten of a prefix, or the red, green and blue that follow a colour without spaces. */
export function valuesOf(id: string | undefined, rest: string[]): Row['values'] {
  const [owner, name] = id?.split('.') ?? [];
  if (owner === 'IfcSIPrefix') return [powers[prefixes.indexOf(name)]];
  return owner?.endsWith('Colour') ? /^(1\.0|0) ?(1\.0|0) ?(1\.0|0)$/.exec(rest[0])?.slice(1).map(Number) : undefined;
}

/** A unit's symbol in one spelling, whether the scan gave superscripts or TeX: `W/(m^2·K)`. */
export function tidySymbol(text: string): string {
  return text
    .replace(/\$/g, '')
    .replace(/ *(\\cdot|·) */g, '·')
    .replace(/ *([²³⁴⁵⁶])/g, (_, power) => `^${power.normalize('NFKC')}`);
}
