import { join } from 'node:path';
import { runAsc } from '@trestle/massa-codegen/asc';
import { cachedCompile } from '@trestle/massa-codegen/cache';

const ENTRY = 'standard-token.ts';
const SOURCE = "export * from '@massalabs/sc-standards/assembly/contracts/MRC20/example/MRC20';";
const FLAGS = ['-O3z', '--exportRuntime', '--outFile', 'out.wasm'];

/** The example token of `@massalabs/sc-standards`, at `-O3z` with the default runtime. */
export async function compileStandardToken(): Promise<Uint8Array> {
  const baseDir = join(import.meta.dirname, '..');
  const { result } = await cachedCompile(baseDir, [SOURCE, FLAGS], async (read) => {
    let base64 = '';
    await runAsc([ENTRY, '--baseDir', baseDir, ...FLAGS], {
      readFile(name, dir) {
        if (name === ENTRY) return SOURCE;
        // This package's configuration would bring in our transform and runtime.
        return name === 'asconfig.json' ? null : read(name, dir);
      },
      writeFile(_, contents) {
        base64 = Buffer.from(contents).toString('base64');
      },
    });
    return base64;
  });
  return Buffer.from(result, 'base64');
}
