import { distance } from 'fastest-levenshtein';

/** The candidate that the word is most likely a slip for. */
export function closestName(word: string, candidates: Iterable<string>): string | undefined {
  let [best, least]: [string | undefined, number] = [undefined, Math.max(2, Math.ceil(word.length / 3) + 1)];
  for (const candidate of candidates) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const nearest = closestName(word, candidates);
  return nearest && `Did you mean ${nearest}?`;
}
