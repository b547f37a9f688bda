import { checkLimit, fail } from '../mistake.js';
import { partsOf, type Term } from './tree.js';

/** For each iterator's id, which of its alternatives is meant. */
export type Choices = ReadonlyMap<number, { readonly index: number; readonly of: number }>;
type Iterator = Extract<Term, { kind: 'iterator' }>;

export function chosenPart({ id, parts, span }: Iterator, choices: Choices): Term | undefined {
  const choice = choices.get(id);
  if (choice && choice.of !== parts.length) {
    const message = `This iterator has ${parts.length} alternatives, but advances together with one that has ${choice.of}.`;
    fail('iterator', message, 'For all combinations, give them different numbers: $1(a, b) and $2(c, d).', span);
  }
  return choice && parts[choice.index];
}

function firstUndecided(terms: readonly Term[], choices: Choices, around: readonly number[]): Iterator | undefined {
  for (const term of terms) {
    let found;
    if (term.kind !== 'iterator') found = firstUndecided(partsOf(term), choices, around);
    else if (around.includes(term.id)) {
      const hint = 'Give the inner one its own number, as in $1(a, b).';
      fail('iterator', 'An iterator cannot hold another with the same number.', hint, term.span);
    } else {
      const part = chosenPart(term, choices);
      found = part ? firstUndecided([part], choices, [...around, term.id]) : term;
    }
    if (found) return found;
  }
  return undefined;
}

/** Every way to choose among the iterators of the terms, in order. */
export function* expansions(terms: readonly Term[]): Generator<Choices> {
  let count = 0;
  function* complete(choices: Choices): Generator<Choices> {
    const open = firstUndecided(terms, choices, []);
    if (!open) {
      checkLimit('iteratorExpansion', ++count, 'repetitions of one statement');
      yield choices;
      return;
    }
    const of = open.parts.length;
    for (let index = 0; index < of; index++) yield* complete(new Map(choices).set(open.id, { index, of }));
  }
  yield* complete(new Map());
}
