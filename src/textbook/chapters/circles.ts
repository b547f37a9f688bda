import type { Chapter } from '../theorem.js';

export const CIRCLES: Chapter = {
  title: 'Angles and chords of a circle',
  topic: 'circles',
  theorems: [
    {
      id: 'chord_bisected',
      name: 'the perpendicular from the centre to a chord',
      reason: 'the perpendicular from the centre {O} bisects the chord {AB}',
      radius: ['O', 'A'],
      statement: `
        let A, B, M, O = Point();
        OA = OB; !collinear(O, A, B); collinear(A, M, B); OM perpendicular AB;
        prove midpoint(M, AB);`
    },
    {
      id: 'chord_bisected_converse',
      name: 'the line from the centre to the midpoint of a chord',
      reason: 'the line from the centre {O} to the midpoint of the chord {AB} is perpendicular to it',
      radius: ['O', 'A'],
      statement: `
        let A, B, M, O = Point();
        OA = OB; !collinear(O, A, B); midpoint(M, AB);
        prove OM perpendicular AB;`
    },
    {
      id: 'chord_angle_bisected',
      name: 'the perpendicular from the centre to a chord',
      reason: 'the perpendicular from the centre {O} to the chord {AB} bisects ∠{AOB}',
      effort: 1.05,
      radius: ['O', 'A'],
      statement: `
        let A, B, M, O = Point();
        OA = OB; !collinear(O, A, B); OM perpendicular AB; same_side(M, A, OB); same_side(M, B, OA);
        prove angle(AOM) = angle(MOB);`
    },
    {
      id: 'equal_chords',
      name: 'equal chords and their angles at the centre',
      reason: 'the equal chords {AB} and {CD} subtend equal angles at the centre',
      radius: ['O', 'A'],
      statement: 'let A, B, C, D, O = Point(); OA = OB; OA = OC; OA = OD; AB = CD; prove angle(AOB) = angle(COD);'
    },
    {
      id: 'equal_chords_converse',
      name: 'equal chords and their angles at the centre',
      reason: 'equal angles at the centre stand on equal chords',
      radius: ['O', 'A'],
      statement: 'let A, B, C, D, O = Point(); OA = OB; OA = OC; OA = OD; angle(AOB) = angle(COD); prove AB = CD;'
    },
    {
      id: 'chord_distances',
      name: 'equal chords and their distances from the centre',
      reason: 'the equal chords {AB} and {CD} are equally far from the centre',
      radius: ['O', 'A'],
      statement: `
        let A, B, C, D, O = Point(); let M, N = Point();
        OA = OB; OA = OC; OA = OD; collinear(A, M, B); collinear(C, N, D); OM perpendicular AB;
        ON perpendicular CD; AB = CD;
        prove OM = ON;`
    },
    {
      id: 'chord_distances_converse',
      name: 'equal chords and their distances from the centre',
      reason: 'chords that are equally far from the centre are equal',
      radius: ['O', 'A'],
      statement: `
        let A, B, C, D, O = Point(); let M, N = Point();
        OA = OB; OA = OC; OA = OD; collinear(A, M, B); collinear(C, N, D); OM perpendicular AB;
        ON perpendicular CD; OM = ON;
        prove AB = CD;`
    },
    {
      id: 'central_angle',
      name: 'angle at the centre',
      aliases: ['inscribed angle theorem'],
      reason: 'the angle at the centre is twice the angle at the circumference',
      statement: `
        let ABC = triangle(); let O = Point();
        OA = OB; OA = OC; same_side(C, O, AB);
        prove angle(AOB) = 2 * angle(ACB);`
    },
    {
      id: 'central_angle_reflex',
      name: 'angle at the centre',
      reason: 'the reflex angle at the centre is twice the angle at the circumference',
      effort: 1.2,
      statement: `
        let ABC = triangle(); let O = Point();
        OA = OB; OA = OC; opposite_sides(C, O, AB);
        prove 360° - angle(AOB) = 2 * angle(ACB);`
    },
    {
      id: 'semicircle',
      name: 'angle in a semicircle',
      aliases: ['Thales’s theorem'],
      reason: 'angle in a semicircle, as {AB} is a diameter',
      statement: `
        let ABC = triangle(); let O = Point();
        OA = OB; OA = OC; collinear(A, O, B);
        prove CA perpendicular CB;`
    },
    {
      id: 'semicircle_converse',
      name: 'a right angle at the circumference stands on a diameter',
      aliases: ['angle in a semicircle'],
      reason: 'the right angle {ACB} stands on a diameter',
      effort: 1.1,
      radius: ['O', 'A'],
      statement: `
        let ABC = triangle(); let O = Point();
        OA = OB; OA = OC; CA perpendicular CB;
        prove midpoint(O, AB);`
    },
    {
      id: 'same_segment',
      name: 'angles in the same segment',
      aliases: ['inscribed angles', 'angles on the same arc'],
      reason: 'angles in the same segment, on the chord {AB}',
      statement: `
        let ABC = triangle(); let D = Point();
        concyclic(A, B, C, D); same_side(C, D, AB);
        prove angle(ACB) = angle(ADB);`
    },
    {
      id: 'cyclic_quadrilateral',
      name: 'opposite angles of a cyclic quadrilateral',
      reason: 'opposite angles of the cyclic quadrilateral {ABCD}',
      statement: `
        let ABC = triangle(); let D = Point();
        concyclic(A, B, C, D); opposite_sides(B, D, AC);
        prove angle(ABC) + angle(ADC) = 180°;`
    },
    {
      id: 'cyclic_exterior_angle',
      name: 'exterior angle of a cyclic quadrilateral',
      reason: 'exterior angle of the cyclic quadrilateral {ABCD}',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point(); let E = Point();
        concyclic(A, B, C, D); opposite_sides(B, D, AC); between(A, B, E);
        prove angle(CBE) = angle(ADC);`
    },
    {
      id: 'same_segment_converse',
      name: 'equal angles on one segment',
      aliases: ['angles in the same segment'],
      reason: '{AB} subtends equal angles at {C} and {D}, on the same side',
      effort: 1.4,
      statement: `
        let ABC = triangle(); let D = Point();
        same_side(C, D, AB); distinct(C, D); angle(ACB) = angle(ADB);
        prove concyclic(A, B, C, D);`
    },
    {
      id: 'cyclic_quadrilateral_converse',
      name: 'a quadrilateral with supplementary opposite angles',
      aliases: ['cyclic quadrilateral'],
      reason: 'the opposite angles of {ABCD} add up to 180°',
      effort: 1.4,
      statement: `
        let ABC = triangle(); let D = Point();
        opposite_sides(B, D, AC); angle(ABC) + angle(ADC) = 180°;
        prove concyclic(A, B, C, D);`
    },
    {
      id: 'equal_chords_inscribed',
      name: 'equal chords and their angles at the circumference',
      reason: 'the equal chords {AB} and {BC} subtend equal angles',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point();
        concyclic(A, B, C, D); AB = BC; opposite_sides(A, C, BD);
        prove angle(ADB) = angle(BDC);`
    },
    {
      id: 'equal_chords_inscribed_converse',
      name: 'equal chords and their angles at the circumference',
      reason: 'equal angles at the circumference stand on equal chords',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point();
        concyclic(A, B, C, D); angle(ADB) = angle(BDC); opposite_sides(A, C, BD);
        prove AB = BC;`
    },
    {
      id: 'parallel_chords',
      name: 'parallel chords',
      reason: 'the parallel chords {AB} and {DC} cut off equal arcs',
      effort: 1.3,
      statement: `
        let ABC = triangle(); let D = Point();
        concyclic(A, B, C, D); AB parallel DC; opposite_sides(B, D, AC);
        prove AD = BC;`
    }
  ]
};
