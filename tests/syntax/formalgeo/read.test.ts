import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { explainFailure } from '../../../src/figure/conflict.js';
import { valueOf } from '../../../src/figure/measure.js';
import { sampleFigures } from '../../../src/figure/sample.js';
import { readText } from '../../../src/syntax/index.js';
import { BASE_ANGLE, BASE_ANGLE_SCRIPT, formalGeo } from '../../support/formalgeo.js';

function read(text) {
  const [reading] = readText(text);
  return 'statement' in reading ? reading : expect.fail(JSON.stringify(reading.diagnostics));
}

const linesOf = (...problem) =>
  read(formalGeo(...problem))
    .script.trim()
    .split('\n');
const length = (AB, value) => `Equal(LengthOfLine(${AB}),${value})`;
const angle = (ABC, value) => `Equal(MeasureOfAngle(${ABC}),${value})`;

const TRIANGLE = 'Shape(KL,LM,MK)';
const QUADRILATERAL = 'Shape(KL,LM,MN,NK)';
const TWO_TRIANGLES = `${TRIANGLE} Shape(PQ,QR,RP)`;
/** The right angle is at L. */
const SIDES = [length('KL', 8), length('LM', 6), length('MK', 10)].join(' ');
const SECTORS = 'Shape(WKL,LO,OK) Shape(WLK,KO,OL) Cocircular(W,KL)';
const SIXTH = `IsCentreOfCircle(O,W) ${length('OK', 3)} ${angle('LOK', 60)}`;

it('a problem becomes the script that a person would write, whatever answer the file holds', () => {
  const withAnswer = JSON.stringify({ ...JSON.parse(BASE_ANGLE), problem_answer: '5', theorem_seqs: ['a(1,KLM)'] });
  expect([read(BASE_ANGLE).script, read(withAnswer).script]).toEqual([BASE_ANGLE_SCRIPT, BASE_ANGLE_SCRIPT]);
});

describe('the goal has its value in every figure', () => {
  it.each([
    [TRIANGLE, SIDES, 'Add(AreaOfTriangle(KLM),PerimeterOfTriangle(KLM))', 48],
    [TRIANGLE, SIDES, 'HeightOfTriangle(LMK)', 4.8],
    [TRIANGLE, SIDES, 'Tan(MeasureOfAngle(MKL))', 0.75],
    [TRIANGLE, SIDES, 'MeasureOfAngle(MLK)', 270],
    [TRIANGLE, `${SIDES} IsMedianOfTriangle(LD,LMK)`, 'LengthOfLine(LD)', 5],
    [TRIANGLE, `${SIDES} IsAltitudeOfTriangle(LD,LMK)`, 'LengthOfLine(MD)', 3.6],
    [TRIANGLE, `${SIDES} IsMidsegmentOfTriangle(DE,KLM)`, 'LengthOfLine(DE)', 3],
    [TRIANGLE, `${SIDES} IsIncenterOfTriangle(P,KLM)`, 'Pow(LengthOfLine(LP),2)', 8],
    [TRIANGLE, `${SIDES} IsCentroidOfTriangle(P,KLM)`, 'LengthOfLine(LP)', 10 / 3],
    [TRIANGLE, `IsoscelesRightTriangle(KLM) ${length('LM', '3*sqrt(2)')}`, 'LengthOfLine(KL)', 3],
    [`${TRIANGLE} Collinear(LDM)`, `${SIDES} IsBisectorOfAngle(KD,MKL)`, 'LengthOfLine(LD)', 8 / 3],
    [TWO_TRIANGLES, `${SIDES} MirrorCongruentBetweenTriangle(KLM,PQR)`, 'LengthOfLine(PQ)', 10],
    [
      TWO_TRIANGLES,
      `${SIDES} SimilarBetweenTriangle(KLM,PQR) ${length('PQ', 2)}`,
      'RatioOfSimilarTriangle(KLM,PQR)',
      4
    ],
    [QUADRILATERAL, `Parallelogram(KLMN) ${angle('KLM', 115)}`, 'MeasureOfAngle(LMN)', 65],
    [QUADRILATERAL, `Trapezoid(KLMN) ${angle('KLM', 75)}`, 'MeasureOfAngle(NKL)', 105],
    [QUADRILATERAL, `IsoscelesTrapezoid(KLMN) ${angle('KLM', 75)}`, 'MeasureOfAngle(LMN)', 75],
    [QUADRILATERAL, 'RightTrapezoid(KLMN)', 'MeasureOfAngle(NKL)', 90],
    [QUADRILATERAL, `Kite(KLMN) ${angle('KLM', 105)}`, 'MeasureOfAngle(MNK)', 105],
    [QUADRILATERAL, [angle('KLM', 30), angle('LMN', 50), angle('MNK', 35)].join(' '), 'MeasureOfAngle(NKL)', 245],
    [SECTORS, SIXTH, 'MeasureOfArc(WLK)', 300],
    [SECTORS, SIXTH, 'LengthOfArc(WKL)', Math.PI],
    [SECTORS, SIXTH, 'Sub(AreaOfCircle(W),AreaOfSector(WKL))', 7.5 * Math.PI],
    [SECTORS, `${SIXTH} IsMidpointOfArc(M,WLK)`, 'MeasureOfAngle(MOL)', 150],
    [
      `${SECTORS} Shape(KP,PL,WKL)`,
      `${SIXTH} IsTangentOfCircle(PK,W) IsTangentOfCircle(PL,W)`,
      'MeasureOfAngle(KPL)',
      120
    ],
    ['Cocircular(W,KLMN)', `IsDiameterOfCircle(KM,W) ${angle('MKL', 25)}`, 'MeasureOfArc(WMK)', 180],
    ['Cocircular(W)', 'Equal(PerimeterOfCircle(W),14*pi)', 'DiameterOfCircle(W)', 14]
  ])('%s %s: %s', (construction, hypotheses, goal, value) => {
    const [{ sketch, quantity }] = read(formalGeo(construction, hypotheses, `Value(${goal})`)).statement.commands;
    const [first, second, third] = sampleFigures(sketch);
    const unit = quantity.kind === 'angle' ? 180 / Math.PI : 1;
    for (const figure of [first, second, third])
      expect(valueOf(quantity.expression, figure) * unit).toBeCloseTo(value, 6);
  });
});

