export const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** The upper of the middle two, if there are two. */
export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

export const clamped = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
