import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

/** Compiles `test/assembly/<name>.ts` as the SDK's users do, and keeps the result until it or a dependency changes. */
export async function compile(name: string, { optimize = false } = {}): Promise<Uint8Array> {
  const source = join('test/assembly', `${name}.ts`);
  const inputs = [source, 'package.json'].map((path) => readFileSync(join(root, path)));
  const digest = createHash('sha256').update(Buffer.concat(inputs)).digest('hex').slice(0, 16);
  const output = join(root, 'build', `${name}-${digest}${optimize ? '-O3' : ''}.wasm`);
  if (existsSync(output)) return new Uint8Array(readFileSync(output));

  const asc = await import('assemblyscript/asc');
  let wasm = new Uint8Array();
  const { error, stderr } = await asc.main(
    [
      source,
      '--baseDir',
      root,
      '--exportRuntime',
      '-o',
      'out.wasm',
      ...(optimize ? ['-O3', '--shrinkLevel', '2'] : []),
    ],
    {
      writeFile: (_: string, contents: unknown) =>
        void (wasm = new Uint8Array(contents as Uint8Array)),
    },
  );
  if (error) throw new Error(stderr.toString());
  mkdirSync(join(root, 'build'), { recursive: true });
  writeFileSync(`${output}.${process.pid}`, wasm);
  renameSync(`${output}.${process.pid}`, output);
  return wasm;
}
