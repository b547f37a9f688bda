import { degrees, expressionKey } from '../../model/expression.js';
import { isConstruction, type Clause, type Sketch } from '../../model/sketch.js';
import { made } from '../common/form.js';

/** The constructions that trisect a segment, and whether each gives the point nearer to its first end. */
const IS_NEARER_THIRD = new Map([
  ['pointAlong 1/3', true],
  ['pointAlong 2/3', false],
  ['dividingPoint 1/2', true],
  ['dividingPoint 2', false]
]);

function restatedClause(clause: Clause, spare: string): Clause[] {
  if (!isConstruction(clause)) return [clause];
  const {
    construction,
    outputs: [X],
    inputs: [A, B],
    values = []
  } = clause;
  const isNearer = IS_NEARER_THIRD.get([construction, ...values.map(expressionKey)].join(' '));
  if (isNearer !== undefined) return [made('segmentThirds', [X, spare, ...(isNearer ? [A, B] : [B, A])])];
  if (construction !== 'equilateralLeft' && construction !== 'equilateralRight') return [clause];
  const turn = construction === 'equilateralLeft' ? 60 : -60;
  return [made('onTurnedLine', [X, B, A], [degrees(turn)]), made('onTurnedLine', [X, A, B], [degrees(-turn)])];
}

/** The sketch with some constructions that have no word replaced by others that say the same. */
export function restated(sketch: Sketch): Sketch {
  const clauses = sketch.clauses.flatMap((clause, i) =>
    restatedClause(clause, `#T.third.${i}`).map((other): Clause => ({ ...other, span: clause.span }))
  );
  const spares = new Map(
    clauses
      .filter(isConstruction)
      .filter(({ outputs }) => outputs[1]?.startsWith('#T.third.'))
      .map(({ outputs: [X, name] }) => [X, { name }])
  );
  return { ...sketch, clauses, points: sketch.points.flatMap(point => [point, spares.get(point.name) ?? []].flat()) };
}
