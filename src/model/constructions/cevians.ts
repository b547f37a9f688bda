/** Where a line through a vertex meets the opposite side. */
import { barycentre, distance } from '../../plane/point.js';
import { construction } from '../construction.js';
import { angle, between, collinear, equalAngles, noncollinear } from '../fact.js';

export const bisectorFoot = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C'],
  says: '{X} is where the bisector of ∠{A}{B}{C} meets {A}{C}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ X, A, B, C }) => [collinear(X, A, C), equalAngles(angle(A, B, X), angle(X, B, C)), between(A, X, C)],
  place: ({ A, B, C }) => [[barycentre([A, C], [distance(B, C), distance(B, A)])]],
  determined: true
});
