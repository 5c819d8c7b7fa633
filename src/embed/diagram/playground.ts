// The playground page: the reader's EXPRESS, its faults, its diagram, and instances checked against it.

import { outlineSchema } from '../../diagram/from-schema.ts';
import { Outline } from '../../diagram/outline.ts';
import { startingView } from '../../diagram/view.ts';
import type { ExpressError } from '../../express/error.ts';
import { readSchema } from '../../express/resolve.ts';
import type { Schema } from '../../express/schema.ts';
import { InputError } from '../../i18n/input-error.ts';
import { playgroundWords as words } from '../../i18n/playground.ts';
import { decodeText } from '../../text/decode.ts';
import { inspectSchema } from '../../validate/schema-faults.ts';
import { button, h, languageAt } from '../dom.ts';
import { createExpressEditor } from '../editor/express.ts';
import { failureText } from '../failure.ts';
import { packFragment, readFragment } from '../fragment.ts';
import type { ValidatorElement } from '../validator/element.ts';
import { LiveDiagram } from './live.ts';

const part = <Part extends HTMLElement>(name: string): Part => document.getElementById(`playground-${name}`) as Part;
const lang = languageAt(document.body);
const maxMegabytes = 16;
const longestKept = 100_000;
const faultsListed = 5;

const chooser = part<HTMLSelectElement>('focus');
const validator = part<ValidatorElement>('instances');
const sample = { schema: part('editor').textContent ?? '', instances: validator.value };
let outline = new Outline([]);
let diagram: LiveDiagram | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;

part('editor').replaceChildren();
const editor = createExpressEditor(part('editor'), {
  text: sample.schema,
  lang,
  label: words.editor[lang],
  onChange: ({ length }) => {
    clearTimeout(pause);
    // A long schema takes longer to read, so it waits for a longer pause.
    pause = setTimeout(update, length < 50_000 ? 150 : 800);
  },
});

function drawChosen(isAnother: boolean): void {
  const focus = outline.get(chooser.value);
  if (focus && diagram && !isAnother) {
    diagram.replace(outline, focus);
    return;
  }
  diagram?.stop();
  const start = { ...startingView(lang, focus?.kind !== 'entity' && focus?.kind !== 'schema'), labels: 'en' as const };
  diagram = focus && new LiveDiagram(part('diagram'), { outline, focus, lang, start });
  if (!focus) part('diagram').replaceChildren();
}

function showSchema(schema: Schema): void {
  const before = outline.get(chooser.value);
  outline = outlineSchema(schema);
  const items = outline.items.filter((item) => outline.defines(item));
  const ordered = [...items.filter(({ kind }) => kind === 'schema'), ...items.filter(({ kind }) => kind !== 'schema')];
  chooser.replaceChildren(...ordered.map(({ name }) => new Option(name, name, false, name === before?.name)));
  drawChosen(outline.get(chooser.value)?.kind !== before?.kind);
}

function showFaults(faults: ExpressError[], schema: Schema | undefined): void {
  editor.mark(faults.map(({ line, column, reason }) => ({ line, column, severity: 'error', message: reason[lang] })));
  const remarks = [
    faults.length > faultsListed && words.moreFaults(faults.length - faultsListed),
    faults.length === 0 && schema && words.noFaults(schema.entities.size, schema.types.size),
    !schema && diagram && words.stale,
  ];
  part('faults').replaceChildren(
    ...faults.slice(0, faultsListed).map(({ text, line, column }) =>
      h(
        'p',
        {},
        button(text[lang], () => editor.goTo(line, column)),
      ),
    ),
    ...remarks.flatMap((remark) => (remark ? h('p', { class: 'soft' }, remark[lang]) : [])),
  );
}

function keepInAddress(): void {
  const texts = { schema: editor.text, instances: validator.value };
  const isTooLong = texts.schema.length + texts.instances.length > longestKept;
  const isSample = texts.schema === sample.schema && texts.instances === sample.instances;
  const url = new URL(location.href);
  url.hash = isTooLong || isSample ? '' : packFragment(texts);
  part('kept').textContent = (isTooLong ? words.notInAddress : words.inAddress)[lang];
  if (url.hash !== location.hash) history.replaceState(history.state, '', url);
}

function update(): void {
  const { text } = editor;
  const { faults, isReadable } = inspectSchema(text);
  const schema = isReadable ? readSchema(text) : undefined;
  if (schema) showSchema(schema);
  // With no earlier schema to fall back on, the validator says what is wrong with this one.
  if (schema || validator.schemaText === null) validator.schemaText = text;
  showFaults(faults, schema);
  keepInAddress();
}

function load(schema: string, instances?: string): void {
  editor.text = schema;
  if (instances !== undefined) validator.value = instances;
  update();
}

function complain(error: unknown): void {
  part('faults').replaceChildren(h('p', { class: 'diagram-failure' }, failureText(error)[lang]));
}

function loadAddress(): void {
  try {
    const { schema = editor.text, instances } = readFragment(location.hash);
    load(schema, instances);
  } catch (error) {
    update();
    complain(error);
  }
}

async function openFile(input: HTMLInputElement): Promise<void> {
  const [file] = input.files ?? [];
  input.value = '';
  if (!file) return;
  if (file.size > maxMegabytes << 20) throw new InputError(words.tooLarge(file.name, maxMegabytes));
  load(decodeText(new Uint8Array(await file.arrayBuffer())));
}

chooser.addEventListener('change', () => drawChosen(true));
validator.addEventListener('biaoda-report', keepInAddress);
part('reset').addEventListener('click', () => load(sample.schema, sample.instances));
part('file').addEventListener('change', () => openFile(part('file')).catch(complain));
addEventListener('hashchange', loadAddress);
loadAddress();
