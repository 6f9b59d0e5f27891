import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

import { afterAll, expect, test } from 'vitest';

import { buildProject } from '../src/build-project.ts';

const repo = join(import.meta.dirname, '../../..');
const scratch = mkdtempSync(join(tmpdir(), 'trestle-build-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const counter = readFileSync(join(repo, 'contracts-massa/assembly/contracts/counter.ts'), 'utf8');
const plain = `import { ANSWER } from '../answer';\nexport function answer(): i32 { return ANSWER; }`;
const config = (options) =>
  JSON.stringify({ options: { exportRuntime: true, runtime: 'stub', ...options } });
const withTransform = config({ transform: ['@trestle/massa-codegen/transform'] });

function write(dir, files) {
  for (const [file, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, file)), { recursive: true });
    writeFileSync(join(dir, file), contents);
  }
}

/** A project outside the repository, with the dependencies of one of its contract sets. */
function project(files, set = 'contracts-massa') {
  const dir = mkdtempSync(join(scratch, 'my project '));
  write(dir, { 'package.json': '{"name":"mine","type":"module"}', ...files });
  const modules = join(repo, set, 'node_modules');
  mkdirSync(join(dir, 'node_modules'), { recursive: true });
  for (const name of readdirSync(modules).filter((entry) => !entry.startsWith('.'))) {
    symlinkSync(join(modules, name), join(dir, 'node_modules', name));
  }
  return dir;
}

async function build(dir, options = {}) {
  const progress = [];
  let data;
  await buildProject(dir, options, {
    json: true,
    result: (result) => (data = result),
    progress: (line) => progress.push(line),
  });
  return { ...data, progress };
}

const run = (dir, script, ...args) =>
  promisify(execFile)(process.execPath, [script, ...args], { cwd: dir });
const read = (dir, file) => readFileSync(join(dir, file));

test('massa-as-compile and trestle build give the same bytes, in any folder', async () => {
  const files = {
    'asconfig.json': read(repo, 'contracts-massa/asconfig.json'),
    'assembly/contracts/counter.ts': counter,
    'assembly/contracts/plain.ts': plain,
    'assembly/answer.ts': 'export const ANSWER = 42;',
  };
  const [ours, theirs] = [project(files), project(files)];

  await run(theirs, 'node_modules/@massalabs/massa-sc-compiler/dist/compiler.js');
  await build(join(ours, 'assembly/contracts'));

  for (const file of [
    'build/counter.wasm',
    'build/counter.abi.json',
    'build/counter.schema.json',
    'generated/counter.ts',
    'generated/counter.bytecode.ts',
  ]) {
    expect(read(ours, file)).toEqual(read(theirs, file));
    expect(read(ours, file)).toEqual(read(join(repo, 'contracts-massa'), file));
  }
  const checksums = ['counter.wasm', 'plain.wasm']
    .map(
      (file) =>
        `${createHash('sha256')
          .update(read(theirs, `build/${file}`))
          .digest('hex')}  ${file}\n`,
    )
    .join('');
  expect([ours, theirs].map((dir) => String(read(dir, 'build/checksums.txt')))).toEqual([
    checksums,
    checksums,
  ]);
});