describe('order', () => {
  it('is said once for faces that share lines', () => {
    const lines = linesOf(
      'Shape(KD,DE,EK) Shape(DL,LM,ME,ED) Collinear(KDL) Collinear(KEM)',
      'ParallelBetweenLine(DE,LM)',
      'Value(MeasureOfAngle(KLM))'
    );
    expect(lines.slice(3)).toEqual([
      'between(K, D, L);',
      'between(K, E, M);',
      'counterclockwise(KDE);',
      'parallel(DE, LM);',
      'find angle(KLM);'
    ]);
  });

  it('leaves a face free to be dented, and its angles to be reflex', () => {
    expect(linesOf(QUADRILATERAL, angle('KLM', '2*x'), 'Value(x)').slice(4, 6)).toEqual([
      'counterclockwise(KLMN);',
      'clockwise_angle(KLM) = (2x)°;'
    ]);
  });

  it('adds up given angles to tell that their sum is not reflex', () => {
    const goalWith = second =>
      linesOf('', `${angle('KOL', 80)} ${angle('LOM', second)}`, 'Value(MeasureOfAngle(KOM))').at(-1);
    expect([goalWith(95), goalWith(105)]).toEqual(['find angle(KOM);', 'find clockwise_angle(KOM);']);
  });

  it('keeps the direction of parallels, and points apart, where nothing else does', () => {
    expect(linesOf('', 'ParallelBetweenLine(KL,MN)', 'Value(LengthOfLine(KL))').slice(3, 5)).toEqual([
      'same_direction(KL, MN);',
      'distinct(K, L, M, N);'
    ]);
  });

  it('keeps the sides of a face clear of its arcs, and of each other', () => {
    const rulesFor = faces =>
      linesOf(`${faces} Cocircular(W,KLM)`, '', 'Value(x)').filter(line => /tangent|>=|disjoint/.test(line));
    expect(rulesFor('Shape(KP,PL,WKL) Shape(LQ,QM,WLM) Collinear(PLQ) Collinear(PKM)')).toEqual([
      'tangent(PL, w);',
      '[display = false] angle(QML) >= ccw_arc(w, LM) / 2;'
    ]);
    expect(rulesFor('Shape(WKL,LP,PQ,QK)')).toEqual(['disjoint(KQ, LP);']);
  });

  it('is not taken from a claim', () => {
    expect(
      linesOf(TRIANGLE, 'Point(D)', 'Relation(IsMidpointOfLine(D,KL))').filter(line => line.includes('D,'))
    ).toEqual(['let D, K, L, M = Point();', 'distinct(D, K, L, M);', 'prove midpoint(D, KL);']);
  });
});

