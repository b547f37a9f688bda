/** `porism check`: replays stored proofs. */
import { check, readProof } from '../../src/checker/check.js';
import { Notation } from '../../src/model/notation.js';
import { extended } from '../../src/model/sketch.js';
import { decode } from '../../src/syntax/index.js';
import { localFiles } from '../files.js';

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
  const result = check(read.value);
  if (!result.accepted)
    return rejected(`${result.step === undefined ? '' : ` at step ${result.step + 1}`}: ${result.reason}`);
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
