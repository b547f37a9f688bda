/** The words of JGEX and AlphaGeometry, for completion and help. */
import type { Fact } from '../model/fact.js';
import type { Clause } from '../model/sketch.js';
import { CONSTRUCTION_FORMS } from './alphageometry/constructions.js';
import { ANGLE_EQUATION, LENGTH_EQUATION } from './alphageometry/equations.js';
import { FIND_ANGLE, GOAL_FORMS as ALPHAGEOMETRY_GOALS } from './alphageometry/goals.js';
import { CLAUSE_FORMS } from './jgex/clauses.js';
import { GOAL_FORMS as JGEX_GOALS } from './jgex/goals.js';
import { MEASURE_FORMS } from './jgex/measures.js';
import type { VocabularyEntry } from './reading.js';
import { describe, describeNeeds, type WordForm } from './common/form.js';

/** One way to use a word, and what it then means. */
export interface Usage {
  readonly word: string;
  readonly signature: string;
  readonly meaning: string;
  readonly needs?: string;
  readonly isOld?: boolean;
}

export type Section = 'keywords' | 'constructions' | 'goals' | 'measures';

const usages = (forms: readonly WordForm<Clause | Fact>[]): Usage[] =>
  forms.map(row => ({
    word: row.word,
    signature: row.signature,
    meaning: describe(row),
    needs: describeNeeds(row),
    isOld: 'old' in row
  }));
const usage = (signature: string, meaning: string): Usage => ({ word: signature.split(/[ :]/)[0], signature, meaning });

export const jgexUsages = (): Record<Section, Usage[]> => ({
  keywords: [
    usage('EXAMPLE name', 'starts a statement'),
    usage('HYPOTHESES:', 'starts the clauses'),
    usage('POINT A B …', 'declares points, in the order of construction'),
    usage('WPT A B …', 'declares points, as POINT does'),
    usage('CONSTANT r r^2-3', 'makes the scalar a root of the polynomial'),
    usage('SHOW: goal', 'states the goal: a predicate, an equation, or NO'),
    usage('ANI P LN(A,B) <n>', 'moves P along the line AB at speed n'),
    usage('ANI P CR(O,A) <n>', 'moves P round the circle with centre O through A at speed n')
  ],
  constructions: usages(CLAUSE_FORMS),
  goals: usages(JGEX_GOALS),
  measures: MEASURE_FORMS.map(({ word, signature, says = '' }) => ({
    word,
    signature: `(${signature})`,
    meaning: says
  }))
});

export const alphaGeometryUsages = (): Partial<Record<Section, Usage[]>> => ({
  constructions: usages(CONSTRUCTION_FORMS),
  goals: [
    ...usages([...ALPHAGEOMETRY_GOALS, FIND_ANGLE]),
    usage(ANGLE_EQUATION, 'the terms k · ∡(ab, cd) add up to θ, modulo 180°'),
    usage(LENGTH_EQUATION, 'the terms, each k times a product of lengths, add up to v')
  ]
});

export function entriesOf({
  keywords = [],
  constructions = [],
  goals = [],
  measures = []
}: Partial<Record<Section, Usage[]>>): VocabularyEntry[] {
  const all = [...keywords, ...constructions, ...goals.map(goal => ({ ...goal, isGoal: true })), ...measures];
  return [...new Set(all.map(({ word }) => word))].map(word => {
    const own = all.filter(other => other.word === word);
    const differ = new Set(own.map(({ meaning }) => meaning)).size > 1;
    const lines = own.map(use =>
      differ ? `${use.signature}${'isGoal' in use ? ' (as a goal)' : ''}: ${use.meaning}.` : `${use.meaning}.`
    );
    const needs = own.flatMap(use => (use.needs ? [`It needs that ${use.needs}.`] : []));
    return {
      word,
      kind: keywords.some(other => other.word === word) ? 'keyword' : 'function',
      signatures: [...new Set(own.map(({ signature }) => signature))],
      description: [...new Set([...lines, ...needs])].join('\n')
    };
  });
}
