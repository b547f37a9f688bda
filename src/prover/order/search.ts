/** Chooses the identities that `Signs` is given, the few likeliest first. Any choice is sound. */
import type { IdentityName } from '../../checker/order/identities.js';
import type { OrderQuantity } from '../../checker/order/quantities.js';
import { Signs, type Ground, type Premise } from '../../checker/order/signs.js';
import { pairsOf, subsets } from '../../collections/lists.js';
import { addNew, pushTo } from '../../collections/maps.js';
import type { Fact } from '../../model/fact.js';

type Vector = readonly [number, number];

/** The wider searches grow as the fourth and the fifth power of the number of points. */
const MOST_POINTS_FOR_A_WIDER_SEARCH = [13, 11];

const otherEnd = ([a, b]: Vector, end: number): number => (a === end ? b : a);

export class OrderSearch {
  readonly signs: Signs;
  readonly #places: readonly number[];
  #waiting: Premise[] = [];
  #isClosed = true;
  #width = 0;
  #zerosSeen = 0;
  /** For each segment, those that are known to be parallel or perpendicular to it, and those as long as it. */
  readonly #turned = new Map<string, Vector[]>();
  readonly #equal = new Map<string, Vector[]>();
  readonly #circles: (readonly number[])[] = [];
  readonly #centres = new Set<string>();

  constructor(names: readonly string[]) {
    this.signs = new Signs(names);
    this.#places = [...names.keys()];
  }

  suppose(fact: Fact): void {
    for (const premise of this.signs.premisesOf(fact)) if (!this.signs.use(premise)) this.#waiting.push(premise);
    this.#isClosed = false;
  }

  /** The grounds of a denial or a strict inequality, if it is known without any further search. */
  known(fact: Fact): Ground[] | undefined {
    return this.signs.groundsOf(fact);
  }

  /** The same, by the identities that the known zeros call for and those of any wider search so far. */
  find(fact: Fact): Ground[] | undefined {
    return this.#until(() => this.known(fact));
  }

  /** The same, by all the identities that there is time for. */
  findWidely(fact: Fact): Ground[] | undefined {
    return this.#widelyUntil(() => this.known(fact));
  }

  findContradiction(): Ground | undefined {
    return this.#widelyUntil(() => this.signs.contradiction);
  }

