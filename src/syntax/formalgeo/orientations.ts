/**
 * What can be told of the way that each three points turn, without coordinates. It serves only to keep a script short
 * and plain, so it may miss what follows, but it never concludes what does not.
 */

/** A set of signs, as bits. Three points that run counter-clockwise are positive. */
export type Signs = number;
export const [POSITIVE, ZERO, NEGATIVE] = [1, 2, 4];
export const NONZERO = POSITIVE | NEGATIVE;
const ANY = NONZERO | ZERO;

const opposite = (signs: Signs): Signs =>
  (signs & ZERO) | (signs & POSITIVE && NEGATIVE) | (signs & NEGATIVE && POSITIVE);

const times = (a: Signs, b: Signs): Signs =>
  ((a | b) & ZERO) | (a & b & NONZERO && POSITIVE) | (a & opposite(b) & NONZERO && NEGATIVE);

const plus = (a: Signs, b: Signs): Signs => (a & opposite(b) & NONZERO ? ANY : ((a | b) & NONZERO) | (a & b & ZERO));

/** Three points, by their numbers. */
type Turn = readonly [number, number, number];

/** Some positive multiples of the first points add up to positive multiples of the second, with equal total weights. */
type Balance = readonly [readonly number[], readonly number[]];

export class Orientations {
  readonly #count: number;
  #signs: Uint8Array;
  #balances: readonly Balance[] = [];
  /** Groups of turns that all have one sign. */
  #alike: readonly (readonly Turn[])[] = [];
  #polygons: readonly (readonly number[])[] = [];
  #changed: Turn[] = [];
  #isContradictory = false;

  /** Each point is one letter of `points`. */
  constructor(private readonly points: string) {
    const count = (this.#count = points.length);
    this.#signs = new Uint8Array(count ** 3).fill(ANY);
    for (let a = 0; a < count; a++) for (let b = 0; b < count; b++) this.#store(a, a, b, ZERO);
  }

  copy(): Orientations {
    const copy = new Orientations(this.points);
    [copy.#signs, copy.#balances, copy.#alike, copy.#polygons] = [
      this.#signs,
      this.#balances,
      this.#alike,
      this.#polygons
    ];
    return copy;
  }

  of(turn: string): Signs {
    return this.#get(...this.#turn(turn));
  }

  /** Each of the `add` methods leaves out what would contradict the facts so far. */
  addSigns(turn: string, signs: Signs): void {
    if (this.of(turn) & ~signs) this.#attempt(() => this.#narrow(...this.#turn(turn), signs));
  }

  /** The segments or triangles on the two sets of points have an inner point in common. */
  addBalance(first: string, second: string): void {
    const balance: Balance = [this.#numbers(first), this.#numbers(second)];
    this.#attempt(() => {
      this.#balances = [...this.#balances, balance];
      for (let a = 0; a < this.#count; a++) for (let b = 0; b < a; b++) this.#weigh(balance, a, b);
    });
  }

  addAlike(turns: readonly string[]): void {
    this.#attempt(() => (this.#alike = [...this.#alike, turns.map(turn => this.#turn(turn))]));
  }

  /** The polygon is simple and runs counter-clockwise. */
  addPolygon(vertices: string): void {
    this.#attempt(() => (this.#polygons = [...this.#polygons, this.#numbers(vertices)]));
  }

  /** Rules out each sign of the turn that leads to a contradiction. */
  tryCases(turn: string): void {
    for (const sign of [NEGATIVE, ZERO, POSITIVE]) {
      const signs = this.of(turn);
      if (!(signs & sign) || signs === sign) continue;
      const before = this.#signs;
      const isPossible = this.#attempt(() => this.#narrow(...this.#turn(turn), sign));
      this.#signs = before;
      if (!isPossible) this.addSigns(turn, signs & ~sign);
    }
  }

  /** Triangles that make up the polygon and are all known to run counter-clockwise, if there are such. */
  knownTriangles(vertices: string): string[] | undefined {
    const triangles = triangulation(this.#numbers(vertices), turn => this.#get(...turn) === POSITIVE);
    return triangles?.map(turn => turn.map(i => this.points[i]).join(''));
  }

  /** Whether some line through two points tells P from Q. */
  separates(P: string, Q: string): boolean {
    const [p, q] = this.#numbers(P + Q);
    for (let a = 0; a < this.#count; a++) {
      for (let b = 0; b < a; b++) if (!(this.#get(a, b, p) & this.#get(a, b, q))) return true;
    }
    return false;
  }

  #numbers(points: string): number[] {
    return [...points].map(P => this.points.indexOf(P));
  }

  #turn(points: string): Turn {
    const [a, b, c] = this.#numbers(points);
    return [a, b, c];
  }

  #get(a: number, b: number, c: number): Signs {
    return this.#signs[(a * this.#count + b) * this.#count + c];
  }

  #store(a: number, b: number, c: number, signs: Signs): void {
    const [n, all] = [this.#count, this.#signs];
    all[(a * n + b) * n + c] = all[(b * n + c) * n + a] = all[(c * n + a) * n + b] = signs;
    all[(b * n + a) * n + c] = all[(c * n + b) * n + a] = all[(a * n + c) * n + b] = opposite(signs);
  }

  #narrow(a: number, b: number, c: number, allowed: Signs): void {
    const old = this.#get(a, b, c);
    if ((old & allowed) === old) return;
    if (!(old & allowed)) this.#isContradictory = true;
    else {
      this.#store(a, b, c, old & allowed);
      this.#changed.push([a, b, c]);
    }
  }

