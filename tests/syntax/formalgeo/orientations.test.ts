import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Orientations } from '../../../src/syntax/formalgeo/orientations.js';
import { ANY, NEGATIVE, POSITIVE, ZERO } from '../../../src/syntax/formalgeo/signs.js';

const NAMES = [...'ABCDEF'];
const TRIPLES = NAMES.flatMap(A => NAMES.flatMap(B => NAMES.map(C => A + B + C))).filter(
  ABC => new Set(ABC).size === 3
);

it('never rules out what is true of some points, even on a grid that is full of lines', () => {
  const places = fc.uniqueArray(fc.nat(15), { minLength: 6, maxLength: 6 });
  let concluded = 0;
  const property = fc.property(places, fc.shuffledSubarray(TRIPLES, { maxLength: 10 }), (cells, told) => {
    const vector = (P, Q) => {
      const [p, q] = [P, Q].map(name => cells[NAMES.indexOf(name)]);
      return [(q % 4) - (p % 4), (q >> 2) - (p >> 2)];
    };
    const signOf = ([A, B, C]) => {
      const [[x, y], [u, v]] = [vector(A, B), vector(A, C)];
      return [NEGATIVE, ZERO, POSITIVE][Math.sign(x * v - y * u) + 1];
    };
    const isBetween = ([A, X, B]) => signOf(A + X + B) === ZERO && vector(X, A).some((d, i) => d * vector(X, B)[i] < 0);
    const known = new Orientations(NAMES.join(''));
    known.addOverlaps(TRIPLES.filter(isBetween).map(([A, X, B]) => [X, A + B]));
    for (const ABC of told) known.addSigns(ABC, signOf(ABC));
    if (signOf('ABC') === POSITIVE && signOf('CDA') === POSITIVE) known.addPolygon('ABCD');
    for (const ABC of ['ABC', 'BCD', 'DEF']) known.tryCases(ABC);
    expect(TRIPLES.filter(ABC => !(known.of(ABC) & signOf(ABC)))).toEqual([]);
    concluded += TRIPLES.filter(ABC => known.of(ABC) !== ANY).length - 6 * told.length;
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
  expect(concluded).toBeGreaterThan(0);
});

it('finds by cases that three quadrilaterals make up a counter-clockwise triangle', () => {
  const known = new Orientations('ABCDEFP');
  known.addOverlaps([
    ['D', 'AB'],
    ['E', 'BC'],
    ['F', 'CA']
  ]);
  for (const face of ['ADPF', 'BEPD', 'CFPE']) known.addPolygon(face);
  known.tryCases('ABC');
  expect(known.of('ABC')).toBe(POSITIVE);
});
