import { expect, it } from 'vitest';
import { chunks, fewest, pairsFromFirst, pairsOf, subsets, uniqueBy } from '../../src/collections/lists.js';

const words = lists => lists.map(letters => letters.join('')).join(' ');

it('gives pairs and subsets in the orders that the searches rely on', () => {
  expect(words(pairsFromFirst([...'ABCD']))).toBe('AB AC AD BC BD CD');
  expect(words(pairsOf([...'ABCD']))).toBe('AB AC BC AD BD CD');
  expect(words(subsets([...'ABCDE'], 3))).toBe('ABC ABD ACD BCD ABE ACE BCE ADE BDE CDE');
  expect(subsets([...'AB'], 3)).toEqual([]);
});

it('keeps the last item of a key in the place of the first', () => {
  expect(uniqueBy([...'aBAc'], letter => letter.toLowerCase())).toEqual([...'ABc']);
});

it('cuts a list into whole runs', () => {
  expect(words(chunks([...'ABCDE'], 2))).toBe('AB CD');
});

it('thins a list to what is needed', () => {
  const items = Array.from({ length: 20 }, (_, i) => i);
  expect(fewest(items, some => [3, 4, 17].every(item => some.includes(item)))).toEqual([3, 4, 17]);
  expect(fewest([], () => true)).toEqual([]);
});
