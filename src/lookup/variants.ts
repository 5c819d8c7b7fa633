// Other ways to write a key. The schemas mix British and American spelling, and the GB standards differ in their words.

const pairsOf = (list: string): string[][] => list.split(/\s+/).map((pair) => pair.split('/'));

const spellings = pairsOf(`colour/color centre/center metre/meter litre/liter fibre/fiber louvre/louver mitre/miter
storey/story storeys/stories vapour/vapor labour/labor behaviour/behavior neighbour/neighbor harbour/harbor odour/odor
armour/armor grey/gray isation/ization ised/ized iser/izer ising/izing analyse/analyze aluminium/aluminum
draught/draft mould/mold kerb/curb tyre/tire catalogue/catalog analogue/analog dialogue/dialog licence/license
defence/defense programme/program modelling/modeling modelled/modeled labelled/labeled levelling/leveling
signalling/signaling travelling/traveling cancelled/canceled gauge/gage sulphur/sulfur disc/disk dyke/dike`);

const chineseWordings = pairsOf(`表达/表示 度量/测量 属性/特性 超类型/超类 环境/上下文 坐标/座标 笛卡尔/笛卡儿
混凝土/砼 防火/耐火 颜色/色彩 传热/导热 电缆/线缆 构件/元素 截面/轮廓`);

/** Everyday English for things that the schemas call otherwise. */
const everydayWords = new Map(
  pairsOf(`room/space level/buildingstorey floor/slab rebar/reinforcingbar ceiling/covering elevator/transportelement
lift/transportelement escalator/transportelement foundation/footing handrail/railing guid/globalid uuid/globalid
uvalue/thermaltransmittance pset/propertyset qto/quantityset nurbs/rationalbspline staircase/stair stairs/stair
radiator/spaceheater luminaire/lightfixture socket/outlet toilet/sanitaryterminal cabletray/cablecarriersegment
ahu/unitaryequipment sprinkler/firesuppressionterminal diffuser/airterminal extrusion/extrudedareasolid
georeferencing/mapconversion bom/nextassemblyusageoccurrence nauo/nextassemblyusageoccurrence`) as [string, string][],
);

export interface Variant {
  key: string;
  /** What a match loses by not being what was typed. */
  penalty: number;
}

function rewritten(key: string, pairs: string[][]): string[] {
  const towards = (side: 0 | 1): string =>
    pairs.reduce((text, pair) => {
      const [wanted, other] = [pair[side], pair[1 - side]];
      return wanted.includes(other) && text.includes(wanted) ? text : text.replaceAll(other, wanted);
    }, key);
  return [towards(0), towards(1)];
}

function singular(key: string): string {
  return key.length < 4 ? key : key.replace(/ies$/, 'y').replace(/(?<=[^sui])s$|(?<=ss|x|ch|sh)es$/, '');
}

/** The key itself first. */
export function variantsOf(key: string): Variant[] {
  const variants = new Map([[key, 0]]);
  const add = (variant: string | undefined, penalty: number): void => {
    if (variant && !variants.has(variant)) variants.set(variant, penalty);
  };
  for (const variant of rewritten(key, spellings)) add(variant, 5);
  for (const [a, b] of chineseWordings) add(key.includes(a) ? key.replaceAll(a, b) : key.replaceAll(b, a), 30);
  add(singular(key), 30);
  add(everydayWords.get(key.replace(/^ifc/, '')), 20);
  return [...variants].slice(0, 4).map(([variant, penalty]) => ({ key: variant, penalty }));
}
