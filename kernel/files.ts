import { readFile, stat } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import writeFileAtomic from 'write-file-atomic';
import { checkReadable, type Files } from '../src/session/protocol/files.js';

/** "no such file or directory" rather than Node's code, system call and temporary path. */
function explain(error: NodeJS.ErrnoException): never {
  const description = getSystemErrorMap().get(error.errno ?? 0)?.[1];
  throw new Error(description ?? error.message);
}

/** The disk, with paths relative to the notebook's folder, where Jupyter starts a kernel. */
export const localFiles: Files = {
  async readFile(path) {
    const status = await stat(path).catch(explain);
    checkReadable(status.isFile(), status.size);
    return readFile(path).catch(explain);
  },
  writeFile: (path, text) => writeFileAtomic(path, text).catch(explain)
};
