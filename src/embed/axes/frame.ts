// The coordinate system that an IfcAxis2Placement3D sets up, worked out as the schema's functions do.

export type Vector = [number, number, number];

export interface Frame {
  /** Missing when the two directions fix no system. */
  axes?: { x: Vector; y: Vector; z: Vector };
  axis?: Vector;
  refDirection?: Vector;
}

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const scaled = (vector: Vector, factor: number): Vector => vector.map((each) => each * factor) as Vector;
export const sum = (a: Vector, b: Vector): Vector => a.map((each, index) => each + b[index]) as Vector;

function unit(vector: Vector | undefined): Vector | undefined {
  const length = vector ? Math.hypot(...vector) : 0;
  if (!vector || length <= 1e-12 || !Number.isFinite(length)) return undefined;
  // Dividing leaves exactly 1 along an axis; 49 * (1 / 49) does not.
  return vector.map((each) => each / length) as Vector;
}

/** Z is the axis; X is what is left of the reference direction at right angles to it; Y follows. */
export function frameOf(axis: Vector = [0, 0, 1], refDirection?: Vector): Frame {
  const z = unit(axis);
  const towards = unit(refDirection ?? (z?.[0] === 1 ? [0, 1, 0] : [1, 0, 0]));
  const x = z && towards && unit(sum(towards, scaled(z, -dot(towards, z))));
  return { axis: z, refDirection: towards, axes: z && x && { x, y: cross(z, x), z } };
}
