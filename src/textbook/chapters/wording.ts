/** Facts that a solution uses without remark. The checker is told of each all the same. */
import type { Chapter } from '../theorem.js';

export const WORDING: Chapter = {
  title: 'The same thing in other words',
  theorems: [
    {
      id: 'two_points_on_line',
      name: 'two points lie on a line',
      restates: true,
      statement: 'let A, B = Point(); prove fact(collinear, A, A, B);'
    },
    {
      id: 'same_line',
      name: 'one line through two points',
      restates: true,
      statement: `
        let A, B, C, D = Point();
        collinear(A, B, C); collinear(A, B, D); distinct(A, B);
        prove collinear(A, C, D);`
    },
    {
      id: 'same_angle',
      name: 'two names for one angle',
      restates: true,
      statement: `
        let A, B, C, D = Point();
        collinear(B, C, D); fact(beyond, C, B, D);
        prove angle(ABC) = angle(ABD);`
    },
    {
      id: 'same_parallel',
      name: 'two names for one parallel',
      restates: true,
      statement: 'let A, B, C, D, E = Point(); AB parallel CD; collinear(A, B, E); prove AE parallel CD;'
    },
    {
      id: 'same_perpendicular',
      name: 'two names for one perpendicular',
      restates: true,
      statement: 'let A, B, C, D, E = Point(); AB perpendicular CD; collinear(A, B, E); prove AE perpendicular CD;'
    },
    {
      id: 'right_angle',
      name: 'a right angle is 90°',
      reason: '{BA} ⟂ {BC}',
      restates: true,
      statement: 'let A, B, C = Point(); BA perpendicular BC; prove fact(equation, angle(ABC), 90°);'
    },
    {
      id: 'right_angle_converse',
      name: '90° is a right angle',
      restates: true,
      statement: 'let A, B, C = Point(); fact(equation, angle(ABC), 90°); prove BA perpendicular BC;'
    },
    {
      id: 'straight_angle',
      name: 'a straight angle is 180°',
      reason: '{ABC} is a straight line',
      restates: true,
      statement: 'let A, B, C = Point(); between(A, B, C); prove fact(equation, angle(ABC), 180°);'
    },
    {
      id: 'midpoint_on_line',
      name: 'midpoint',
      restates: true,
      statement: 'let A, B, M = Point(); midpoint(M, AB); prove collinear(A, M, B);'
    },
    {
      id: 'midpoint_parts',
      name: 'midpoint',
      reason: '{M} is the midpoint of {AB}',
      restates: true,
      statement: 'let A, B, M = Point(); midpoint(M, AB); prove AM = MB;'
    },
    {
      id: 'diameter',
      name: 'a diameter is twice the radius',
      reason: '{AB} is a diameter',
      radius: ['O', 'A'],
      restates: true,
      statement: 'let A, B, O = Point(); midpoint(O, AB); prove AB = 2 * OA;'
    },
    {
      id: 'midpoint_half',
      name: 'midpoint',
      reason: '{M} is the midpoint of {AB}',
      restates: true,
      statement: 'let A, B, M = Point(); midpoint(M, AB); prove AB = 2 * AM;'
    },
    {
      id: 'midpoint_converse',
      name: 'midpoint',
      effort: 0.45,
      restates: true,
      statement: 'let A, B, M = Point(); between(A, M, B); AM = MB; prove midpoint(M, AB);'
    },
    {
      id: 'centre_is_midpoint',
      name: 'a diameter is twice the radius',
      radius: ['O', 'A'],
      restates: true,
      statement: 'let A, B, O = Point(); between(A, O, B); OA = OB; prove midpoint(O, AB);'
    },
    {
      id: 'directed_angles_equal',
      name: 'equal directed angles',
      restates: true,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        fact(equalAngles, B, A, B, C, E, D, E, F); fact(sameOrientation, A, B, C, D, E, F);
        prove angle(ABC) = angle(DEF);`
    },
    {
      id: 'directed_angles_supplementary',
      name: 'equal directed angles',
      restates: true,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        fact(equalAngles, B, A, B, C, E, D, E, F); fact(oppositeOrientation, A, B, C, D, E, F);
        prove angle(ABC) + angle(DEF) = 180°;`
    },
    {
      id: 'image_length',
      name: 'the image of a segment',
      restates: true,
      statement: `
        let A, B, C, D = Point(); let a, b = real();
        fact(vector, A, B, C, D, a, b);
        prove AB = (a^2 + b^2)^(1/2) * CD;`
    },
    {
      id: 'image_angle',
      name: 'the angle of a rotation',
      restates: true,
      statement: `
        let O, A, B = Point(); let a, b = real();
        fact(vector, O, B, O, A, a, b);
        prove cos(angle(AOB)) = a / (a^2 + b^2)^(1/2);`
    },
    {
      id: 'directly_similar',
      name: 'similar triangles',
      restates: true,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        fact(directlySimilar, A, B, C, D, E, F);
        prove similar(ABC, DEF);`
    },
    {
      id: 'oppositely_similar',
      name: 'similar triangles',
      restates: true,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        fact(oppositelySimilar, A, B, C, D, E, F);
        prove similar(ABC, DEF);`
    },
    {
      id: 'circle_about_centre',
      name: 'points of one circle',
      restates: true,
      statement: 'let ABC = triangle(); let D, O = Point(); OA = OB; OA = OC; OA = OD; prove concyclic(A, B, C, D);'
    },
    {
      id: 'same_circle',
      name: 'one circle through three points',
      restates: true,
      statement: `
        let ABC = triangle(); let D, E = Point();
        concyclic(A, B, C, D); concyclic(A, B, C, E); distinct(A, B, D, E);
        prove concyclic(A, B, D, E);`
    },
    {
      id: 'radius_of_circle',
      name: 'radii of a circle',
      reason: 'radii',
      restates: true,
      statement: 'let ABC = triangle(); let D, O = Point(); OA = OB; OA = OC; concyclic(A, B, C, D); prove OD = OA;'
    }
  ]
};
