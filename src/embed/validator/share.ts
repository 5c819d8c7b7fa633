// The panels that hand the example on: as a link, and as HTML.
import type { Language } from '../../i18n/language.ts';
import { panelWords } from '../../i18n/validator-panels.ts';
import { button, h } from '../dom.ts';
import { type Fields, packFragment } from '../fragment.ts';
import { siteUrl } from '../locations.ts';
import type { CheckSettings } from '../worker/checker.ts';
import { copyAndTell } from './clipboard.ts';
import { iframeSnippet, scriptSnippet } from './snippet.ts';
import type { ViewHost } from './view.ts';

function copyField(label: string, text: string, rows: number, lang: Language): HTMLElement {
  const field = h('textarea', { readonly: true, rows, 'aria-label': label, onfocus: () => field.select() }, text);
  const copy = button(panelWords.copy[lang], () => copyAndTell(text, copy, lang));
  return h('div', { class: 'field' }, h('span', {}, label), copy, field);
}

function attributesOf({ edition, strict, propertySets }: CheckSettings): Fields {
  return { edition, strict: strict ? '' : undefined, 'property-sets': propertySets ? '' : undefined };
}

function linkTo(text: string, settings: CheckSettings): string {
  const fragment = packFragment({ ...attributesOf(settings), express: settings.express, text });
  return `${siteUrl(`${settings.lang}/embed/`)}#${fragment}`;
}

export async function sharePanel({ element, settings, lang }: ViewHost): Promise<Element[]> {
  return [copyField(panelWords.link[lang], linkTo(element.value, await settings()), 2, lang)];
}

export async function embedPanel(host: ViewHost): Promise<Element[]> {
  const { element, lang } = host;
  const settings = await host.settings();
  const address = element.schemaText === null && element.getAttribute('schema');
  // A schema that was typed in has no address yet; the author saves it under this one.
  const schema = address ? new URL(address, document.baseURI).href : settings.express && 'schema.exp';
  const script = scriptSnippet(siteUrl('embed.js') ?? '', { ...attributesOf(settings), schema, lang }, element.value);
  const iframe = iframeSnippet(linkTo(element.value, settings), panelWords.frameTitle[lang], element.value);
  return [
    copyField(panelWords.script[lang], script, 5, lang),
    copyField(panelWords.iframe[lang], iframe, 2, lang),
    h('a', { href: siteUrl(`${lang}/guides/embedding/`), target: '_blank' }, panelWords.guide[lang]),
  ];
}