  /** Makes a change and draws its consequences, or takes it back if they contradict each other. */
  #attempt(change: () => unknown): boolean {
    const before = [this.#signs, this.#balances, this.#alike, this.#polygons] as const;
    this.#signs = this.#signs.slice();
    change();
    do {
      for (let turn; !this.#isContradictory && (turn = this.#changed.pop());) this.#follow(...turn);
      for (const group of this.#alike) this.#equalise(group);
      for (const polygon of this.#polygons) this.#keepSimple(polygon);
    } while (this.#changed.length && !this.#isContradictory);
    if (!this.#isContradictory) return true;
    [this.#signs, this.#balances, this.#alike, this.#polygons] = before;
    this.#changed = [];
    this.#isContradictory = false;
    return false;
  }

  #follow(a: number, b: number, c: number): void {
    for (const [p, q, r] of [
      [a, b, c],
      [b, c, a],
      [c, a, b]
    ]) {
      for (const balance of this.#balances) {
        if (balance[0].includes(r) || balance[1].includes(r)) this.#weigh(balance, p, q);
      }
      for (let d = 0; d < this.#count; d++) {
        if (d === p || d === q || d === r) continue;
        if (p === a) this.#addAreas(a, b, c, d);
        for (let e = 0; e < d; e++) if (e !== p && e !== q && e !== r) this.#turnAbout(p, q, r, d, e);
      }
    }
  }

  /** The signed areas of these triangles, each times some positive number, add up to zero. */
  #cancel(turns: readonly Turn[]): void {
    const signs = turns.map(turn => this.#get(...turn));
    turns.forEach((turn, i) => {
      const others = signs.reduce((total, sign, j) => (j === i ? total : plus(total, sign)), ZERO);
      this.#narrow(...turn, opposite(others));
    });
  }

  /** The signed area on the base ab is an affine function of the third point. */
  #weigh([first, second]: Balance, a: number, b: number): void {
    this.#cancel([...first.map((p): Turn => [a, b, p]), ...second.map((p): Turn => [b, a, p])]);
  }

  /** [abc] = [abd] + [bcd] + [cad]. */
  #addAreas(a: number, b: number, c: number, d: number): void {
    this.#cancel([
      [b, a, c],
      [a, b, d],
      [b, c, d],
      [c, a, d]
    ]);
  }

  /** [vab][vcd] + [vac][vdb] + [vad][vbc] = 0, for four rays from v. */
  #turnAbout(v: number, a: number, b: number, c: number, d: number): void {
    const first = times(this.#get(v, a, b), this.#get(v, c, d));
    const second = times(this.#get(v, a, c), this.#get(v, d, b));
    const third = times(this.#get(v, a, d), this.#get(v, b, c));
    this.#narrowProduct(v, a, b, c, d, opposite(plus(second, third)));
    this.#narrowProduct(v, a, c, d, b, opposite(plus(first, third)));
    this.#narrowProduct(v, a, d, b, c, opposite(plus(first, second)));
  }

  /** The product [vab][vcd] has one of the allowed signs. */
  #narrowProduct(v: number, a: number, b: number, c: number, d: number, allowed: Signs): void {
    if (allowed === ANY) return;
    const [left, right] = [this.#get(v, a, b), this.#get(v, c, d)];
    if (!(right & allowed & ZERO)) this.#narrow(v, a, b, times(allowed, right & NONZERO));
    if (!(left & allowed & ZERO)) this.#narrow(v, c, d, times(allowed, left & NONZERO));
  }

  #equalise(group: readonly Turn[]): void {
    const common = group.reduce((signs, turn) => signs & this.#get(...turn), ANY);
    for (const turn of group) this.#narrow(...turn, common);
  }

  /** A simple counter-clockwise polygon can be cut into counter-clockwise triangles. Some may have no alternative. */
  #keepSimple(polygon: readonly number[]): void {
    const mayServe = (turn: Turn): boolean => Boolean(this.#get(...turn) & POSITIVE);
    const triangles = triangulation(polygon, mayServe);
    if (!triangles) this.#isContradictory = true;
    for (const triangle of triangles ?? []) {
      if (this.#get(...triangle) === POSITIVE) continue;
      const isOther = (turn: Turn): boolean => turn.some((vertex, i) => vertex !== triangle[i]);
      if (!triangulation(polygon, turn => mayServe(turn) && isOther(turn))) this.#narrow(...triangle, POSITIVE);
    }
  }
}

/** One way to cut the polygon into triangles that are all allowed. */
function triangulation(vertices: readonly number[], isAllowed: (turn: Turn) => boolean): Turn[] | undefined {
  const known = new Map<number, Turn[] | undefined>();
  const cut = (first: number, last: number): Turn[] | undefined => {
    if (last - first < 2) return [];
    const key = first * vertices.length + last;
    for (let apex = first + 1; apex < last && !known.has(key); apex++) {
      const turn: Turn = [vertices[first], vertices[apex], vertices[last]];
      const before = isAllowed(turn) ? cut(first, apex) : undefined;
      const after = before && cut(apex, last);
      if (before && after) known.set(key, [turn, ...before, ...after]);
    }
    if (!known.has(key)) known.set(key, undefined);
    return known.get(key);
  };
  return cut(0, vertices.length - 1);
}
