// The evidence for mending Chinese: characters that a scan confuses, and common words of the trade.

/** Each group holds characters of similar shape. */
export const lookAlikeCharacters: readonly string[] = `
  曲由田 温湿 湿醒隆 架果 污河 级缓股 缀级 类教 通道 态基 积额 覆度 腹覆腔 仪仅 井开并 关天 耗吒 槽精 字学
  数暂教 性世 端蜀署 净中 铆锦 栓检 紧警 翘题 剪前 瑞璃 沃次 码确磅 倾预 颜顺 未专末朱 填均 派源激 折所拆 映晚肿
  照解 钨钠 描提 冻东 力幻刀 缘学绿 室家 截藏载 实夹 样群 表志 角用 踏助 流谏 己已巳 人入八 土士 日目曰
  干千于 大太犬 板扳 墙樯 梁粱 径经 管菅 压庄 宽寬 厚原 侧测则 框柜 阀阅 泵汞 热熟 窗窑 标柡 其共 他池 值置
  量最 率宰 体休 长衣 高商 面而 定宝 义又 户尸 型塑 式武 号弓 称秤 电龟 风凤 水永 气乞
`
  .trim()
  .split(/\s+/);

/** A part of an identifier, and the Chinese words that stand for it. A word without a part may stand anywhere. */
export const tradeWords: Readonly<Record<string, string>> = {
  '': '通用属性 端口 单位 实体定义 属性集 数量集',
  acoustic: '隔声',
  angle: '角度',
  area: '面积',
  assignment: '指派',
  beam: '梁',
  bracket: '支架',
  carrier: '桥架',
  class: '等级',
  colour: '颜色',
  covering: '覆盖',
  curve: '曲线',
  description: '描述',
  diameter: '直径',
  drybulb: '温度',
  edge: '边缘',
  factor: '因数',
  fastener: '紧固',
  fill: '填充',
  flat: '颜色',
  frozen: '解冻',
  gray: '戈瑞',
  height: '高度',
  humidity: '湿度',

  length: '长度',
  level: '功率级 声压级',
  lighting: '光照',
  map: '映射',
  meterchamber: '仪表井',
  moisture: '潮湿 湿度',
  net: '净体积 净面积 净重',
  neutral: '中性',
  nosing: '踏板',
  notdefined: '未定义',
  notknown: '未知',
  number: '数字',
  oblique: '倾斜',
  other: '其他',

  power: '能耗',
  prefix: '前缀',
  pressure: '压力 压强',
  profile: '截面',
  pump: '水泵',
  radius: '半径',
  rating: '等级',
  refraction: '折射',
  rivet: '铆钉',
  sewage: '污水',
  shear: '剪切 剪力',
  sievert: '希沃特',
  sink: '流入',
  status: '状态',
  stud: '栓钉',
  style: '样式',
  sump: '排水槽',
  surface: '表面',
  temperature: '温度',
  thickness: '厚度 室壁',
  tread: '踏板',
  tungsten: '钨丝',
  type: '类型',
  unset: '未设置',
  userdefined: '用户 定义',
  valve: '阀门',
  volume: '体积',
  warping: '翘曲 扭曲',
  web: '腹板',
  weight: '重量',
  wetbulb: '湿球 温度',
  width: '宽度',
  yard: '平方码 立方码',
};
