/** `porism check`: replays stored proofs, and says what each establishes. */
import { runInNewContext } from 'node:vm';
import { readProof } from '../../src/checker/schema.js';
import type { Proof } from '../../src/model/proof.js';
import { scopeOf, type ProofScope } from '../../src/prover/scope.js';
import { oneLine } from '../../src/report/blocks.js';
import { asText } from '../../src/report/text.js';
import { theoremAsChecked, theoremOf } from '../../src/report/theorem.js';
import { check, type Review } from '../../src/review/review.js';
import { decode } from '../../src/syntax/index.js';
import { localFiles } from '../files.js';

/** A real proof takes a few seconds at most, but exact arithmetic on a forged one's numbers can take days. */
const SECONDS_TO_CHECK = 60;
const SECONDS_TO_SIMPLIFY = 10;

/** Nothing, if the time runs out. */
function within<T>(seconds: number, run: () => T): T | undefined {
  try {
    return runInNewContext('run()', { run }, { timeout: 1000 * seconds }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return undefined;
  }
}

export function checkWithin(seconds: number, proof: Proof): Review {
  const reason = `checking it takes longer than the limit of ${seconds} seconds`;
  return within(seconds, () => check(proof)) ?? { accepted: false, reason };
}

const SCOPES: Readonly<Record<ProofScope, string>> = {
  all: 'Scope: all. Every figure is covered, but for degenerate ones.',
  drawn: 'Scope: drawn. Only figures that meet the conditions are covered.'
};

/** The claim, and under it the hypotheses, the conditions and the scope. */
function theoremText(proof: Proof): string {
  const theorem = within(SECONDS_TO_SIMPLIFY, () => theoremOf(proof)) ?? theoremAsChecked(proof);
  const scope = within(SECONDS_TO_SIMPLIFY, () => scopeOf(proof)) ?? 'drawn';
  const lines = [...asText(theorem).split(/\n+/), SCOPES[scope]];
  return [oneLine(theorem.claim), ...lines.map(line => `  ${line}`)].join('\n');
}

async function review(file: string): Promise<{ accepted: boolean; words: string }> {
  const rejected = (words: string) => ({ accepted: false, words: oneLine(`rejected${words}`) });
  let data: unknown;
  try {
    const decoded = decode(await localFiles.readFile(file));
    if ('diagnostic' in decoded) return rejected(`: ${decoded.diagnostic.message}`);
    data = JSON.parse(decoded.text);
  } catch (error) {
    return rejected(`: ${error instanceof SyntaxError ? 'it is not JSON: ' : ''}${(error as Error).message}`);
  }
  const read = readProof(data);
  if ('problem' in read) return rejected(`: it is not a proof that this Porism can read (${read.problem})`);
  const result = checkWithin(SECONDS_TO_CHECK, read.value);
  if (!result.accepted) {
    return rejected(`${result.step === undefined ? '' : ` at step ${result.step + 1}`}: ${result.reason}`);
  }
  return { accepted: true, words: `accepted: ${theoremText(result.proof)}` };
}

/** Returns the exit status. */
export async function checkFiles(files: readonly string[]): Promise<number> {
  let status = 0;
  for (const file of files) {
    const { accepted, words } = await review(file);
    console.log(`${file}: ${words}`);
    if (!accepted) status = 1;
  }
  return status;
}
