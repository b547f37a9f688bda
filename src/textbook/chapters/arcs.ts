import type { Chapter } from '../theorem.js';

export const ARCS: Chapter = {
  title: 'Arcs',
  topic: 'arcs',
  theorems: [
    {
      id: 'counterclockwise_arc_minor',
      name: 'two names for one arc',
      restates: true,
      synonym: true,
      radius: ['O', 'A'],
      statement: 'let A, B, O = Point(); OA = OB; counterclockwise(OAB); prove ccw_arc(O, AB) = minor_arc(O, AB);'
    },
    {
      id: 'counterclockwise_arc_major',
      name: 'two names for one arc',
      restates: true,
      synonym: true,
      radius: ['O', 'A'],
      statement: 'let A, B, O = Point(); OA = OB; counterclockwise(OBA); prove ccw_arc(O, AB) = major_arc(O, AB);'
    },
    {
      id: 'third_point_on_major_arc',
      name: 'two names for one arc',
      restates: true,
      synonym: true,
      radius: ['O', 'A'],
      statement: `
        let A, B, C, O = Point();
        OA = OB; OA = OC; same_side(C, O, AB);
        prove arc_not_containing(O, AB, C) = minor_arc(O, AB) and arc_containing(O, AB, C) = major_arc(O, AB);`
    },
    {
      id: 'third_point_on_minor_arc',
      name: 'two names for one arc',
      restates: true,
      synonym: true,
      radius: ['O', 'A'],
      statement: `
        let A, B, C, O = Point();
        OA = OB; OA = OC; opposite_sides(C, O, AB);
        prove arc_not_containing(O, AB, C) = major_arc(O, AB) and arc_containing(O, AB, C) = minor_arc(O, AB);`
    },
    {
      id: 'semicircle_arc',
      name: 'a semicircle',
      reason: '{AB} is a diameter',
      effort: 0.5,
      radius: ['O', 'A'],
      statement: `
        let A, B, O = Point();
        OA = OB; between(A, O, B);
        prove ccw_arc(O, AB) = 180° and minor_arc(O, AB) = 180°;`
    },
    {
      id: 'semicircle_arc_by_point',
      name: 'a semicircle',
      reason: '{AB} is a diameter',
      effort: 0.5,
      radius: ['O', 'A'],
      statement: `
        let A, B, C, O = Point();
        OA = OB; OA = OC; between(A, O, B); !collinear(A, B, C);
        prove arc_not_containing(O, AB, C) = 180° and arc_containing(O, AB, C) = 180°;`
    },
    {
      id: 'arc_measure',
      name: 'an arc and its angle at the centre',
      aliases: ['central angle'],
      reason: 'an arc has the measure of its angle at the centre',
      effort: 0.7,
      radius: ['O', 'A'],
      postulate: true,
      statement: 'let A, B, O = Point(); OA = OB; prove minor_arc(O, AB) = angle(AOB);'
    },
    {
      id: 'whole_circle',
      name: 'the arcs of a whole circle',
      reason: 'the two arcs {AB} make up the circle',
      effort: 0.9,
      radius: ['O', 'A'],
      statement: `
        let A, B, O = Point();
        OA = OB; !collinear(O, A, B);
        prove minor_arc(O, AB) + major_arc(O, AB) = 360°;`
    },
    {
      id: 'arcs_of_semicircle',
      name: 'parts of an arc',
      reason: '{AB} is a diameter',
      effort: 0.96,
      radius: ['O', 'A'],
      statement: `
        let A, B, C, O = Point();
        OA = OB; OA = OC; between(A, O, B); !collinear(A, B, C);
        prove minor_arc(O, AC) + minor_arc(O, CB) = 180°;`
    },
    {
      id: 'arc_parts',
      name: 'parts of an arc',
      aliases: ['arc addition'],
      reason: '{C} lies on the arc {AB}',
      radius: ['O', 'A'],
      statement: `
        let A, B, C, O = Point();
        OA = OB; OA = OC; opposite_sides(C, O, AB);
        prove minor_arc(O, AB) = minor_arc(O, AC) + minor_arc(O, CB);`
    },
    {
      id: 'major_arc_parts',
      name: 'parts of an arc',
      reason: '{C} lies on the major arc {AB}',
      radius: ['O', 'A'],
      statement: `
        let A, B, C, O = Point();
        OA = OB; OA = OC; inside(O, ABC);
        prove major_arc(O, AB) = minor_arc(O, AC) + minor_arc(O, CB);`
    },
    {
      id: 'three_arcs',
      name: 'the arcs of a whole circle',
      reason: 'the three arcs make up the circle',
      effort: 1.1,
      radius: ['O', 'A'],
      statement: `
        let A, B, C, O = Point();
        OA = OB; OA = OC; inside(O, ABC);
        prove minor_arc(O, AB) + minor_arc(O, BC) + minor_arc(O, CA) = 360°;`
    },
    {
      id: 'inscribed_angle_arc',
      name: 'an inscribed angle is half its arc',
      aliases: ['inscribed angle theorem', 'angle at the centre'],
      radius: ['O', 'A'],
      statement: `
        let A, B, C, O = Point();
        OA = OB; OA = OC; !collinear(A, B, C);
        prove angle(ACB) = arc_not_containing(O, AB, C) / 2;`
    },
    {
      id: 'equal_chords_arcs',
      name: 'equal chords and their arcs',
      reason: 'equal chords cut off equal arcs',
      radius: ['O', 'A'],
      statement: `
        let A, B, C, D, O = Point();
        OA = OB; OA = OC; OA = OD; AB = CD;
        prove minor_arc(O, AB) = minor_arc(O, CD);`
    },
    {
      id: 'equal_arcs_chords',
      name: 'equal chords and their arcs',
      reason: 'equal arcs have equal chords',
      radius: ['O', 'A'],
      statement: `
        let A, B, C, D, O = Point();
        OA = OB; OA = OC; OA = OD; minor_arc(O, AB) = minor_arc(O, CD); distinct(A, B);
        prove AB = CD;`
    },
    {
      id: 'tangent_chord_arc',
      name: 'the angle between a tangent and a chord',
      reason: 'the angle between a tangent and a chord is half the arc inside it',
      radius: ['O', 'A'],
      statement: `
        let A, B, C, O = Point(); let P = Point();
        OA = OB; OA = OC; AO perpendicular AP; opposite_sides(P, C, AB);
        prove angle(PAB) = arc_not_containing(O, AB, C) / 2;`
    },
    {
      id: 'tangent_chord_minor_arc',
      name: 'the angle between a tangent and a chord',
      reason: 'the angle between a tangent and a chord is half the arc inside it',
      radius: ['O', 'A'],
      statement: `
        let A, B, O = Point(); let P = Point();
        OA = OB; AO perpendicular AP; opposite_sides(P, O, AB);
        prove angle(PAB) = minor_arc(O, AB) / 2;`
    },
    {
      id: 'tangent_chord_major_arc',
      name: 'the angle between a tangent and a chord',
      reason: 'the angle between a tangent and a chord is half the arc inside it',
      radius: ['O', 'A'],
      statement: `
        let A, B, O = Point(); let P = Point();
        OA = OB; AO perpendicular AP; same_side(P, O, AB);
        prove angle(PAB) = major_arc(O, AB) / 2;`
    },
    {
      id: 'chords_angle',
      name: 'the angle between two chords',
      reason: 'the angle between two chords is half the sum of their arcs',
      effort: 1.1,
      radius: ['O', 'A'],
      statement: `
        let A, B, C, D, O = Point(); let P = Point();
        OA = OB; OA = OC; OA = OD; between(A, P, B); between(C, P, D);
        prove angle(APC) = (arc_not_containing(O, AC, B) + arc_not_containing(O, BD, C)) / 2;`
    },
    {
      id: 'secants_angle',
      name: 'the angle between two secants',
      reason: 'the angle between two secants is half the difference of their arcs',
      effort: 1.1,
      radius: ['O', 'A'],
      statement: `
        let A, B, C, D, O = Point(); let P = Point();
        OA = OB; OA = OC; OA = OD; between(P, A, B); between(P, C, D);
        prove angle(APC) = (arc_not_containing(O, BD, C) - arc_not_containing(O, AC, B)) / 2;`
    },
    {
      id: 'tangent_secant_angle',
      name: 'the angle between a tangent and a secant',
      reason: 'the angle between a tangent and a secant is half the difference of their arcs',
      effort: 1.1,
      radius: ['O', 'A'],
      statement: `
        let A, B, C, O = Point(); let P = Point();
        OA = OB; OA = OC; AO perpendicular AP; between(P, B, C);
        prove angle(APB) = (arc_not_containing(O, AC, B) - arc_not_containing(O, AB, C)) / 2;`
    },
    {
      id: 'tangents_angle',
      name: 'the angle between two tangents',
      reason: 'the angle between two tangents and the arc between them add up to 180°',
      effort: 1.1,
      radius: ['O', 'A'],
      statement: `
        let A, B, O, P = Point();
        OA = OB; AO perpendicular AP; BO perpendicular BP; distinct(A, B);
        prove angle(APB) + minor_arc(O, AB) = 180°;`
    }
  ]
};
