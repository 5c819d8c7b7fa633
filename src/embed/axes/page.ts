// The script of the guide to placements: redraws the axes whenever the example has been checked.
import { axesWords } from '../../i18n/guides.ts';
import type { InstanceView } from '../../validate/validator.ts';
import { h, languageAt } from '../dom.ts';
import type { ValidatorElement } from '../validator/element.ts';
import { frameOf, type Vector } from './frame.ts';
import { drawAxes } from './picture.ts';

const maxInstances = 200;

/** The three numbers of the point or direction that an attribute refers to; null when they are not to be had. */
function vectorAt(placement: InstanceView, name: string, instances: InstanceView[]): Vector | undefined | null {
  const value = placement.attributes.find((attribute) => attribute.name === name)?.value;
  if (value === null) return undefined;
  const target = typeof value === 'object' && 'reference' in value ? value.reference : undefined;
  const numbers = instances.find(({ id }) => id === target)?.attributes[0]?.value;
  return Array.isArray(numbers) && numbers.length === 3 && numbers.every(Number.isFinite) ? (numbers as Vector) : null;
}

const written = (vector: Vector): string => `(${vector.map((each) => Number(each.toFixed(3))).join(', ')})`;

async function redraw(figure: Element, validator: ValidatorElement): Promise<void> {
  const lang = languageAt(figure);
  const { sharedChecker } = await import('../worker/client.ts');
  const instances = await (await sharedChecker()).instances(validator.value, { edition: 'ifc4', lang }, maxInstances);
  const placement = instances.find(({ entities }) => entities.includes('IfcAxis2Placement3D'));
  const [location, axis, refDirection] = ['Location', 'Axis', 'RefDirection'].map((name) =>
    placement ? vectorAt(placement, name, instances) : null,
  );
  if (!location || axis === null || refDirection === null)
    return figure.replaceChildren(h('figcaption', {}, axesWords.nothingToDraw[lang]));
  const frame = frameOf(axis, refDirection);
  const facts = [[axesWords.origin[lang], location] as const, ...Object.entries(frame.axes ?? {})];
  figure.replaceChildren(
    drawAxes(location, frame, lang),
    h(
      'figcaption',
      {},
      ...facts.map(([name, vector]) => h('code', {}, `${name} = ${written(vector)}`)),
      !frame.axes && h('span', {}, axesWords.noSystem[lang]),
    ),
  );
}

for (const figure of document.querySelectorAll('figure.axes')) {
  const validator = figure.parentElement?.querySelector('biaoda-validator') as ValidatorElement;
  validator.addEventListener('biaoda-report', () => redraw(figure, validator));
  if (validator.report) redraw(figure, validator);
}
