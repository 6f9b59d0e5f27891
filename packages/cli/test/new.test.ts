import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, test } from 'vitest';

import { runNew } from '../src/new/run.ts';
import { TEMPLATES } from '../src/new/templates.ts';
import { loadProject } from '../src/project.ts';
import { ROOT, startTrestle, temporaryFolder } from './support/trestle.ts';

const kit = 'git+file:///kit#main';
const silent = { json: true, result() {}, progress() {} };
const manifestOf = (dir) => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));

test.each(Object.keys(TEMPLATES))(
  '%s is a whole project that imports only what it depends on',
  async (template) => {
    const dir = join(temporaryFolder(), 'My First Dapp!');
    await runNew(dir, { template, kit }, silent);

    const files = readdirSync(dir, { recursive: true, encoding: 'utf8' });
    expect(files).toEqual(
      expect.arrayContaining([
        'README.md',
        '.gitignore',
        '.github/workflows/ci.yml',
        'trestle.config.ts',
      ]),
    );
    expect(files).toContainEqual(expect.stringMatching(/contracts\/.*\.(ts|sol)$/));
    expect(files).toContainEqual(expect.stringMatching(/\.test\.ts$/));
    const { name, devDependencies } = manifestOf(dir);
    expect([name, devDependencies['@trestle/kit']]).toEqual(['my-first-dapp', kit]);
    const imported = files
      .filter((file) => /\.(ts|sol)$/.test(file))
      .flatMap((file) => [
        ...readFileSync(join(dir, file), 'utf8').matchAll(
          / from ['"](?!\.|node:)((?:@[^/]+\/)?[^/'"]+)/g,
        ),
      ])
      .map(([, name]) => name);
    expect(Object.keys(devDependencies)).toEqual(expect.arrayContaining(imported));
  },
);

test('it writes beside other files, and writes nothing if one of its own is there', async () => {
  const [beside, taken] = [temporaryFolder(), temporaryFolder()];
  writeFileSync(join(beside, 'notes.txt'), 'mine');
  await runNew(beside, { template: 'token', kit }, silent);
  expect(readFileSync(join(beside, 'notes.txt'), 'utf8')).toBe('mine');

  writeFileSync(join(taken, 'README.md'), 'mine');
  writeFileSync(join(taken, 'test'), 'a file where a folder goes');
  symlinkSync(join(taken, 'nowhere'), join(taken, 'package.json'));
  await expect(runNew(taken, { template: 'token', kit }, silent)).rejects.toThrow(
    /exist already:\n.*README.md\n.*package.json\n.*test$/,
  );
  expect(readdirSync(taken).sort()).toEqual(['README.md', 'package.json', 'test']);
  expect(readFileSync(join(taken, 'README.md'), 'utf8')).toBe('mine');
});

test('a tarball is copied into the project', async () => {
  const dir = temporaryFolder();
  writeFileSync(join(dir, 'my kit.tgz'), 'packed');
  await runNew(dir, { template: 'read', kit: join(dir, 'my kit.tgz') }, silent);
  const copy = manifestOf(dir).devDependencies['@trestle/kit'].replace('file:', '');
  expect(copy).toMatch(/^vendor\//);
  expect(readFileSync(join(dir, copy), 'utf8')).toBe('packed');
});

test.each([
  [{ template: 'constructor', kit }, 'There is no template'],
  [{ template: '_common', kit }, 'There is no template'],
  [{ template: 'dapp', kit: 'absent.tgz' }, 'neither a git URL nor a tarball'],
])('%j is refused', async (options, message) => {
  const dir = join(temporaryFolder(), 'project');
  await expect(runNew(dir, options, silent)).rejects.toThrow(message);
  expect(existsSync(dir)).toBe(false);
});

test('without a template it asks, and with no answer it says what to give', async () => {
  const cwd = temporaryFolder();
  const answering = (answer) => {
    const { child, ended } = startTrestle(['new', 'a b', '--kit', kit, '--json'], { cwd });
    child.stdin.end(answer);
    return ended;
  };
  expect(await answering('')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Give --template with one of: token,'),
  });
  expect(JSON.parse((await answering(' Scheduler\r\n')).stdout)).toMatchObject({
    template: 'scheduler',
  });
});

test("a config outside any project can import the kit's names from a checkout", async () => {
  const config = join(temporaryFolder(), 'trestle.config.ts');
  const source = readFileSync(join(ROOT, 'deploy/trestle.config.ts'), 'utf8');
  const imports = `import '@trestle/kit/clients/massa/counter';\n`;
  writeFileSync(config, imports + source.replace('@trestle/deploy', '@trestle/kit'));
  expect((await loadProject({ config })).config.network).toBe('local');
});

test('the kit pins each dependency as the workspace does', () => {
  const packages = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`);
  const needed = [...packages, 'contracts-evm', 'contracts-massa', 'deploy']
    .flatMap((folder) => Object.entries(manifestOf(join(ROOT, folder)).dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@trestle/'))
    .map((pin) => pin.join('@'));
  const pinned = Object.entries(manifestOf(ROOT).dependencies).map((pin) => pin.join('@'));
  expect(new Set(pinned)).toEqual(new Set(needed));
});
