import type { FileReader } from './cache.ts';

interface AscOptions {
  readFile: FileReader;
  writeFile: (name: string, contents: string | Uint8Array, dir: string) => void;
  transforms?: unknown[];
}

interface Asc {
  main(args: string[], options: AscOptions & { stderr: unknown }): Promise<{ error: Error | null }>;
  createMemoryStream(): { toString(): string };
}

/** Not a literal in the import: asc's typings would redefine globals for all who use this module. */
const ASC_MODULE = 'assemblyscript/asc';

/** The compiler's report, which names the file and line of each mistake. */
export class CompileError extends Error {
  override name = 'CompileError';
}

/** Runs the compiler and returns its warnings. It is loaded only now, since that takes a second. */
export async function runAsc(args: string[], options: AscOptions): Promise<string> {
  const asc = (await import(ASC_MODULE)) as Asc;
  const stderr = asc.createMemoryStream();
  // asc throws for a malformed asconfig.json, and returns its other errors.
  const { error } = await asc
    .main([...args, '--noColors'], { ...options, stderr })
    .catch((thrown: unknown) => {
      if (thrown instanceof Error && thrown.message.startsWith('Asconfig'))
        return { error: thrown };
      throw thrown;
    });
  const report = stderr
    .toString()
    .replace(/^FAILURE [^]*/m, '')
    .trim();
  if (error) throw new CompileError(report || error.message);
  return report;
}
