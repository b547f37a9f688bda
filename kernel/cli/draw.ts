/** `porism draw`: the figure of one statement, as a file. */
import { extname } from 'node:path';
import { chooseFigure } from '../../src/figure/choose.js';
import { holds } from '../../src/figure/measure.js';
import { drawFigure } from '../../src/figure/render/index.js';
import { subjectOf } from '../../src/figure/scene/subject.js';
import type { Diagnostic } from '../../src/model/diagnostic.js';
import type { Figure } from '../../src/model/figure.js';
import type { Statement } from '../../src/model/statement.js';
import { formatDiagnostic } from '../../src/syntax/index.js';
import { inputsOf, statementNamed, type Input } from './inputs.js';
import { deliver, fail } from './output.js';

type Format = 'svg' | 'png' | 'tikz' | 'json';

export interface DrawFlags {
  readonly format?: Format;
  readonly output?: string;
  /** A name, or an index from 0. */
  readonly statement?: string;
  readonly seed?: number;
  readonly width?: number;
}

const EXTENSIONS = new Map<string, Format>([
  ['.png', 'png'],
  ['.tex', 'tikz'],
  ['.tikz', 'tikz'],
  ['.json', 'json']
]);

const failWith = ({ file, text }: Input, diagnostics: readonly Diagnostic[]): number =>
  fail(`${file}: error`, ...diagnostics.flatMap(diagnostic => formatDiagnostic(diagnostic, text)));

async function fileOf(
  statement: Statement,
  format: Format,
  { seed, width }: DrawFlags
): Promise<{ content: string | Uint8Array } | { diagnostic: Diagnostic }> {
  const { choosesFigure, ...subject } = subjectOf(statement);
  const where = (figure: Figure): boolean => subject.claim?.every(fact => holds(fact, figure)) ?? true;
  const chosen = chooseFigure(subject.sketch, { seed, thorough: true, where: choosesFigure ? where : undefined });
  if (!('figure' in chosen))
    return (await import('../../src/prover/contradiction.js')).explainNoFigure(subject.sketch, chosen);
  if (format !== 'png') return { content: drawFigure(subject, chosen.figure, { format, width }) };
  const { rasterise } = await import('../png.js');
  return { content: (await rasterise(drawFigure(subject, chosen.figure, { width }))).png };
}

/** Returns the exit status. */
export async function drawFile(file: string, flags: DrawFlags): Promise<number> {
  const { output, statement: wished = '0' } = flags;
  const format = flags.format ?? EXTENSIONS.get(extname(output ?? '').toLowerCase()) ?? 'svg';
  if (format === 'png' && output === undefined && process.stdout.isTTY) {
    return fail('porism: a PNG cannot be shown on a terminal. Name a file with -o.');
  }
  const inputs = await inputsOf(file);
  const input = statementNamed(inputs, wished);
  if (typeof input === 'string') return fail(`${file}: ${input}`);
  if ('diagnostics' in input) return failWith(input, input.diagnostics);
  if (inputs.length > 1 && flags.statement === undefined) {
    console.error(`${file}: drawing the first of ${inputs.length} statements. Choose another with --statement.`);
  }
  const made = await fileOf(input.statement, format, flags);
  if ('diagnostic' in made) return failWith(input, [made.diagnostic]);
  return deliver(made.content, output);
}
