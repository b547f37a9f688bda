/** Gives a stored sketch its glossary again, if its script does compile to it. */
import { clauseKey, CompiledSource } from '../../model/glossary.js';
import { isConstruction, type Sketch, type Source } from '../../model/sketch.js';
import { compile } from './compile.js';
import { EMPTY_SCOPE, scopeOf, type Scope } from './scope.js';

function startOf(sketch: Sketch, adopted: Source['adopted']): Scope {
  if (!adopted) return EMPTY_SCOPE;
  const points = new Map(sketch.points.map(point => [point.name, point]));
  return scopeOf({
    points: adopted.points.flatMap(name => points.get(name) ?? []),
    scalars: sketch.scalars.slice(0, adopted.scalars),
    clauses: sketch.clauses.slice(0, adopted.clauses),
    drawing: []
  });
}

/** The sketch of the command that the script ends with, or else of its bare figure. */
function compiledSketch(script: Source['script'], start: Scope): Sketch | undefined {
  let [scope, sketch] = [start, start.sketch];
  for (const text of script) {
    const compiled = compile(text, scope);
    if ('diagnostics' in compiled) return undefined;
    const last = compiled.commands.at(-1);
    // A command that is only kept for later ones has a line break after it.
    const endsWithCommand = last?.span && /^}*$/.test(text.slice(last.span.end));
    scope = compiled.scope;
    sketch = endsWithCommand ? last.sketch : scope.sketch;
  }
  return sketch;
}

/**
 * Whether the stored sketch has every clause of the compiled one. It may have more, such as a proof's own points, but
 * none that constructs a point a second time: that would be taken for part of the point's definition, and not be shown.
 */
function isGrowthOf(stored: Sketch, compiled: Sketch): boolean {
  const [storedKeys, compiledKeys] = [stored, compiled].map(({ clauses }) => new Set(clauses.map(clauseKey)));
  const points = new Set(compiled.points.map(({ name }) => name));
  const added = stored.clauses.filter(clause => !compiledKeys.has(clauseKey(clause))).filter(isConstruction);
  return (
    [...compiledKeys].every(key => storedKeys.has(key)) &&
    added.every(({ outputs }) => !outputs.some(point => points.has(point)))
  );
}

/** The sketch with its glossary. One whose script says anything else stays as it is, and is worded from its clauses. */
export function withGlossary(sketch: Sketch): Sketch {
  const { source } = sketch;
  if (!source || source instanceof CompiledSource) return sketch;
  const compiled = compiledSketch(source.script, startOf(sketch, source.adopted));
  return compiled?.source && isGrowthOf(sketch, compiled) ? { ...sketch, source: compiled.source } : sketch;
}
