/** School problems, each with the end of its last line. */
const T = 'let ABC = triangle();';

export const PROBLEMS = [
  [`${T} AB = AC; angle(BAC) = 36°;`, 'find angle(ABC)', '= 72°'],
  [`${T} AB = 9; BC = 10; CA = 17;`, 'find area(ABC)', '= 36'],
  [`${T} angle(ABC) = 90°; angle(BAC) = 25°; AC = 8;`, 'find BC', '8 sin 25° ≈ 3.381'],
  [`${T} AB = 7; BC = 8; CA = 9;`, 'find angle(ABC)', 'arccos(2/7) ≈ 73.40°'],
  [`${T} AB = 5; AC = 8; angle(BAC) = 60°;`, 'find BC', '= 7'],
  [`${T} angle(BAC) = 45°; angle(ABC) = 30°; BC = 6;`, 'find AC', '3√2 ≈ 4.243'],
  [`${T} let x = unknown(); angle(A) = (2x + 10)°; angle(B) = (3x)°; angle(C) = (x + 20)°;`, 'find x', 'x = 25'],
  [
    `${T} let D = Point() on Segment(AB); let E = Point() on Segment(AC); DE parallel BC; AD = 2; DB = 3; DE = 4;`,
    'find BC',
    '= 10'
  ],
  [`${T} angle(BAC) = 90°; let H = foot(A, BC); BH = 4; HC = 9;`, 'find AH', '= 6'],
  [
    'let O, A = Point(); let w = Circle(O, A); let B = Point() on w; OA = 6; angle(AOB) = 60°;',
    'find length(minor_arc(w, AB))',
    '2π ≈ 6.283'
  ],
  ['let O, A = Point(); let w = Circle(O, A); let P = Point() on tangent(A, w); OA = 5; OP = 13;', 'find PA', '= 12'],
  ['let ABCD = cyclic_quadrilateral(); angle(DAB) = 105°;', 'find angle(BCD)', '= 75°'],
  ['let ABCD = rhombus(); let O = intersection(AC, BD); AC = 10; BD = 24;', 'find AB', '= 13'],
  [
    'let ABCD = quadrilateral(); let EFGH = quadrilateral(); similar(ABCD, EFGH); AB / EF = 2 / 3; area(ABCD) = 4;',
    'find area(EFGH)',
    '= 9'
  ],
  ['let A = Point(1, 2); let B = Point(7, 10);', 'find AB', '= 10'],
  ['let ABCD = parallelogram(); let O = intersection(AC, BD);', 'prove OA = OC', 'OC'],
  [`${T} AB = AC; let M = mid(BC);`, 'prove angle(BAM) = angle(CAM)', '∠CAM'],
  ['let ABCD = quadrilateral(); AB = AD; CB = CD;', 'prove angle(ABC) = angle(ADC)', '∠ADC']
];
