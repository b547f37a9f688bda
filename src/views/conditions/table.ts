import { groupedBy } from '../../collections/maps.js';
import { holds } from '../../figure/measure.js';
import { withinTime } from '../../model/budget.js';
import { not, type Fact } from '../../model/fact.js';
import { storeFigure, type Figure } from '../../model/figure.js';
import { hypothesesOf, pointsOfClause } from '../../model/sketch.js';
import { degenerateFigure } from '../../conditions/failing-figure.js';
import { isAboutToFail } from '../../conditions/margin.js';
import type { ConditionRow, ConditionsTable } from '../../conditions/row.js';
import { NO_CONDITIONS, originsText, type Wording } from '../../report/conditions.js';
import type { FigureView } from '../figure/view.js';
import { add, addBadge, addButton, addFold, addSection, type Box, type SentenceWriter } from '../page.js';

const SEARCH_SECONDS = 2;

const STAGES = [
  ['initial', 'Initial conditions'],
  ['simplified', 'Simplified, without repeats and implied ones'],
  ['deduced', 'Deduced, in the free points']
] as const;

function stateOf(fact: Fact, figure: Figure): '' | 'fails' | 'about to fail' {
  if (!holds(fact, figure)) return 'fails';
  return isAboutToFail(fact, figure) ? 'about to fail' : '';
}

/** Adds the table, and returns what marks its conditions for a moved figure. */
export function addConditions(
  parent: Box,
  table: ConditionsTable,
  wording: Wording,
  view: FigureView,
  pen: SentenceWriter
): (figure: Figure) => void {
  const { sketch, notation } = wording;
  const section = addSection(parent, 'Conditions').classed('porism-conditions', true);

  function addTable(box: Box, rows: readonly ConditionRow[]): Box[] {
    const grid = add(box, 'table', 'table');
    const head = add(add(grid, 'thead', 'unseen'), 'tr');
    for (const title of ['Condition', 'Needed for']) add(head, 'th', '', title).attr('scope', 'col');
    const body = add(grid, 'tbody');
    return rows.map(row => {
      const line = pen.pointAt(add(body, 'tr'), { facts: [row.fact] });
      const cell = add(line, 'td');
      pen.write(add(cell, 'span', 'statement'), notation.fact(row.fact));
      pen.write(add(line, 'td', 'origins'), originsText(row, wording));
      return cell;
    });
  }

  function showDegenerate(fact: Fact, message: Box): void {
    const figure = withinTime(SEARCH_SECONDS, budget => degenerateFigure(sketch, view.figure, fact, budget));
    message.text(figure ? '' : 'No figure was found in which this fails.');
    if (figure) view.show({ figure: storeFigure(figure), caption: `Degenerate: ${notation.fact(not(fact))}.` });
  }

  if (table.final.length === 0) add(section, 'div', 'statement', NO_CONDITIONS);
  const marks = (table.final.length ? addTable(section, table.final) : []).map((cell, i) => {
    const { fact } = table.final[i];
    const button = addButton(cell, 'see it fail', () => showDegenerate(fact, message), 'link ask');
    button.attr('aria-label', `See it fail: ${notation.fact(fact)}`);
    const mark = add(cell, 'span', 'warning').attr('role', 'status');
    const message = add(cell, 'div', 'origins').attr('role', 'status');
    return { fact, mark, state: '' };
  });

  addFold(section, 'How these were found', stages => {
    const used = table.constructions.flatMap(i => sketch.clauses[i] ?? []);
    const constructions = groupedBy(used, clause => notation.asTyped(clause));
    addFold(stages, `1. Constructions (${constructions.size})`, box => {
      const list = add(box, 'ul', 'rows');
      for (const [text, clauses] of constructions) {
        const focus = { facts: clauses.flatMap(hypothesesOf), points: clauses.flatMap(pointsOfClause) };
        pen.write(pen.pointAt(add(list, 'li', 'statement'), focus), text);
      }
    });
    STAGES.forEach(([stage, title], i) =>
      addFold(stages, `${i + 2}. ${title} (${table[stage].length})`, box => addTable(box, table[stage]))
    );
  });

  return figure => {
    for (const entry of marks) {
      const state = stateOf(entry.fact, figure);
      if (state === entry.state) continue;
      entry.state = state;
      entry.mark.text('');
      if (state) addBadge(entry.mark, state === 'fails' ? 'bad' : 'mixed', state);
    }
  };
}
