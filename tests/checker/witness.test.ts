import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boxWithRoot } from '../../src/checker/witness/existence.js';
import * as e from '../../src/model/expression.js';
import * as f from '../../src/model/fact.js';
import { restoreFigure, storeFigure } from '../../src/model/figure.js';
import { length } from '../../src/model/measures.js';
import { differencesOf } from '../../src/model/predicates.js';
import { definingFacts } from '../../src/model/sketch.js';
import { Unknowns } from '../../src/precise/unknowns.js';
import { certify, check } from '../../src/review/review.js';
import { anyFigure, made, SIMSON, sketchOf } from '../support/sketches.js';

const stored = (points, scalars = {}) => ({
  points: Object.entries(points).map(entry => entry.flat()),
  scalars: Object.entries(scalars)
});
const hasLength = ([P, Q], value) => f.equation(length(P, Q), value.kind ? value : e.constant(value));
const IN_LINE = f.equation(e.add(length('K', 'L'), length('L', 'M')), length('K', 'M'));

/** A proof of the first hypothesis, in no steps. Only its figure can be at fault. */
function argumentFrom(sketch, witness) {
  const goals = sketch.clauses.flatMap(definingFacts).slice(0, 1);
  return { sketch, goals, auxiliary: [], certificate: { method: 'deduce', steps: [] }, witness };
}

const verdictOn = (sketch, witness, ...conditions) =>
  certify(argumentFrom(sketch, witness), conditions).refusal?.code ?? 'accepted';

const storedVerdictOn = (sketch, witness) =>
  check({ format: 'porism-proof', version: 1, ...argumentFrom(sketch, witness), conditions: [] }).reason ?? 'accepted';

describe('the interval Newton test', () => {
  const boxFor = (sketch, figure) =>
    boxWithRoot(new Unknowns(sketch, figure), sketch.clauses.flatMap(definingFacts).flatMap(differencesOf));

  it('finds a root beside a constructed figure, and what is true of that root is not denied', () => {
    const property = fc.property(fc.nat(1000), seed => {
      const box = boxFor(SIMSON, anyFigure(SIMSON, seed));
      expect(box.certainlyHolds(f.noncollinear(...'ABC'))).toBe(true);
      expect(box.certainlyHolds(f.noncollinear(...'PQR'))).toBe(false);
    });
    fc.assert(property, { seed: 11, numRuns: 40 });
  });

  it('finds none where circles miss each other, however narrowly', () => {
    const property = fc.property(fc.integer({ min: 3, max: 40 }), fc.integer({ min: 2, max: 20 }), (gap, height) => {
      const sketch = sketchOf(
        'K L M',
        hasLength('KL', 2),
        hasLength('LM', 3),
        hasLength('KM', `5.${'0'.repeat(gap)}1`)
      );
      expect(boxFor(sketch, restoreFigure(stored({ K: [0, 0], L: [2, 10 ** -height], M: [5, 0] })))).toBeUndefined();
    });
    fc.assert(property, { seed: 12 });
  });
});

