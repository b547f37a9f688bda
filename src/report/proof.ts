import type { NarrativeStep, Premise } from '../prover/narrative.js';
import { labelOf, type Account } from './account.js';
import { list, note, paragraph, sentence, type Block, type ListItem, type Report } from './blocks.js';
import { conditionsBlocks } from './conditions.js';
import type { Hypothesis } from './givens.js';
import { chainsOf, ownPremises } from './steps.js';

const hypothesisItem = ({ label, text }: Hypothesis): ListItem => ({ label: `${label}.`, text });

function stepItem(step: NarrativeStep, i: number, account: Account): ListItem {
  const { text, rule, details = [] } = step;
  const because = (reason = '', from: readonly Premise[] = []): string =>
    [reason, [...new Set(from.map(premise => labelOf(premise, account)))].join(', ')].filter(Boolean).join(', from ');
  const links = chainsOf(step).flatMap(({ start, lines }) =>
    lines.map((line, k) => ({
      text: k === 0 && start ? `${start} ${line.text}` : line.text,
      reason: because(line.reason, line.premises)
    }))
  );
  const folded = details.flatMap(({ title, lines }) => [`${title}:`, ...lines]).map(line => ({ text: line }));
  const grounds = because(rule, ownPremises(step));
  return {
    label: `${i + 1}.`,
    text,
    reason: rule || !grounds ? grounds : `from ${grounds}`,
    lines: [...links, ...folded]
  };
}

/** The verdict and the proof, without the conditions. */
export function proofBlocks(account: Account): Block[] {
  const { heading, claim, summary, caveats, failure, hypotheses, reasoning, notes } = account;
  const steps = reasoning?.narrative.steps.map((step, i) => stepItem(step, i, account)) ?? [];
  return [
    paragraph(`${sentence(claim)} ${sentence(summary)}`, `${heading}:`),
    ...caveats.map(note),
    ...(failure && account.verdict === 'refuted' ? [paragraph(sentence(failure), 'Counterexample:')] : []),
    ...list('Given', hypotheses.map(hypothesisItem)),
    ...list('Construction', account.auxiliary.map(hypothesisItem)),
    ...account.restatements.map(text => paragraph(sentence(text))),
    ...list('Proof', steps),
    ...notes.map(note)
  ];
}

export function fullReport(account: Account): Report {
  const { reasoning, names } = account;
  const conditions = reasoning ? conditionsBlocks(reasoning.conditions, account) : [];
  return { blocks: [...proofBlocks(account), ...conditions], names };
}
