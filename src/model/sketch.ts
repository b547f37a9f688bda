import { remembered } from '../collections/maps.js';
import { byRole } from './construction.js';
import { CONSTRUCTIONS, type ConstructionName } from './constructions/index.js';
import type { Span } from './diagnostic.js';
import type { Colour, Drawn, Label } from './drawing.js';
import { pointsIn, scalarsIn, type Expression } from './expression.js';
import { pointsOf, scalarsOf, type Fact } from './fact.js';

export interface SketchPoint {
  /** Unique, and any text at all. A point that the user did not name has a name that starts with "#". */
  readonly name: string;
  /** What the figure shows, when that is not the name; empty for nothing. */
  readonly label?: Label;
  /** A point that only serves to build others. It is drawn only when a proof speaks of it. */
  readonly hidden?: true;
  /** A proof added it. */
  readonly auxiliary?: true;
  /** A claim constructs it for itself. Its clauses are no hypotheses, and may not restrict the other points. */
  readonly ofClaim?: true;
  readonly noDot?: true;
  readonly colour?: Colour;
  /** Where the author had it, y up. It chooses the first figure and asserts nothing. */
  readonly at?: readonly [number, number];
}

/** A real unknown. Facts about it make it a constant, such as a root of r² = 3. */
export interface SketchScalar {
  readonly name: string;
  /** For a parameter with a slider. A proof covers every value, in the range or not. */
  readonly slider?: { readonly min: number; readonly max: number; readonly value: number; readonly angle?: true };
}

interface Written {
  readonly span?: Span;
  /** Draws nothing by itself. */
  readonly undrawn?: true;
}

export interface ConstructionClause extends Written {
  readonly construction: ConstructionName;
  readonly outputs: readonly string[];
  readonly inputs: readonly string[];
  readonly values?: readonly Expression[];
}

export interface FactClause extends Written {
  readonly fact: Fact;
  /** How hard the numerical solver pulls on it. */
  readonly weight?: number;
}

/** Each equation of a clause binds the latest of its points, so several clauses may share an output. */
export type Clause = ConstructionClause | FactClause;

/** The GeoScript that a sketch came from. It only chooses the words for clauses and goals, and asserts nothing. */
export interface Source {
  /** Texts to compile, each going on from the one before. */
  readonly script: readonly string[];
  /** The start of the sketch, if the script goes on from a figure that was written in another language. */
  readonly adopted?: { readonly points: readonly string[]; readonly scalars: number; readonly clauses: number };
}

/** A figure as it is described: no coordinates and no claim. */
export interface Sketch {
  /** In the order of construction. */
  readonly points: readonly SketchPoint[];
  readonly scalars: readonly SketchScalar[];
  readonly clauses: readonly Clause[];
  /** What is drawn besides what the clauses draw. */
  readonly drawing: readonly Drawn[];
  /** Points that move along their curve when the figure plays, with their speeds (1 is usual). */
  readonly animated?: readonly { readonly point: string; readonly speed: number }[];
  readonly source?: Source;
}

export const EMPTY_SKETCH: Sketch = { points: [], scalars: [], clauses: [], drawing: [] };

type Visibility = { readonly name: string; readonly hidden?: boolean };

export const shownNames = (points: readonly Visibility[]): string[] =>
  points.filter(({ hidden }) => !hidden).map(({ name }) => name);

export const hiddenNames = (points: readonly Visibility[]): Set<string> =>
  new Set(points.filter(({ hidden }) => hidden).map(({ name }) => name));

export const isConstruction = (clause: Clause): clause is ConstructionClause => 'construction' in clause;

export function construct(
  construction: ConstructionName,
  outputs: readonly string[],
  inputs: readonly string[] = [],
  values?: readonly Expression[]
): ConstructionClause {
  return { construction, outputs, inputs, ...(values && { values }) };
}

/** The clause's points, by their roles in its construction. */
export function castOf({ construction, outputs, inputs }: ConstructionClause): Record<string, string> {
  const definition = CONSTRUCTIONS[construction];
  return byRole([...definition.outputs, ...definition.inputs], [...outputs, ...inputs]);
}

type Part = 'requires' | 'ensures' | 'implies';
type Stated = Partial<Record<Part, readonly Fact[]>>;

const statedFacts = new WeakMap<ConstructionClause, Stated>();

function factsOf(clause: ConstructionClause, part: Part): Fact[] {
  const [definition, stated] = [
    CONSTRUCTIONS[clause.construction],
    remembered(statedFacts, clause, (): Stated => ({}))
  ];
  return [...(stated[part] ??= definition[part]?.(castOf(clause), byRole(definition.values, clause.values)) ?? [])];
}

/** The facts that define the clause's points, with none to spare. */
export const definingFacts = (clause: Clause): Fact[] =>
  isConstruction(clause) ? factsOf(clause, 'ensures') : [clause.fact];

/** Facts that follow from the defining ones wherever the clause's requirements hold. */
export const impliedFacts = (clause: Clause): Fact[] => (isConstruction(clause) ? factsOf(clause, 'implies') : []);

export const requirementsOf = (clause: Clause): Fact[] => (isConstruction(clause) ? factsOf(clause, 'requires') : []);

/** All that a proof may take as given by the clause. */
export const hypothesesOf = (clause: Clause): Fact[] => [...definingFacts(clause), ...impliedFacts(clause)];

export function pointsOfClause(clause: Clause): string[] {
  if (!isConstruction(clause)) return pointsOf(clause.fact);
  return [...new Set([...clause.outputs, ...clause.inputs, ...(clause.values ?? []).flatMap(pointsIn)])];
}

export const scalarsOfClause = (clause: Clause): string[] =>
  isConstruction(clause) ? (clause.values ?? []).flatMap(scalarsIn) : scalarsOf(clause.fact);

/** The sketch with more constructions after its own. */
export function extended(sketch: Sketch, clauses: readonly ConstructionClause[]): Sketch {
  const added = clauses.flatMap(clause => clause.outputs.map((name): SketchPoint => ({ name, auxiliary: true })));
  return { ...sketch, points: [...sketch.points, ...added], clauses: [...sketch.clauses, ...clauses] };
}
