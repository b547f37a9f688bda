import { LIMITS } from '../../model/limits.js';
import type { CellHost } from '../contract.js';

/** Where `%load` and `%save` go. A rejection's message is the cause alone, since the cell names the path. */
export type Files = Pick<CellHost, 'readFile' | 'writeFile'>;

/** Refuses a folder, a device or a huge file before any of it is read. */
export function checkReadable(isFile: boolean, bytes: number): void {
  if (!isFile) throw new Error('it is not a file');
  if (bytes > LIMITS.fileSize) throw new Error(`it is past the limit on file size, ${LIMITS.fileSize} bytes`);
}
