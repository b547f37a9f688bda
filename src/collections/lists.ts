/** One item for each key. Of several with one key the last is kept, at the position of the first. */
export const uniqueBy = <T>(items: readonly T[], keyOf: (item: T) => unknown): T[] => [
  ...new Map(items.map(item => [keyOf(item), item])).values()
];

/** Does what `flatMap` does, several times faster. It is for the paths that every proof takes. */
export function gathered<T, U>(items: readonly T[], partsOf: (item: T) => readonly U[]): U[] {
  const all: U[] = [];
  for (const item of items) for (const part of partsOf(item)) all.push(part);
  return all;
}

/** Each two items, in their order. All the pairs with the first item come first: AB, AC, AD, BC, … */
export const pairsFromFirst = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((first, i) => items.slice(i + 1).map((second): [T, T] => [first, second]));

/** Each two items, in their order. Those that need only the earlier items come first: AB, AC, BC, AD, … */
export const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((second, i) => items.slice(0, i).map((first): [T, T] => [first, second]));

/** Each choice of so many items, ordered as by `pairsOf`. */
export function subsets<T>(items: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((last, i) => subsets(items.slice(0, i), size - 1).map(some => [...some, last]));
}

/** The items in runs of one size. What is left over is dropped. */
export const chunks = <T>(items: readonly T[], size: number): T[][] =>
  Array.from({ length: items.length / size }, (_, i) => items.slice(i * size, (i + 1) * size));

/** A sublist that still suffices, and from which no single item can be left out. Later items are dropped first. */
export function fewest<T>(items: readonly T[], suffices: (some: readonly T[]) => boolean): readonly T[] {
  let kept = items;
  for (let run = Math.ceil(items.length / 2); ; run = Math.ceil(run / 2)) {
    for (let end = kept.length; end > 0; end -= run) {
      const fewer = [...kept.slice(0, Math.max(0, end - run)), ...kept.slice(end)];
      if (suffices(fewer)) kept = fewer;
    }
    if (run <= 1) return kept;
  }
}

/** The first of the items with the greatest measure. There must be some. */
export const greatestBy = <T>(items: readonly T[], measure: (item: T) => number): T =>
  items.reduce((best, item) => (measure(item) > measure(best) ? item : best));

export const overlap = <T>(some: readonly T[], others: readonly T[]): boolean =>
  some.some(item => others.includes(item));
