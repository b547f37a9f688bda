import { pushTo } from '../collections/maps.js';
import type { Fact, Triple } from '../model/fact.js';
import { orientationsOf } from './entailment.js';

interface Link<T> {
  readonly to: string;
  readonly agrees: boolean;
  readonly source: T;
}

/** Stands for the counter-clockwise sense itself. */
const POSITIVE = '';

function oriented(triangle: Triple | undefined): [key: string, isEven: boolean] {
  if (!triangle) return [POSITIVE, true];
  const [A, B, C] = triangle;
  return [JSON.stringify(triangle.toSorted()), (Number(A > B) + Number(A > C) + Number(B > C)) % 2 === 0];
}

function comparisonsOf(fact: Fact): [string, string, boolean][] {
  return orientationsOf(fact).map(([first, second, agree]) => {
    const [from, isFirstEven] = oriented(first);
    const [to, isSecondEven] = oriented(second);
    return [from, to, agree === (isFirstEven === isSecondEven)];
  });
}

/** Triangles that are known to turn the same way or opposite ways, and so all that follows by transitivity. */
export class Orientations<T> {
  readonly #links = new Map<string, Link<T>[]>();

  add(fact: Fact, source: T): void {
    const link = (from: string, to: string, agrees: boolean): void => pushTo(this.#links, from, { to, agrees, source });
    for (const [from, to, agrees] of comparisonsOf(fact)) {
      link(from, to, agrees);
      link(to, from, agrees);
    }
  }

  /** The sources that together imply the fact, if some do. */
  grounds(fact: Fact): T[] | undefined {
    const paths = comparisonsOf(fact).map(([from, to, agrees]) => this.#path(from, to, agrees));
    return paths.length > 0 && paths.every(path => path !== undefined) ? paths.flat() : undefined;
  }

  #path(from: string, to: string, wanted: boolean): T[] | undefined {
    const reached = new Map([[from, { agrees: true, sources: [] as T[] }]]);
    for (const [key, { agrees, sources }] of reached) {
      for (const link of this.#links.get(key) ?? []) {
        const next = { agrees: agrees === link.agrees, sources: [...sources, link.source] };
        if (!reached.has(link.to)) reached.set(link.to, next);
      }
    }
    const end = reached.get(to);
    return from !== to && end?.agrees === wanted ? end.sources : undefined;
  }
}
