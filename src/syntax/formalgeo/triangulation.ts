/** One way to cut a polygon into triangles that are all allowed. Each keeps its corners in the polygon's order. */
export function triangulation<T>(vertices: readonly T[], isAllowed: (A: T, B: T, C: T) => boolean): T[][] | undefined {
  const known = new Map<number, T[][] | undefined>();
  const cutAnew = (first: number, last: number): T[][] | undefined => {
    for (let apex = first + 1; apex < last; apex++) {
      if (!isAllowed(vertices[first], vertices[apex], vertices[last])) continue;
      const before = cut(first, apex);
      const after = before && cut(apex, last);
      if (before && after) return [[vertices[first], vertices[apex], vertices[last]], ...before, ...after];
    }
    return undefined;
  };
  /** The part from one vertex to a later one, closed by the chord between them. */
  const cut = (first: number, last: number): T[][] | undefined => {
    if (last - first < 2) return [];
    const key = first * vertices.length + last;
    if (!known.has(key)) known.set(key, cutAnew(first, last));
    return known.get(key);
  };
  return cut(0, vertices.length - 1);
}
