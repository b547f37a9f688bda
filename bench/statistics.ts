export const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

export const rounded = (value: number): number => Number(value.toPrecision(3));

/** Milliseconds that the work takes. */
export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
