/** Every function of GeoScript, with named and unnamed arguments, in hypotheses, claims and `find`. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decideStatement } from '../../src/explore/statement.js';
import { sceneOf } from '../../src/figure/scene/compose.js';
import { describe as describeFigure } from '../../src/figure/scene/description.js';
import { labelText } from '../../src/model/names.js';
import { Notation } from '../../src/model/notation.js';
import { accountOf } from '../../src/report/account.js';
import { resultOf } from '../../src/report/result.js';
import { BUILTINS } from '../../src/syntax/geoscript/functions/index.js';
import { withGlossary } from '../../src/syntax/geoscript/index.js';
import { hasWords, keyOf } from '../../src/syntax/geoscript/wording/calls.js';
import { figuresOf } from '../../src/views/proof/payload.js';
import { FIGURE, functionUses } from '../support/function-uses.js';
import { statementOf } from '../support/texts.js';

const USES = functionUses();
const SCRIPTS = USES.flatMap(({ texts }) => texts);
const NAMED = new Set(['A', 'B', 'C', 'D', 'E', 'F', 'G', 'D₁', 'D₂', 'D₃', 'D₄', 'D₅']);

/** The letters of points in a text: capitals that are no part of a word. */
const lettersIn = text =>
  (text.match(/(?<!\p{L})(?:[A-Z][₀-₉]*)+(?!\p{Ll})/gu) ?? []).flatMap(run => run.match(/[A-Z][₀-₉]*/g));
const strangersIn = text => lettersIn(text).filter(letter => !NAMED.has(letter));

/** A very long description gives way to a letter, which the same sentence defines. */
const undefinedIn = text =>
  strangersIn(text).filter(
    letter =>
      !text
        .split(', where ')
        .slice(1)
        .some(part => lettersIn(part).includes(letter))
  );

test('every function but those of numbers has words of its own', () => {
  const isNumber = ({ returns }) => ['number', 'unitless', 'distance', 'area', 'angle'].includes(returns);
  const missing = BUILTINS.flatMap(builtin =>
    builtin.overloads.filter(each => !isNumber(each) && !hasWords(builtin, each)).map(each => keyOf(builtin, each))
  );
  expect(missing).toEqual([]);
});

describe.each(USES)('$key', ({ texts }) => {
  test('is worded with no letter that the user did not type, also once it has been stored', () => {
    expect(texts.length).toBeGreaterThan(0);
    for (const text of texts) {
      const [{ sketch, claim, quantity }] = statementOf(FIGURE + text).commands;
      const wordsFor = of => {
        const notation = new Notation(of);
        const asked = claim ? notation.claim(claim.facts) : notation.quantity(quantity.expression);
        return [asked, ...describeFigure({ sketch: of })].join('\n');
      };
      const words = wordsFor(sketch);
      expect(strangersIn(words), `${text}\n${words}`).toEqual([]);
      expect(words, text).not.toMatch(/[#{}]|undefined|\[[^\]]*\|/);
      expect(wordsFor(withGlossary(JSON.parse(JSON.stringify(sketch)))), text).toBe(words);
    }
  });
});

test(
  'an answer names no helper point, but in steps that introduce it and in a figure that labels it',
  { timeout: 300_000 },
  () => {
    const seen = { refuted: 0, introduced: 0 };
    const isInOwnTerms = text => {
      const [outcome] = decideStatement(statementOf(FIGURE + text), {
        timeout: 1,
        plainFigure: true,
        auxiliary: false
      });
      for (const message of [outcome?.message ?? '', ...(outcome?.notes ?? [])])
        expect(undefinedIn(message), message).toEqual([]);
      const result = outcome && resultOf(outcome);
      if (!result) return;
      const account = accountOf(result);
      const { claim, hypotheses, auxiliary, reasoning, notation } = account;
      for (const line of [claim, ...hypotheses.map(given => given.text)]) expect(strangersIn(line), line).toEqual([]);
      const conditions = reasoning?.conditions.final.map(({ fact }) => notation.fact(fact)) ?? [];
      for (const line of [...conditions, account.failure ?? '']) expect(undefinedIn(line), line).toEqual([]);
      if (outcome.verdict === 'refuted') seen.refuted++;
      if (!reasoning) return;

      const lines = reasoning.narrative.steps.flatMap(step => [step, ...(step.chain ?? [])]);
      const details = reasoning.narrative.steps.flatMap(step => step.details?.flatMap(detail => detail.lines) ?? []);
      const letters = [...lines.flatMap(line => [line.text, line.reason ?? '']), ...details].flatMap(lettersIn);
      const inSteps = letters.filter(letter => account.names.includes(letter));
      const introduced = auxiliary.flatMap(entry => lettersIn(entry.text));
      const [subject] = figuresOf({ ...result, figure: outcome.proof.witness }, account);
      const labels = sceneOf(subject, outcome.figure).texts.map(({ label }) => labelText(label));
      expect(inSteps.filter(letter => !NAMED.has(letter) && !introduced.includes(letter))).toEqual([]);
      expect(inSteps.filter(letter => !labels.includes(letter))).toEqual([]);
      if (auxiliary.length > 0) seen.introduced++;
    };
    fc.assert(
      fc.property(
        fc.nat().map(n => SCRIPTS[n % SCRIPTS.length]),
        isInOwnTerms
      ),
      { seed: 11, numRuns: Number(process.env.RUNS ?? 200) }
    );
    expect(seen.refuted).toBeGreaterThan(20);
    expect(seen.introduced).toBeGreaterThan(10);
  }
);
