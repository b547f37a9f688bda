import { pointsIn } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { Notation } from '../../model/notation.js';
import { hypothesesOf } from '../../model/sketch.js';
import { namesOf } from '../../report/account.js';
import { givensOf } from '../../report/givens.js';
import { ANSWER_HEADINGS, askedIn, subjectOf } from '../../teach/feedback.js';
import {
  add,
  addBadge,
  addButton,
  addSection,
  SentenceWriter,
  type Box,
  type Mood,
  type View,
  type ViewOptions
} from '../page.js';
import { addSpread } from '../spread.js';
import type { ExercisePayload } from './payload.js';

const MOODS: Record<ExercisePayload['answer'], Mood> = {
  set: 'plain',
  follows: 'good',
  solved: 'good',
  jump: 'mixed',
  reason: 'mixed',
  false: 'bad',
  hint: 'plain'
};

export function showExercise(root: Box, payload: ExercisePayload, options: ViewOptions): View {
  const { sketch, figure, answer, goal, asked, claim, explanation, established, code } = payload;
  const notation = new Notation(sketch, options);
  const pen = new SentenceWriter(namesOf(sketch), focus => view.highlight(focus));
  const header = add(root.attr('data-mood', MOODS[answer]), 'div', 'header');
  addBadge(header, MOODS[answer], ANSWER_HEADINGS[answer]);
  pen.write(add(header, 'span', 'claim'), subjectOf(payload, notation));
  if (code && options.insertCell) addButton(header, 'Take this step', () => options.insertCell?.(code));
  pen.write(add(header, 'div', 'summary'), explanation);
  const { text, view } = addSpread(root, { sketch, figure, claim, asked: askedIn(payload) }, payload, options);

  function addRows(
    title: string,
    rows: readonly { text: string; facts: readonly Fact[]; points?: readonly string[] }[]
  ): void {
    if (rows.length === 0) return;
    const list = add(addSection(text, title), 'ul', 'rows');
    for (const row of rows) pen.write(pen.pointAt(add(list, 'li', 'statement').attr('tabindex', 0), row), row.text);
  }

  const rowOf = (facts: readonly Fact[]) => ({ text: notation.claim(facts), facts });
  const goalRow = asked ? { text: notation.quantity(asked), facts: [], points: pointsIn(asked) } : rowOf(goal);
  addRows(
    'Given',
    givensOf(sketch, goal, i => hypothesesOf(sketch.clauses[i]).length > 0, notation)
  );
  addRows('You have shown', established.map(rowOf));
  if (answer !== 'solved') addRows(asked ? 'To find' : 'To prove', [goalRow]);
  if (payload.points) view.highlight({ facts: [], points: payload.points });
  return view;
}
