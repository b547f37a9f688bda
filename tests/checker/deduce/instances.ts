/** Arguments for every rule. */
import { RULES } from '../../../src/checker/deduce/rules.js';
import {
  add,
  constant,
  degrees,
  measure,
  multiply,
  negate,
  product,
  scalar,
  squareRoot
} from '../../../src/model/expression.js';

const ratio = text => measure('ratio', ...text);
const angle = text => measure('angle', ...text);

const VECTORS = [
  [constant(-1, 2), constant(0)],
  [constant(0), constant(2)],
  [constant(1), constant(-1)],
  [constant(-1), negate(squareRoot(constant(1)))],
  [scalar('t'), constant(0)]
].map(values => ['ABCD', values]);

const RATIOS = [
  ['', [ratio('AXXB'), constant(-2)]],
  ['', [ratio('AXAB'), negate(ratio('CYCD'))]],
  ['', [product(ratio('AXXB'), ratio('BYYC')), constant(1)]]
];

const ANGLES = [
  ['ABCBCACAB', [add(add(angle('ABC'), angle('BCA')), angle('CAB')), degrees(180)]],
  ['ABCBCA', [angle('ABC'), angle('ACB')]],
  ['ABCBCA', [add(angle('ABC'), angle('ACB')), degrees(135)]],
  ['ABCBCA', [angle('ABC'), multiply(constant(2), angle('ACB'))]],
  ['ABCPQR', [angle('ABC'), angle('RQP')]],
  ['ABC', [angle('CBA'), degrees(45)]],
  ['ABC', [angle('ABC'), degrees(90)]],
  ['ABC', [angle('ABC'), degrees(180)]],
  ['ABC', [multiply(constant(2), angle('ABC')), degrees(90)]],
  ['ABCPQR', [add(angle('ABC'), angle('PQR')), degrees(180)]],
  ['ABCPQR', [add(angle('ABC'), angle('PQR')), degrees(90)]],
  ['ABCPQR', [angle('ABC'), multiply(constant(2), angle('PQR'))]]
];

const SINES = [45, 90].map(size => ['ABC', [degrees(size)]]);

const WITH_VALUES = {
  vectorParts: VECTORS,
  vectorPartsConverse: VECTORS,
  signedRatios: RATIOS,
  signedRatiosConverse: RATIOS,
  unsignedAngles: ANGLES,
  unsignedAnglesConverse: ANGLES,
  knownSine: SINES,
  knownSineConverse: SINES,
  stewart: [constant(1, 3), constant(-3, 4)].map(t => ['PAXB', [t]])
};

export function stepsOf(rule) {
  const lists = [...'ABCDEFGHI'].map((_, i, letters) => letters.slice(0, i + 1));
  const plain = () => [[lists.find(points => RULES.get(rule).state(points, []))]];
  return (WITH_VALUES[rule] ?? plain()).map(([points, values]) => ({ rule, points: [...points], values }));
}
