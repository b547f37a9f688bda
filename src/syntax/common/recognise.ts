/** Finds the construction that a fact or a pair of loci amounts to, so that descriptions read as a textbook's do. */
import { groupedBy } from '../../collections/maps.js';
import { expressionKey } from '../../model/expression.js';
import { pointsOf, type Fact } from '../../model/fact.js';
import { isConstruction, pointsOfClause, type Clause, type ConstructionClause } from '../../model/sketch.js';
import { made } from './form.js';

type Points = readonly string[];

const without = (points: Points, point: string): string[] => points.filter(other => other !== point);
const shared = (a: Points, b: Points): string | undefined => a.find(point => b.includes(point));
const sameSet = (a: Points, b: Points): boolean => a.every(p => b.includes(p)) && b.every(p => a.includes(p));

export const latestOf = (points: Points, order: Points): string =>
  points.reduce((latest, point) => (order.indexOf(point) > order.indexOf(latest) ? point : latest));

function fromTwoSegments({ is, points }: Fact, X: string): ConstructionClause | undefined {
  const pairs = [points.slice(0, 2), points.slice(2)];
  if (pairs.some(([A, B]) => A === B) || sameSet(pairs[0], pairs[1])) return undefined;
  const [own, other] = pairs[0].includes(X) ? pairs : pairs.reverse();
  const [P] = without(own, X);
  if (other.includes(X)) {
    const name =
      is === 'parallel' ? 'onLine' : is === 'perpendicular' ? 'onCircleWithDiameter' : 'onPerpendicularBisector';
    return made(name, [X, P, ...without(other, X)]);
  }
  if (is === 'perpendicular') return made('onPerpendicular', [X, P, ...other]);
  if (is === 'parallel') {
    return other.includes(P) ? made('onLine', [X, ...other]) : made('onParallel', [X, P, ...other]);
  }
  return other.includes(P)
    ? made('onCircle', [X, P, ...without(other, P)])
    : made('onCircleWithRadius', [X, P, ...other]);
}

/** The points of an angle between two lines through its vertex, as in ∡ABC. */
export function atVertex(lines: Points): Points | undefined {
  const first = lines.slice(0, 2);
  const second = lines.slice(2, 4);
  const vertex = shared(first, second);
  const points = vertex === undefined ? [] : [...without(first, vertex), vertex, ...without(second, vertex)];
  return new Set(points).size === 3 ? points : undefined;
}

function fromEqualAngles({ points }: Fact, X: string): ConstructionClause | undefined {
  const s = atVertex(points);
  const t = atVertex(points.slice(4));
  if (!s || !t) return undefined;
  for (const sides of [
    [s, t],
    [t, s]
  ]) {
    for (const [[A, B, C], other] of [sides, sides.map(side => [...side].reverse())]) {
      if (A === X && !other.includes(X)) return made('onCopiedAngle', [X, B, C, ...other]);
      if (C === X && other[0] === X && other[1] === B && other[2] !== A) {
        return made('onEitherBisector', [X, A, B, other[2]]);
      }
    }
  }
  return undefined;
}

/** B − A = D − C, solved for each of A, B, C and D as P + (to − from). Each row has the places of P, from and to. */
const TRANSLATION_INPUTS = [
  [1, 3, 2],
  [0, 2, 3],
  [3, 1, 0],
  [2, 0, 1]
];

function fromVectors({ points, values = [] }: Fact, X: string): ConstructionClause | undefined {
  const at = points.indexOf(X);
  if (values.map(expressionKey).join() !== '1,0' || points.lastIndexOf(X) !== at) return undefined;
  const [P, from, to] = TRANSLATION_INPUTS[at].map(i => points[i]);
  return P === to ? made('reflectionInPoint', [X, from, P]) : made('translation', [X, P, from, to]);
}

