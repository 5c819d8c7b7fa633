// Recognises a table's layout by its header or, when that is damaged or missing, by its cells.
import { distance } from 'fastest-levenshtein';
import type { Layout } from '../standards/facts.ts';
import type { Lexicon } from './lexicon.ts';
import type { RawTable } from './outline.ts';
import { hasHan, hasLatin, splitPair } from './text.ts';

const headers: [Layout, string][] = [
  ['types', '序号类型名称标识类型定义标识符号'],
  ['types', '序号类型名称标识类型定义可选值'],
  ['types', '序号类型名称标识类型符号单位'],
  ['entities', '序号实体名称标识实体特性值特性标识符号说明'],
  ['property-sets', '序号属性集名称标识数据类型属性标识属性类型'],
  ['quantity-sets', '序号数量集名称标识数据类型数量名称标识数据类型'],
  ['names', '序号实体名称标识序号实体名称标识'],
  ['names', '序号实体名称标识'],
  ['functions', '序号英文名中文名返回值'],
  ['symbols', '符号定义'],
  ['short-names', '实体名简名'],
];

const layoutsByKind: Partial<Record<string, Layout>> = {
  type: 'types',
  entity: 'entities',
  pset: 'property-sets',
  penum: 'property-sets',
  qto: 'quantity-sets',
};

function byHeader({ header }: RawTable): Layout | undefined {
  const text = header
    .join('')
    .replace(/\P{Script=Han}/gu, '')
    .slice(0, 60);
  const [[layout, share]] = headers
    .map(([layout, words]) => [layout, distance(text, words) / words.length] as const)
    .sort((a, b) => a[1] - b[1]);
  return share <= 0.3 ? layout : undefined;
}

function byCells({ rows }: RawTable, lexicon: Lexicon): Layout | undefined {
  const most = (test: (cells: string[]) => boolean): boolean =>
    rows.filter(({ cells }) => test(cells)).length > rows.length / 2;
  if (most(([zh, en = '', page = '']) => hasHan(zh) && hasLatin(en) && !hasHan(en) && /^[\dIVX, ]+$/.test(page)))
    return 'index';
  if (most((cells) => /^等./.test(cells[2] ?? '') && hasLatin(cells[0]))) return 'units';
  const numbered = rows.filter(({ cells }) => /^\d+$/.test(cells[0]) && hasHan(cells[1] ?? '')).slice(0, 5);
  for (const { cells } of numbered) {
    const { id } = splitPair(cells[1]);
    const [nearest] = lexicon.rank((id || (cells[2] ?? '')).split(/\)| [PQ][A-Z]/)[0]);
    if (nearest?.share < 0.3) return id ? layoutsByKind[nearest.word.kind] : 'names';
  }
  return undefined;
}

/** Undefined for lines that only happen to hold tabs, such as a table of contents. */
export function layoutOf(table: RawTable, lexicon: Lexicon): Layout | undefined {
  return byHeader(table) ?? byCells(table, lexicon) ?? (table.number?.includes('.') ? 'features' : undefined);
}
