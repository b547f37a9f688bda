import type { VocabularyEntry } from '../reading.js';
import { signatureOf } from './functions/builtin.js';
import { BUILTINS } from './functions/index.js';
import { folded } from './text/words.js';

const keyword = (word: string, description: string, ...signatures: string[]): VocabularyEntry => ({
  word,
  kind: 'keyword',
  signatures,
  description
});

const KEYWORDS = [
  keyword(
    'let',
    'Names points, lines, circles, numbers or transforms.',
    'let A, B = Point();',
    'let D = Point() on AB;'
  ),
  ...['on', 'lies_on'].map(word =>
    keyword(
      word,
      'Points lie on a line, a circle or a segment, in the order written.',
      `P ${word} AB;`,
      `ABCD ${word} w;`
    )
  ),
  keyword(
    'prove',
    'Gives a verdict, a proof and its conditions.',
    'prove CLAIM;',
    '[method = wu; timeout = 5; auxiliary = false] prove CLAIM;',
    '[style = school; forbid = "cosine rule, sine rule"] prove CLAIM;'
  ),
  keyword('assert', 'As prove, but the cell fails unless the claim is proved.', 'assert CLAIM;'),
  keyword('and', 'Joins rules or claims.', 'prove AB = CD and parallel(AB, CD);'),
  keyword('or', 'Joins claims, of which one holds in each figure.', 'prove AB = 3 or AB = 5;'),
  keyword(
    'lemma',
    'Proves a theorem in a figure of its own, for later proofs to cite.',
    'lemma NAME { let …; prove CLAIM; }'
  ),
  keyword('by', 'Names the theorem or the lemma to use.', 'prove CLAIM by NAME;', 'step CLAIM by "alternate angles";'),
  keyword(
    'find',
    'Gives the exact value of a length, an angle, an area or a ratio, with its working.',
    'find EXPRESSION;'
  ),
  keyword('conditions', 'Lists what the construction needs in order to make sense.', 'conditions;'),
  keyword('discover', 'Lists what is true in the figure, most surprising first.', 'discover;', 'discover P;'),
  keyword('locus', 'Draws the path of P as a point on a curve, or a parameter, moves.', 'locus P;', 'locus P over D;'),
  keyword(
    'vary',
    'Draws a family of variants.',
    '[count = 9] vary;',
    'vary t from 0 to 1;',
    'vary branches;',
    'vary t testing CLAIM;'
  ),
  keyword('plot', 'Plots quantities against a parameter.', 'plot AB, AC over t;', 'plot AB over t from 0 to 1;'),
  keyword('animate', 'Moves a point along its curve when the figure plays.', 'animate D;', '[speed = 2] animate D;'),
  keyword('exercise', 'Sets a goal for a student to reach by steps.', 'exercise CLAIM;', 'exercise find EXPRESSION;'),
  keyword('step', 'Claims one step towards the goal of the exercise.', 'step CLAIM;'),
  keyword('hint', 'Says where to look, then which theorem to use, and then the next step.', 'hint;')
];

const CATALOGUE: VocabularyEntry[] = [
  {
    word: 'construct',
    kind: 'function',
    signatures: ['construct(name, outputs…, inputs…, values…) → predicate'],
    description: 'Any construction of the catalogue, on points that are already declared.'
  },
  {
    word: 'fact',
    kind: 'function',
    signatures: ['fact(name, points…, values…) → predicate'],
    description: 'Any fact of the model, exactly as a proof stores it.'
  }
];

const FUNCTIONS = BUILTINS.flatMap(({ names, says, overloads }) =>
  names.map((word): VocabularyEntry => ({
    word,
    kind: 'function',
    signatures: overloads.map(each => signatureOf(word, each)),
    description: says
  }))
);

export const GEOSCRIPT_VOCABULARY: readonly VocabularyEntry[] = [...KEYWORDS, ...FUNCTIONS, ...CATALOGUE];

/** The entry for a word as it is typed, in any case and with any underscores. */
export const lookUpWord = (word: string): VocabularyEntry | undefined =>
  GEOSCRIPT_VOCABULARY.find(entry => folded(entry.word) === folded(word));
