/** The library. It needs neither Node, a DOM nor Jupyter, and every name here stays in later releases. */

export {
  decode,
  detectLanguage,
  formatDiagnostic,
  readText,
  writeStatement,
  type Language,
  type Reading,
  type ReadOptions,
  type Writing
} from './syntax/index.js';

export { CONSTRUCTIONS, type ConstructionName } from './model/constructions/index.js';
export type { Diagnostic, Span } from './model/diagnostic.js';
export type { Expression } from './model/expression.js';
export type { Fact } from './model/fact.js';
export { restoreFigure, storeFigure, type Figure, type StoredFigure } from './model/figure.js';
export { LIMITS } from './model/limits.js';
export { Notation, type NotationOptions } from './model/notation.js';
export type { Proof } from './model/proof.js';
export type { Clause, Sketch } from './model/sketch.js';
export type { Claim, Command, Method, ProveOptions, Quantity, Statement } from './model/statement.js';

export type { Wishes } from './figure/choice/search.js';
export { chooseFigure } from './figure/choose.js';
export type { Failure } from './figure/conflict.js';
export { Motion } from './figure/drag.js';
export { holds, valueOf } from './figure/measure.js';
export { notesOn } from './figure/notes.js';
export { drawFigure, type DrawOptions } from './figure/render/index.js';
export type { Subject } from './figure/scene/subject.js';

export { Interrupted, type Observer } from './model/budget.js';
export type { ConditionRow, ConditionsTable } from './conditions/row.js';
export { conditionsTable } from './conditions/table.js';
export { decide, type DecideOptions } from './prover/decide.js';
export type { Counterexample, FoundValue, Outcome, Verdict } from './prover/outcome.js';
export { scopeOf, type ProofScope } from './prover/scope.js';
export { asLatex, asMarkdown, asText, reportOf, type Report } from './report/index.js';
export type { Calculation, CalculationTask } from './explore/calculation.js';
export { findValue, type FindOptions } from './explore/find.js';
export { decideStatement } from './explore/statement.js';

export { readProof } from './checker/schema.js';
export { check, type Review } from './review/review.js';

export * as plane from './plane/index.js';
