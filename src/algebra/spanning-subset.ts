import { NEGLIGIBLE } from '../plane/tolerances.js';
import type { SparseVector } from './sparse-vector.js';
import { LinearSpan } from './span.js';

/** Takes independent vectors from the front until they span the target. Nothing is returned if they never do. */
function independent(vectors: readonly SparseVector[], target: SparseVector): number[] | undefined {
  const size = 1 + [target, ...vectors].flat().reduce((most, [coordinate]) => Math.max(most, coordinate), 0);
  const span = new LinearSpan(size);
  for (let coordinate = 0; coordinate < size; coordinate++) span.declare(coordinate, 'free');
  const follows = (vector: SparseVector): boolean =>
    Math.abs(vector.reduce((total, [coordinate, value]) => total + value * span.values[coordinate], 0)) < NEGLIGIBLE;
  const kept: number[] = [];
  for (let index = 0; index < vectors.length && !follows(target); index++) {
    if (follows(vectors[index])) continue;
    for (const [coordinate, value] of vectors[index]) span.term(coordinate, value);
    span.commit();
    kept.push(index);
  }
  return follows(target) ? kept : undefined;
}

/** The indices of a few vectors that span the target. Earlier ones are preferred. */
export function spanningSubset(vectors: readonly SparseVector[], target: SparseVector): number[] | undefined {
  let kept = independent(vectors, target);
  // A vector that is alone in having some coordinate cannot be in the sum.
  for (let before = Infinity; kept && kept.length < before;) {
    const holders = new Map<number, number>();
    for (const [coordinate] of [target, ...kept.map(index => vectors[index])].flat()) {
      holders.set(coordinate, (holders.get(coordinate) ?? 0) + 1);
    }
    before = kept.length;
    kept = kept.filter(index => vectors[index].every(([coordinate]) => holders.get(coordinate) !== 1));
  }
  return kept;
}
