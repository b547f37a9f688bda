/** The `let` statement. */
import type { Span } from '../../../model/diagnostic.js';
import { at, fail } from '../mistake.js';
import type { Choices } from '../text/iterators.js';
import type { Body, Property, DefinedName, Term } from '../text/tree.js';
import { lettersOf } from '../text/words.js';
import { recordDefinition } from '../wording/definitions.js';
import { namePoint } from './display.js';
import type { Evaluator } from './evaluator.js';
import { suppose } from './rules.js';
import { UNITLESS } from './units.js';
import { pointValue, typeName, type Value } from './values.js';

type Definition = Extract<Body, { kind: 'let' }>;

function bindOne({ draft, variables }: Evaluator, name: string, value: Value): void {
  if (value.kind === 'collection') {
    const hint =
      value.points.length === 2
        ? 'Write dst(…), Line(…) or Segment(…).'
        : 'Name each of them with a capital, as in: let ABC = triangle();';
    fail('type', `${name} cannot hold ${typeName(value)}.`, hint);
  }
  if (value.kind === 'assertion') {
    fail('type', 'A predicate cannot be named.', 'Write it as a rule of its own, or after prove.');
  }
  variables.define(name, value.kind === 'number' ? { ...value, unit: value.unit ?? UNITLESS } : value);
  if (value.kind === 'point') namePoint(draft, value.id, name);
  const id = value.kind === 'number' && value.value.re.kind === 'scalar' ? value.value.re.name : undefined;
  const scalar = id === undefined ? undefined : draft.scalars.get(id);
  if (id?.startsWith('#') && scalar?.name === id) draft.scalars.set(id, { ...scalar, name });
}

function bind(evaluator: Evaluator, { name }: DefinedName, value: Value): void {
  at(name.span, () => {
    const letters = lettersOf(name.text);
    if (!letters) return bindOne(evaluator, name.text, value);
    const points = value.kind === 'point' ? [value.id] : value.kind === 'collection' ? value.points : undefined;
    if (points?.length !== letters.length) {
      const holds = letters.length === 1 ? 'a point' : `${letters.length} points`;
      const hint = !points
        ? `Capitals name points. Use a lower-case name, such as ${name.text.toLowerCase()}.`
        : points.length === 1
          ? `Write let ${letters.join(', ')} = …`
          : undefined;
      fail('type', `${name.text} names ${holds}, but the value is ${typeName(value)}.`, hint);
    }
    letters.forEach((letter, i) => bindOne(evaluator, letter, pointValue(points[i])));
  });
}

/** One choice for each target. */
function alternatives(evaluator: Evaluator, { targets, value }: Definition): Choices[] {
  const all = [...evaluator.expansions([value])];
  if (all.length === 1) return targets.map(() => all[0]);
  if (all.some(choices => choices.size > 1)) {
    fail('iterator', 'The iterators of a let must advance together, and none may hold another.', undefined, value.span);
  }
  if (all.length === targets.length) return all;
  const message = `This gives ${all.length} values for ${targets.length === 1 ? 'one name' : `${targets.length} names`}.`;
  fail('iterator', message, 'Write one name for each value, with commas between.', value.span);
}

function targetsTerm(targets: readonly DefinedName[]): Term {
  const parts = targets.map(({ name }): Term => ({ kind: 'name', name: name.text, span: name.span, height: 1 }));
  const span: Span = { start: parts[0].span.start, end: parts[parts.length - 1].span.end };
  return parts.length === 1 ? parts[0] : { kind: 'iterator', id: 0, parts, span, height: 2 };
}

export function define(evaluator: Evaluator, definition: Definition, properties: readonly Property[]): void {
  const { targets, value: term, link } = definition;
  const isOneEach =
    targets.length > 1 &&
    targets.every(({ name, properties: own }) => (lettersOf(name.text)?.length ?? 1) === 1 && !own.length);
  for (const [i, choices] of alternatives(evaluator, definition).entries()) {
    evaluator.draft.spend(term.span.end - term.span.start);
    const target = targets[i];
    const since = evaluator.draft.clauses.length;
    const value = evaluator.evaluate(term, {
      choices,
      visible: true,
      properties: [...properties, ...target.properties],
      name: target.name.text
    });
    // let A, B, C = triangle();
    const isShared =
      isOneEach && !choices.size && value.kind === 'collection' && value.points.length === targets.length;
    if (isShared) targets.forEach((each, k) => bind(evaluator, each, pointValue(value.points[k])));
    else bind(evaluator, target, value);
    const names = (isShared ? targets : [target]).flatMap(({ name }) => lettersOf(name.text) ?? name.text);
    recordDefinition(evaluator.phrases, evaluator.draft, { names, value, phrase: evaluator.phrases.of(term), since });
    evaluator.checkProperties();
    if (isShared) break;
  }
  if (link) suppose(evaluator, { left: targetsTerm(targets), links: [link], negated: false }, true);
}
