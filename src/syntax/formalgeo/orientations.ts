/**
 * What can be told of the way that each three points turn, without coordinates. It serves only to keep a script short
 * and plain, so it may miss what follows, but it never concludes what does not.
 */
import { ANY, NEGATIVE, NONZERO, opposite, plus, POSITIVE, times, ZERO, type Signs } from './signs.js';
import { triangulation } from './triangulation.js';

/** Three points in order, as one number: their own numbers are its digits. */
type Turn = number;

/** Twice the same point makes no turn, so this stands for a term that is not there. */
const NO_TURN: Turn = 0;

/** Three or four points. A point within the first few is also within the others, and these start at `split`. */
interface Overlap {
  readonly points: readonly number[];
  readonly split: number;
}

interface Knowledge {
  readonly signs: Uint8Array;
  readonly overlaps: readonly Overlap[];
  /** Groups of turns that all have one sign. */
  readonly alike: readonly (readonly Turn[])[];
  readonly polygons: readonly (readonly number[])[];
}

export class Orientations {
  readonly #count: number;
  #known: Knowledge;
  #changed: Turn[] = [];
  #isContradictory = false;

  /** Each point is one letter of `points`. */
  constructor(private readonly points: string) {
    const count = (this.#count = points.length);
    this.#known = { signs: new Uint8Array(count ** 3).fill(ANY), overlaps: [], alike: [], polygons: [] };
    for (let a = 0; a < count; a++) for (let b = 0; b < count; b++) this.#store(this.#turn(a, a, b), ZERO);
  }

  copy(): Orientations {
    const copy = new Orientations(this.points);
    copy.#known = this.#known;
    return copy;
  }

  of(ABC: string): Signs {
    return this.#known.signs[this.#named(ABC)];
  }

  /** Each of the `add` methods leaves out what would contradict the facts so far. */
  addSigns(ABC: string, signs: Signs): void {
    if (this.of(ABC) & ~signs) this.#attempt({}, () => this.#narrow(this.#named(ABC), signs));
  }

  /** Each two are a point, a segment or a triangle, and have an inner point in common. */
  addOverlaps(pairs: readonly (readonly [string, string])[]): void {
    const added = pairs.map(([first, second]) => ({ points: this.#numbers(first + second), split: first.length }));
    this.#attempt({ overlaps: [...this.#known.overlaps, ...added] }, () => {
      for (let a = 0; a < this.#count; a++) {
        for (let b = 0; b < a; b++) for (const overlap of added) this.#compareSides(overlap, a, b);
      }
    });
  }

  addAlike(turns: readonly string[]): void {
    this.#attempt({ alike: [...this.#known.alike, turns.map(ABC => this.#named(ABC))] });
  }

  /** The polygon is simple and runs counter-clockwise. */
  addPolygon(vertices: string): void {
    this.#attempt({ polygons: [...this.#known.polygons, this.#numbers(vertices)] });
  }

  /** Rules out each sign of the turn that leads to a contradiction. */
  tryCases(ABC: string): void {
    for (const sign of [NEGATIVE, ZERO, POSITIVE]) {
      const [signs, before] = [this.of(ABC), this.#known];
      if (!(signs & sign) || signs === sign) continue;
      const isPossible = this.#attempt({}, () => this.#narrow(this.#named(ABC), sign));
      this.#known = before;
      if (!isPossible) this.addSigns(ABC, signs & ~sign);
    }
  }

  /** Triangles that make up the polygon and are all known to run counter-clockwise, if there are such. */
  knownTriangles(vertices: string): string[] | undefined {
    const triangles = triangulation([...vertices], (A, B, C) => this.of(A + B + C) === POSITIVE);
    return triangles?.map(corners => corners.join(''));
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

  #named([A, B, C]: string): Turn {
    return this.#turn(this.points.indexOf(A), this.points.indexOf(B), this.points.indexOf(C));
  }

  #turn(a: number, b: number, c: number): Turn {
    return (a * this.#count + b) * this.#count + c;
  }

  #pointsOf(turn: Turn): number[] {
    const count = this.#count;
    return [Math.floor(turn / count ** 2), Math.floor(turn / count) % count, turn % count];
  }

  #get(a: number, b: number, c: number): Signs {
    return this.#known.signs[this.#turn(a, b, c)];
  }

  #store(turn: Turn, signs: Signs): void {
    const [[a, b, c], all] = [this.#pointsOf(turn), this.#known.signs];
    all[turn] = all[this.#turn(b, c, a)] = all[this.#turn(c, a, b)] = signs;
    all[this.#turn(b, a, c)] = all[this.#turn(c, b, a)] = all[this.#turn(a, c, b)] = opposite(signs);
  }

  #narrow(turn: Turn, allowed: Signs): void {
    const old = this.#known.signs[turn];
    if (!(old & allowed)) this.#isContradictory = true;
    else if (old & ~allowed) {
      this.#store(turn, old & allowed);
      this.#changed.push(turn);
    }
  }

  /** Adds facts and draws their consequences, or takes them back if they lead to a contradiction. */
  #attempt(added: Partial<Knowledge>, start?: () => void): boolean {
    const before = this.#known;
    this.#known = { ...before, ...added, signs: before.signs.slice() };
    [this.#changed, this.#isContradictory] = [[], false];
    start?.();
    do {
      while (this.#changed.length && !this.#isContradictory) this.#follow(this.#changed.pop() ?? NO_TURN);
      for (const group of this.#known.alike) this.#equalise(group);
      for (const polygon of this.#known.polygons) this.#keepSimple(polygon);
    } while (this.#changed.length && !this.#isContradictory);
    if (this.#isContradictory) this.#known = before;
    return !this.#isContradictory;
  }

  /** Looks again at each identity that has this turn in it. */
  #follow(turn: Turn): void {
    const [a, b, c] = this.#pointsOf(turn);
    for (const overlap of this.#known.overlaps) {
      if (overlap.points.includes(a)) this.#compareSides(overlap, b, c);
      if (overlap.points.includes(b)) this.#compareSides(overlap, c, a);
      if (overlap.points.includes(c)) this.#compareSides(overlap, a, b);
    }
    for (let d = 0; d < this.#count; d++) {
      if (d === a || d === b || d === c) continue;
      // [abc] = [abd] + [bcd] + [cad], for signed areas.
      this.#cancel(this.#turn(b, a, c), this.#turn(a, b, d), this.#turn(b, c, d), this.#turn(c, a, d));
      for (let e = 0; e < d; e++) {
        if (e === a || e === b || e === c) continue;
        this.#compareRays(a, b, c, d, e);
        this.#compareRays(b, c, a, d, e);
        this.#compareRays(c, a, b, d, e);
      }
    }
  }

  /** The signed areas of four triangles, each times some positive number, add up to zero. */
  #cancel(first: Turn, second: Turn, third: Turn, fourth: Turn): void {
    const { signs } = this.#known;
    const former = plus(signs[first], signs[second]);
    const latter = plus(signs[third], signs[fourth]);
    this.#narrow(first, opposite(plus(signs[second], latter)));
    this.#narrow(second, opposite(plus(signs[first], latter)));
    this.#narrow(third, opposite(plus(signs[fourth], former)));
    this.#narrow(fourth, opposite(plus(signs[third], former)));
  }

  /** The signed area on the base ab is an affine function of the third point. */
  #compareSides({ points, split }: Overlap, a: number, b: number): void {
    const term = (i: number): Turn =>
      i >= points.length ? NO_TURN : i < split ? this.#turn(a, b, points[i]) : this.#turn(b, a, points[i]);
    this.#cancel(term(0), term(1), term(2), term(3));
  }

  /** [vab][vcd] + [vac][vdb] + [vad][vbc] = 0, for four rays from v. */
  #compareRays(v: number, a: number, b: number, c: number, d: number): void {
    const first = times(this.#get(v, a, b), this.#get(v, c, d));
    const second = times(this.#get(v, a, c), this.#get(v, d, b));
    const third = times(this.#get(v, a, d), this.#get(v, b, c));
    this.#narrowProduct(this.#turn(v, a, b), this.#turn(v, c, d), opposite(plus(second, third)));
    this.#narrowProduct(this.#turn(v, a, c), this.#turn(v, d, b), opposite(plus(first, third)));
    this.#narrowProduct(this.#turn(v, a, d), this.#turn(v, b, c), opposite(plus(first, second)));
  }

  #narrowProduct(left: Turn, right: Turn, allowed: Signs): void {
    if (allowed === ANY) return;
    const { signs } = this.#known;
    // A factor that may be zero says nothing of the other, if the product may be zero too.
    if (!(signs[right] & allowed & ZERO)) this.#narrow(left, times(allowed, signs[right] & NONZERO));
    if (!(signs[left] & allowed & ZERO)) this.#narrow(right, times(allowed, signs[left] & NONZERO));
  }

  #equalise(group: readonly Turn[]): void {
    const common = group.reduce((signs, turn) => signs & this.#known.signs[turn], ANY);
    for (const turn of group) this.#narrow(turn, common);
  }

  /** A simple counter-clockwise polygon can be cut into counter-clockwise triangles. Some may have no alternative. */
  #keepSimple(polygon: readonly number[]): void {
    const cutWithout = (banned: Turn): number[][] | undefined =>
      triangulation(polygon, (a, b, c) => this.#turn(a, b, c) !== banned && Boolean(this.#get(a, b, c) & POSITIVE));
    const triangles = cutWithout(NO_TURN);
    if (!triangles) this.#isContradictory = true;
    for (const [a, b, c] of triangles ?? []) {
      const turn = this.#turn(a, b, c);
      if (this.#get(a, b, c) !== POSITIVE && !cutWithout(turn)) this.#narrow(turn, POSITIVE);
    }
  }
}
