/** What the source files import, for the lint rules and for measuring the trusted code. Paths are absolute. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

/** The TypeScript file that a relative import names, if there is one. */
export function resolved(importer, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const file = resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
  return file.endsWith('.ts') && existsSync(file) ? file : undefined;
}

/** Imports of types count too. An editor keeps a graph for hours, so a file that has changed is read again. */
export class ImportGraph {
  #files = new Map();

  importsOf(file) {
    const { mtimeMs } = statSync(file);
    if (this.#files.get(file)?.mtimeMs !== mtimeMs) {
      const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
      const imports = importedFiles.flatMap(({ fileName }) => resolved(file, fileName) ?? []);
      this.#files.set(file, { mtimeMs, imports });
    }
    return this.#files.get(file).imports;
  }

  /** The starting files and all that they lead to, each with a shortest chain of imports that ends in it. */
  chainsFrom(...starts) {
    const chains = new Map(starts.map(start => [start, [start]]));
    for (const [file, chain] of chains) {
      for (const next of this.importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
    return chains;
  }
}
