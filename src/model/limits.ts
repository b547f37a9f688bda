/** Bounds on input and output, well above real use. Past one, the answer is an error that names it. */
export const LIMITS = {
  /** Bytes of a file, or characters of a cell. */
  fileSize: 8_000_000,
  /** Statements or lines of one JGEX or AlphaGeometry file, words of one clause, and tokens of one GeoScript text. */
  pieces: 100_000,
  /** Points of one figure, helper points included. */
  points: 500,
  /** Clauses of one figure. */
  clauses: 5_000,
  /** Depth of brackets, and of an expression. */
  nesting: 100,
  /** Operations in one expression, with variables written out. */
  expressionSize: 20_000,
  /** Statements that one statement's iterators expand to. */
  iteratorExpansion: 2_000,
  /** Numerator and denominator of an exponent. */
  exponent: 64,
  /** Digits of a number. */
  digits: 200,
  /** Characters of a name or a label. */
  nameLength: 200,
  /** Small figures of one `vary`. */
  variants: 64,
  /** Characters of one output's JSON. */
  outputSize: 8_000_000
} as const;
