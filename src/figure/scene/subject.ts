import { uniqueBy } from '../../collections/lists.js';
import { pointsIn, type Expression } from '../../model/expression.js';
import type { Fact, Pair } from '../../model/fact.js';
import { pointsOfClause, type ConstructionClause, type Sketch } from '../../model/sketch.js';
import type { Statement } from '../../model/statement.js';

export interface TracedLocus {
  readonly point: string;
  /** The point on a curve, or the parameter, that drives it. With this the path follows a drag. */
  readonly mover?: string;
  /** Unbroken runs of positions, y up. */
  readonly paths: readonly (readonly (readonly [number, number])[])[];
}

/** What a drawing is of. */
export interface Subject {
  readonly sketch: Sketch;
  /** Stands out. It is empty for a figure that is reasoned about but claims nothing. */
  readonly claim?: readonly Fact[];
  /** The constructions that a proof adds to the sketch. They are dashed. */
  readonly auxiliary?: readonly ConstructionClause[];
  /** The points that a proof names. They are all labelled, and the hidden ones are drawn as auxiliary points are. */
  readonly spoken?: readonly string[];
  /** The segments that a proof adds. They are dashed too. */
  readonly joins?: readonly Pair[];
  /** The quantity that is to be found. It is marked with a "?", and the claim's value is not written. */
  readonly asked?: Expression;
  readonly locus?: TracedLocus;
}

/** Some objects of a figure: the lines, circles, angles and points that the facts speak of, and further points. */
export interface Focus {
  readonly facts?: readonly Fact[];
  readonly points?: readonly string[];
}

/** A statement's whole figure, with its last claim and the helper points and lines that only that claim needs. */
export function subjectOf({ sketch, commands }: Statement): Subject & { readonly choosesFigure: boolean } {
  const last = commands.findLast(
    command => (command.kind === 'prove' || command.kind === 'assert') && command.lemma === undefined
  );
  if (last?.kind !== 'prove' && last?.kind !== 'assert') {
    const asked = commands.findLast(command => command.kind === 'find')?.quantity.expression;
    const isInSketch = asked && pointsIn(asked).every(point => sketch.points.some(({ name }) => name === point));
    return { sketch, ...(isInSketch && { asked }), choosesFigure: false };
  }
  const known = new Set(sketch.points.map(({ name }) => name));
  const helpers = last.sketch.points.filter(({ name }) => !known.has(name));
  const definitions = last.sketch.clauses.filter(clause => pointsOfClause(clause).some(name => !known.has(name)));
  const asAsked = new Map(last.sketch.points.map(point => [point.name, point]));
  const points = [...sketch.points.map(point => asAsked.get(point.name) ?? point), ...helpers];
  const drawing = uniqueBy([...sketch.drawing, ...last.sketch.drawing], drawn => JSON.stringify(drawn));
  // The claim's own source has the words for the claim, but not for the rules that follow it.
  const isLast = last.sketch.clauses.length - definitions.length >= sketch.clauses.length;
  const { source } = isLast ? last.sketch : sketch;
  return {
    sketch: { ...sketch, source, points, clauses: [...sketch.clauses, ...definitions], drawing },
    claim: last.claim.facts,
    choosesFigure: Boolean(last.claim.choosesFigure)
  };
}