test('it compiles only what has changed, and leaves nothing stale', async () => {
  const dir = project({
    'asconfig.json': withTransform,
    'assembly/contracts/plain.ts': plain,
    'assembly/contracts/other.ts': 'export function other(): void {}',
    'assembly/answer.ts': 'export const ANSWER = 42;',
    'generated/other.ts': 'mine',
  });
  expect((await build(dir, { only: ['other'] })).progress).toEqual(['Compiled other']);
  const first = await build(dir);
  expect(first.progress).toEqual(['Compiled plain']);

  rmSync(join(dir, 'build'), { recursive: true });
  expect(await build(dir)).toEqual({ ...first, progress: [] });
  expect((await build(dir, { only: ['other'], force: true })).progress).toEqual(['Compiled other']);

  write(dir, { 'assembly/answer.ts': 'export const ANSWER = 43;' });
  const edited = await build(dir);
  expect(edited.progress).toEqual(['Compiled plain']);
  expect(edited.massa[1].checksum).not.toBe(first.massa[1].checksum);

  rmSync(join(dir, 'assembly/contracts/other.ts'));
  write(dir, { 'assembly/answer.ts': '\nexport const ANSWER = missing;' });
  await expect(build(dir)).rejects.toThrow('assembly/answer.ts(2,');
  expect(readdirSync(join(dir, 'build'))).toEqual(['checksums.txt']);
  expect(String(read(dir, 'build/checksums.txt'))).toBe('');
  expect(String(read(dir, 'generated/other.ts'))).toBe('mine');
});

test('files saved by Windows tools, and the transform under another package name, build', async () => {
  const dir = project({
    'asconfig.json': `\ufeff${config({ transform: ['@acme/kit/massa-codegen/transform'] })}`,
    'assembly/contracts/counter.ts': Buffer.from(
      `\ufeff${counter.replaceAll('\n', '\r\n')}`,
      'utf16le',
    ),
    'node_modules/@acme/kit/package.json':
      '{"type":"module","exports":{"./massa-codegen/transform":"./index.js"}}',
    'node_modules/@acme/kit/index.js': `export { default } from '@trestle/massa-codegen/transform';`,
  });

  await build(dir);

  expect(read(dir, 'build/counter.abi.json')).toEqual(
    read(repo, 'contracts-massa/build/counter.abi.json'),
  );
  expect(String(read(dir, 'generated/counter.ts'))).toContain(
    `from '@acme/kit/massa-codegen/client'`,
  );
});

test('a contract class without the transform is an error, not an empty module', async () => {
  const dir = project({
    'asconfig.json': config(),
    'assembly/contracts/a.ts': '@contract\nexport class A {}',
  });

  await expect(build(dir)).rejects.toThrow('Add it to "transform" in asconfig.json');
  expect(existsSync(join(dir, 'build/a.wasm'))).toBe(false);
});

test('an asconfig.json that is not JSON is named', async () => {
  const dir = project({ 'asconfig.json': '{ "options": {}, }', 'assembly/contracts/a.ts': '' });

  await expect(build(dir)).rejects.toMatchObject({
    name: 'TrestleError',
    message: expect.stringContaining('asconfig.json'),
  });
});

test('an unknown contract, or a folder with none, is bad input', async () => {
  const dir = project({ 'assembly/contracts/plain.ts': plain });

  await expect(build(dir, { only: ['plian'] })).rejects.toMatchObject({
    name: 'InputError',
    hint: expect.stringContaining('plain'),
  });
  await expect(build(project({ '.git': '' }))).rejects.toMatchObject({ name: 'InputError' });
});

test('the command builds both sets of one folder, and prints JSON alone', async () => {
  const solc = join(repo, 'contracts-evm/node_modules/solc');
  const solidity = {
    version: JSON.parse(read(solc, 'package.json')).version,
    path: join(solc, 'soljson.js'),
  };
  const dir = project(
    {
      'hardhat.config.ts': `export default ${JSON.stringify({ solidity })};`,
      'contracts/Box.sol':
        '// SPDX-License-Identifier: MIT\npragma solidity ^0.8.0;\ncontract Box { uint public value; }',
      'asconfig.json': config(),
      'assembly/contracts/other.ts': 'export function other(): void {}',
    },
    'contracts-evm',
  );

  const { stdout } = await run(dir, join(repo, 'bin/trestle.js'), 'build', '--json');

  expect(JSON.parse(stdout)).toMatchObject({ massa: [{ name: 'other' }], evm: [{ name: 'Box' }] });
  expect(String(read(dir, 'generated/typechain/index.ts'))).toContain('Box__factory');
});
