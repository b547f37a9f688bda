/** Theorems as a user would type them, each with a near miss: [name, figure, true claim, false claim]. */
const T = 'let ABC = triangle();';

export const THEOREMS = [
  ['Varignon', 'let ABCD = quadrilateral(); let P, Q, R, S = mid((AB, BC, CD, DA));', 'parallelogram(PQRS)', 'PR = QS'],
  [
    'opposite angles',
    'let ABCD = cyclic_quadrilateral();',
    'angle(ABC) + angle(CDA) = 180°',
    'angle(ABC) = angle(CDA)'
  ],
  ['named medians', T, 'centroid(ABC) on median(A, BC)', 'centroid(ABC) on altitude(A, BC)'],
  ['named altitudes', T, 'orthocenter(ABC) on altitude(A, BC)', 'orthocenter(ABC) on median(A, BC)'],
  [
    'Simson',
    `${T} let D = Point() on circumcircle(ABC); let P, Q, R = foot(D, (BC, CA, AB));`,
    'collinear(P, Q, R)',
    'collinear(P, Q, A)'
  ],
  [
    'nine-point circle',
    `${T} let H = orthocenter(ABC);`,
    'foot(A, BC), mid(AH) on nine_point_circle(ABC)',
    'H on nine_point_circle(ABC)'
  ],
  [
    'altitudes',
    T,
    'concurrent(perpendicular(A, BC), perpendicular(B, CA), perpendicular(C, AB))',
    'concurrent(perpendicular(A, BC), perpendicular(B, CA), bisector(AB))'
  ],
  ['medians', `${T} let L, M, N = mid((BC, CA, AB));`, 'concurrent(AL, BM, CN)', 'concurrent(AL, BM, bisector(ACB))'],
  [
    'bisectors',
    T,
    'concurrent(bisector(ABC), bisector(BCA), bisector(CAB))',
    'concurrent(bisector(ABC), bisector(BCA), external_bisector(CAB))'
  ],
  [
    'excentre',
    T,
    'concurrent(external_bisector(ABC), external_bisector(BCA), bisector(CAB))',
    'excenter(ABC) on bisector(CAB)'
  ],
  [
    'Miquel',
    `${T} let D, E, F = Point() on BC, CA, AB;`,
    'concurrent(circumcircle(AEF), circumcircle(BFD), circumcircle(CDE))',
    'concurrent(circumcircle(AEF), circumcircle(BFD), circumcircle(ABC))'
  ],
  ['Thales', 'let A, B = Point(); let C = Point() on diameter_circle(AB);', 'angle(ACB) = 90°', 'angle(ABC) = 90°'],
  ['midline', `${T} let M, N = mid(A, (B, C));`, 'MN parallel BC and BC = 2 * MN', 'BC = 3 * MN'],
  [
    'Euler line',
    `${T} let O, G, H = circumcenter(ABC), centroid(ABC), orthocenter(ABC);`,
    'collinear(O, G, H) and GH = 2 * GO',
    'G = mid(OH)'
  ],
  ['rotation', "let O, A, B = Point(); let r = rotate(O, 60°); let A', B' = r.t((A, B));", "AB = A'B'", "AB' = A'B"],
  [
    'rotation by any angle',
    "let O, A, B = Point(); let t = parameter(10°, 170°); let A', B' = rotate(O, t).t((A, B));",
    "AB = A'B'",
    "AB parallel A'B'"
  ],
  [
    'homothety',
    "let O, A, B = Point(); let k = parameter(1.5, 3); let A', B' = homothety(O, k).t((A, B));",
    "AB parallel A'B'",
    "AB = A'B'"
  ],
  [
    'two reflections',
    'let O, A, B, P = Point(); let Q = reflect(OA).compose(reflect(OB)).t(P);',
    'OP = OQ and directed_angle(POQ) = 2 * directed_angle(BOA)',
    'directed_angle(POQ) = 2 * directed_angle(AOB)'
  ],
  [
    'Varignon',
    'let ABCD = polygon(4); let K, L, M, N = mid((AB, BC, CD, DA));',
    'vector(KL) = vector(NM)',
    'vector(KL) = vector(MN)'
  ],
  [
    'inversion',
    "let O, T, A, B = Point(); let A', B' = inversion(Circle(O, T)).t((A, B));",
    "concyclic(A, B, A', B')",
    "AB parallel A'B'"
  ],
  [
    'inversion of a line',
    'let O, T, A, B = Point(); let P = Point() on AB; let f = inversion(Circle(O, T));',
    'f.t(P) on f.t(AB)',
    'P on f.t(AB)'
  ],
  [
    'radical axes',
    'let u, v, w = Circle();',
    'concurrent(radical_axis(u, v), radical_axis(v, w), radical_axis(w, u))',
    'center(w) on radical_axis(u, v)'
  ],
  [
    'power of a point',
    `${T} let w = circumcircle(ABC); let P = Point() on AB; let D = other_intersection(PC, w);`,
    'PA * PB = PC * PD',
    'PA * PC = PB * PD'
  ],
  [
    'tangent and chord',
    `${T} let t = tangent(A, circumcircle(ABC));`,
    'directed_angle(t, AB) = directed_angle(ACB)',
    'directed_angle(t, AB) = directed_angle(BCA)'
  ],
  ['equal tangents', 'let O, A, P = Point(); let T, U = touch_points(P, Circle(O, A));', 'PT = PU', 'PT = PO'],
  ['bisector theorem', `${T} let D = intersection(bisector(BAC), BC);`, 'BD / DC = AB / AC', 'BD / DC = AC / AB'],
  [
    'incentre and arc',
    `${T} let I = incenter(ABC); let M = other_intersection(AI, circumcircle(ABC));`,
    'M = circumcenter(BIC)',
    'I = mid(AM)'
  ],
  [
    'Gergonne',
    `${T} let D, E, F = touch_point(incircle(ABC), (BC, CA, AB));`,
    'concurrent(AD, BE, CF)',
    'incenter(ABC) on AD'
  ],
  [
    'Ceva',
    `${T} let P = Point(); let D, E, F = intersection((AP, BP, CP), (BC, CA, AB));`,
    'ratio(BD, DC) * ratio(CE, EA) * ratio(AF, FB) = 1',
    'ratio(BD, DC) * ratio(CE, EA) = ratio(AF, FB)'
  ],
  [
    'Ceva in lengths',
    `${T} let P = Point(); let D, E, F = intersection((AP, BP, CP), (BC, CA, AB));`,
    'BD * CE * AF = DC * EA * FB',
    'BD * CE = DC * EA'
  ],
  [
    'Ptolemy',
    'let A, B, C, D = Point(); ABCD on Circle();',
    'AC * BD = AB * CD + BC * AD',
    'AB * CD = AC * BD + BC * AD'
  ],
  ['Pythagoras', 'let ABC = right_triangle();', 'AB^2 = AC^2 + BC^2', 'AC^2 = AB^2 + BC^2'],
  [
    'Stewart',
    `${T} let D = Point() on Segment(BC);`,
    'AB^2 * DC + AC^2 * BD = BC * (AD^2 + BD * DC)',
    'AB^2 * BD + AC^2 * DC = BC * (AD^2 + BD * DC)'
  ],
  [
    'Heron',
    `${T} let s = perimeter(ABC) / 2;`,
    'area(ABC)^2 = s * (s - AB) * (s - BC) * (s - CA)',
    'area(ABC) = s * (s - AB)'
  ],
  ['angle sum', T, 'angle(ABC) + angle(BCA) + angle(CAB) = 180°', 'angle(ABC) + angle(BCA) = angle(CAB)'],
  ['base angles', 'let ABC = isosceles_triangle();', 'angle(CAB) = angle(CBA)', 'angle(CAB) = angle(ACB)'],
  [
    'law of cosines',
    T,
    'AB^2 = CA^2 + CB^2 - 2 * CA * CB * cos(angle(ACB))',
    'AB^2 = CA^2 + CB^2 - CA * CB * cos(angle(ACB))'
  ],
  [
    'law of sines',
    T,
    'BC = 2 * radius(circumcircle(ABC)) * sin(angle(BAC))',
    'BC = radius(circumcircle(ABC)) * sin(angle(BAC))'
  ],
  [
    'Morley',
    `${T} let P, Q, R = intersection(trisector((CBA, ACB, BAC)), trisector((BCA, CAB, ABC)));`,
    'equilateral(PQR)',
    'PQ parallel AB'
  ],
  ['Feuerbach', T, 'tangent(incircle(ABC), nine_point_circle(ABC))', 'tangent(incircle(ABC), circumcircle(ABC))'],
  [
    'Pascal',
    'let w = Circle(); let A, B, C, D, E, F = Point() on w; let P, Q, R = intersection((AB, BC, CD), (DE, EF, FA));',
    'collinear(P, Q, R)',
    'center(w) on PQ'
  ],
  [
    'butterfly',
    'let w = Circle(); let P, Q, A, C = Point() on w; let M = mid(PQ); let B, D = other_intersection((AM, CM), w); let X, Y = intersection((AD, BC), PQ);',
    'M = mid(XY)',
    'X = mid(PM)'
  ],
  [
    'Napoleon',
    `${T} let D, E, F = rotate((C, A, B), 60°).t((B, C, A)); let P, Q, R = centroid((BCD, CAE, ABF));`,
    'equilateral(PQR)',
    'equilateral(DEF)'
  ],
  [
    'van Aubel',
    'let ABCD = polygon(4); let P, Q, R, S = rotate((A, B, C, D), 45°, sqrt(2) / 2).t((B, C, D, A));',
    'PR = QS and PR perpendicular QS',
    'PQ = QR'
  ],
  [
    'La Hire',
    'let O, T, P = Point(); let w = Circle(O, T); let Q = Point() on polar(P, w);',
    'P on polar(Q, w)',
    'O on polar(Q, w)'
  ],
  [
    'a tangential side',
    'let A, B, C, D = Point(); ABCD on Circle(); let X = intersection(bisector(BCD), bisector(CDA)) on Segment(AB);',
    'AD + BC = AB',
    'AD + BC = CD'
  ]
];
