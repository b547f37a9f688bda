const NEWCLID_WORDS = [
  'acute_triangle',
  'iso_trapezoid2?',
  'between(_bound)?',
  'on_pline0',
  'on_aline0',
  'iso_triangle(0|_vertex\\w*)',
  'eqratio6',
  '[alr]2?const2?',
  'cc_itangent',
  'simtrir',
  'contrir',
  '[al]equation',
  'acompute',
  'sameclock',
  'n?sameside',
  'obtuse_angle'
];

const SIGNS = [
  new RegExp(`\\b(${NEWCLID_WORDS.join('|')})\\s`, 'i'),
  /[=,]\s*(simtri|contri|eqratio)\s/i,
  /\s-?\d{1,9}(o|pi\/\d{1,9})\b/,
  /\|/
];

/** Whether a problem has anything that only Newclid reads. Nothing else tells the dialects apart. */
export const isNewclid = (problem: string): boolean => SIGNS.some(sign => sign.test(problem));
