import { glob, mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Copies TypeChain's output in a form that Node imports as it is, without its Hardhat declarations. */
export async function writeTypings(from: string, to: string): Promise<void> {
  for await (const file of glob('**/*.ts', { cwd: from, exclude: ['hardhat.d.ts'] })) {
    const source = await readFile(join(from, file), 'utf8');
    await mkdir(dirname(join(to, file)), { recursive: true });
    await writeFile(
      join(to, file),
      source
        .replace(/(from ['"]\.[^'"]*?)(?:\.js)?(['"])/g, '$1.ts$2')
        // A stray semicolon makes each event's namespace count as code, which type stripping refuses.
        .replace(/(export interface OutputObject \{.*\});/g, '$1'),
    );
  }
}
