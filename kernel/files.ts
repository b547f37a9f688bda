import { readFile, stat, writeFile } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import writeFileAtomic from 'write-file-atomic';
import { checkReadable, type Files } from '../src/session/protocol/files.js';

/** "no such file or directory" rather than Node's code, system call and temporary path. */
function explain(error: NodeJS.ErrnoException): never {
  const description = getSystemErrorMap().get(error.errno ?? 0)?.[1];
  throw new Error(description ?? error.message);
}

/** All or nothing, but for a device or a pipe, which a rename would replace. */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  const status = await stat(path).catch(() => undefined);
  const write = status && !status.isFile() ? writeFile : writeFileAtomic;
  await write(path, Buffer.from(content)).catch(explain);
}

/** The disk, with paths relative to the notebook's folder, where Jupyter starts a kernel. */
export const localFiles: Files = {
  async readFile(path) {
    const status = await stat(path).catch(explain);
    checkReadable(status.isFile(), status.size);
    return readFile(path).catch(explain);
  },
  writeFile: writeWhole
};
