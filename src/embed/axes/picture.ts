import { axesWords } from '../../i18n/guides.ts';
import type { Language } from '../../i18n/language.ts';
import { svg } from '../dom.ts';
import { type Frame, scaled, sum, type Vector } from './frame.ts';

const origin: Vector = [0, 0, 0];
const parentAxes: Record<string, Vector> = { X: [1, 0, 0], Y: [0, 1, 0], Z: [0, 0, 1] };

/** Seen from above and in front, from where no two axes or diagonals line up. */
function project([x, y, z]: Vector): [number, number] {
  return [0.88 * x + 0.47 * y, 0.2 * x - 0.38 * y - 0.9 * z];
}

function line(from: Vector, to: Vector, className: string): SVGElement {
  return svg('polyline', { class: className, points: [project(from), project(to)].join(' ') });
}

function arrow(from: Vector, direction: Vector, length: number, label: string, className: string): SVGElement {
  const tip = sum(from, scaled(direction, length));
  const [x, y] = project(tip);
  const [dx, dy] = project(direction);
  const angle = Math.atan2(dy, dx);
  // A word is set above or below the tip, where it has room on both sides.
  const [right, down] = label.length === 1 ? [12 * Math.cos(angle), 12 * Math.sin(angle)] : [0, dy < 0 ? -14 : 16];
  return svg(
    'g',
    { class: className },
    line(from, tip, 'shaft'),
    svg('path', { d: 'M2 0l-9 -4v8z', transform: `translate(${x} ${y}) rotate(${(angle * 180) / Math.PI})` }),
    svg('text', { x: x + right, y: y + down + 5, 'text-anchor': 'middle' }, label),
  );
}

/** The placement's axes in its parent's. The location is drawn in its true direction, at a distance that fits. */
export function drawAxes(location: Vector, { axes, axis, refDirection }: Frame, lang: Language): SVGElement {
  const distance = Math.hypot(...location);
  const at =
    distance > 0 ? scaled(location, (115 * Math.min(1, 0.5 + Math.log10(1 + distance) / 7)) / distance) : origin;
  const below: Vector = [at[0], at[1], 0];
  const picture = svg('svg', { role: 'img', 'aria-label': axesWords.picture[lang] });
  picture.append(
    ...Object.entries(parentAxes).map(([label, direction]) => arrow(origin, direction, 150, label, 'parent')),
    line([at[0], 0, 0], below, 'guide'),
    line([0, at[1], 0], below, 'guide'),
    line(below, at, 'guide'),
  );
  if (refDirection) picture.append(arrow(at, refDirection, 95, 'RefDirection', 'given'));
  if (axes) for (const name of ['x', 'y', 'z'] as const) picture.append(arrow(at, axes[name], 60, name, name));
  else if (axis) picture.append(arrow(at, axis, 60, 'Axis', 'z'));
  // The view grows downwards and to the left only when the placement goes there.
  const [x, y] = project(at);
  const [left, bottom] = [Math.min(-90, x - 150), Math.max(60, y + 120)];
  const top = Math.min(-160, y - 120);
  picture.setAttribute('viewBox', [left, top, Math.max(170, x + 150) - left, bottom - top].join(' '));
  return picture;
}
