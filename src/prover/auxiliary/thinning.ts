/** A sublist that still does the job, and from which no single item can be left out. Later items go first. */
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
