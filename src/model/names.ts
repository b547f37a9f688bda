import type { Label } from './drawing.js';
import type { Sketch, SketchPoint } from './sketch.js';

export const isUnnamed = (name: string): boolean => name.startsWith('#');

/** A name as it is printed: A_1 and A1 have a subscript, A' has a prime. */
export function labelFor(name: string): Label {
  const match = /^([^\W_]+?|\p{L})('*)(?:_([^']+)|(\d+))?('*)$/u.exec(name);
  if (!match) return [{ text: name }];
  const [, letters, primes, lowered, digits, laterPrimes] = match;
  const subscript: string | undefined = lowered ?? digits;
  const base = { text: letters + '′'.repeat(primes.length + laterPrimes.length) };
  return subscript ? [base, { text: subscript, subscript: true }] : [base];
}

const PLAIN = '0123456789aehijklmnoprstuvx';
const LOWERED = '₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ';

/** A label on one line of text. A subscript that Unicode lacks follows an underscore. */
export function labelText(label: Label): string {
  const lower = (text: string): string =>
    [...text].every(c => PLAIN.includes(c)) ? [...text].map(c => LOWERED[PLAIN.indexOf(c)]).join('') : `_${text}`;
  return label.map(({ text, subscript }) => (subscript ? lower(text) : text)).join('');
}

function* spareNames(letter: string): Generator<string, never> {
  if (letter) yield letter;
  else yield* 'XYZUVWKLMNPQRST';
  for (let n = 1; ; n++) yield `${letter || 'X'}${n}`;
}

/**
 * A different label for every point, for text that speaks of them. An unnamed point such as "#O.3" is called by the
 * letter after its "#", if it has one, with a number when that is taken. The `spoken` points choose first.
 */
export function displayLabels({ points }: Pick<Sketch, 'points'>, spoken: readonly string[] = []): Map<string, Label> {
  const labels = new Map<string, Label>();
  const taken = new Set<string>();
  const claim = (name: string, label: Label): boolean => {
    const text = labelText(label);
    if (taken.has(text)) return false;
    taken.add(text);
    labels.set(name, label);
    return true;
  };
  const takesOwnLabel = ({ name, label }: SketchPoint): boolean =>
    label?.length ? claim(name, label) : !isUnnamed(name) && claim(name, labelFor(name));
  const others = points.filter(point => !takesOwnLabel(point)).map(({ name }) => name);
  const first = new Set(spoken);
  for (const name of others.toSorted((P, Q) => Number(first.has(Q)) - Number(first.has(P)))) {
    if (!isUnnamed(name) && claim(name, [{ text: name }])) continue;
    for (const spare of spareNames(/^#?([A-Z])/.exec(name)?.[1] ?? '')) if (claim(name, labelFor(spare))) break;
  }
  return labels;
}

export const displayNames = (sketch: Pick<Sketch, 'points'>, spoken?: readonly string[]): Map<string, string> =>
  new Map([...displayLabels(sketch, spoken)].map(([name, label]) => [name, labelText(label)]));
