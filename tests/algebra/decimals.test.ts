import { expect, test } from 'vitest';
import { decimalText, measuredText, numberText } from '../../src/algebra/decimals.js';

test.each([
  [5, '5', '5', '5'],
  [5.00001, '5', '5.000', '5'],
  [-Math.PI, '−3.142', '−3.142', '−3.14'],
  [0.0012345, '0.001234', '0.001234', '0.0012'],
  [3e6, '3000000', '3000000', '3000000'],
  [123456.789, '123500', '123500', '123456.79'],
  [-3e-14, '−3e-14', '0', '0']
])('%d is written %s, %s as a measurement, and %s in a label', (value, ...texts) => {
  expect([decimalText(value), measuredText(value), numberText(value)]).toEqual(texts);
});
