/** What the JGEX and AlphaGeometry writers share: names, refusals, and the check that a verdict is kept. */
import { chooseFigure } from '../../figure/choose.js';
import { allHold } from '../../figure/measure.js';
import { sampleFigures } from '../../figure/sample.js';
import type { Diagnostic, Span } from '../../model/diagnostic.js';
import { pointsIn } from '../../model/expression.js';
import { pointsOf, type Fact } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import { isUnnamed } from '../../model/names.js';
import { Notation } from '../../model/notation.js';
import { presumptionsOf } from '../../model/predicates.js';
import { isConstruction, requirementsOf, type Sketch } from '../../model/sketch.js';
import type { Command, Statement } from '../../model/statement.js';
import type { Reading, Writing } from '../reading.js';
import { withDirectedAngles, withoutDrawingPoints } from './restate.js';

const PLAIN_NAME = /^[A-Za-z][\w']{0,40}$/;

/** A name for each point that both formats can read: ASCII, and distinct in any letter case. */
export function plainNames({ points }: Sketch, reserved: readonly string[] = []): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set(reserved.map(word => word.toLowerCase()));
  const claim = (name: string, wanted: string): boolean => {
    if (!PLAIN_NAME.test(wanted) || taken.has(wanted.toLowerCase())) return false;
    taken.add(wanted.toLowerCase());
    names.set(name, wanted);
    return true;
  };
  for (const { name } of points.filter(point => !claim(point.name, point.name))) {
    const letter = (isUnnamed(name) ? /^#([A-Z])/ : /^([A-Za-z])/).exec(name)?.[1] ?? 'X';
    for (let n = 0; !claim(name, letter + (n || ''));) n++;
  }
  return names;
}

/** A good figure of the sketch, in which the facts hold if they can. */
export function figureWhere(sketch: Sketch, facts: readonly Fact[]): Figure | undefined {
  const chosen = chooseFigure(sketch);
  const where = (figure: Figure): boolean => allHold(facts, figure);
  if (!('figure' in chosen)) return undefined;
  if (where(chosen.figure) || !behaviourOf(sketch, facts).includes('true')) return chosen.figure;
  const other = chooseFigure(sketch, { where });
  return 'figure' in other ? other.figure : chosen.figure;
}

const TRIALS = 120;

/** Whether the claim was seen to hold, and whether to fail. Degenerate figures count only if there are no others. */
function behaviourOf(sketch: Sketch, facts: readonly Fact[]): string {
  const conditions = [...sketch.clauses.flatMap(requirementsOf), ...facts.flatMap(presumptionsOf)];
  const inProper = new Set<boolean>();
  const inAny = new Set<boolean>();
  let tried = 0;
  for (const figure of sampleFigures(sketch)) {
    const isTrue = allHold(facts, figure);
    inAny.add(isTrue);
    if (allHold(conditions, figure)) inProper.add(isTrue);
    tried++;
    if (tried === TRIALS || inProper.size === 2) break;
  }
  return [...(inProper.size ? inProper : inAny)].sort().join();
}

const claimedBy = (command?: Command): readonly Fact[] =>
  command?.kind === 'prove' || command?.kind === 'assert' ? command.claim.facts : [];

/** One sketch and its request while they are being written in a format. */
export class Translation {
  readonly sketch: Sketch;
  readonly goals: readonly Fact[];
  readonly notation: Notation;
  readonly refusals: Diagnostic[] = [];
  /** What the format says only roughly, such as which root is meant. */
  readonly loosened: { readonly what: string; readonly span?: Span }[] = [];
  #figure?: Figure;

  constructor(
    private readonly original: Sketch,
    readonly command: Command | undefined,
    readonly format: string
  ) {
    this.notation = new Notation(original);
    const asked = command?.kind === 'find' ? pointsIn(command.quantity.expression) : [];
    const sketch = withoutDrawingPoints(original, [...claimedBy(command).flatMap(pointsOf), ...asked]);
    const clauses = sketch.clauses.map(clause =>
      isConstruction(clause) ? clause : { ...clause, fact: this.#directed(clause.fact, clause.span) }
    );
    this.sketch = { ...sketch, clauses };
    this.goals = claimedBy(command).map(fact => this.#directed(fact, command?.span));
  }

  /** Both formats have directed angles only. */
  #directed(fact: Fact, span?: Span): Fact {
    const directed = withDirectedAngles(fact, () => {
      this.#figure ??= figureWhere(this.original, claimedBy(this.command));
      return this.#figure;
    });
    if (directed) this.loosened.push({ what: `that the angles of ${this.notation.fact(fact)} are unsigned`, span });
    return directed ?? fact;
  }

  refuse(what: string, span?: Span, why = ''): [] {
    const message = `${this.format} cannot express ${what}${why}.`;
    this.refusals.push({ code: 'inexpressible', message, hint: 'GeoScript can.', ...(span && { span }) });
    return [];
  }

  loosen(facts: readonly Fact[], span?: Span): void {
    if (facts.length) {
      this.loosened.push({ what: `that ${facts.map(fact => this.notation.fact(fact)).join(' and ')}`, span });
    }
  }

  /** Reads the written text back. If the claim holds in other figures there, what was only said roughly is refused. */
  checkAgainst(readBack: () => readonly Reading[]): void {
    if (!this.loosened.length || !this.goals.length || this.refusals.length) return;
    const commands = readBack().flatMap(reading => ('statement' in reading ? reading.statement.commands : []));
    const claims = commands.flatMap(command => ('claim' in command ? (command.claim?.facts ?? []) : []));
    if (
      commands.length &&
      behaviourOf(commands[0].sketch, claims) === behaviourOf(this.original, claimedBy(this.command))
    ) {
      return;
    }
    for (const { what, span } of this.loosened) this.refuse(what, span, ', and the verdict may depend on it');
  }
}

function appearanceNotes({ points, drawing, scalars }: Sketch, format: string): string[] {
  const lost = [
    [...points, ...drawing.map(({ style }) => style ?? {})].some(
      item => item.colour ?? ('fill' in item && item.fill)
    ) && 'colours',
    drawing.some(({ label, measured }) => label ?? measured) && 'labels on shapes',
    scalars.some(({ slider }) => slider) && 'sliders'
  ].filter(Boolean);
  return lost.length ? [`${format} has no ${lost.join(' or ')}; they are left out.`] : [];
}

export interface TargetFormat {
  readonly format: string;
  /** The requests that the format has, besides claims. */
  readonly asks?: (command: Command) => boolean;
  write(translation: Translation, name: string): string;
  read(text: string): Reading[];
}

/** Both formats have one request to a problem, so each of the statement's requests becomes a problem. */
export function translate({ name, sketch, commands }: Statement, target: TargetFormat): Writing {
  const translations = commands.map(command => new Translation(command.sketch, command, target.format));
  const isCovered = commands.some(
    ({ sketch: { points, clauses } }) =>
      points.length >= sketch.points.length && clauses.length >= sketch.clauses.length
  );
  if (!isCovered) translations.push(new Translation(sketch, undefined, target.format));
  const title = name.replace(/[^\w./-]+/g, '_').replace(/^(?=HYPOTHESES)/i, '_') || 'problem';
  const texts = translations.map((translation, i) => {
    const { command } = translation;
    if (command && !translation.goals.length && !target.asks?.(command)) {
      translation.refuse(`the request "${command.kind}"`, command.span);
    }
    const text = target.write(translation, translations.length > 1 ? `${title}_${i + 1}` : title);
    translation.checkAgainst(() => target.read(text));
    return text;
  });
  const refusals = new Map(translations.flatMap(({ refusals }) => refusals).map(refusal => [refusal.message, refusal]));
  if (refusals.size) return { diagnostics: [...refusals.values()] };
  const loosened = translations
    .flatMap(({ loosened }) => loosened)
    .map(({ what }) => `${target.format} does not record ${what}.`);
  const notes = [...new Set(loosened), ...appearanceNotes(sketch, target.format)];
  return { text: texts.join(''), ...(notes.length > 0 && { notes }) };
}

/**
 * Writes the facts in as few goals as the format's words allow, taking neighbours together where one word says both.
 */
export function inRuns(
  facts: readonly Fact[],
  write: (run: readonly Fact[]) => string | undefined,
  translation: Translation
): string[] {
  const goals: string[] = [];
  for (let i = 0; i < facts.length; i++) {
    const both = i + 1 < facts.length ? write(facts.slice(i, i + 2)) : undefined;
    const goal = both ?? write([facts[i]]);
    if (goal !== undefined) goals.push(goal);
    else translation.refuse(`the claim that ${translation.notation.fact(facts[i])}`, translation.command?.span);
    if (both) i++;
  }
  return goals;
}
