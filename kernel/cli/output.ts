/** Where a command's result and its complaints go. Each function returns the exit status. */
import { writeWhole } from '../files.js';

export function fail(...lines: string[]): number {
  console.error(lines.join('\n'));
  return 2;
}

/** To the file, whole or not at all; without one, to the standard output. */
export async function deliver(content: string | Uint8Array, file?: string): Promise<number> {
  try {
    if (file === undefined) process.stdout.write(content);
    else await writeWhole(file, content);
    return 0;
  } catch (error) {
    return fail(`porism: cannot write ${file}: ${(error as Error).message}.`);
  }
}
