/**
 * The ways in which a figure degenerates: two points coincide, or two lines become parallel or perpendicular.
 * Points go by their places in the order of construction, which keeps the search quick.
 */
import { coincide, collinear, parallel, perpendicular, type Fact } from '../model/fact.js';

export type Ends = readonly [number, number];

/** Means its equation, which also holds where a line shrinks to a point. */
export interface Degeneracy {
  readonly kind: 'coincide' | 'parallel' | 'perpendicular';
  /** For `coincide`, the same two points twice. */
  readonly lines: readonly [Ends, Ends];
  /** Equal for degeneracies that are the same; lower for those about earlier points. */
  readonly key: number;
  readonly latest: number;
}

/** More than there can be points. */
const BASE = 1024;
const KINDS = ['coincide', 'parallel', 'perpendicular'];

export const lineKey = (ends: Ends): number => Math.max(ends[0], ends[1]) * BASE + Math.min(ends[0], ends[1]);

function degeneracy(kind: Degeneracy['kind'], u: Ends, v: Ends): Degeneracy {
  const high = Math.max(lineKey(u), lineKey(v));
  const low = Math.min(lineKey(u), lineKey(v));
  const key = (high * BASE * BASE + low) * KINDS.length + KINDS.indexOf(kind);
  return { kind, lines: [u, v], key, latest: Math.floor(high / BASE) };
}

const isOn = (line: Ends, point: number): boolean => line[0] === point || line[1] === point;

/** Lower for a degeneracy about earlier points and, among those, for one about fewer points. */
export const heightOf = ({ latest, lines }: Degeneracy): number =>
  8 * latest - Number(isOn(lines[0], lines[1][0])) - Number(isOn(lines[0], lines[1][1]));

/** That the two points coincide. Nothing, if they are the same point. */
export const meeting = (a: number, b: number): Degeneracy | undefined =>
  a === b ? undefined : degeneracy('coincide', [a, b], [a, b]);

export function relation(u: Ends, v: Ends, isRight: boolean): Degeneracy | undefined {
  if (u[0] === u[1] || v[0] === v[1]) return undefined;
  if (lineKey(u) === lineKey(v)) return isRight ? meeting(...u) : undefined;
  if (isRight) return degeneracy('perpendicular', u, v);
  if (!isOn(u, v[0]) && !isOn(u, v[1])) return degeneracy('parallel', u, v);
  const third = isOn(u, v[0]) ? v[1] : v[0];
  const first = Math.min(u[0], u[1], third);
  const last = Math.max(u[0], u[1], third);
  return degeneracy('parallel', [first, u[0] + u[1] + third - first - last], [first, last]);
}

/** Its three points, if it says that they are on one line. */
export function flatTriangle({ kind, lines: [[a, b], [c, d]] }: Degeneracy): [number, number, number] | undefined {
  return kind === 'parallel' && a === c ? [a, b, d] : undefined;
}

/** Every way to read the degeneracy as being about one line and another. */
export function readings(degeneracy: Degeneracy): (readonly [Ends, Ends])[] {
  const [u, v] = degeneracy.lines;
  if (!flatTriangle(degeneracy)) return [degeneracy.lines, [v, u]];
  const w: Ends = [u[1], v[1]];
  return [degeneracy.lines, [u, w], [v, u], [v, w], [w, u], [w, v]];
}

/** The degeneracy that the fact asserts or denies, if it is one. */
export function degeneracyOf(is: Fact['is'], points: readonly number[]): Degeneracy | undefined {
  const [a, b, c, d] = points;
  if (is === 'coincide') return meeting(a, b);
  if (is === 'collinear') return points.length === 3 ? relation([a, b], [a, c], false) : undefined;
  return is === 'parallel' || is === 'perpendicular' ? relation([a, b], [c, d], is === 'perpendicular') : undefined;
}

export function factOf(degeneracy: Degeneracy, names: readonly string[]): Fact {
  const [u, v] = degeneracy.lines
    .map(ends => ends.toSorted((a, b) => a - b))
    .map(([a, b]) => [names[a], names[b]] as const);
  if (degeneracy.kind === 'coincide') return coincide(...u);
  if (flatTriangle(degeneracy)) return collinear(...u, v[1]);
  return degeneracy.kind === 'parallel' ? parallel(u, v) : perpendicular(u, v);
}
