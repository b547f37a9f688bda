import type { Chapter } from '../theorem.js';

export const TRIGONOMETRY: Chapter = {
  title: 'Trigonometry',
  topic: 'trigonometry',
  theorems: [
    {
      id: 'sine_ratio',
      name: 'sine in a right triangle',
      aliases: ['sine', 'sin', 'trigonometry', 'SOHCAHTOA'],
      reason: 'sine in the right triangle {ABC}',
      effort: 1.1,
      postulate: true,
      statement: 'let ABC = triangle(); CA perpendicular CB; prove sin(angle(BAC)) = BC / AB;'
    },
    {
      id: 'cosine_ratio',
      name: 'cosine in a right triangle',
      aliases: ['cosine', 'cos', 'trigonometry', 'SOHCAHTOA'],
      reason: 'cosine in the right triangle {ABC}',
      effort: 1.1,
      postulate: true,
      statement: 'let ABC = triangle(); CA perpendicular CB; prove cos(angle(BAC)) = AC / AB;'
    },
    {
      id: 'tangent_ratio',
      name: 'tangent in a right triangle',
      aliases: ['tangent', 'tan', 'trigonometry', 'SOHCAHTOA'],
      reason: 'tangent in the right triangle {ABC}',
      effort: 1.1,
      postulate: true,
      statement: 'let ABC = triangle(); CA perpendicular CB; prove tan(angle(BAC)) = BC / AC;'
    },
    {
      id: 'equal_angles_ratios',
      name: 'equal angles have equal ratios',
      reason: '∠{ABC} = ∠{DEF}',
      effort: 0.5,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        angle(ABC) = angle(DEF);
        prove sin(angle(ABC)) = sin(angle(DEF)) and cos(angle(ABC)) = cos(angle(DEF));`
    },
    {
      id: 'equal_angles_tangents',
      name: 'equal angles have equal ratios',
      reason: '∠{ABC} = ∠{DEF}',
      effort: 0.5,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        angle(ABC) = angle(DEF);
        prove tan(angle(ABC)) = tan(angle(DEF));`
    },
    {
      id: 'sine_rule',
      name: 'the sine rule',
      aliases: ['law of sines'],
      reason: 'sine rule in △{ABC}',
      effort: 2,
      statement: 'let ABC = triangle(); prove BC / sin(angle(BAC)) = AC / sin(angle(ABC));'
    },
    {
      id: 'cosine_rule',
      name: 'the cosine rule',
      aliases: ['law of cosines'],
      reason: 'cosine rule in △{ABC}',
      effort: 2.2,
      statement: 'let ABC = triangle(); prove BC^2 = AB^2 + AC^2 - 2 * AB * AC * cos(angle(BAC));'
    },
    {
      id: 'sine_rule_radius',
      name: 'the sine rule',
      reason: 'sine rule in △{ABC}, whose circumradius is {OA}',
      effort: 3,
      radius: ['O', 'A'],
      statement: 'let ABC = triangle(); let O = Point(); OA = OB; OA = OC; prove BC / sin(angle(BAC)) = 2 * OA;'
    }
  ]
};
