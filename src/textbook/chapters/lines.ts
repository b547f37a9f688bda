import type { Chapter } from '../theorem.js';

export const LINES: Chapter = {
  title: 'Lines and angles',
  theorems: [
    {
      id: 'segment_sum',
      name: 'parts of a segment',
      aliases: ['segment addition'],
      reason: '{B} lies between {A} and {C}',
      effort: 0.8,
      postulate: true,
      statement: 'let A, B, C = Point(); between(A, B, C); prove AC = AB + BC;'
    },
    {
      id: 'segment_sum_3',
      name: 'parts of a segment',
      reason: '{A}, {B}, {C}, {D} lie on a line in this order',
      effort: 1.1,
      postulate: true,
      statement: 'let A, B, C, D = Point(); between(A, B, C); between(B, C, D); prove AD = AB + BC + CD;'
    },
    {
      id: 'angle_parts',
      name: 'parts of an angle',
      aliases: ['angle addition', 'adjacent angles'],
      reason: '{BD} lies inside ∠{ABC}',
      effort: 0.9,
      postulate: true,
      statement: `
        let ABC = triangle(); let D = Point();
        same_side(D, A, BC); same_side(D, C, AB);
        prove angle(ABC) = angle(ABD) + angle(DBC);`
    },
    {
      id: 'angles_on_line',
      name: 'angles on a straight line',
      aliases: ['linear pair', 'supplementary angles'],
      reason: 'angles on the straight line {AOB}',
      effort: 0.95,
      postulate: true,
      statement: 'let ABC = triangle(); let O = Point(); between(A, O, B); prove angle(AOC) + angle(COB) = 180°;'
    },
    {
      id: 'angles_on_line_3',
      name: 'angles on a straight line',
      reason: 'angles on the straight line {AOB}',
      effort: 1.15,
      postulate: true,
      statement: `
        let ABC = triangle(); let D, O = Point();
        between(A, O, B); same_side(C, D, AB); opposite_sides(A, D, OC);
        prove angle(AOC) + angle(COD) + angle(DOB) = 180°;`
    },
    {
      id: 'angles_on_line_converse',
      name: 'adjacent angles that make a straight line',
      reason: '∠{AOC} and ∠{COB} add up to 180°',
      postulate: true,
      statement: `
        let A, B, C, O = Point();
        opposite_sides(A, B, OC); angle(AOC) + angle(COB) = 180°;
        prove fact(collinear, A, O, B);`
    },
    {
      id: 'angles_at_point',
      name: 'angles at a point',
      reason: 'angles at the point {O}',
      effort: 1.1,
      postulate: true,
      statement: `
        let ABC = triangle(); let O = Point();
        inside(O, ABC);
        prove angle(AOB) + angle(BOC) + angle(COA) = 360°;`
    },
    {
      id: 'angles_at_point_4',
      name: 'angles at a point',
      reason: 'angles at the point {O}',
      effort: 1.3,
      postulate: true,
      statement: `
        let A, B, C, D, O = Point();
        opposite_sides(A, C, OB); opposite_sides(B, D, OC); opposite_sides(C, A, OD); opposite_sides(D, B, OA);
        prove angle(AOB) + angle(BOC) + angle(COD) + angle(DOA) = 360°;`
    },
    {
      id: 'vertical_angles',
      name: 'vertically opposite angles',
      aliases: ['vertical angles'],
      effort: 0.9,
      statement: 'let A, B, C, D, O = Point(); between(A, O, C); between(B, O, D); prove angle(AOB) = angle(COD);'
    },
    {
      id: 'alternate_angles',
      name: 'alternate angles',
      aliases: ['alternate interior angles', 'Z angles'],
      reason: 'alternate angles, {AB} ∥ {CD}',
      effort: 0.95,
      postulate: true,
      statement: 'let A, B, C, D = Point(); BA parallel CD; opposite_sides(A, D, BC); prove angle(ABC) = angle(BCD);'
    },
    {
      id: 'corresponding_angles',
      name: 'corresponding angles',
      aliases: ['F angles'],
      reason: 'corresponding angles, {BA} ∥ {CD}',
      effort: 0.95,
      statement: `
        let A, B, C, D, E = Point();
        BA parallel CD; between(E, B, C); same_side(A, D, BC);
        prove angle(EBA) = angle(BCD);`
    },
    {
      id: 'co_interior_angles',
      name: 'co-interior angles',
      aliases: ['allied angles', 'consecutive interior angles', 'same-side interior angles'],
      reason: 'co-interior angles, {BA} ∥ {CD}',
      statement: `
        let A, B, C, D = Point();
        BA parallel CD; same_side(A, D, BC);
        prove angle(ABC) + angle(BCD) = 180°;`
    },
    {
      id: 'alternate_angles_converse',
      name: 'equal alternate angles',
      aliases: ['alternate angles'],
      reason: 'the alternate angles ∠{ABC} and ∠{BCD} are equal',
      postulate: true,
      statement: 'let A, B, C, D = Point(); angle(ABC) = angle(BCD); opposite_sides(A, D, BC); prove AB parallel CD;'
    },
    {
      id: 'corresponding_angles_converse',
      name: 'equal corresponding angles',
      aliases: ['corresponding angles'],
      reason: 'the corresponding angles ∠{EBA} and ∠{BCD} are equal',
      statement: `
        let A, B, C, D, E = Point();
        between(E, B, C); angle(EBA) = angle(BCD); same_side(A, D, BC);
        prove BA parallel CD;`
    },
    {
      id: 'co_interior_angles_converse',
      name: 'supplementary co-interior angles',
      aliases: ['co-interior angles'],
      reason: 'the co-interior angles ∠{ABC} and ∠{BCD} add up to 180°',
      statement: `
        let A, B, C, D = Point();
        angle(ABC) + angle(BCD) = 180°; same_side(A, D, BC);
        prove BA parallel CD;`
    },
    {
      id: 'two_parallels',
      name: 'parallels to one line',
      reason: 'both are parallel to {EF}',
      effort: 0.9,
      postulate: true,
      statement: 'let A, B, C, D, E, F = Point(); AB parallel EF; CD parallel EF; prove AB parallel CD;'
    },
    {
      id: 'two_perpendiculars',
      name: 'perpendiculars to one line',
      reason: 'both are perpendicular to {EF}',
      effort: 0.9,
      statement: 'let A, B, C, D, E, F = Point(); AB perpendicular EF; CD perpendicular EF; prove AB parallel CD;'
    },
    {
      id: 'perpendicular_to_parallels',
      name: 'a perpendicular to one of two parallels',
      reason: '{EF} ⟂ {AB} and {AB} ∥ {CD}',
      effort: 0.94,
      statement: 'let A, B, C, D, E, F = Point(); AB parallel CD; EF perpendicular AB; prove EF perpendicular CD;'
    }
  ]
};
