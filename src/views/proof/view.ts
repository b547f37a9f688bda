import { holds } from '../../figure/measure.js';
import type { Figure } from '../../model/figure.js';
import { counterexample } from '../../prover/counterexample.js';
import { accountOf, type Account } from '../../report/account.js';
import { sentence } from '../../report/blocks.js';
import { asLatexDocument } from '../../report/latex.js';
import { asMarkdown } from '../../report/markdown.js';
import { fullReport } from '../../report/proof.js';
import { isTheorem, problemOf, type Theorem } from '../../report/result.js';
import { addConditions } from '../conditions/table.js';
import { save } from '../figure/download.js';
import { showFigure } from '../figure/view.js';
import {
  add,
  addBadge,
  addButton,
  addSection,
  nodeOf,
  SentenceWriter,
  type Box,
  type Mood,
  type View,
  type ViewOptions
} from '../page.js';
import { guarded, NOTHING } from '../refusal.js';
import { addSpread } from '../spread.js';
import { ask } from './examiner.js';
import { figuresOf, type ProofPayload } from './payload.js';
import type { ExaminerReply } from './question.js';
import { Stepper } from './stepper.js';
import { StepElements } from './steps.js';

const MOODS: Record<Account['verdict'], Mood> = {
  proved: 'good',
  partial: 'mixed',
  refuted: 'bad',
  open: 'plain',
  rejected: 'bad'
};

const MOST_LINES = 5_000;

const EXPORTS = [
  { name: 'Markdown', file: 'proof.md', type: 'text/markdown', write: asMarkdown },
  { name: 'LaTeX', file: 'proof.tex', type: 'application/x-tex', write: asLatexDocument }
];

function addOutcomeOfCheck(parent: Box, answer: ExaminerReply): void {
  if ('reasoning' in answer) addBadge(parent, 'good', 'Accepted by the checker in this browser');
  else if ('flaw' in answer) addBadge(parent, 'bad', 'Rejected by the checker in this browser');
  else addBadge(parent, 'plain', answer.unfinished);
}

function addActions(root: Box, { proof }: Theorem, account: Account): void {
  const actions = add(root, 'div', 'actions');
  addButton(actions, 'Check again', () => {
    status.text('Checking…');
    ask({ proof }, answer => addOutcomeOfCheck(status.text(''), answer));
  });
  const status = add(actions, 'span', 'check').attr('role', 'status');
  if (!account.reasoning) return;
  for (const { name, file, type, write } of EXPORTS) {
    const download = (): void => save(new Blob([write(fullReport(account))], { type }), file);
    addButton(actions, name, download).attr('aria-label', `Download the proof as ${name}`);
  }
}

function showAccount(root: Box, payload: ProofPayload, account: Account, options: ViewOptions): View {
  const { reasoning, notation, verdict } = account;
  const lines = reasoning?.narrative.steps.reduce((count, { chain = [] }) => count + 1 + chain.length, 0) ?? 0;
  if (lines > MOST_LINES) throw new Error(`the proof is longer than the limit of ${MOST_LINES} lines for a page`);
  const followers: ((figure: Figure) => void)[] = [];
  let stepper: Stepper | undefined;
  const pen = new SentenceWriter(account.names, focus => view.highlight(focus ?? stepper?.focus));

  const header = add(root.classed('porism-proof', true).attr('data-mood', MOODS[verdict]), 'div', 'header');
  addBadge(header, MOODS[verdict], account.heading);
  pen.pointAt(pen.write(add(header, 'span', 'claim'), account.claim), { facts: problemOf(payload).goals });
  pen.write(add(header, 'div', 'summary'), sentence(account.summary));
  for (const caveat of account.caveats) pen.write(add(header, 'div', 'caveat'), caveat);

  const [main, ...others] = figuresOf(payload, account);
  const { text, aside, view } = addSpread(root, main, payload, options, figure => followers.forEach(f => f(figure)));

  if (payload.verdict === 'refuted') {
    const values = add(addSection(text, 'In this figure'), 'div', 'values');
    const measured = (figure: Figure): string | undefined =>
      payload.goals.every(goal => holds(goal, figure))
        ? account.failure
        : counterexample(payload.goals, figure, notation).values.join(', ');
    followers.push(figure => pen.write(values.text(''), measured(figure) ?? ''));
  }
  const steps = new StepElements(account, pen);
  if (account.hypotheses.length) steps.addHypotheses(addSection(text, 'Given'), account.hypotheses);
  if (reasoning) {
    if (account.auxiliary.length || account.restatements.length) {
      const section = addSection(text, 'Construction');
      steps.addHypotheses(section, account.auxiliary);
      for (const restatement of account.restatements) pen.write(add(section, 'div', 'note'), sentence(restatement));
    }
    const list = steps.addSteps(addSection(text, 'Proof'), reasoning.narrative);
    stepper = new Stepper(aside, account, steps.rows, view, pen);
    stepper.listenOn(list);
  }
  for (const note of account.notes) pen.write(add(text, 'div', 'note'), note);
  if (reasoning) followers.push(addConditions(text, reasoning.conditions, account, view, pen));

  const otherViews = others.map(other =>
    showFigure(nodeOf(addSection(text, 'Another configuration')), other, { width: options.figureSize })
  );
  if (isTheorem(payload)) addActions(root, payload, account);
  followers.forEach(follow => follow(view.figure));
  return { dispose: () => [view, ...otherViews].forEach(shown => shown.dispose()) };
}

/** A stored proof is only its sender's word, so it is called proved only once this page has checked it. */
export function showProof(root: Box, payload: ProofPayload, options: ViewOptions): View {
  if (!isTheorem(payload)) return showAccount(root, payload, accountOf(payload, options), options);
  let view = NOTHING;
  const waiting = add(root, 'div', 'waiting', 'Checking the proof…');
  const withdraw = ask({ proof: payload.proof, notation: options.notation }, answer => {
    waiting.remove();
    view = guarded(root, () => {
      if ('unfinished' in answer) throw new Error(answer.unfinished);
      return showAccount(root, payload, accountOf(payload, options, answer), options);
    });
  });
  return {
    dispose() {
      withdraw();
      view.dispose();
    }
  };
}
