/** The numbered steps of a proof, and the hypotheses that they cite. */
import { uniqueBy } from '../../collections/lists.js';
import type { Focus } from '../../figure/scene/subject.js';
import { counted } from '../../model/english.js';
import type { Narrative, NarrativeStep, Premise } from '../../prover/narrative.js';
import { labelOf, type Account } from '../../report/account.js';
import type { Hypothesis } from '../../report/givens.js';
import { chainsOf, ownPremises, type ShownChain } from '../../report/steps.js';
import { add, addButton, addFold, nodeOf, type Box, type SentenceWriter } from '../page.js';
import { whyNeeded } from './why.js';

export const focusOf = ({ facts, chain = [] }: NarrativeStep): Focus => ({
  facts: facts.length ? facts : chain.flatMap(line => line.facts ?? [])
});

/** Opens the folds around a row. */
export function unfold(row: Box): void {
  for (let fold = nodeOf(row).closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null) {
    fold.open = true;
  }
}

export class StepElements {
  /** By the index of the step. */
  readonly rows: Box[] = [];
  readonly #hypotheses = new Map<number, { row: Box; hypothesis: Hypothesis }>();

  constructor(
    private readonly account: Account,
    private readonly pen: SentenceWriter
  ) {}

  addHypotheses(parent: Box, hypotheses: readonly Hypothesis[]): void {
    const list = add(parent, 'ul', 'rows');
    for (const hypothesis of hypotheses) {
      const row = this.pen.pointAt(add(list, 'li', 'row').attr('tabindex', 0), hypothesis);
      add(row, 'span', 'label', hypothesis.label);
      this.pen.write(add(row, 'span', 'statement'), hypothesis.text);
      for (const clause of hypothesis.clauses) this.#hypotheses.set(clause, { row, hypothesis });
    }
  }

  addSteps(parent: Box, { steps, lemmas = [] }: Narrative): Box {
    const list = add(parent, 'ol', 'rows steps');
    for (let next = 0; next < steps.length; next++) {
      const lemma = lemmas.find(({ from, to }) => from === next && to > from && to < steps.length);
      if (lemma) {
        const fold = add(add(list, 'li', 'lemma'), 'details', 'fold');
        add(fold, 'summary', '', `Lemma: ${counted(lemma.to - lemma.from, 'step')} towards ${lemma.to + 1}`);
        const inner = add(fold, 'ol', 'rows');
        for (; next < lemma.to; next++) this.#addStep(inner, steps, next);
      }
      this.#addStep(list, steps, next);
    }
    return list;
  }

  #addStep(list: Box, steps: readonly NarrativeStep[], index: number): void {
    const step = steps[index];
    const focus = focusOf(step);
    const row = this.pen.pointAt(add(list, 'li', 'row step').attr('tabindex', -1), focus);
    this.rows[index] = row;
    add(row, 'span', 'label', String(index + 1));
    const body = add(row, 'div', 'body');
    const line = add(body, 'div', 'line');
    this.pen.write(add(line, 'span', 'statement'), step.text);
    const reason = this.#addReason(line, step.rule, ownPremises(step), focus);
    for (const chain of chainsOf(step)) this.#addChain(body, chain, focus);
    for (const { title, lines } of step.details ?? []) {
      addFold(body, title, content => lines.forEach(text => this.pen.write(add(content, 'div', 'detail'), text)));
    }
    const why = add(body, 'div', 'why').property('hidden', true);
    const toggle = addButton(
      reason,
      'why?',
      () => {
        const opening = nodeOf(why).hidden;
        this.pen.write(why.text('').property('hidden', !opening), whyNeeded(this.account, index));
        toggle.attr('aria-expanded', opening);
      },
      'link ask'
    );
    toggle.attr('aria-expanded', false).attr('aria-label', `Why is step ${index + 1} needed?`);
  }

  #addChain(parent: Box, { start, lines }: ShownChain, outer: Focus): void {
    const box = add(parent, 'div', 'chain');
    if (start) this.pen.write(add(box, 'span', 'statement start'), start);
    const links = add(box, 'div', 'body');
    for (const { text, reason, premises = [], facts } of lines) {
      const line = add(links, 'div', 'line');
      if (facts?.length) this.pen.pointAt(line, { facts }, outer);
      this.pen.write(add(line, 'span', 'statement'), text);
      this.#addReason(line, reason ?? '', premises, facts?.length ? { facts } : outer);
    }
  }

  #addReason(parent: Box, rule: string, premises: readonly Premise[], outer: Focus): Box {
    const reason = add(parent, 'span', 'reason');
    this.pen.write(add(reason, 'span', 'rule'), rule);
    // Several clauses may be one typed rule.
    for (const premise of uniqueBy(premises, each => labelOf(each, this.account)))
      this.#addLink(reason, premise, outer);
    return reason;
  }

  #addLink(parent: Box, premise: Premise, outer: Focus): void {
    const step = 'step' in premise ? this.account.reasoning?.narrative.steps[premise.step] : undefined;
    const given = 'clause' in premise ? this.#hypotheses.get(premise.clause) : undefined;
    const target = (): Box | undefined => ('step' in premise ? this.rows[premise.step] : given?.row);
    const [label, text] = [labelOf(premise, this.account), (step ?? given?.hypothesis)?.text ?? ''];
    const follow = (): void => {
      const row = target();
      if (!row) return;
      unfold(row);
      nodeOf(row).focus();
    };
    const link = addButton(parent, label, follow, 'link premise').attr('title', text);
    link.attr('aria-label', `From ${label}: ${text}`);
    this.pen
      .pointAt(link, (step ? focusOf(step) : given?.hypothesis) ?? outer, outer)
      .on('mouseenter.cite focus.cite', () => void target()?.classed('porism-cited', true))
      .on('mouseleave.cite blur.cite', () => void target()?.classed('porism-cited', false));
  }
}
