import { holds } from '../../figure/measure.js';
import type { Figure } from '../../model/figure.js';
import { counterexample } from '../../prover/counterexample.js';
import { accountOf, type Account } from '../../prover/report/account.js';
import { sentence } from '../../prover/report/blocks.js';
import { asLatexDocument } from '../../prover/report/latex.js';
import { asMarkdown } from '../../prover/report/markdown.js';
import { fullReport } from '../../prover/report/proof.js';
import { isTheorem, problemOf, type Theorem } from '../../prover/report/result.js';
import { addConditions } from '../conditions/table.js';
import { save } from '../figure/download.js';
import { showFigure } from '../figure/view.js';
import {
  add,
  addBadge,
  addButton,
  addSection,
  nodeOf,
  Pen,
  type Box,
  type Mood,
  type View,
  type ViewOptions
} from '../page.js';
import { addSpread } from '../spread.js';
import { figuresOf, type ProofPayload } from './payload.js';
import { recheck } from './recheck.js';
import { Stepper } from './stepper.js';
import { Steps } from './steps.js';

const MOODS: Record<ProofPayload['verdict'], Mood> = {
  proved: 'good',
  partial: 'mixed',
  refuted: 'bad',
  open: 'plain'
};

const EXPORTS = [
  { name: 'Markdown', file: 'proof.md', type: 'text/markdown', write: asMarkdown },
  { name: 'LaTeX', file: 'proof.tex', type: 'application/x-tex', write: asLatexDocument }
];

function addActions(root: Box, theorem: Theorem, account: Account, reject: (reason: string) => void): void {
  const actions = add(root, 'div', 'actions');
  addButton(actions, 'Check again', () => {
    status.text('Checking…');
    void recheck(theorem).then(answer => {
      status.text('');
      if (answer.kind === 'accepted') addBadge(status, 'good', 'Accepted by the checker in this browser');
      else if (answer.kind === 'unfinished') addBadge(status, 'plain', answer.reason);
      else {
        addBadge(status, 'bad', 'Rejected by the checker in this browser');
        reject(answer.reason);
      }
    });
  });
  const status = add(actions, 'span', 'check').attr('role', 'status');
  for (const { name, file, type, write } of EXPORTS) {
    const download = (): void => save(new Blob([write(fullReport(account))], { type }), file);
    addButton(actions, name, download).attr('aria-label', `Download the proof as ${name}`);
  }
}

export function showProof(root: Box, payload: ProofPayload, options: ViewOptions): View {
  const account = accountOf(payload, options);
  const { reasoning, notation, sketch } = account;
  const followers: ((figure: Figure) => void)[] = [];
  let stepper: Stepper | undefined;
  const pen = new Pen(account.names, focus => view.highlight(focus ?? stepper?.focus));

  const header = add(root.classed('porism-proof', true), 'div', 'header');
  const announce = (mood: Mood, heading: string, summary: string): void => {
    root.attr('data-mood', mood);
    addBadge(header.text(''), mood, heading);
    pen.pointAt(pen.write(add(header, 'span', 'claim'), account.claim), { facts: problemOf(payload).goals });
    pen.write(add(header, 'div', 'summary'), sentence(summary));
  };
  announce(MOODS[payload.verdict], account.heading, account.summary);

  const [main, ...others] = figuresOf(payload);
  const { text, aside, view } = addSpread(root, main, payload, options, figure => followers.forEach(f => f(figure)));

  if (payload.verdict === 'refuted') {
    const values = add(addSection(text, 'In this figure'), 'div', 'values');
    const measured = (figure: Figure): string | undefined =>
      payload.goals.every(goal => holds(goal, figure))
        ? account.failure
        : counterexample(payload.goals, figure, notation).values.join(', ');
    followers.push(figure => pen.write(values.text(''), measured(figure) ?? ''));
  }
  const steps = new Steps(account, pen);
  if (account.hypotheses.length) steps.addHypotheses(addSection(text, 'Given'), account.hypotheses);
  if (reasoning) {
    if (reasoning.auxiliary.length) steps.addHypotheses(addSection(text, 'Construction'), reasoning.auxiliary);
    const list = steps.addSteps(addSection(text, 'Proof'), reasoning.narrative);
    stepper = new Stepper(aside, account, steps.rows, view, pen);
    stepper.listenOn(list);
  }
  for (const note of account.notes) pen.write(add(text, 'div', 'note'), note);
  if (reasoning) followers.push(addConditions(text, { sketch, table: reasoning.conditions }, notation, view, pen));

  const otherViews = others.map(other => showFigure(nodeOf(add(aside, 'div')), other, { width: options.figureSize }));
  if (isTheorem(payload)) addActions(root, payload, account, reason => announce('bad', 'Rejected', reason));
  followers.forEach(follow => follow(view.figure));
  return { dispose: () => [view, ...otherViews].forEach(shown => shown.dispose()) };
}
