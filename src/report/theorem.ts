/** What a checked proof establishes, without its steps. The claim alone may be false. */
import { Notation } from '../model/notation.js';
import type { Proof } from '../model/proof.js';
import { extended } from '../model/sketch.js';
import { accountOf, namesOf } from './account.js';
import { list, paragraph, type ListItem, type Report } from './blocks.js';
import { NO_CONDITIONS } from './conditions.js';
import type { Hypothesis } from './givens.js';

export interface TheoremReport extends Report {
  readonly claim: string;
}

const conditionsBlocks = (conditions: readonly ListItem[]): Report['blocks'] =>
  conditions.length > 0 ? list('Conditions', conditions) : [paragraph(NO_CONDITIONS)];

/** As the full report has it: the hypotheses that the proof uses, and the short list of conditions. */
export function theoremOf(proof: Proof): TheoremReport {
  const { claim, hypotheses, auxiliary, reasoning, notation, names } = accountOf({ verdict: 'proved', proof });
  if (!reasoning) throw new Error('The proof has not been accepted.');
  const labelled = ({ label, text }: Hypothesis): ListItem => ({ label: `${label}.`, text });
  const conditions = reasoning.conditions.final.map(({ fact }) => ({ text: notation.fact(fact) }));
  const blocks = [
    ...list('Given', hypotheses.map(labelled)),
    ...list('Construction', auxiliary.map(labelled)),
    ...conditionsBlocks(conditions)
  ];
  return { claim, blocks, names };
}

/** As the checker has it: every clause and every condition. This takes no search. */
export function theoremAsChecked(proof: Proof): TheoremReport {
  const sketch = extended(proof.sketch, proof.auxiliary);
  const notation = new Notation(sketch);
  const clauses = sketch.clauses.map(clause => ({ text: notation.clause(clause) }));
  const conditions = proof.conditions.map(fact => ({ text: notation.fact(fact) }));
  const blocks = [...list('Given', clauses), ...conditionsBlocks(conditions)];
  return { claim: notation.claim(proof.goals), blocks, names: namesOf(sketch) };
}