  #until<T>(look: () => T | undefined): T | undefined {
    let found = look();
    while (!found && !this.#isClosed) {
      this.#learnMore();
      found = look();
    }
    return found;
  }

  #widelyUntil<T>(look: () => T | undefined): T | undefined {
    let found = this.#until(look);
    while (!found && this.#places.length <= MOST_POINTS_FOR_A_WIDER_SEARCH[this.#width]) {
      if (this.#width++ === 0) this.#addSums();
      else this.#addAngles();
      this.#isClosed = false;
      found = this.#until(look);
    }
    return found;
  }

  #learnMore(): void {
    const { signs } = this;
    const { version } = signs;
    while (this.#zerosSeen < signs.zeros.length) {
      const quantity = signs.quantities.all[signs.zeros[this.#zerosSeen++]];
      if (quantity) this.#addForZero(quantity);
    }
    this.#waiting = this.#waiting.filter(premise => !signs.use(premise));
    this.#isClosed = signs.version === version;
  }

  #add(identity: IdentityName, ...points: number[]): void {
    const premise = this.signs.instance(identity, points);
    if (!this.signs.use(premise)) this.#waiting.push(premise);
  }

  #othersThan(...taken: number[]): number[] {
    return this.#places.filter(place => !taken.includes(place));
  }

  #addForZero({ kind, points }: OrderQuantity): void {
    const [a, b, c, d] = points;
    if (kind === 'circle') this.#addCircle(points);
    else if (kind === 'gap') this.#addEqualLengths([a, b], [c, d]);
    else if (kind === 'dot' || a !== c) this.#addTurned([a, b], [c, d]);
    else {
      this.#addTurned([a, b], [a, d]);
      this.#addTurned([a, b], [b, d]);
      this.#addTurned([a, d], [b, d]);
    }
  }

  /** The angles that u and v make with w. */
  #addThreeVectors([a, b]: Vector, [c, d]: Vector, [e, f]: Vector): void {
    this.#add('sinesAndCosines', a, b, c, d, e, f, a, b);
    this.#add('cosines', a, b, c, d, a, b, e, f);
  }

  /** The two vectors are parallel or perpendicular, so what is known of one carries over to the other. */
  #addTurned(u: Vector, v: Vector): void {
    const vertex = u.find(end => v.includes(end));
    const joins: Vector[] =
      vertex === undefined
        ? u.flatMap(from => v.map((to): Vector => [from, to]))
        : this.#othersThan(...u, ...v).map(point => [vertex, point]);
    for (const w of joins) this.#addThreeVectors(u, v, w);
    for (const [own, other] of [
      [u, v],
      [v, u]
    ]) {
      if (own === v) for (const w of joins) this.#addThreeVectors(v, u, w);
      for (const w of this.#turned.get(own.join()) ?? []) this.#addThreeVectors(own, other, w);
      this.#addSumsAlong(own, other);
    }
    if (vertex !== undefined) this.#addTriangle(vertex, otherEnd(u, vertex), otherEnd(v, vertex));
    // The dot product of two parallel vectors is not zero, nor is the cross product of two perpendicular ones.
    this.#add('cosines', ...u, ...v, ...u, ...v);
    pushTo(this.#turned, u.join(), v);
    pushTo(this.#turned, v.join(), u);
  }

  /** The second vector, as a sum of two that meet at an end of the first. */
  #addSumsAlong([a, b]: Vector, [c, d]: Vector): void {
    if (a === c || a === d || b === c || b === d) return;
    this.#add('across', a, b, c, a, d);
    this.#add('along', a, b, c, a, d);
    this.#add('along', a, b, c, b, d);
  }

  /** A triangle has two acute angles. */
  #addTriangle(a: number, b: number, c: number): void {
    this.#add('along', a, b, a, c, b);
    this.#add('along', b, c, b, a, c);
    this.#add('along', c, a, c, b, a);
  }

  #addEqualLengths(u: Vector, v: Vector): void {
    this.#add('twoLengths', ...u, ...v);
    for (const w of this.#equal.get(u.join()) ?? []) this.#add('threeLengths', ...w, ...u, ...v);
    for (const w of this.#equal.get(v.join()) ?? []) this.#add('threeLengths', ...u, ...v, ...w);
    const centre = u.find(end => v.includes(end));
    if (centre !== undefined) this.#addChord(centre, otherEnd(u, centre), otherEnd(v, centre));
    pushTo(this.#equal, u.join(), v);
    pushTo(this.#equal, v.join(), u);
  }

  #addChord(centre: number, a: number, b: number): void {
    const { signs } = this;
    this.#add('cosineRule', centre, a, b);
    this.#add('cosineRule', centre, b, a);
    for (const c of this.#othersThan(centre, a, b)) {
      this.#add('secant', a, b, c, centre);
      this.#add('threeLengths', centre, a, centre, b, centre, c);
      if (!signs.isZero(signs.quantities.factor('gap', centre, a, centre, c))) continue;
      if (!addNew(this.#centres, `${centre} ${[a, b, c].sort().join()}`)) continue;
      this.#add('angleAtCentre', a, b, c, centre);
      this.#add('angleAtCentre', b, c, a, centre);
      this.#add('angleAtCentre', c, a, b, centre);
      for (const e of this.#othersThan(a, b, c)) this.#add('centre', a, b, c, centre, e);
    }
  }

  #addCircle(points: readonly number[]): void {
    for (const chord of pairsOf(points)) {
      const [c, d] = points.filter(point => !chord.includes(point));
      this.#add('inscribedAngles', ...chord, c, d);
      if (chord[0] === points[0]) this.#add('chords', ...chord, c, d);
    }
    for (const other of this.#circles) {
      const shared = points.filter(point => other.includes(point));
      const apart = [...points, ...other].filter(point => !shared.includes(point));
      for (const chord of shared.length === 3 ? pairsOf(shared) : []) {
        this.#add('fivePoints', ...chord, ...shared.filter(point => !chord.includes(point)), ...apart);
      }
    }
    this.#circles.push(points);
  }

  #addSums(): void {
    for (const [a, b, c] of subsets(this.#places, 3)) this.#addTriangle(a, b, c);
    for (const [u, v] of pairsOf(pairsOf(this.#places))) {
      this.#addSumsAlong(u, v);
      this.#addSumsAlong(v, u);
    }
  }

  #addAngles(): void {
    for (const vertex of this.#places) {
      const ends = this.#othersThan(vertex);
      for (const [b, c] of pairsOf(ends)) {
        this.#add('cosineRule', vertex, b, c);
        this.#add('cosineRule', vertex, c, b);
        this.#add('baseAngles', vertex, b, c);
        for (const a of ends) if (a !== b && a !== c) this.#addThreeVectors([vertex, a], [vertex, b], [vertex, c]);
      }
      for (const [a, b, c, d] of subsets(ends, 4)) this.#add('sines', vertex, a, vertex, b, vertex, c, vertex, d);
    }
  }
}
