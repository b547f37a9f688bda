import { Notation } from '../../model/notation.js';
import { namesOf } from '../../report/account.js';
import { SentenceWriter, type Box, type View, type ViewOptions } from '../page.js';
import { addSpread } from '../spread.js';
import type { ConditionsPayload } from './payload.js';
import { addConditions } from './table.js';

export function showConditions(root: Box, payload: ConditionsPayload, options: ViewOptions): View {
  const { sketch, figure } = payload;
  const { text, view } = addSpread(root, { sketch, figure }, payload, options, moved => mark(moved));
  const writer = new SentenceWriter(namesOf(sketch), focus => view.highlight(focus));
  const mark = addConditions(text, payload.table, { sketch, notation: new Notation(sketch, options) }, view, writer);
  mark(view.figure);
  return view;
}
