/** The points of a sketch that the user did not name, and what defines each. */
import { pushTo } from '../collections/maps.js';
import { descriptionOf, meetingOf } from './construction-phrases.js';
import type { ConstructionName } from './constructions/index.js';
import { clauseKey, glossaryOf, type Glossary } from './glossary.js';
import { isUnnamed } from './names.js';
import type { Phrase } from './phrase.js';
import { isConstruction, type Clause, type Sketch } from './sketch.js';

const ELEMENTARY: readonly ConstructionName[] = ['midpoint', 'foot', 'intersection'];

export class UnnamedPoints {
  readonly #auxiliary: ReadonlySet<string>;
  readonly #glossary: Glossary | undefined;
  readonly #definitions = new Map<string, Clause[]>();
  readonly #definedBy = new Map<string, readonly string[]>();

  constructor(sketch: Sketch) {
    this.#auxiliary = new Set(sketch.points.filter(({ auxiliary }) => auxiliary).map(({ name }) => name));
    this.#glossary = glossaryOf(sketch);
    for (const [point, clauses] of this.#glossary?.definitions ?? []) {
      for (const clause of clauses) this.#record(clause, [point]);
    }
    for (const clause of sketch.clauses.filter(isConstruction)) {
      if (clause.outputs.every(point => this.has(point))) this.#record(clause, clause.outputs);
    }
  }

  #record(clause: Clause, points: readonly string[]): void {
    const key = clauseKey(clause);
    if (this.#definedBy.has(key)) return;
    this.#definedBy.set(key, points);
    for (const point of points) pushTo(this.#definitions, point, clause);
  }

  /** A point that a proof adds has a letter, but the user did not choose it. */
  has(point: string): boolean {
    return isUnnamed(point) || this.isAuxiliary(point);
  }

  isAuxiliary(point: string): boolean {
    return this.#auxiliary.has(point);
  }

  definitionOf(point: string): readonly Clause[] {
    return this.#definitions.get(point) ?? [];
  }

  /** The unnamed points that the clause is there to define. There are none if it says something of the user's own. */
  definedBy(clause: Clause): readonly string[] {
    return this.#definedBy.get(clauseKey(clause)) ?? [];
  }

  /** Which point it is: as the user typed it, or else by its definition. */
  descriptionOf(point: string, hasLetter: (point: string) => boolean): Phrase | undefined {
    const typed = this.#glossary?.points.get(point);
    const clauses = this.definitionOf(point);
    if (clauses.length === 0 || !clauses.every(isConstruction)) return typed;
    if (clauses.length > 1) return typed ?? meetingOf(clauses, hasLetter);
    // Once O has been introduced, "the midpoint of AO" is plainer than what was typed for O.
    const [clause] = clauses;
    const usesIntroduced = clause.inputs.every(hasLetter) && clause.inputs.some(input => this.has(input));
    const isPlainer = usesIntroduced && ELEMENTARY.includes(clause.construction);
    return typed && !isPlainer ? typed : descriptionOf(clause, hasLetter);
  }
}
