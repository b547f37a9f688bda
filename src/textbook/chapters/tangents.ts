import type { Chapter } from '../theorem.js';

export const TANGENTS: Chapter = {
  title: 'Tangents and secants',
  topic: 'circles',
  theorems: [
    {
      id: 'tangent_radius',
      name: 'a tangent is perpendicular to the radius',
      aliases: ['tangent and radius'],
      reason: 'a tangent is perpendicular to the radius',
      effort: 0.5,
      radius: ['O', 'A'],
      postulate: true,
      statement: 'let A, O, P = Point(); AO perpendicular AP; prove OA perpendicular AP;'
    },
    {
      id: 'equal_tangents',
      name: 'tangents from one point',
      aliases: ['equal tangents', 'two tangents'],
      reason: 'the tangents from {P} are equal',
      radius: ['O', 'A'],
      statement: `
        let A, B, O, P = Point();
        OA = OB; AO perpendicular AP; BO perpendicular BP; distinct(A, B);
        prove PA = PB;`
    },
    {
      id: 'tangents_bisected',
      name: 'tangents from one point',
      reason: 'the tangents from {P} are symmetric about {OP}',
      effort: 1.05,
      radius: ['O', 'A'],
      statement: `
        let A, B, O, P = Point();
        OA = OB; AO perpendicular AP; BO perpendicular BP; distinct(A, B);
        prove angle(APO) = angle(BPO) and angle(AOP) = angle(BOP);`
    },
    {
      id: 'incircle_tangents',
      name: 'tangents to the incircle',
      aliases: ['tangents from one point'],
      reason: 'equal tangents to the incircle of △{ABC}',
      effort: 1.6,
      centre: 'I',
      statement: `
        let ABC = triangle(); let I, H = Point();
        inside(I, ABC); angle(BAI) = angle(IAC); angle(ABI) = angle(IBC); between(B, H, C); IH perpendicular BC;
        prove BH = (AB + BC - AC) / 2 and CH = (AC + BC - AB) / 2;`
    },
    {
      id: 'alternate_segment',
      name: 'the alternate segment theorem',
      aliases: ['tangent-chord angle'],
      reason: 'alternate segment theorem, with the tangent {AP}',
      effort: 1.2,
      radius: ['O', 'A'],
      statement: `
        let ABC = triangle(); let O = Point(); let P = Point();
        OA = OB; OA = OC; AO perpendicular AP; opposite_sides(P, C, AB);
        prove angle(PAB) = angle(ACB);`
    },
    {
      id: 'intersecting_chords',
      name: 'intersecting chords',
      aliases: ['power of a point'],
      reason: 'the chords {AB} and {CD} intersect at {P}',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point(); let P = Point();
        concyclic(A, B, C, D); between(A, P, B); between(C, P, D);
        prove fact(equation, PA * PB, PC * PD);`
    },
    {
      id: 'two_secants',
      name: 'secants from one point',
      aliases: ['power of a point', 'intersecting secants'],
      reason: 'secants from {P}',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point(); let P = Point();
        concyclic(A, B, C, D); between(P, A, B); between(P, C, D);
        prove fact(equation, PA * PB, PC * PD);`
    },
    {
      id: 'tangent_and_secant',
      name: 'a tangent and a secant from one point',
      aliases: ['power of a point', 'tangent-secant'],
      reason: 'the tangent and the secant from {P}',
      effort: 1.15,
      radius: ['O', 'A'],
      statement: `
        let ABC = triangle(); let O = Point(); let P = Point();
        OA = OB; OA = OC; AO perpendicular AP; between(P, B, C);
        prove fact(equation, PA^2, PB * PC);`
    },
    {
      id: 'circles_touch_outside',
      name: 'touching circles',
      reason: 'the circles touch from outside',
      statement: `
        let A, B, C, D, O, P = Point();
        fact(tangentCircles, O, A, B, P, C, D); AB < OP; CD < OP;
        prove OP = AB + CD;`
    },
    {
      id: 'circles_touch_inside',
      name: 'touching circles',
      reason: 'the circles touch from inside',
      statement: `
        let A, B, C, D, O, P = Point();
        fact(tangentCircles, O, A, B, P, C, D); OP < AB; CD < AB;
        prove OP = AB - CD;`
    }
  ]
};
