/** A sketch's facts, as patterns that hold from the start. */
import { piecesOf } from '../../checker/deduce/replay.js';
import { inferenceOf } from '../../checker/deduce/rules.js';
import { pointsOf, type Fact } from '../../model/fact.js';
import { isClosed } from '../../model/predicates.js';
import { eliminations } from './definitions.js';
import { compile, type Pattern, type PatternContext } from './pattern.js';
import { EVIDENT } from './patterns.js';

export interface Instance {
  readonly pattern: Pattern;
  /** The point for each role. */
  readonly points: readonly string[];
}

const patternsByKind = new Map<Fact['is'], Pattern>();

/** Most kinds of fact are taken apart in the same way whatever their points, so they are compiled only once. */
function generalPattern({ is, points }: Fact): Pattern {
  let pattern = patternsByKind.get(is);
  if (!pattern) {
    const roles = points.map((_, i) => String(i));
    pattern = compile(roles, [[EVIDENT, { hypothesis: { is, points: roles } }]]);
    patternsByKind.set(is, pattern);
  }
  return pattern;
}

function instancesOfPiece(fact: Fact, context: () => PatternContext): Instance[] {
  if (!fact.values && fact.is !== 'tangentCircles') return [{ pattern: generalPattern(fact), points: fact.points }];
  const points = pointsOf(fact);
  // A step with further premises has to wait for them.
  const waiting = eliminations(fact, context().figure).filter(step => (inferenceOf(step)?.given.length ?? 0) > 1);
  return [
    compile(points, [[EVIDENT, { hypothesis: fact }]], context()),
    ...waiting.map(step => compile(points, [[EVIDENT, step]], { ...context(), granted: fact }))
  ].map(pattern => ({ pattern, points }));
}

export const instancesOf = (fact: Fact, context: () => PatternContext): Instance[] =>
  isClosed(fact) ? piecesOf(fact).flatMap(piece => instancesOfPiece(piece, context)) : [];