/** The construction of X that says just what the fact says. */
export function constructionFor(fact: Fact, X: string): ConstructionClause | undefined {
  const { is, points } = fact;
  const others = [...new Set(without(points, X))];
  if (fact.not) return undefined;
  if (is === 'parallel' || is === 'perpendicular' || is === 'equalLengths') return fromTwoSegments(fact, X);
  if (is === 'equalAngles') return fromEqualAngles(fact, X);
  if (is === 'vector') return fromVectors(fact, X);
  if (others.length !== points.length - 1) return undefined;
  if (is === 'collinear' && points.length === 3) return made('onLine', [X, ...others]);
  if (is === 'concyclic' && points.length === 4) return made('onCircumcircle', [X, ...others]);
  if (is === 'reflection' && points.indexOf(X) < 2) return made('reflectionInLine', [X, ...others]);
  if (is === 'midpoint') {
    return points[0] === X ? made('midpoint', points) : made('reflectionInPoint', [X, others[1], others[0]]);
  }
  return undefined;
}

/** The one construction that is these two loci, in this order. */
function meeting(
  { construction: first, inputs: a, outputs: [X] }: ConstructionClause,
  { construction: second, inputs: b }: ConstructionClause
): ConstructionClause | undefined {
  const common = shared(a, b);
  const isOneTriangle = sameSet(a, b) && new Set(a).size === 3;
  switch (`${first} ${second}`) {
    case 'onLine onLine':
      return common === undefined ? made('intersection', [X, ...a, ...b]) : undefined;
    case 'onLine onPerpendicular':
      return sameSet(a, b.slice(1)) && !a.includes(b[0]) ? made('foot', [X, ...b]) : undefined;
    case 'onLine onCircle':
      if (!a.includes(b[1])) return undefined;
      return a.includes(b[0])
        ? made('reflectionInPoint', [X, b[1], b[0]])
        : made('lineMeetsCircleAgain', [X, ...without(a, b[1]), ...b]);
    case 'onCircle onCircle':
      return a[1] === b[1] && a[0] !== b[0] ? made('circlesMeetAgain', [X, a[0], ...b]) : undefined;
    case 'onLine onPerpendicularBisector':
      return sameSet(a, b) ? made('midpoint', [X, ...a]) : undefined;
    case 'onParallel onParallel':
      return isOneTriangle && a[0] !== b[0]
        ? made('parallelogramVertex', [X, a[0], ...without(a.slice(1), b[0]), b[0]])
        : undefined;
    case 'onPerpendicular onPerpendicular':
      return isOneTriangle && a[0] !== b[0]
        ? made('orthocentre', [X, a[0], b[0], ...without(a.slice(1), b[0])])
        : undefined;
    case 'onEitherBisector onEitherBisector':
      return isOneTriangle && a[1] !== b[1] ? made('incentreOrExcentre', [X, a[1], a[2], a[0]]) : undefined;
    case 'onPerpendicularBisector onPerpendicularBisector':
      return common !== undefined && !sameSet(a, b) ? made('circumcentre', [X, ...new Set([...a, ...b])]) : undefined;
    default:
      return undefined;
  }
}

/**
 * The clauses, with each fact turned into a locus of its latest point, and two loci into a point, where that can be
 * done.
 */
export function recognise(clauses: readonly Clause[], order: Points): Clause[] {
  const loci = clauses.map((clause): Clause => {
    if (isConstruction(clause) || !pointsOf(clause.fact).length) return clause;
    const { fact, ...written } = clause;
    const locus = constructionFor(fact, latestOf(pointsOf(fact), order));
    return locus ? { ...locus, ...written } : clause;
  });
  const binding = groupedBy(
    loci.filter(clause => pointsOfClause(clause).length),
    clause => latestOf(pointsOfClause(clause), order)
  );
  const replaced = new Map<Clause, Clause[]>();
  for (const [X, [a, b, third]] of binding) {
    if (!b || third || !isConstruction(a) || !isConstruction(b)) continue;
    if ([a, b].some(({ outputs, inputs }) => outputs[0] !== X || new Set([X, ...inputs]).size < 3)) continue;
    const both = meeting(a, b) ?? meeting(b, a);
    const span = a.span &&
      b.span && { start: Math.min(a.span.start, b.span.start), end: Math.max(a.span.end, b.span.end) };
    if (both) replaced.set(a, [{ ...both, ...(span && { span }) }]).set(b, []);
  }
  return loci.flatMap(clause => replaced.get(clause) ?? [clause]);
}
