/** The answer to one statement, as a line of JSON and as text. */
import { greatestBy } from '../../src/collections/lists.js';
import { explainNoFigure } from '../../src/prover/contradiction.js';
import { notesOn } from '../../src/figure/notes.js';
import { sampleFigures } from '../../src/figure/sample.js';
import type { Diagnostic } from '../../src/model/diagnostic.js';
import { Notation } from '../../src/model/notation.js';
import type { Proof } from '../../src/model/proof.js';
import { extended } from '../../src/model/sketch.js';
import type { Method, ProveOptions, Statement } from '../../src/model/statement.js';
import type { WorkerPool } from '../../src/prover/auxiliary/worker-pool.js';
import { conditionsTable } from '../../src/conditions/table.js';
import { narrate } from '../../src/prover/methods.js';
import { VERDICTS, type FoundValue, type Outcome, type Verdict } from '../../src/prover/outcome.js';
import type { ProofScope } from '../../src/prover/scope.js';
import { oneLine } from '../../src/report/blocks.js';
import { asText, reportOf } from '../../src/report/index.js';
import { decideStatement } from '../../src/explore/statement.js';
import { formatDiagnostic } from '../../src/syntax/index.js';
import type { Input } from './inputs.js';

/** Other programs read these fields. */
export interface Row {
  readonly file: string;
  readonly index: number;
  readonly name: string;
  readonly verdict: Verdict;
  readonly method: Method | null;
  readonly checked: boolean;
  readonly steps: number;
  readonly conditions: readonly string[];
  readonly values: readonly Omit<FoundValue, 'isAngle'>[];
  readonly scope: ProofScope | null;
  readonly notes: readonly string[];
  readonly ms: number;
  readonly message: string;
}

export interface Job {
  readonly input: Input;
  /** These override the statement's own. */
  readonly options: ProveOptions;
  readonly explain: boolean;
  readonly keepProofs: boolean;
}

export interface Answer {
  readonly row: Row;
  readonly text: string;
  readonly proofs: readonly Proof[];
}

const heading = ({ file, index, name }: Input): string => `${file} #${index}${name && ` ${name}`}`;

export function withoutProof(
  input: Input,
  verdict: Verdict,
  message: string,
  ms = 0,
  notes: readonly string[] = []
): Answer {
  const { file, index, name } = input;
  const unproved = { method: null, checked: false, steps: 0, conditions: [], values: [], scope: null };
  const row = { file, index, name, verdict, ...unproved, notes, ms, message };
  return { row, text: [`${heading(input)}: ${verdict}`, message, ...notes.map(oneLine), ''].join('\n'), proofs: [] };
}

function mistaken(input: Input, diagnostics: readonly Diagnostic[], ms = 0): Answer {
  const message = diagnostics.map(diagnostic => formatDiagnostic(diagnostic, input.text).join('\n')).join('\n');
  return withoutProof(input, 'error', message, ms);
}

function summary({ proof, figure }: Outcome): { steps: number; conditions: string[] } {
  if (!proof || !figure) return { steps: 0, conditions: [] };
  const notation = new Notation(extended(proof.sketch, proof.auxiliary));
  const conditions = conditionsTable(proof.sketch, figure, proof).final.map(({ fact }) => notation.fact(fact));
  return { steps: narrate(proof, notation).steps.length, conditions };
}

function scopeOfAll(outcomes: readonly Outcome[]): ProofScope | null {
  if (outcomes.some(({ scope }) => !scope)) return null;
  return outcomes.every(({ scope }) => scope === 'all') ? 'all' : 'drawn';
}

function answerStatement(
  statement: Statement,
  { input, options, explain, keepProofs }: Job,
  workers?: WorkerPool
): Answer {
  const start = performance.now();
  const elapsed = (): number => Math.round(10 * (performance.now() - start)) / 10;
  const outcomes = decideStatement(statement, { ...options, plainFigure: true, means: { workers } });
  if (outcomes.length === 0) {
    const { sketch } = statement;
    const [figure] = sampleFigures(sketch);
    if (!figure) return mistaken(input, [explainNoFigure(sketch).diagnostic], elapsed());
    const notes = notesOn(sketch, figure, new Notation(sketch));
    return withoutProof(input, 'no-goal', 'There is nothing to prove.', elapsed(), notes);
  }
  const worst = greatestBy(outcomes, ({ verdict }) => VERDICTS.indexOf(verdict));
  if (worst.diagnostic) return mistaken(input, [worst.diagnostic], elapsed());
  const summaries = outcomes.map(summary);
  const proofs = outcomes.flatMap(({ proof }) => proof ?? []);
  const row = {
    ...withoutProof(input, worst.verdict, worst.message, elapsed()).row,
    method: worst.proof?.certificate.method ?? null,
    checked: proofs.length === outcomes.length,
    steps: summaries.reduce((count, { steps }) => count + steps, 0),
    conditions: [...new Set(summaries.flatMap(({ conditions }) => conditions))],
    values: outcomes.flatMap(({ value }) => value ?? []).map(({ isAngle, ...stated }) => stated),
    scope: scopeOfAll(outcomes),
    notes: [...new Set(outcomes.flatMap(({ notes = [] }) => notes))]
  };
  const reports = explain ? outcomes.map(outcome => `${asText(reportOf(outcome))}\n`) : [];
  return { row, text: [`${heading(input)}: ${row.verdict}`, ...reports].join('\n'), proofs: keepProofs ? proofs : [] };
}

export function answer(job: Job, workers?: WorkerPool): Answer {
  const { input } = job;
  if ('diagnostics' in input) return mistaken(input, input.diagnostics);
  try {
    return answerStatement(input.statement, job, workers);
  } catch (error) {
    // A fault of ours in one statement must not lose the others.
    return withoutProof(input, 'error', `Porism failed on this statement, through no fault of yours: ${String(error)}`);
  }
}
