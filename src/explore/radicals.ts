/** The real roots of polynomials of degree 2 and 4, where square roots can express them. */
import { rational } from '../algebra/rational.js';
import { absolute } from '../algebra/interval/integers.js';
import { nestedRootTerm, rootTerm, scaledTerms, wholeTerm, type ExactTerm } from './closed-forms.js';

const SIGNS = [rational(1), rational(-1)];
const HALF = rational(1, 2);

const plusOrMinus = (term: ExactTerm): ExactTerm[] => SIGNS.flatMap(sign => scaledTerms(sign, [term]));

/** Of c + bx + ax². */
export function quadraticRoots([c, b, a]: readonly bigint[]): ExactTerm[][] {
  const discriminant = b * b - 4n * a * c;
  if (a === 0n || discriminant < 0n) return [];
  const centre = wholeTerm(rational(-b, 2n * a));
  return plusOrMinus(rootTerm(rational(discriminant, 4n * a * a))).map(root => [centre, root]);
}

/** The whole roots of z³ + az² + bz + c, by bisection on each stretch where it only rises or only falls. */
function wholeRootsOfCubic(a: bigint, b: bigint, c: bigint): bigint[] {
  const cubic = (z: bigint): bigint => ((z + a) * z + b) * z + c;
  const slope = (z: bigint): bigint => (3n * z + 2n * a) * z + b;
  const bound = 1n + absolute(a) + absolute(b) + absolute(c);
  /** The two neighbours between which a function that is monotonic from `low` to `high` changes its sign. */
  function crossing(f: (z: bigint) => bigint, from: bigint, to: bigint): bigint[] {
    let [low, high] = [from, to];
    while (high - low > 1n) {
      const middle = (low + high) >> 1n;
      if (f(middle) > 0n === f(from) > 0n) low = middle;
      else high = middle;
    }
    return [low, high];
  }
  const inflection = -a / 3n;
  const ends = [-bound, ...crossing(slope, -bound, inflection), ...crossing(slope, inflection, bound), bound];
  const candidates = ends.slice(1).flatMap((end, i) => crossing(cubic, ends[i], end));
  return [...new Set([...ends, ...candidates])].filter(z => cubic(z) === 0n);
}

/**
 * Of y⁴ + py² + qy + r. By Euler's method its roots are (±√z₁ ± √z₂ ± √z₃) / 2, for the roots z of the resolvent
 * z³ + 2pz² + (p² − 4r)z − q². If just one of those is rational, the other two make a nested root.
 */
function depressedRoots(p: bigint, q: bigint, r: bigint): ExactTerm[][] {
  const resolvent = wholeRootsOfCubic(2n * p, p * p - 4n * r, -q * q).filter(z => z >= 0n);
  const [first, second, third] = resolvent.map(z => plusOrMinus(rootTerm(rational(z, 4n))));
  if (!first) return [];
  if (third) return first.flatMap(x => second.flatMap(y => third.map(z => [x, y, z])));
  const [z] = resolvent;
  if (z === 0n) {
    const squares = quadraticRoots([r, p, 1n]);
    return squares.flatMap(square => plusOrMinus(nestedRootTerm(square)).map(root => [root]));
  }
  // y = (s ± √(−2p − z − 2q/s)) / 2, for s = ±√z.
  return plusOrMinus(rootTerm(rational(z))).flatMap(s => {
    const radicand = [wholeTerm(rational(-2n * p - z)), ...scaledTerms(rational(-2n * q, z), [s])];
    return plusOrMinus(nestedRootTerm(radicand)).map(root => scaledTerms(HALF, [s, root]));
  });
}

/** Candidates for the roots of e + dx + cx² + bx³ + ax⁴, if it is irreducible. Some are no roots, or not real. */
export function quarticRoots([e, d, c, b, a]: readonly bigint[]): ExactTerm[][] {
  if (a === 0n) return [];
  // With y = 4ax + b, the polynomial is monic, has whole coefficients and has no term in y³.
  const p = 16n * a * c - 6n * b ** 2n;
  const q = 8n * b ** 3n - 32n * a * b * c + 64n * a ** 2n * d;
  const r = 256n * a ** 3n * e - 64n * a ** 2n * b * d + 16n * a * b ** 2n * c - 3n * b ** 4n;
  return depressedRoots(p, q, r).map(y => scaledTerms(rational(1n, 4n * a), [wholeTerm(rational(-b)), ...y]));
}
