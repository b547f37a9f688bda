/** Each choice of so many items, in their order; those that need only the earlier items come first. */
export function subsets<T>(items: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((last, i) => subsets(items.slice(0, i), size - 1).map(some => [...some, last]));
}
