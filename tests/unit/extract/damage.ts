// A seeded generator of tables in the layouts of GB/T 51447, with the kinds of damage that its scan has.

export function seeded(seed) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  return {
    chance: (share) => next() < share,
    below: (count) => Math.floor(next() * count),
    pick: (items) => items[Math.floor(next() * items.length)],
  };
}

const prefixes = {
  Ifc: 'Ife Ife He Hc Hfe lfc lic Ke fc fe Ie IKc 16c Ik'.split(' '),
  Qto_: ['Qio_', 'Qno_', 'Qo_', 'Qho_'],
  Pset_: ['Pset ', 'Pxet ', 'Fset_', 'Pst '],
  PEnum_: ['PEnum ', 'PFnum_'],
};
const lookAlikes = {
  l: 'I1i',
  I: 'l1T',
  i: 'l',
  c: 'eo',
  e: 'cro',
  a: 'sno',
  s: 'ae',
  t: 'rn',
  r: 't',
  n: 'mu',
  u: 'an',
  o: 'cd',
  E: 'F',
  F: 'E',
  R: 'K',
  B: 'H',
  O: 'CD',
  L: 'I',
  U: 'L',
  T: 'I',
  G: 'C',
};
const merges = [
  ['rn', 'm'],
  ['ra', 'm'],
  ['en', 'm'],
  ['el', 'd'],
  ['ol', 'd'],
  ['le', 'k'],
  ['on', 'ce'],
  ['Di', 'N'],
  ['m', 'rn'],
  ['U', 'II'],
];

function slip(random, text) {
  const at = random.below(text.length);
  const [before, letter, after] = [text.slice(0, at), text[at], text.slice(at + 1)];
  const [from, to] = random.pick(merges);
  const any = String.fromCharCode((letter < 'a' ? 65 : 97) + random.below(26));
  return random.pick([
    before + random.pick(lookAlikes[letter] ?? any) + after,
    before + random.pick(lookAlikes[letter] ?? any) + after,
    before + random.pick(lookAlikes[letter] ?? any) + after,
    text.replace(from, to),
    text.length > 3 ? before + after : text,
    before + letter + any + after,
    before + letter + random.pick([' ', '. ', '-']) + after,
  ]);
}

/** About half are damaged: most by a slip or two, some heavily, and a few members beyond reading. */
export function damage(random, name, mayBeLost = false) {
  const prefix = Object.keys(prefixes).find((each) => name.startsWith(each)) ?? '';
  let body = name.slice(prefix.length);
  if (mayBeLost && random.chance(0.01))
    return (
      [...body]
        .filter(() => random.chance(0.75))
        .map((letter) => (random.chance(0.7) ? random.pick('mrwNFnkd') : letter))
        .join('') || 'm'
    );
  const slips = random.chance(0.55)
    ? 0
    : random.chance(0.9)
      ? 1 + random.below(body.length > 7 ? 2 : 1)
      : Math.ceil(body.length / 3);
  for (let count = 0; count < slips; count++) body = slip(random, body);
  return (prefix && random.chance(0.6) ? random.pick(prefixes[prefix]) : prefix) + body;
}

const layouts = {
  type: {
    header: '序号\t类型名称 (标识)\t类型定义\t标识符号',
    owner: (zh, id) => `${zh} (${id})`,
    member: (zh, id) => [zh, id],
  },
  entity: {
    header: '序号\t实体名称(标识)\t实体特性值\t特性标识符号\t说明',
    owner: (zh, id) => `${zh} (${id})`,
    member: (zh, id) => [zh, id, ''],
  },
  pset: {
    header: '序号\t属性集名称 (标识) 数据类型\t属性 (标识)\t属性类型',
    owner: (zh, id, entity) => `${zh} (${id}) PSET_TYPEDRIVENOVERRIDE/ ${entity}`,
    member: (zh, id, type, random) => [
      random.chance(0.03) ? `${zh}${random.pick([': ', ' i', 'L'])}${id})` : `${zh} (${id})`,
      type,
    ],
  },
  penum: {
    header: '序号\t属性集名称 (标识) 数据类型\t属性 (标识)\t属性类型',
    owner: (zh, id) => `${zh} (${id})`,
    member: (zh, id) => [`${zh} (${id})`, '-'],
  },
  qto: {
    header: '序号\t数量集名称 (标识) 数据类型\t数量名称\t标识\t数据类型',
    owner: (zh, id, entity) => `${zh} ${id} QTO_TYPERDRIVENOVERRIDE/${entity}`,
    member: (zh, id, type) => [zh, id, type],
  },
};

/** A table of definitions of one kind, and the id that each Chinese name in it belongs to. The names carry no hint. */
export function damagedTable(random, definitions) {
  const layout = layouts[definitions[0].kind];
  const answers = new Map();
  let named = 0;
  const nameFor = (id) => {
    const zh = `名${String.fromCharCode(0x6000 + (named % 900), 0x7000 + Math.floor(named++ / 900))}`;
    answers.set(zh, id);
    return zh;
  };
  const rows = [];
  for (const [at, { id, members, appliesTo }] of definitions.entries()) {
    const zh = nameFor(id);
    const canRepeat = members.length > 3 && definitions[at + 1] && appliesTo;
    const printed = canRepeat && random.chance(0.02) ? definitions[at + 1].id : id;
    const head = () => [
      `${at + 1}`,
      layout.owner(zh, damage(random, printed), damage(random, appliesTo?.[0] ?? 'IfcElement')),
    ];
    const cells = members.map((member, index) => {
      const name = index > 0 && members[index + 1] && random.chance(0.005) ? members[index + 1].name : member.name;
      const zh = nameFor(member.id);
      return {
        zh,
        cells: layout.member(
          zh,
          damage(random, name, true),
          damage(random, member.dataTypes?.[0] ?? 'IfcLabel'),
          random,
        ),
      };
    });
    const last = rows.at(-1);
    if (last && !last.head && !last.slid && random.chance(0.06)) last.head = head();
    else if (cells.length > 2 && random.chance(0.04)) {
      answers.delete(cells.shift().zh);
      rows.push({ slid: true, head: ['', ''], cells: head() });
    } else cells[0].head = head();
    for (const [index, row] of cells.entries()) {
      const before = rows.at(-1);
      if (index > 0 && !before.joined && random.chance(0.01)) {
        Object.assign(before, {
          joined: true,
          slid: true,
          cells: before.cells.map((cell, column) => `${cell} ${row.cells[column]}`.trim()),
        });
      } else if (index > 1 && random.chance(0.03)) rows.push({ ...row, resumes: true, head: head() });
      else rows.push({ ...row, left: index > 3 && random.chance(0.15) });
    }
  }
  const lines = rows.flatMap(({ head, cells, left, resumes }) => [
    ...(resumes ? ['', random.pick(['续表6.1.2', '续表6. 1. 2', '蛙表6, 1. 2']), '', layout.header] : []),
    (left && !head ? [...cells, '', ''] : [...(head ?? ['', '']), ...cells]).join('\t'),
  ]);
  return { text: ['6.1.2 定义见表6.1.2。', '', '表6.1.2 定义', '', layout.header, ...lines].join('\n'), answers };
}

/** How many of the names were given to their own identifier, and which went to another. */
export function score(answers, terms) {
  const wrong = terms.filter(({ zh, id }) => answers.get(zh) !== id);
  const right = new Set(terms.filter(({ zh, id }) => answers.get(zh) === id).map(({ zh }) => zh));
  return { total: answers.size, right: right.size, wrong, missed: [...answers].filter(([zh]) => !right.has(zh)) };
}
