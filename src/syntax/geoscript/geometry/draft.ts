import type { Span } from '../../../model/diagnostic.js';
import type { Drawn } from '../../../model/drawing.js';
import { pointsIn, type Expression } from '../../../model/expression.js';
import { collinear, type Fact } from '../../../model/fact.js';
import { LIMITS } from '../../../model/limits.js';
import { CONSTRUCTIONS, type ConstructionName } from '../../../model/constructions/index.js';
import {
  construct,
  hypothesesOf,
  isConstruction,
  pointsOfClause,
  type Clause,
  type Sketch,
  type SketchPoint,
  type SketchScalar
} from '../../../model/sketch.js';
import { factKey } from '../../../model/symmetry.js';
import { checkLimit, fail } from '../mistake.js';
import { checkedSize, COST_OF_KEEPING } from './extent.js';
import { renameClause } from './renaming.js';

export type Appearance = Omit<SketchPoint, 'name'>;

export interface DraftPoint {
  /** What the user called it. */
  readonly name?: string;
  /** Its place in the order of construction. */
  readonly rank: number;
  /** How many more curves a construction can put it on. */
  readonly freedom: number;
  readonly appearance: Appearance;
  /** GeoScript's defaults for a bare figure, which give way where a proof must speak of the point. */
  readonly reticence?: Appearance;
  /** It only gives a free circle its size, so any point of that circle would do as well. */
  readonly isRim?: boolean;
  /** The clauses that define it draw their lines. */
  readonly traced?: boolean;
}

/** A clause with an owner only defines that point, and goes when nothing needs the point. */
export interface DraftClause {
  readonly clause: Clause;
  readonly owner?: string;
}

/**
 * A sketch in the making. Its points and scalars go by ids, because an expression makes them before a `let` names
 * them; `finishing.ts` puts the names in and leaves the unused helpers out.
 */
export class SketchDraft {
  readonly points: Map<string, DraftPoint>;
  readonly scalars: Map<string, SketchScalar>;
  readonly clauses: DraftClause[];
  readonly drawing: Map<string, Drawn>;
  readonly speeds: Map<string, number>;
  /** The statement that is being compiled. */
  span?: Span;
  readonly #definitions: Map<string, readonly Clause[]>;
  readonly #helpers: Map<string, readonly string[]>;
  readonly #merged: Map<string, string>;
  readonly #known: Set<string>;
  readonly #mentioned: Set<string>;
  /** The pairs of points with a segment or a side drawn between them. */
  readonly #joined: Set<string>;
  #count: number;
  /** What it costs to copy. */
  #bulk: number;

  /** A draft that goes on from `original` and leaves it as it is. */
  constructor(
    original?: SketchDraft,
    private readonly meter = { spent: 0 },
    private readonly suffix = ''
  ) {
    this.points = new Map(original?.points);
    this.scalars = new Map(original?.scalars);
    this.clauses = [...(original?.clauses ?? [])];
    this.drawing = new Map(original?.drawing);
    this.speeds = new Map(original?.speeds);
    this.span = original?.span;
    this.#definitions = new Map(original && original.#definitions);
    this.#helpers = new Map(original && original.#helpers);
    this.#merged = new Map(original && original.#merged);
    this.#known = new Set(original && original.#known);
    this.#mentioned = new Set(original && original.#mentioned);
    this.#joined = new Set(original && original.#joined);
    this.#bulk = original ? original.#bulk : 0;
    this.#count = original ? original.#count : 0;
  }

