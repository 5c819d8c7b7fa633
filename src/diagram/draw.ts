// Outline and view in, picture and sentences out.
import { diagramPhrases } from '../i18n/diagram.ts';
import type { Language } from '../i18n/language.ts';
import { describeTrees } from './describe.ts';
import { layOut } from './layout.ts';
import { h, type Markup, printMarkup, svgNamespace } from './markup.ts';
import type { Item, Outline } from './outline.ts';
import { planDiagram } from './plan.ts';
import { type SvgOptions, sceneMarkup } from './svg.ts';
import { startingView, type View } from './view.ts';

export interface Drawing {
  title: string;
  svg: Markup;
  sentences: string[];
  width: number;
  height: number;
}

export type DrawOptions = Omit<SvgOptions, 'title'>;

export function startingViewOf({ kind }: Item, lang: Language): View {
  return startingView(lang, kind !== 'entity' && kind !== 'schema');
}

export function draw(outline: Outline, focus: Item, view: View, options: DrawOptions): Drawing {
  const { lang, hrefOf } = options;
  const trees = planDiagram(outline, focus, view);
  const scene = layOut(trees, { lang, labels: view.labels });
  const title = diagramPhrases.title(focus.name)[lang];
  const linkOf = (item: Item): string | undefined => (outline.defines(item) ? hrefOf?.(item) : undefined);
  const svg = sceneMarkup(scene, { ...options, title, hrefOf: linkOf });
  return { title, svg, sentences: describeTrees(trees, lang), width: scene.width, height: scene.height };
}

/** The text of an SVG file: dark on white, with its title and text equivalent inside. */
export function drawFile(outline: Outline, focus: Item, view: View, options: DrawOptions): string {
  const { svg, title, sentences, width, height } = draw(outline, focus, view, { ...options, isStill: true });
  return printMarkup(
    h(
      'svg',
      { xmlns: svgNamespace, ...svg.attributes, color: '#1c2330', 'xml:lang': options.lang },
      h('title', {}, title),
      h('desc', {}, sentences.join('\n')),
      h('rect', { x: -1, y: -1, width: width + 1, height: height + 1, fill: '#fff', 'fill-opacity': 1 }),
      svg.children,
    ),
  );
}
