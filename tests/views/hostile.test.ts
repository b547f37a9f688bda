import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { LIMITS } from '../../src/model/limits.js';
import { MIME_TYPES } from '../../src/views/mime.js';
import { runCell, SIMSON_FIGURE } from '../support/cells.js';
import { copyOf, show } from './show.js';

const RUNS = Number(process.env.PORISM_FUZZ_RUNS ?? 60);
const MARKUP = '<img src=x onerror=alert(1)>';
let samples;

beforeAll(async () => {
  const claim = 'collinear(P, Q, R)';
  const methods = ['deduce', 'full-angle', 'area', 'wu'].map(method => `[method = ${method}] prove ${claim};`);
  const { outputs } = await runCell(`${SIMSON_FIGURE}${methods.join('')} prove PQ = QR; discover P; exercise ${claim};
    let t = parameter(0, 1); [count = 2] vary t; plot (t * AB) over t;`);
  const types = Object.values(MIME_TYPES);
  samples = outputs.flatMap(({ data }) => Object.entries(data).filter(([type]) => types.includes(type)));
  samples = samples.filter(
    ([type], i) => type === MIME_TYPES.proof || samples.findIndex(([first]) => first === type) === i
  );
  expect(new Set(samples.map(([type]) => type)).size).toBe(types.length);
}, 60_000);

/** Every place in the data, as its holder and its key. */
const placesIn = data =>
  typeof data === 'object' && data ? Object.keys(data).flatMap(key => [[data, key], ...placesIn(data[key])]) : [];

function textOf(type, payload) {
  const { host, close } = show(type, payload);
  const text = host.textContent;
  expect(host.querySelector('img, script, a[href], [onerror]')).toBeNull();
  close();
  return text;
}

test('data of any other shape gets a short message', () => {
  const property = fc.property(fc.constantFrom(...Object.values(MIME_TYPES)), fc.jsonValue(), (type, payload) => {
    expect(textOf(type, payload)).toMatch(/^This output cannot be shown .{10,350}$/s);
  });
  fc.assert(property, { seed: 5, numRuns: RUNS });
});

test('a payload that is changed anywhere is shown or refused, and never throws', () => {
  const values = fc.constantFrom(
    null,
    -1,
    0,
    1e9,
    1e308,
    '',
    'A',
    '0',
    '__proto__',
    'constructor',
    MARKUP,
    [],
    {},
    true,
    undefined
  );
  const property = fc.property(
    fc.nat(),
    fc.noBias(fc.nat()),
    fc.option(values, { freq: 3, nil: 'swap' }),
    (sample, place, value) => {
      const [type, original] = samples[sample % samples.length];
      const payload = copyOf(original);
      const places = placesIn(payload);
      const [[holder, key], [other, otherKey]] = [places[place % places.length], places[(place >> 8) % places.length]];
      holder[key] = value === 'swap' ? copyOf(other[otherKey]) : value;
      expect(textOf(type, payload)).not.toBe('');
    }
  );
  fc.assert(property, { seed: 6, numRuns: RUNS });
});

test.each([MARKUP, '__proto__'])('a point named %s is just a point', name => {
  for (const [type, payload] of samples.filter(([type]) => type === MIME_TYPES.proof)) {
    const text = textOf(type, JSON.parse(JSON.stringify(payload).replaceAll('"P"', JSON.stringify(name))));
    expect(text).toContain(`${name} is the foot`);
  }
});

test('a newer, a huge and a deeply nested payload are refused by name', () => {
  const [type, payload] = samples.find(([type]) => type === MIME_TYPES.proof);
  expect(textOf(type, { ...payload, proof: { ...payload.proof, version: 2 } })).toContain('newer Porism');
  expect(textOf(type.replace('v1', 'v2'), payload)).toContain('no view of');
  expect(textOf(type, { ...payload, message: 'x'.repeat(LIMITS.outputSize) })).toContain('larger than the limit');
  expect(textOf(type, JSON.parse(`${'['.repeat(9999)}${']'.repeat(9999)}`))).toContain('nested deeper');
});
