import type { Chapter } from '../theorem.js';

export const ISOSCELES: Chapter = {
  title: 'Isosceles triangles and bisectors',
  theorems: [
    {
      id: 'base_angles',
      name: 'base angles of an isosceles triangle',
      aliases: ['isosceles triangle'],
      reason: 'base angles of an isosceles triangle, as {AB} = {AC}',
      statement: 'let ABC = triangle(); AB = AC; prove angle(ABC) = angle(ACB);'
    },
    {
      id: 'base_angles_converse',
      name: 'sides opposite equal angles',
      aliases: ['isosceles triangle'],
      reason: 'sides opposite the equal angles of △{ABC}',
      statement: 'let ABC = triangle(); angle(ABC) = angle(ACB); prove AB = AC;'
    },
    {
      id: 'equilateral_angle',
      name: 'angles of an equilateral triangle',
      aliases: ['equilateral triangle'],
      reason: '△{ABC} is equilateral',
      effort: 0.9,
      statement: 'let ABC = triangle(); AB = AC; AB = BC; prove angle(BAC) = 60°;'
    },
    {
      id: 'equilateral_by_apex',
      name: 'an isosceles triangle with an angle of 60°',
      aliases: ['equilateral triangle'],
      reason: '△{ABC} is isosceles with an angle of 60°, so it is equilateral',
      effort: 1.1,
      statement: 'let ABC = triangle(); AB = AC; angle(BAC) = 60°; prove BC = AB;'
    },
    {
      id: 'equilateral_by_base',
      name: 'an isosceles triangle with an angle of 60°',
      reason: '△{ABC} is isosceles with an angle of 60°, so it is equilateral',
      effort: 1.1,
      statement: 'let ABC = triangle(); AB = AC; angle(ABC) = 60°; prove BC = AB;'
    },
    {
      id: 'isosceles_altitude_bisects_base',
      name: 'the axis of an isosceles triangle',
      aliases: ['isosceles triangle'],
      reason: 'the altitude {AD} of the isosceles triangle {ABC} bisects its base',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point();
        AB = AC; between(B, D, C); AD perpendicular BC;
        prove midpoint(D, BC);`
    },
    {
      id: 'isosceles_altitude_bisects_angle',
      name: 'the axis of an isosceles triangle',
      reason: 'the altitude {AD} of the isosceles triangle {ABC} bisects the angle at {A}',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point();
        AB = AC; between(B, D, C); AD perpendicular BC;
        prove angle(BAD) = angle(CAD);`
    },
    {
      id: 'isosceles_median_is_altitude',
      name: 'the axis of an isosceles triangle',
      reason: 'the median {AD} of the isosceles triangle {ABC} is its altitude',
      effort: 1.1,
      statement: 'let ABC = triangle(); let D = Point(); AB = AC; midpoint(D, BC); prove AD perpendicular BC;'
    },
    {
      id: 'isosceles_median_bisects_angle',
      name: 'the axis of an isosceles triangle',
      reason: 'the median {AD} of the isosceles triangle {ABC} bisects the angle at {A}',
      effort: 1.1,
      statement: 'let ABC = triangle(); let D = Point(); AB = AC; midpoint(D, BC); prove angle(BAD) = angle(CAD);'
    },
    {
      id: 'isosceles_bisector_bisects_base',
      name: 'the axis of an isosceles triangle',
      reason: 'the bisector {AD} of the isosceles triangle {ABC} bisects its base',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point();
        AB = AC; between(B, D, C); angle(BAD) = angle(CAD);
        prove midpoint(D, BC);`
    },
    {
      id: 'isosceles_bisector_is_altitude',
      name: 'the axis of an isosceles triangle',
      reason: 'the bisector {AD} of the isosceles triangle {ABC} is its altitude',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point();
        AB = AC; between(B, D, C); angle(BAD) = angle(CAD);
        prove AD perpendicular BC;`
    },
    {
      id: 'perpendicular_bisector',
      name: 'points of a perpendicular bisector',
      aliases: ['perpendicular bisector'],
      reason: '{P} is on the perpendicular bisector of {AB}',
      statement: 'let A, B, M, P = Point(); midpoint(M, AB); PM perpendicular AB; prove PA = PB;'
    },
    {
      id: 'perpendicular_bisector_converse',
      name: 'points equally far from two others',
      aliases: ['perpendicular bisector'],
      reason: '{P} and {Q} are each as far from {A} as from {B}',
      effort: 1.2,
      statement: 'let A, B, P, Q = Point(); PA = PB; QA = QB; prove PQ perpendicular AB;'
    },
    {
      id: 'bisector_distances',
      name: 'points of an angle bisector',
      aliases: ['angle bisector'],
      reason: '{P} is on the bisector of ∠{AOB}, so it is equally far from its arms',
      statement: `
        let A, B, O, P = Point();
        AO perpendicular AP; BO perpendicular BP; opposite_sides(A, B, OP); angle(AOP) = angle(BOP);
        prove PA = PB;`
    },
    {
      id: 'bisector_distances_converse',
      name: 'points equally far from two lines',
      aliases: ['angle bisector'],
      reason: '{P} is equally far from the arms of ∠{AOB}',
      effort: 1.1,
      statement: `
        let A, B, O, P = Point();
        AO perpendicular AP; BO perpendicular BP; opposite_sides(A, B, OP); PA = PB;
        prove angle(AOP) = angle(BOP);`
    }
  ]
};
