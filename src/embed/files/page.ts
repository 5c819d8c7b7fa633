// The script of the validate page.
import { isEditionId } from '../../editions/editions.ts';
import { validateWords } from '../../i18n/validate-page.ts';
import { decodeText } from '../../text/decode.ts';
import { h, languageAt } from '../dom.ts';
import { failureText } from '../failure.ts';
import type { CheckSettings } from '../worker/checker.ts';
import type { ReportFormat } from './downloads.ts';
import { type CardHost, FileCard } from './file-card.ts';
import { watchIntake } from './intake.ts';
import { CheckQueue } from './queue.ts';
import { isExpress, readBytes } from './read.ts';

const part = <Kind extends HTMLElement>(name: string): Kind => document.getElementById(`validate-${name}`) as Kind;

const lang = languageAt(document.documentElement);
const schemaChoice = part<HTMLSelectElement>('schema');
const pasted = part<HTMLTextAreaElement>('text');
const ownOption = h('option', { value: 'own' });
let ownExpress: string | undefined;
let cards: FileCard[] = [];

function settings(): CheckSettings {
  const { value } = schemaChoice;
  return {
    lang,
    edition: isEditionId(value) ? value : undefined,
    express: ownOption.selected ? ownExpress : undefined,
    strict: part<HTMLInputElement>('strict').checked,
    propertySets: part<HTMLInputElement>('property-sets').checked,
  };
}

function showChange(news: string): void {
  part('news').textContent = news;
  part('downloads').hidden = !cards.some(({ report }) => report);
}

function removeCard(card: FileCard): void {
  card.remove();
  cards = cards.filter((other) => other !== card);
}

const host: CardHost = {
  lang,
  queue: new CheckQueue(),
  settings,
  onChange: showChange,
  onRemove: (card) => {
    removeCard(card);
    showChange('');
    part('files').focus({ preventScroll: true });
  },
};

/** Several files make one schema text, since their schemas may refer to each other. */
async function useSchemas(files: File[]): Promise<void> {
  const name = files.map((file) => file.name).join(', ');
  ownExpress = (await Promise.all(files.map(readBytes))).map(decodeText).join('\n');
  ownOption.textContent = validateWords.ownSchema(name)[lang];
  schemaChoice.append(ownOption);
  ownOption.selected = true;
  part('notice').textContent = validateWords.schemaChosen(name)[lang];
}

async function addFiles(files: File[]): Promise<void> {
  const kinds = await Promise.all(files.map(isExpress));
  const schemas = files.filter((_, index) => kinds[index]);
  const models = files.filter((_, index) => !kinds[index]);
  if (schemas.length > 0) await useSchemas(schemas);
  // A file that comes again has been mended, and takes the place of its old self.
  for (const card of cards) if (models.some(({ name }) => name === card.file.name)) removeCard(card);
  const added = models.map((file) => new FileCard(file, host, models.length > 1));
  cards = [...added, ...cards];
  part('results').prepend(...added.map(({ element }) => element));
  for (const card of schemas.length > 0 ? cards : added) card.check();
  added[0]?.element.scrollIntoView({ block: 'nearest' });
}

function onFiles(files: File[]): void {
  addFiles(files).catch((error) => {
    part('notice').textContent = failureText(error)[lang];
  });
}

const onText = (text: string): void => onFiles([new File([text], validateWords.pastedName[lang])]);

watchIntake({ picker: part('files'), zone: part('zone'), onFiles, onText });
part('check').addEventListener('click', () => onText(pasted.value));
part('options').addEventListener('change', () => {
  if (!ownOption.selected) part('notice').textContent = '';
  for (const card of cards) card.check();
});
for (const button of part('downloads').querySelectorAll('button'))
  button.addEventListener('click', async () => {
    const { downloadReport } = await import('./downloads.ts');
    const reports = cards.flatMap(({ report }) => report ?? []);
    await downloadReport(reports, button.value as ReportFormat, lang);
  });
