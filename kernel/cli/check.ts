/** `porism check`: replays stored proofs. */
import { runInNewContext } from 'node:vm';
import { check, readProof, type Review } from '../../src/checker/check.js';
import { Notation } from '../../src/model/notation.js';
import type { Proof } from '../../src/model/proof.js';
import { extended } from '../../src/model/sketch.js';
import { decode } from '../../src/syntax/index.js';
import { localFiles } from '../files.js';

/** In seconds. A real proof takes a few at most, but exact arithmetic on a forged one's numbers can take days. */
const PATIENCE = 60;

export function checkWithin(seconds: number, proof: Proof): Review {
  try {
    return runInNewContext('run()', { run: () => check(proof) }, { timeout: 1000 * seconds }) as Review;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return { accepted: false, reason: `checking it takes longer than the limit of ${seconds} seconds` };
  }
}

async function review(file: string): Promise<{ accepted: boolean; words: string }> {
  const rejected = (words: string) => ({ accepted: false, words: `rejected${words}` });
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
  const result = checkWithin(PATIENCE, read.value);
  if (!result.accepted) {
    return rejected(`${result.step === undefined ? '' : ` at step ${result.step + 1}`}: ${result.reason}`);
  }
  const { sketch, auxiliary, goals } = read.value;
  const notation = new Notation(extended(sketch, auxiliary));
  return { accepted: true, words: `accepted: ${goals.map(goal => notation.fact(goal)).join('; ')}` };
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