it('a radius is drawn only if the diagram has it', () => {
  const tangentWith = construction =>
    linesOf(construction, 'IsCentreOfCircle(O,W) IsTangentOfCircle(PK,W)', 'Value(LengthOfLine(PK))').at(-2);
  expect([tangentWith('Shape(OK)'), tangentWith('')]).toEqual(['tangent(PK, w);', '[display = false] tangent(PK, w);']);
});

it.each([
  ['Shape(KL.LM，MK', 'Equal(LengthOfLine(KL)，3a', 'Value(a,)'],
  ['Shape(KL,LM,MK) Shape(KL,MK,LM) Shape(KLLMMK)', 'Equal(LengthOfLine(KL).3*a))', 'Value(a,2*a+1)'],
  ['Shape(KL,LM,MK)', 'Equal(LengthOfLine(KL),3*a) Equal(3*a,LengthOfLine(LK))', 'Value( a )']
])('slips and repetitions change nothing: %s %s %s', (...problem) => {
  expect(linesOf(...problem)).toEqual(linesOf(TRIANGLE, length('KL', '3*a'), 'Value(a)'));
});

describe('a mistake points at the statement of the file', () => {
  it.each([
    [length('KL', '2*X'), 'An unknown is a small letter: x.'],
    ['Paralelogram(KLMN)', 'Did you mean Parallelogram?'],
    ['IsMedianOfTriangle(LD,KLM)', 'Write IsMedianOfTriangle(AD,ABC).'],
    [length('KK', 1), 'names a point twice'],
    [length('KL', '1/0'), 'divides by zero'],
    [length('KL', '2;'), '";" cannot stand here']
  ])('%s', (statement, advice) => {
    const text = formalGeo(TRIANGLE, `${angle('KLM', 50)} ${statement}`, 'Value(x)');
    const [{ span, message, hint }] = readText(text)[0].diagnostics;
    expect([text.slice(span.start, span.end), `${message} ${hint}`]).toEqual([
      statement,
      expect.stringContaining(advice)
    ]);
  });

  it('when the givens conflict', () => {
    const text = formalGeo(TRIANGLE, `${SIDES} ${length('KL', 9)}`, 'Value(x)');
    const { span } = explainFailure(read(text).statement.sketch).diagnostic;
    expect(text.slice(span.start, span.end)).toBe(length('KL', 9));
  });

  it.each([
    [BASE_ANGLE.slice(0, -3), 'not valid JSON'],
    [`[${BASE_ANGLE}]`, 'a list of problems'],
    [formalGeo(TRIANGLE, '', ''), 'has one goal'],
    [formalGeo(TRIANGLE, '', 'Value(x)', { image_cdl: [1] }), 'image_cdl must hold only strings']
  ])('or at the fault in its JSON: %#', (text, words) => {
    expect(readText(text)[0].diagnostics[0].message).toContain(words);
  });
});

it('prose stays a comment', () => {
  const { script } = read(
    formalGeo(TRIANGLE, '', 'Value(x)', { problem_text_en: `a\nKL = 1;\u2028${'word '.repeat(40)}` })
  );
  expect(script.split('\n').findIndex(line => !line.startsWith('# '))).toBe(4);
});

it('no damage to a statement is a crash', () => {
  const problem = [
    `${SECTORS} Shape(KP,PL,WKL) Collinear(OKQ)`,
    `${SIXTH} IsTangentOfCircle(PK,W) Kite(OKPL)`,
    'Value(Sin(x))'
  ];
  const damage = fc.tuple(fc.nat(2), fc.nat(), fc.nat(3), fc.constantFrom('', ...'KOW(),x0*/-'));
  const property = fc.property(fc.array(damage, { maxLength: 3 }), edits => {
    const parts = [...problem];
    for (const [part, place, cut, put] of edits) {
      parts[part] = [...parts[part]].toSpliced(place % parts[part].length, cut, put).join('');
    }
    expect(readText(formalGeo(...parts))).toHaveLength(1);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});
