import { deduced } from '../deduce/theorems.js';

export const BUTTERFLY = `let ABC = triangle(); let O = circumcentre(ABC); let w = circumcircle(ABC); let D = Point() on w;
  let M = intersection(AC, BD); let l = perpendicular_through(OM, M);
  let X = intersection(l, AB); let Y = intersection(l, CD); prove MX = MY;`;

export const NEWTON_GAUSS = `let A, B, C, D = Point(); let E = intersection(AB, CD); let F = intersection(AD, BC);
  let M, N, L = mid((A, B, E), (C, D, F)); prove collinear(M, N, L);`;

export function problemOf(text) {
  const { sketch, claim, figure } = deduced(text);
  return { sketch, goals: claim.facts, figure: { points: figure.points, scalars: figure.scalars } };
}
