/** Whatever the figure, a command answers or names a mistake of the user's. It never fails with an internal error. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openCells, runCell } from '../support/cells.js';
import { scripts } from '../syntax/geoscript/scripts.js';

const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 12), seed: Number(process.env.FUZZ_SEED ?? 11) };

const SHAPES = ['let ABC = triangle();', 'let A, B, C = Point();', 'let ABC = triangle(); angle(ABC) = 90°;'];

const RULES = [
  ...['PQ = PR', 'PQ = #', 'PQ = #; PR = #; QR = #', 'PQ = 2 * QR', 'PQ = t * PR', 'area(PQR) = #', 'PQ < PR'],
  ...['angle(PQR) = #0°', 'angle(PQR) = 2 * angle(QRP)', 'perpendicular(PQ, PR)', 'collinear(P, Q, R)']
];

const POINTS = [
  ...['mid(PQ)', 'foot(P, QR)', 'circumcenter(PQR)', 'incenter(PQR)', 'orthocenter(PQR)', 'centroid(PQR)', 'Point()'],
  ...['Point() on PQ', 'Point() on Segment(PQ)', 'Point() on circumcircle(PQR)', 'Point() on Circle(P, Q)'],
  ...['intersection(bisector(PQR), PR)', 'intersection(PQ, RS)', 'reflect(PQ).t(R)', 'homothety(P, t).t(Q)']
];

const CLAIMS = [
  ...['PQ = RS', 'PQ = PR', 'PQ = #', 'PQ < PR + RQ', 'PQ * RS = PR * QS', 'area(PQR) = #', 'area(PQR) = area(PQS)'],
  ...['angle(PQR) = angle(QRP)', 'angle(PQR) = #0°', 'collinear(P, Q, R)', 'concyclic(P, Q, R, S)', 'P = Q'],
  ...['parallel(PQ, RS)', 'perpendicular(PQ, RS)', 'similar(PQR, QRS)', 'mid(PQ) = mid(RS)']
];

/** These hold in every figure, so that an exercise is set and its steps are marked. */
const THEOREMS = [
  'PQ + QR > PR - PQ',
  'parallel(Line(mid(PQ), mid(PR)), QR)',
  'area(PQR) = area(QRP)',
  'angle(PQR) + angle(QRP) + angle(RPQ) = 180°',
  'PQ^2 + PR^2 - QR^2 = 2 * PQ * PR * cos(angle(QPR))'
];

const QUANTITIES = ['PQ', 'PQ / RS', 'angle(PQR)', 'area(PQR)', 'radius(circumcircle(PQR))', 't'];

/** One of the templates, with some of `names` for P, Q, R and S, and a whole number for each #. */
function filled(templates, names) {
  const numbers = fc.array(fc.integer({ min: 3, max: 13 }), { minLength: 3, maxLength: 3 });
  const points = fc.shuffledSubarray([...names], { minLength: names.length });
  return fc.tuple(fc.constantFrom(...templates), points, numbers).map(([template, points, numbers]) => {
    const unused = [...numbers];
    return template
      .replace(/[PQRS](?![a-z])/g, role => points['PQRS'.indexOf(role) % points.length])
      .replace(/#/g, () => unused.pop());
  });
}

const figures = fc
  .tuple(
    fc.constantFrom(...SHAPES),
    fc.array(filled(RULES, 'ABC'), { maxLength: 2 }),
    filled(
      POINTS.filter(point => !point.includes('RS')),
      'ABC'
    ),
    filled(POINTS, 'ABCD')
  )
  .map(([shape, rules, D, E]) => [
    `${shape} let t = parameter(1/2, 2);`,
    ...rules.map(rule => `${rule};`),
    `let D = ${D}; let E = ${E};`
  ]);

const claims = fc.oneof(filled(CLAIMS, 'ABCDE'), filled(THEOREMS, 'ABCDE'));
const quantities = filled(QUANTITIES, 'ABCDE');
const points = fc.constantFrom(...'ABCDE');
const methods = fc.constantFrom('auto', 'deduce', 'full-angle', 'area', 'wu');

const everyCommand = fc
  .tuple(claims, claims, claims, quantities, points, points, methods)
  .map(([claim, goal, step, quantity, P, Q, method]) => [
    `[method = ${method}] prove ${claim};`,
    `assert ${step};`,
    `find ${quantity};`,
    ...['conditions;', 'discover;', `discover ${P};`, `locus ${P};`, `locus ${P} over ${Q};`, `animate ${Q};`],
    ...['vary;', `vary branches testing ${claim};`, `vary t testing ${goal};`, `plot ${quantity} over t;`],
    ...[`exercise ${goal};`, 'hint;', `step ${step};`, 'hint;', `step ${goal};`],
    ...['%save all.geo', '%save all.jgex', '%save all.ag', `%help ${P}`, '%load all.jgex', '%load all.ag']
  ]);

/** Resolves to the commands that were answered. */
async function expectNoInternalError(figure, commands) {
  const answered = [];
  const { run } = openCells();
  for (const [i, code] of [...figure, ...commands].entries()) {
    const { ename, evalue } = await run(code, { cellId: String(i), preferences: { timeLimit: 0.5 } });
    if (ename === 'InternalError') expect.fail(`${code} ${evalue}`);
    if (!ename) answered.push(code);
  }
  return answered;
}

test.each([
  ['school figures', figures],
  ['figures made with every function of the language', scripts.map(script => [script])]
])(
  'no command gives an internal error on %s',
  async (_, figures) => {
    const answered = [];
    const property = fc.asyncProperty(figures, everyCommand, async (figure, commands) => {
      answered.push(...(await expectNoInternalError(figure, commands)));
    });
    await fc.assert(property, { ...RUNS, endOnFailure: true });
    // A hint is answered only if the figure exists and its exercise was set.
    expect(answered).toContain('hint;');
  },
  RUNS.numRuns * 60_000
);

test('a hint is answered where the search meets a ratio whose square is near a simple fraction by chance', async () => {
  const { outputs } = await runCell(
    'let PQR = triangle(); PQ = 26; PR = 26; QR = 20; let N = mid(QR); exercise area(PQR) = 240;\nhint;'
  );
  expect(outputs.at(-1).data['text/plain']).toMatch(/^Hint:/);
});
