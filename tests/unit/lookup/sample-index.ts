import { definitionPath } from '../../../src/editions/path.ts';
import { packIndex } from '../../../src/lookup/pack.ts';
import { idOf } from '../../../src/lookup/results.ts';
import { search } from '../../../src/lookup/search.ts';
import { unpackIndex } from '../../../src/lookup/unpack.ts';
import { hanCharacters } from '../../../src/text/han-characters.ts';

const ifc = ['ifc2x3', 'ifc4', 'ifc4x3'];
const gb = (citation) => ({ zhSource: 'gb', citation });

const rows = [
  ['IfcRoot', 'entity', '根'],
  ['IfcRoot.Name', 'attribute', '名称'],
  ['IfcRoot.OwnerHistory', 'attribute', '所有者历史'],
  ['IfcOwnerHistory', 'entity', '所有者历史'],
  ['IfcMaterial', 'entity', '材料'],
  ['IfcMaterial.Name', 'attribute', '名称'],
  ['IfcWall', 'entity', '墙', { supertypes: ['IfcRoot'], otherNames: ['墙体'] }],
  ['IfcWallType', 'entity', '墙类型'],
  ['IfcCurtainWall', 'entity', '幕墙'],
  ['IfcDoor', 'entity', '门'],
  ['IfcSpace', 'entity', '空间', { otherNames: ['房间'] }],
  ['IfcBuildingStorey', 'entity', '楼层'],
  ['IfcPipeSegment', 'entity', '管段', gb('GB/T 51447—2021 表 5.2.55')],
  ['IfcPipeSegmentType', 'entity', '管段类型'],
  ['IfcCartesianPoint', 'entity', '笛卡尔点'],
  ['IfcColourRgb', 'entity', 'RGB 颜色'],
  ['IfcBSplineCurve', 'entity', 'B 样条曲线'],
  ['IfcFilter', 'entity', '过滤器'],
  ['IfcMappedItem', 'entity', '映射项'],
  ['IfcLengthMeasure', 'type', '长度度量'],
  ['IfcThermalTransmittanceMeasure', 'type', '传热系数度量'],
  ['IfcCoveringTypeEnum', 'type', '覆盖物类型'],
  ['IfcCoveringTypeEnum.WALL', 'enum-item', '墙', gb('GB/T 51447—2021 表 5.4.1')],
  ['Pset_DoorCommon', 'pset', '门通用属性集'],
  ['Pset_DoorCommon.FireRating', 'property', '防火等级'],
  ['Pset_WallCommon', 'pset', '墙通用属性集'],
  ['Pset_WallCommon.FireRating', 'property', '耐火等级'],
  ['Pset_WallCommon.CenterLine', 'property', null],
  ['mapped_item', 'entity', '映射项', { shortName: 'MPPITM', ...gb('GB/T 16656.43—1999 4.4.11') }, ['step', 'ap242']],
  ['PEnum_Status', 'penum', '状态枚举'],
  ['PEnum_Status.New', 'penum-item', '新建', {}, ['ifc2x3']],
  ['PEnum_Status.NEW', 'penum-item', '新建', {}, ['ifc4']],
  ['representation_item', 'entity', '表达项', {}, ['step']],
  ['length_unit', 'entity', '长度单位', {}, ['step']],
  ['si_unit', 'entity', '国际单位', {}, ['step']],
  ['open_shell', 'entity', '开壳', {}, ['step']],
  ['open shell', 'term', '开壳', { path: 'standards/42/#open-shell' }, ['step']],
];

export const sampleTerms = rows.flatMap(([id, kind, zh, more = {}, editions = ifc]) =>
  editions.map((edition) => {
    const [first, member] = id.split('.');
    const path = definitionPath(edition, first, member);
    return { id, kind, edition, en: member ?? id, zh, zhSource: zh && 'model-labelled', otherNames: [], path, ...more };
  }),
);

export const characters = hanCharacters();
export const indexOf = (terms) => unpackIndex(JSON.parse(JSON.stringify(packIndex(terms, characters))));
export const sampleIndex = indexOf(sampleTerms);

export const idsFor = (query, filters = {}, index = sampleIndex) =>
  search(index, query, filters, 50).hits.map(({ place }) => idOf(place));
