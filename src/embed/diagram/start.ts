// Loads what a <biaoda-diagram> names, and brings it alive.
import css from '../../components/diagram/diagram.css?inline';
import { startingViewOf } from '../../diagram/draw.ts';
import { type Item, Outline } from '../../diagram/outline.ts';
import { readView } from '../../diagram/view.ts';
import { type EditionId, pagedEditions } from '../../editions/editions.ts';
import { definitionPath } from '../../editions/path.ts';
import { diagramPhrases, diagramWords } from '../../i18n/diagram.ts';
import { InputError } from '../../i18n/input-error.ts';
import { nearestName } from '../../text/nearest.ts';
import { loadExpress, loadJson, requireEdition } from '../data.ts';
import { h, languageAt } from '../dom.ts';
import { failureText } from '../failure.ts';
import { dataUrl, siteUrl } from '../locations.ts';
import { createFrame } from '../shadow.ts';
import { LiveDiagram } from './live.ts';

const outlines = new Map<Item[] | string, Outline>();
const running = new WeakMap<HTMLElement, { live?: LiveDiagram }>();

async function editionOutline(edition: EditionId): Promise<Outline> {
  const items = await loadJson<Item[]>(dataUrl(`data/diagrams/${edition}.json`));
  if (items.length === 0) throw new InputError(diagramPhrases.noSchema(edition));
  const outline = outlines.get(items) ?? new Outline(items);
  outlines.set(items, outline);
  return outline;
}

async function ownOutline(address: string): Promise<Outline> {
  const [text, { outlineExpress }] = await Promise.all([loadExpress(address), import('./own-schema.ts')]);
  const outline = outlines.get(text) ?? outlineExpress(text);
  outlines.set(text, outline);
  return outline;
}

function findFocus(outline: Outline, name: string | undefined, isOwn: boolean): Item {
  const focus = name ? outline.find(name) : isOwn && outline.items.find(({ kind }) => kind === 'schema');
  if (focus) return focus;
  if (!name) throw new InputError(diagramWords.needsName);
  const names = outline.items.map((item) => item.name);
  throw new InputError(diagramPhrases.unknownName(name, nearestName(name, names)));
}

export async function startDiagram(host: HTMLElement): Promise<void> {
  const isStatic = host.querySelector('.diagram') !== null;
  const container = isStatic ? host : (host.shadowRoot?.firstElementChild ?? createFrame(host, css));
  const lang = languageAt(host);
  const earlier = running.get(host);
  earlier?.live?.stop();
  const run: { live?: LiveDiagram } = {};
  running.set(host, run);
  try {
    const schema = host.getAttribute('schema');
    const edition = schema ? undefined : requireEdition(host.getAttribute('edition'));
    const outline = await (edition ? editionOutline(edition) : ownOutline(schema ?? ''));
    if (running.get(host) !== run) return;
    const focus = findFocus(outline, host.getAttribute('name')?.trim(), !edition);
    const asked = ['labels', 'show'].filter((key) => host.hasAttribute(key));
    const query = new URLSearchParams(asked.map((key) => [key, host.getAttribute(key) ?? '']));
    const hasPages = edition && (isStatic || pagedEditions.includes(edition));
    run.live = new LiveDiagram(container, {
      outline,
      focus,
      lang,
      start: readView(query, startingViewOf(focus, lang)),
      hrefOf: (item) =>
        hasPages && !(isStatic && item === focus)
          ? siteUrl(`${lang}/${definitionPath(edition, item.name)}`)
          : undefined,
      usesUrl: host.hasAttribute('url-state'),
      isDrawn: isStatic && !earlier,
    });
    host.setAttribute('state', 'ready');
  } catch (error) {
    if (running.get(host) !== run) return;
    const message = failureText(error)[lang];
    const failure = h('div', { class: 'diagram' }, h('p', { class: 'diagram-failure', role: 'alert' }, message));
    // A figure that came with the page stays readable.
    if (isStatic) host.querySelector('[role=status]')?.replaceChildren(message);
    else container.replaceChildren(failure);
    host.setAttribute('state', 'failed');
  }
}