  /** A copy to work on and throw away. Its work counts here, and its ids will never be used here. */
  aside(): SketchDraft {
    this.spend(this.#bulk);
    return new SketchDraft(this, this.meter, `${this.suffix}+`);
  }

  /** Takes in a sketch whose names serve as ids. */
  adopt({ points, scalars, clauses, drawing, animated = [] }: Sketch): void {
    for (const { name, ...appearance } of points) {
      this.points.set(name, { name, rank: ++this.#count, freedom: 0, appearance });
    }
    for (const scalar of scalars) this.scalars.set(scalar.name, scalar);
    for (const clause of clauses) this.#record(clause);
    this.#bulk += COST_OF_KEEPING * (points.length + clauses.length);
    for (const drawn of drawing) this.drawing.set(JSON.stringify(drawn), drawn);
    for (const { point, speed } of animated) this.speeds.set(point, speed);
  }

  /** Keeps the time to compile in proportion to the largest text allowed, whatever iterators and variables repeat. */
  spend(work: number): void {
    this.meter.spent += work;
    if (this.meter.spent <= LIMITS.fileSize) return;
    fail('limit', `Written out in full, this script is too long: the limit is ${LIMITS.fileSize} characters.`);
  }

  point(id: string): DraftPoint {
    const point = this.points.get(this.resolved(id));
    if (!point) throw new Error(`The draft has no point ${id}.`);
    return point;
  }

  update(id: string, change: Partial<DraftPoint>): void {
    this.points.set(this.resolved(id), { ...this.point(id), ...change });
  }

  /** A hidden point that nothing binds yet. A proof that must speak of it calls it by the letter. */
  free(letter: string, freedom = 2): string {
    checkLimit('points', this.points.size + 1, 'points, with those that help to construct others');
    const id = this.#freshId(letter);
    this.#keep();
    this.points.set(id, { rank: this.#count, freedom, appearance: { hidden: true } });
    return id;
  }

  scalar(slider?: SketchScalar['slider']): string {
    checkLimit('points', this.scalars.size + 1, 'unknown numbers');
    const id = this.#freshId('k');
    this.scalars.set(id, { name: id, ...(slider && { slider }) });
    return id;
  }

  /** A new point with the clauses that define it. */
  defined(letter: string, definition: (id: string) => Clause[]): string {
    const id = this.free(letter, 0);
    this.define(id, definition(id));
    return id;
  }

  /** Defines a point that was free, after all the points that there are. */
  define(id: string, clauses: readonly Clause[]): void {
    this.update(id, { rank: ++this.#count, freedom: 0 });
    this.#definitions.set(id, clauses);
    for (const clause of clauses) this.add(clause, id);
  }

  /** As `defined`, for a point that is one and the same whenever the key is. */
  shared(letter: string, key: unknown, definition: (id: string) => Clause[]): string {
    const text = JSON.stringify(key);
    this.spend(text.length / COST_OF_KEEPING);
    const [id] = this.#helpers.get(text) ?? [this.defined(letter, definition)];
    this.#helpers.set(text, [id]);
    return id;
  }

  /** The points that one construction makes together. Those with no inputs are new each time. */
  together(name: ConstructionName, inputs: readonly string[], draws = false): readonly string[] {
    const key = JSON.stringify([name, inputs]);
    const known = inputs.length ? this.#helpers.get(key) : undefined;
    if (known) return known;
    const outputs = CONSTRUCTIONS[name].outputs.map(role => this.free(role[0], 0));
    this.add({ ...construct(name, outputs, inputs), ...(!draws && { undrawn: true }) });
    this.#helpers.set(key, outputs);
    return outputs;
  }

  /**
   * The one point that a construction gives. `key` is the inputs in a standard order, where their order is no matter.
   */
  constructed(
    letter: string,
    name: ConstructionName,
    inputs: readonly string[],
    values?: Expression[],
    key = inputs
  ): string {
    return this.shared(letter, [name, key, values], id => [construct(name, [id], inputs, values)]);
  }

  definitionOf(id: string): readonly Clause[] {
    return this.#definitions.get(id) ?? [];
  }

  add(clause: Clause, owner?: string): void {
    checkLimit('clauses', this.clauses.length + 1, 'constructions and rules');
    this.#keep(isConstruction(clause) ? clause.values : clause.fact.values);
    const resolved = renameClause(clause, id => this.resolved(id));
    this.#record({ ...resolved, ...(this.span && { span: this.span }) }, owner);
  }

  suppose(facts: readonly Fact[], undrawn = true): void {
    for (const fact of facts) this.add({ fact, ...(undrawn && { undrawn }) });
  }

  draw(drawn: Drawn): void {
    checkLimit('clauses', this.drawing.size + 1, 'things to draw');
    this.spend(COST_OF_KEEPING * checkedSize(drawn.radius && [drawn.radius]));
    const { style = {}, ...rest } = drawn;
    const tidy = Object.keys(style).length ? drawn : rest;
    const { shape, points, ...look } = tidy;
    const key = JSON.stringify({ ...tidy, points: shape === 'line' ? points.toSorted() : points });
    const sides = ['segment', 'polygon'].includes(shape)
      ? points.map((P, i) => JSON.stringify([P, points.at(i - 1)].sort()))
      : [];
    const addsNothing = shape === 'segment' && !Object.keys(look).length && this.#joined.has(sides[0]);
    if (addsNothing || this.drawing.has(key)) return;
    this.#keep(drawn.radius && [drawn.radius]);
    this.drawing.set(key, tidy);
    for (const side of sides) this.#joined.add(side);
  }

  /** Whether a clause says so in as many words. */
  knows(fact: Fact): boolean {
    this.spend(COST_OF_KEEPING * (1 + checkedSize(fact.values)));
    return this.#known.has(factKey({ ...fact, points: fact.points.map(id => this.resolved(id)) }));
  }

  /** Whether a construction may put the point on a curve that depends on the others. */
  canPlace(id: string, others: readonly string[]): boolean {
    const { freedom, rank } = this.point(id);
    return freedom > 0 && others.every(other => this.point(other).rank < rank);
  }

  /** Whether the point is nameless and free, and no clause speaks of it. */
  isUntouched(id: string): boolean {
    const point = this.points.get(id);
    return point?.freedom === 2 && !point.name && !this.#mentioned.has(id);
  }

  /** Lets another point stand wherever an untouched one stood. */
  merge(untouched: string, standIn: string): void {
    this.points.delete(untouched);
    this.#merged.set(untouched, standIn);
  }

  mergedIds(): string[] {
    return [...this.#merged.keys()];
  }

  resolved(id: string): string {
    return this.#merged.get(id) ?? id;
  }

  /** The points that the drawing and the rules speak of. */
  pointsInUse(): string[] {
    const drawn = [...this.drawing.values()].flatMap(({ points, radius }) => [
      ...points,
      ...(radius ? pointsIn(radius) : [])
    ]);
    return [...drawn, ...this.clauses.flatMap(({ clause, owner }) => (owner ? [] : pointsOfClause(clause)))];
  }

  #record(clause: Clause, owner?: string): void {
    this.clauses.push({ clause, owner });
    for (const id of pointsOfClause(clause)) this.#mentioned.add(id);
    for (const fact of hypothesesOf(clause)) {
      this.#known.add(factKey(fact.is === 'midpoint' && !fact.not ? collinear(...fact.points) : fact));
    }
  }

  #keep(expressions?: readonly Expression[]): void {
    const cost = COST_OF_KEEPING * (1 + checkedSize(expressions));
    this.#bulk += cost;
    this.spend(cost);
  }

  #freshId(letter: string): string {
    const id = `#${letter}.${++this.#count}${this.suffix}`;
    return this.points.has(id) || this.scalars.has(id) ? this.#freshId(letter) : id;
  }
}
