/** Files as Jupyter's contents service holds them, on a server or in the browser's storage. */
import { PathExt } from '@jupyterlab/coreutils';
import type { Contents } from '@jupyterlab/services';
import { checkReadable, type Files } from '../session/protocol/files.js';

export async function readBytes(contents: Contents.IManager, path: string): Promise<Uint8Array> {
  const { type, size } = await contents.get(path, { content: false });
  checkReadable(type !== 'directory', size ?? 0);
  // Asked for base64, JupyterLite would garble text beyond ASCII, so the service chooses the format.
  const model = await contents.get(path, { content: true, type: 'file' });
  const content = typeof model.content === 'string' ? model.content : JSON.stringify(model.content);
  if (model.format !== 'base64') return new TextEncoder().encode(content);
  return Uint8Array.from(atob(content), character => character.charCodeAt(0));
}

export function filesIn(contents: Contents.IManager, folder: string): Files {
  const resolve = (path: string) => (path.startsWith('/') ? path.slice(1) : PathExt.join(folder, path));
  return {
    readFile: path => readBytes(contents, resolve(path)),
    async writeFile(path, content) {
      await contents.save(resolve(path), { type: 'file', format: 'text', content });
    }
  };
}
