// The text equivalent: what the lines of a diagram say, in sentences.
import { diagramPhrases } from '../i18n/diagram.ts';
import type { Language } from '../i18n/language.ts';
import { type Fork, isFork, type Link, leavesOf } from './outline.ts';
import type { Row, Tree, TreeNode } from './tree.ts';

function nameOf({ shape, name, count = 0 }: TreeNode, lang: Language): string {
  return shape === 'more' ? diagramPhrases.more(count)[lang] : name;
}

function describeLink(owner: string, link: Link, lang: Language): string {
  const type = link.aggregate ? `${link.aggregate} ${link.target}` : link.target;
  if (link.kind === 'underlying') return diagramPhrases.definedAs(owner, type)[lang];
  if (link.kind === 'member') return diagramPhrases.mayBe(owner, type)[lang];
  if (link.kind === 'interface') return diagramPhrases.takesFrom(owner, type, link.dashed ? 'REFERENCE' : 'USE')[lang];
  return diagramPhrases.hasAttribute(owner, link.dashed ? 'optional' : link.kind, link.name ?? '', type)[lang];
}

function describeRow(owner: TreeNode, { node, lines }: Row, lang: Language): string[] {
  if (node.shape === 'more') return [diagramPhrases.notShown(owner.name, node.count ?? 0)[lang]];
  return lines.flatMap(({ link, inverse, style, isIncoming }) => {
    const [source, target] = isIncoming ? [node.name, owner.name] : [owner.name, node.name];
    if (style === 'thick') return diagramPhrases.subtypeOf(target, source)[lang];
    return [link && describeLink(source, link, lang), inverse && describeLink(target, inverse, lang)].flatMap(
      (sentence) => sentence ?? [],
    );
  });
}

function describeFork({ mark, branches }: Fork<TreeNode>, lang: Language): string {
  const parts = branches.map((branch) => (isFork(branch) ? describeFork(branch, lang) : nameOf(branch, lang)));
  return diagramPhrases.fork(mark, parts)[lang];
}

function describeNode(node: TreeNode, lang: Language): string[] {
  const { name, rows, subtypes } = node;
  return [
    ...rows.flatMap((row) => describeRow(node, row, lang)),
    ...(subtypes ? [diagramPhrases.hasSubtypes(name, describeFork(subtypes, lang))[lang]] : []),
    ...[...rows.map((row) => row.node), ...leavesOf(subtypes)].flatMap((next) => describeNode(next, lang)),
  ];
}

export function describeTrees(trees: Tree[], lang: Language): string[] {
  return trees.flatMap(({ chain, referrers }) => {
    const last = chain[chain.length - 1];
    const { kind = 'entity', marks = '' } = last.item ?? {};
    return [
      diagramPhrases.isA(last.name, /\(A(BS|E)\)/.test(marks) ? 'abstract' : kind)[lang],
      ...chain
        .flatMap((node, index) => [
          index > 0 ? [diagramPhrases.subtypeOf(node.name, chain[index - 1].name)[lang]] : [],
          describeNode(node, lang),
        ])
        .reverse()
        .flat(),
      ...referrers.flatMap((row) => describeRow(last, row, lang)),
    ];
  });
}
