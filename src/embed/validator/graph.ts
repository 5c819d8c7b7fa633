// The instances as boxes and arrows, with the faulty ones marked.
import type { Language } from '../../i18n/language.ts';
import { severityWords, verdictWords } from '../../i18n/validator-element.ts';
import { panelWords } from '../../i18n/validator-panels.ts';
import type { Finding } from '../../validate/report.ts';
import type { InstanceView } from '../../validate/validator.ts';
import { h, svg } from '../dom.ts';
import { addStyles } from '../shadow.ts';
import { sharedChecker } from '../worker/client.ts';
import styles from './graph.css?inline';
import { type Box, layOutGraph } from './graph-layout.ts';
import type { ViewHost } from './view.ts';

const maxDrawn = 150;
const characterWidth = 7.3;
const lineHeight = 16;
const signs = { error: ' ✕', warning: ' !' };

type Fault = keyof typeof signs | undefined;

function faultOf(id: number, findings: Finding[]): Fault {
  const has = (severity: string): boolean =>
    findings.some((each) => each.instance === id && each.severity === severity);
  return has('error') ? 'error' : has('warning') ? 'warning' : undefined;
}

function drawBox(instance: InstanceView, box: Box, fault: Fault, lang: Language, onPick: () => void): SVGElement {
  const { id, entities, references } = instance;
  const description = [
    `#${id} ${entities.join(' ')}`,
    fault && severityWords[fault][lang],
    references.length > 0 && panelWords.refersTo(references.map((target) => `#${target}`).join(' '))[lang],
  ];
  const onkeydown = (event: Event): void => {
    if (!['Enter', ' '].includes((event as KeyboardEvent).key)) return;
    event.preventDefault();
    onPick();
  };
  return svg(
    'g',
    {
      class: `instance ${fault ?? ''}`,
      transform: `translate(${box.x - box.width / 2} ${box.y - box.height / 2})`,
      role: 'button',
      tabindex: 0,
      'aria-label': description.filter(Boolean).join(verdictWords.separator[lang]),
      onclick: onPick,
      onkeydown,
    },
    svg('rect', { width: box.width, height: box.height, rx: 4 }),
    ...[`#${id}${fault ? signs[fault] : ''}`, ...entities].map((text, row) =>
      svg('text', { x: 8, y: (row + 1) * lineHeight }, text),
    ),
  );
}

export async function graphPanel(host: ViewHost, goTo: (line: number) => void): Promise<Element[]> {
  const { element, lang } = host;
  addStyles(element, styles);
  const found = await (await sharedChecker()).instances(element.value, await host.settings(), maxDrawn + 1);
  const instances = found.slice(0, maxDrawn);
  if (instances.length === 0) return [h('p', {}, panelWords.noInstances[lang])];
  const { width, height, boxes, lines } = layOutGraph(
    instances.map(({ id, entities, references }) => ({
      id,
      references,
      width: Math.max(`#${id} !!`.length, ...entities.map(({ length }) => length)) * characterWidth + 16,
      height: (entities.length + 1) * lineHeight + 8,
    })),
  );
  const arrow = { id: 'arrow', viewBox: '0 0 8 8', refX: 8, refY: 4, markerWidth: 7, markerHeight: 7, orient: 'auto' };
  const picture = svg(
    'svg',
    { width, height, role: 'group', 'aria-label': panelWords.graph[lang] },
    svg('marker', arrow, svg('path', { d: 'M0 0L8 4L0 8z' })),
    ...lines.map((points) =>
      svg('polyline', { points: points.map(({ x, y }) => `${x},${y}`).join(' '), 'marker-end': 'url(#arrow)' }),
    ),
    ...instances.map((instance) => {
      const fault = faultOf(instance.id, element.report?.findings ?? []);
      return drawBox(instance, boxes.get(instance.id) as Box, fault, lang, () => goTo(instance.line));
    }),
  );
  const note = found.length > maxDrawn ? [h('p', { class: 'soft' }, panelWords.firstInstances(maxDrawn)[lang])] : [];
  return [...note, h('div', { class: 'graph' }, picture)];
}
