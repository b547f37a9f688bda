/** The full-angle method of Chou, Gao and Zhang. */
import { piecesOf } from '../../checker/deduce/replay.js';
import { inferenceOf } from '../../checker/deduce/rules.js';
import { sumOf } from '../../checker/full-angle/replay.js';
import { holds } from '../../figure/measure.js';
import type { DeductionStep, RuleStep } from '../../model/certificates/deduce.js';
import type { FullAngleStep } from '../../model/certificates/full-angle.js';
import { type Fact } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import { Notation } from '../../model/notation.js';
import { factKey } from '../../model/symmetry.js';
import { introductions } from '../deduce/definitions.js';
import type { Attempt, Task } from '../task.js';
import { FactBase, substantialLinks, type Justification } from './base.js';
import { formOf } from './eliminate.js';
import { RuleCandidates } from './rule-candidates.js';

const MOST_POINTS = 40;

const isBetweenAngles = (fact: Fact): boolean => formOf(fact) !== undefined;

/** The rules that give the goal from nothing but equations between full angles. */
function closingsFor(goal: Fact, figure: Figure): RuleStep[] {
  const { is, points } = goal;
  const apex = points.slice(0, 2).find(P => points.slice(2).includes(P));
  const steps = introductions(goal, figure);
  if (is === 'equalLengths' && apex !== undefined) {
    steps.push({ rule: 'isoscelesConverse', points: [apex, ...points.filter(P => P !== apex)] });
  }
  return steps.filter(step => {
    const inference = inferenceOf(step);
    const isUsable = (fact: Fact): boolean => isBetweenAngles(fact) && holds(fact, figure);
    return inference?.given.every(isUsable) && inference.conclude.map(factKey).includes(factKey(goal));
  });
}

const cheapest = (options: readonly (Justification | undefined)[]): Justification | undefined =>
  options.filter(option => option !== undefined).sort((a, b) => a.cost - b.cost)[0];

/** The steps, with each lemma before its use. A routine inference goes into the `base` of the next step. */
function stepsFor(goals: readonly Justification[]): FullAngleStep[] {
  const steps: FullAngleStep[] = [];
  const base: DeductionStep[] = [];
  const written = new Set<Justification | DeductionStep>();
  function write(known: Justification, isGoal: boolean): void {
    const { step, chain, premises } = known;
    if (written.has(step ?? known) && !isGoal) return;
    written.add(step ?? known);
    const closing = step && 'rule' in step ? step : undefined;
    const isConverse = closing?.rule.endsWith('Converse') && premises.length === 1 && premises[0].chain;
    const own = isConverse ? premises[0] : known;
    for (const premise of own.premises) write(premise, isGoal && !own.chain && premise.chain !== undefined);
    if (own.chain && (isGoal || isConverse || substantialLinks(own.chain) > 1)) {
      steps.push({ base: base.splice(0), chain: own.chain, ...(closing && { closing }) });
    } else if (closing && isGoal) steps.push({ base: base.splice(0), closing });
    else base.push(...(own.chain ? [sumOf(own.chain)] : []), ...(step && !chain ? [step] : []));
  }
  for (const goal of goals) write(goal, true);
  return steps;
}

/** Learns the candidates that follow from what was known before the call, and returns the others. */
function proveCandidates(
  base: FactBase,
  candidates: readonly (RuleStep | Fact)[],
  { budget }: Task
): (RuleStep | Fact)[] {
  const found: [Fact, Justification][] = [];
  const left = candidates.filter(item => {
    budget.check();
    const all = 'is' in item ? [item] : (inferenceOf(item)?.conclude ?? []);
    const unknown = all.filter(fact => !base.lookUp(fact));
    const known = unknown.length === 0 ? undefined : 'is' in item ? base.find(item) : base.support(item);
    if (known) found.push(...unknown.map((fact): [Fact, Justification] => [fact, known]));
    return unknown.length > 0 && !known;
  });
  for (const [fact, known] of found.sort((a, b) => a[1].cost - b[1].cost)) base.learn(fact, known);
  return left;
}

export function proveByFullAngles(task: Task): Attempt {
  const { sketch, figure } = task;
  const goals = task.goals.flatMap(piecesOf);
  const notation = new Notation(sketch);
  const closings = goals.map(goal => closingsFor(goal, figure));
  const foreign = goals.find((goal, i) => !isBetweenAngles(goal) && closings[i].length === 0);
  if (foreign) return { stuck: `“${notation.fact(foreign)}” cannot be expressed as an equation between full angles` };
  if (sketch.points.length > MOST_POINTS) return { stuck: `the figure has more than ${MOST_POINTS} points` };

  const base = new FactBase(task);
  const candidates = new RuleCandidates(
    sketch.points.map(({ name }) => name),
    figure
  );
  const isGoal = (fact: Fact): boolean => goals.some(goal => factKey(goal) === factKey(fact));
  const isOwn = (step: RuleStep): boolean => inferenceOf(step)?.conclude.every(isGoal) ?? false;
  let lines: (RuleStep | Fact)[] = candidates.collinear.filter(fact => !isGoal(fact));
  let rules: (RuleStep | Fact)[] = candidates.rules.filter(step => !isOwn(step));
  for (let size = -1; ;) {
    lines = proveCandidates(base, lines, task);
    const proofs = goals.map((goal, i) =>
      isBetweenAngles(goal) ? base.chainFor(goal) : cheapest(closings[i].map(step => base.support(step)))
    );
    const found = proofs.filter(proof => proof !== undefined);
    if (found.length === goals.length) return { certificate: { method: 'full-angle', steps: stepsFor(found) } };
    if (size === base.size) return { stuck: 'its rules leave angles that do not cancel' };
    size = base.size;
    rules = proveCandidates(base, rules, task);
  }
}