describe("a proof's figure", () => {
  const nearlyInLine = height => stored({ K: [0, 0], L: [2, height], M: [5, 0] });

  it.each([4e-5, 1e-6, 1e-9, 0])('may be %d from a double root, but not to meet a condition', height => {
    const sketch = sketchOf('K L M', IN_LINE);
    expect(verdictOn(sketch, nearlyInLine(height), f.between(...'KLM'))).toBe('accepted');
    expect(verdictOn(sketch, nearlyInLine(height), f.noncollinear(...'KLM'))).toBe('false-in-figure');
  });

  it.each([3, 4, 8, 16, 64])('may not meet a condition by being near a root of multiplicity %i', exponent => {
    const vanishes = f.equation(e.add(e.ONE, e.power(e.measure('area', ...'KLM'), exponent)), e.ONE);
    expect(verdictOn(sketchOf('K L M', vanishes), nearlyInLine(1e-4), f.noncollinear(...'KLM'))).not.toBe('accepted');
  });

  it('may not meet a condition by nearly keeping a weak inequality', () => {
    const tooShort = f.not(f.less(IN_LINE.values[1], IN_LINE.values[0]));
    const sketch = sketchOf('K L M', hasLength('KM', 5), tooShort);
    expect(verdictOn(sketch, nearlyInLine(1e-5))).toBe('accepted');
    expect(verdictOn(sketch, nearlyInLine(1e-5), f.noncollinear(...'KLM'))).toBe('false-in-figure');
  });

  it('may have redundant equations, if they agree exactly', () => {
    const witness = stored({ K: [0, 0], L: [1, 0], M: [0, 1] });
    const withHypotenuse = size =>
      sketchOf('K L M', hasLength('KL', 1), hasLength('KM', 1), f.perpendicular('KL', 'KM'), hasLength('LM', size));
    const [root, sine] = [e.squareRoot(e.constant(2)), e.apply('sin', e.degrees(1))];
    const tiny = [e.constant(`0.${'0'.repeat(150)}1`), e.power(sine, 8), e.power(sine, 64)];
    const hidden = e.subtract(e.ONE, e.apply('cos', e.power(sine, 30)));
    expect(verdictOn(withHypotenuse(root), witness, f.noncollinear(...'KLM'))).toBe('accepted');
    for (const excess of [...tiny, hidden]) {
      expect(verdictOn(withHypotenuse(e.add(root, excess)), witness)).toBe('figure-inconsistent');
    }
  });

  it.each([[[]], [[hasLength('KL', '1000000')]]])('may have lengths of a million and a millionth', redundant => {
    const sketch = sketchOf('K L M', hasLength('KL', '1000000'), hasLength('KM', '0.000001'), ...redundant);
    const witness = stored({ K: [3e5, 4e5], L: [9e5, 12e5], M: [3e5 - 8e-7, 4e5 + 6e-7] });
    expect(verdictOn(sketch, witness, f.distinct('K', 'M'), f.noncollinear(...'KLM'))).toBe('accepted');
  });

  it('may not blur a contradiction with a far point or a huge number', () => {
    const lengths = sketchOf('K L M', hasLength('KL', 1), hasLength('KL', 2));
    expect(verdictOn(lengths, stored({ K: [0, 0], L: [1, 0], M: [1e300, 0] }))).toBe('figure-inconsistent');
    const successor = sketchOf('', f.equation(e.scalar('t'), e.add(e.scalar('t'), e.ONE)));
    expect(verdictOn(successor, stored({}, { t: 1e300 }))).toBe('figure-inconsistent');
  });

  it('must have every point that a hypothesis speaks of, and near its place', () => {
    const sketch = sketchOf('K L', hasLength('KL', 1));
    expect(verdictOn(sketch, stored({ K: [0, 0] }))).toBe('figure-inconsistent');
    expect(verdictOn(sketch, stored({ K: [0, 0], L: [1.001, 0] }))).toBe('false-in-figure');
  });
});

describe("a construction's requirement", () => {
  const centre = made('circumcentre', 'O', 'K L M');

  it.each([1e-5, 1e-8])('is named when points %d from a line are given a circumcentre', height => {
    const sketch = sketchOf('K L M O', IN_LINE, centre);
    const witness = stored({ K: [-1, 0], L: [0, height], M: [1, 0], O: [0, (height ** 2 - 1) / (2 * height)] });
    expect(certify(argumentFrom(sketch, witness)).refusal).toMatchObject({ code: 'unmet-requirement', clause: centre });
    expect(storedVerdictOn(sketch, witness)).toMatch(/K, L, M are not collinear, which “.*circum.*” requires/);
  });

  it('must be met by a new proof, but a stored one may plainly break it', () => {
    const sketch = sketchOf('K L M O', f.coincide('K', 'L'), centre);
    const witness = stored({ K: [1, 0], L: [1, 0], M: [0, 1], O: [0, 0] });
    expect(verdictOn(sketch, witness)).toBe('unmet-requirement');
    expect(storedVerdictOn(sketch, witness)).toBe('accepted');
  });

  it('need not be met by the bisector of a straight angle', () => {
    const sketch = sketchOf('K L M X', f.collinear(...'KLM'), made('onEitherBisector', 'X', 'K L M'));
    expect(verdictOn(sketch, stored({ K: [-1, 0], L: [0, 0], M: [2, 0], X: [0, 1] }))).toBe('accepted');
  });

  it('need not be met by the shape that a figure starts from', () => {
    const sketch = sketchOf('', made('triangle', 'K L M'), f.collinear(...'KLM'));
    expect(verdictOn(sketch, storeFigure(anyFigure(sketchOf('K L M', f.collinear(...'KLM')))))).toBe('accepted');
  });
});
