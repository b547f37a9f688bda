import type { Chapter } from '../theorem.js';

export const RIGHT_TRIANGLES: Chapter = {
  title: 'Right triangles',
  theorems: [
    {
      id: 'hypotenuse_median',
      name: 'the median to the hypotenuse',
      reason: 'the median {CM} of the right triangle {ABC} is half its hypotenuse',
      statement: `
        let ABC = triangle(); let M = Point();
        CA perpendicular CB; midpoint(M, AB);
        prove CM = AB / 2 and CM = AM;`
    },
    {
      id: 'hypotenuse_median_converse',
      name: 'a median that is half its side',
      reason: 'the median {CM} of △{ABC} is half of {AB}',
      effort: 1.3,
      statement: 'let ABC = triangle(); let M = Point(); midpoint(M, AB); CM = AM; prove CA perpendicular CB;'
    },
    {
      id: 'thirty_degrees',
      name: 'a right triangle with an angle of 30°',
      aliases: ['30-60-90 triangle'],
      reason: 'in the right triangle {ABC}, the side opposite 30° is half the hypotenuse',
      statement: 'let ABC = triangle(); CA perpendicular CB; angle(BAC) = 30°; prove BC = AB / 2;'
    },
    {
      id: 'leg_theorem',
      name: 'the leg theorem',
      aliases: ['geometric mean'],
      reason: '{CD} is the altitude of the right triangle {ABC}, so △{ACD} ∼ △{ABC}',
      effort: 1.4,
      statement: `
        let ABC = triangle(); let D = Point();
        CA perpendicular CB; collinear(A, D, B); CD perpendicular AB;
        prove fact(equation, AC^2, AD * AB);`
    },
    {
      id: 'altitude_theorem',
      name: 'the altitude theorem',
      aliases: ['geometric mean'],
      reason: '{CD} is the altitude of the right triangle {ABC}, so △{ACD} ∼ △{CBD}',
      effort: 1.4,
      statement: `
        let ABC = triangle(); let D = Point();
        CA perpendicular CB; collinear(A, D, B); CD perpendicular AB;
        prove fact(equation, CD^2, AD * DB);`
    },
    {
      id: 'pythagoras',
      name: 'Pythagoras’s theorem',
      aliases: ['Pythagorean theorem'],
      reason: 'Pythagoras in △{ABC}',
      effort: 1.05,
      statement: 'let ABC = triangle(); CA perpendicular CB; prove AB^2 = AC^2 + BC^2;'
    },
    {
      id: 'isosceles_right_angles',
      name: 'an isosceles right triangle',
      aliases: ['45-45-90 triangle'],
      reason: '△{ABC} is right-angled and isosceles',
      effort: 1.1,
      statement: 'let ABC = triangle(); CA perpendicular CB; CA = CB; prove angle(BAC) = 45°;'
    },
    {
      id: 'isosceles_right_legs',
      name: 'an isosceles right triangle',
      reason: 'the right triangle {ABC} has an angle of 45°, so it is isosceles',
      effort: 1.1,
      statement: 'let ABC = triangle(); CA perpendicular CB; angle(BAC) = 45°; prove CA = CB;'
    },
    {
      id: 'isosceles_right_hypotenuse',
      name: 'an isosceles right triangle',
      reason: 'sides of the 45°–45°–90° triangle {ABC}',
      effort: 1.3,
      statement: `
        let ABC = triangle();
        CA perpendicular CB; angle(BAC) = 45°;
        prove AB = 2^(1/2) * AC and AB = 2^(1/2) * BC;`
    },
    {
      id: 'thirty_degrees_legs',
      name: 'a right triangle with an angle of 30°',
      reason: 'sides of the 30°–60°–90° triangle {ABC}',
      effort: 1.3,
      statement: `
        let ABC = triangle();
        CA perpendicular CB; angle(BAC) = 30°;
        prove AC = 3^(1/2) * BC and AC = 3^(1/2) / 2 * AB;`
    },
    {
      id: 'sixty_degrees',
      name: 'a right triangle with an angle of 30°',
      reason: 'sides of the 30°–60°–90° triangle {ABC}',
      effort: 1.35,
      statement: `
        let ABC = triangle();
        CA perpendicular CB; angle(ABC) = 60°;
        prove BC = AB / 2 and AC = 3^(1/2) * BC and AC = 3^(1/2) / 2 * AB;`
    },
    {
      id: 'pythagoras_converse',
      name: 'the converse of Pythagoras’s theorem',
      aliases: ['Pythagoras'],
      reason: 'converse of Pythagoras in △{ABC}',
      effort: 1.1,
      listsHypotheses: true,
      statement: 'let ABC = triangle(); AB^2 = AC^2 + BC^2; prove CA perpendicular CB;'
    }
  ]
};
