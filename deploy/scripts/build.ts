import { mkdirSync, writeFileSync } from 'node:fs';

import asc from 'assemblyscript/asc';

let wasm: Uint8Array | undefined;
const options = [
  '--runtime',
  'stub',
  '--exportRuntime',
  '-O3',
  '--shrinkLevel',
  '2',
  '-o',
  'run-once.wasm',
];
const { error } = await asc.main(['assembly/run-once.ts', ...options], {
  stderr: process.stderr,
  writeFile(_, contents) {
    if (typeof contents !== 'string') wasm = contents;
  },
});
if (error || !wasm) throw error ?? new Error('The compiler wrote no module.');

mkdirSync('generated', { recursive: true });
writeFileSync(
  'generated/run-once.ts',
  `export const RUN_ONCE_CODE: string = '0x${Buffer.from(wasm).toString('hex')}';\n`,
);
