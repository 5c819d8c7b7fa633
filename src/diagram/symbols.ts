// The symbols of EXPRESS-G as SVG. They take their ink from `currentColor` and their tints are translucent, so they
// need no style sheet and suit any background.
import { h, type Markup } from './markup.ts';
import { circleRadius, type PlacedLine, type Rectangle } from './scene.ts';
import type { Line, Shape } from './tree.ts';

const dashes = '5 3';
const barInset = 7;
const tints = { entity: '#3b82f6', type: '#d99a1e', plain: '#8a93a3' };

export function boxSymbol(shape: Shape, { x, y, width, height }: Rectangle, isFocus = false): Markup[] {
  const isType = shape === 'type' || shape === 'select' || shape === 'enumeration';
  const isPlain = shape === 'simple' || shape === 'reference' || shape === 'used' || shape === 'referenced';
  const dashed = isType || shape === 'referenced' ? dashes : undefined;
  const frame = h('rect', {
    x,
    y,
    width,
    height,
    rx: shape === 'reference' ? 14 : shape === 'more' ? 4 : undefined,
    fill: isType ? tints.type : isPlain || shape === 'more' ? tints.plain : tints.entity,
    'fill-opacity': isFocus ? 0.28 : undefined,
    stroke: shape === 'more' ? undefined : 'currentColor',
    'stroke-dasharray': dashed,
  });
  const stroke = (d: string): Markup => h('path', { d, stroke: 'currentColor', 'stroke-dasharray': dashed });
  switch (shape) {
    case 'select':
      return [frame, stroke(`M${x + barInset} ${y}v${height}`)];
    case 'simple':
    case 'enumeration':
      return [frame, stroke(`M${x + width - barInset} ${y}v${height}`)];
    case 'schema':
      return [frame, stroke(`M${x} ${y + height - 14}h${width}`)];
    case 'used':
    case 'referenced': {
      const inner = { x: x + 4, y: y + 4, width: width - 8, height: height - 8 };
      return [frame, h('rect', { ...inner, rx: 12, fill: 'none', stroke: 'currentColor' })];
    }
    default:
      return [frame];
  }
}

/** All lines of one style are one path, and so are all circles. */
export function lineSymbols(lines: PlacedLine[]): Markup {
  const paths: Record<Line['style'] | 'circles', string> = { normal: '', dashed: '', thick: '', circles: '' };
  const r = circleRadius;
  for (const { style, points, circle } of lines) {
    const [[x, y], [toX, toY]] = points;
    // A thick line without a circle runs on a little, to square its corner.
    const overrun = style === 'thick' && !circle ? 1.5 : 0;
    paths[style] += `M${x} ${y}${y === toY ? `H${toX + overrun}` : `V${toY + overrun}`}`;
    if (circle) paths.circles += `M${circle[0] - r} ${circle[1]}a${r} ${r} 0 1 0 0-.01`;
  }
  return h(
    'g',
    { fill: 'none', stroke: 'currentColor', opacity: 0.8 },
    h('path', { d: paths.normal + paths.circles }),
    paths.dashed !== '' && h('path', { d: paths.dashed, 'stroke-dasharray': dashes }),
    paths.thick !== '' && h('path', { d: paths.thick, 'stroke-width': 3 }),
  );
}

/** What the root of a drawing gives to all in it. The half pixel puts thin lines on whole pixels. */
export function sheetAttributes(width: number, height: number): Record<string, string | number> {
  return { width, height, viewBox: `-.5 -.5 ${width} ${height}`, fill: 'currentColor', 'fill-opacity': 0.1 };
}
