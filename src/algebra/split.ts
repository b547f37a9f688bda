/** Finds those factors of a polynomial that are cheap to find. They need not be irreducible. */
import { greatestCommonDivisor, Polynomial, type PolynomialTerm } from './polynomial.js';

/** A quadratic with more terms than this is left whole. */
const LONGEST_QUADRATIC = 150;

/** A smaller common divisor of sampled values is put down to chance, and not to a common factor. */
const LEAST_COMMON_VALUE = 500n;

const sampleValue = (variable: number): bigint => BigInt(10_007 + 104_729 * variable + 7_919 * variable ** 2);

const termValue = ({ coefficient, exponents }: PolynomialTerm): bigint =>
  exponents.reduce(
    (value, exponent, i) => (exponent ? value * sampleValue(i) ** BigInt(exponent) : value),
    coefficient
  );

/** The greatest monomial that divides every term, by its exponents, and what is left of the terms. */
export function withoutMonomial(terms: readonly PolynomialTerm[]): { monomial: number[]; terms: PolynomialTerm[] } {
  const monomial = terms[0].exponents.map((_, i) =>
    terms.reduce((least, { exponents }) => Math.min(least, exponents[i] ?? 0), Infinity)
  );
  const lowered = ({ coefficient, exponents }: PolynomialTerm): PolynomialTerm => ({
    coefficient,
    exponents: exponents.map((exponent, i) => exponent - (monomial[i] ?? 0))
  });
  return { monomial, terms: terms.map(lowered) };
}

const withoutCommonFactor = (p: Polynomial): Polynomial => Polynomial.of(withoutMonomial(p.terms).terms).primitive();

/** A factor that lacks a variable divides each coefficient of that variable's powers, the shortest included. */
function candidatesLacking(variable: number, p: Polynomial, terms: PolynomialTerm[], values: bigint[]): Polynomial[] {
  const totals = new Map<number, bigint>();
  terms.forEach(({ exponents }, i) => {
    const exponent = exponents[variable] ?? 0;
    totals.set(exponent, (totals.get(exponent) ?? 0n) + values[i] / sampleValue(variable) ** BigInt(exponent));
  });
  if (totals.size < 2 || [...totals.values()].reduce(greatestCommonDivisor) < LEAST_COMMON_VALUE) return [];
  const coefficients = p.coefficientsIn(variable).filter(({ isZero }) => !isZero);
  return split(withoutCommonFactor(coefficients.reduce((a, b) => (b.size < a.size ? b : a))));
}

function wholeRoot(n: bigint): bigint | undefined {
  const root = n > 0n && n < 2n ** 100n ? BigInt(Math.round(Math.sqrt(Number(n)))) : 0n;
  return root && root * root === n ? root : undefined;
}

function squareRoot(p: Polynomial): Polynomial | undefined {
  if (p.isZero) return p;
  const { coefficient, exponents } = p.leadingTerm;
  const first = wholeRoot(coefficient);
  if (!first || exponents.some(exponent => exponent % 2)) return undefined;
  let root = Polynomial.of([{ coefficient: first, exponents: exponents.map(exponent => exponent / 2) }]);
  const doubled = root.scale(2n);
  for (let rest = p.subtract(root.power(2)); !rest.isZero;) {
    const next = root.size < p.size ? Polynomial.of([rest.leadingTerm]).divide(doubled) : undefined;
    if (!next) return undefined;
    rest = rest.subtract(root.scale(2n).add(next).multiply(next));
    root = root.add(next);
  }
  return root;
}

/** ax² + bx + c has a factor in common with 2ax + b + √(b² − 4ac), if that root is a polynomial. */
function candidatesOfQuadratic(variable: number, p: Polynomial): Polynomial[] {
  const [c, b, a] = p.coefficientsIn(variable);
  const root = squareRoot(b.power(2).subtract(a.multiply(c).scale(4n)));
  return root ? split(withoutCommonFactor(a.multiply(Polynomial.variable(variable)).scale(2n).add(b).add(root))) : [];
}

function* candidates(p: Polynomial): Generator<Polynomial> {
  const { terms } = p;
  const values = terms.map(termValue);
  const degrees = terms[0].exponents.map((_, i) => Math.max(...terms.map(({ exponents }) => exponents[i] ?? 0)));
  for (const variable of degrees.keys()) yield* candidatesLacking(variable, p, terms, values);
  const isWorthTrying = p.size <= LONGEST_QUADRATIC && degrees.includes(2) && !degrees.includes(1);
  if (isWorthTrying) yield* candidatesOfQuadratic(degrees.indexOf(2), p);
}

/** Primitive factors, with repeats, whose product is the given primitive polynomial, which no variable divides. */
export function split(p: Polynomial): Polynomial[] {
  if (p.isConstant) return [];
  for (const factor of candidates(p)) {
    const quotient = p.divide(factor);
    if (quotient) return [factor, ...split(quotient)];
  }
  return [p];
}
