/** Reading a text, and what its figures make of its claim, with no prover. */
import { holds } from '../../src/figure/measure.js';
import { sampleFigures } from '../../src/figure/sample.js';
import { Notation } from '../../src/model/notation.js';
import { requirementsOf } from '../../src/model/sketch.js';
import { readText } from '../../src/syntax/index.js';

export function statementOf(text, options?) {
  const [reading] = readText(text, options);
  if ('diagnostics' in reading) throw new Error(reading.diagnostics[0].message);
  return reading.statement;
}

/** The first diagnostic, with the text that it points at. */
export function mistakeIn(text, options?) {
  const [diagnostic] = readText(text, options).flatMap(reading => reading.diagnostics ?? []);
  return diagnostic && { ...diagnostic, at: diagnostic.span && text.slice(diagnostic.span.start, diagnostic.span.end) };
}

export function descriptionOf(text, options?) {
  const { sketch } = statementOf(text, options);
  return sketch.clauses.map(clause => new Notation(sketch).clause(clause));
}

export function claimOf(text) {
  const [{ sketch, claim }] = statementOf(text).commands;
  return claim.facts.map(fact => new Notation(sketch).fact(fact));
}

/** In how many of the proper random figures all the statements' claims hold. */
export function truthOf(statements, figures = 30) {
  const commands = [statements].flat().flatMap(statement => statement.commands);
  const [{ sketch }, facts] = [commands[0], commands.flatMap(command => command.claim.facts)];
  const seen = new Set();
  for (const figure of sampleFigures(sketch)) {
    if (sketch.clauses.flatMap(requirementsOf).every(fact => holds(fact, figure)))
      seen.add(facts.every(fact => holds(fact, figure)));
    if (--figures === 0) break;
  }
  return seen.size === 0 ? 'no figure' : seen.size === 2 ? 'some' : seen.has(true) ? 'all' : 'none';
}
