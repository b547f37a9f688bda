/** The markup of labels. */
import type { Label } from '../../../model/drawing.js';
import { didYouMean } from '../../suggest.js';
import { fail } from '../mistake.js';

const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega';

const GREEK = new Map(
  GREEK_NAMES.split(' ').flatMap((name, i): [string, string][] => {
    const letter = 'αβγδεζηθικλμνξοπρστυφχψω'[i];
    return [
      [name, letter],
      [name[0].toUpperCase() + name.slice(1), letter.toUpperCase()]
    ];
  })
);

/** The label of a word such as T', t_2 or gamma_a; nothing if the word is no label. */
export function bareLabel(word: string): Label | undefined {
  const match = /^([^_']+)('*)(?:_([^_]+))?$/.exec(word);
  if (!match) return undefined;
  const [, letters, primes, subscript] = match;
  const letter = GREEK.get(letters) ?? ([...letters].length === 1 ? letters : undefined);
  if (!letter) return undefined;
  const base = { text: letter + '′'.repeat(primes.length) };
  return subscript ? [base, { text: subscript.replaceAll("'", '′'), subscript: true }] : [base];
}

function decoded(code: string): string {
  const hint = didYouMean(code, GREEK.keys()) ?? 'Write \\[ for a bracket.';
  return code === 'quote' ? '"' : (GREEK.get(code) ?? fail('label', `[${code}] is not a Greek letter's name.`, hint));
}

function characterOf(piece: string): string {
  if (piece === '[') fail('label', 'This label opens a "[" and does not close it.', 'Write \\[ for a bracket.');
  if (piece.startsWith('[')) return decoded(piece.slice(1, -1));
  return piece === "'" ? '′' : piece.length > 1 && piece.startsWith('\\') ? piece.slice(1) : piece;
}

export function markedUpLabel(markup: string): Label {
  const runs: { text: string; subscript?: true }[] = [{ text: '' }];
  let closer: string | undefined;
  for (const [piece] of markup.matchAll(/\\.|\[[^\]]*\]|_\{?|./gsu)) {
    if (piece.startsWith('_')) {
      if (closer) fail('label', 'A subscript cannot have a subscript.', 'Write \\_ for an underscore.');
      closer = piece === '_' ? ' ' : '}';
      runs.push({ text: '', subscript: true });
    } else if (piece === closer) {
      closer = undefined;
      runs.push({ text: piece === ' ' ? ' ' : '' });
    } else runs[runs.length - 1].text += characterOf(piece);
  }
  if (closer === '}') fail('label', 'This label opens a "_{" and does not close it.', 'End the subscript with "}".');
  return runs.filter(run => run.text);
}

/** What `markedUpLabel` reads back as the label. */
export function markupOf(label: Label): string {
  const escaped = (text: string): string =>
    text
      .replace(/[\\_[}']/g, '\\$&')
      .replaceAll('"', '[quote]')
      .replace(/[\n\r]/g, ' ')
      .replaceAll('′', "'");
  return label.map(({ text, subscript }) => (subscript ? `_{${escaped(text)}}` : escaped(text))).join('');
}
