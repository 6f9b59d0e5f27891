import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { afterEach, beforeEach, expect, test } from 'vitest';

import { contentsOf, readManifest } from '../src/station/contents.ts';
import { install, pluginsFolder } from '../src/station/install.ts';
import { pack } from '../src/station/pack.ts';

const HELLO = join(import.meta.dirname, '../examples/hello-world');
const manifest = readFileSync(join(HELLO, 'manifest.json'), 'utf8');
const contents = await contentsOf({ folder: HELLO, withNode: false });

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'trestle station '))));
afterEach(() => rmSync(folder, { recursive: true }));

test('an install names the executable after its folder, and an update keeps what the user added', () => {
  const installed = install(contents, folder);
  expect(installed).toBe(join(folder, 'trestle-hello-world'));
  writeFileSync(join(installed, 'notes.txt'), 'mine');
  writeFileSync(join(installed, 'web/old.js'), '');

  install(contents, folder);
  expect(readdirSync(folder)).toEqual(['trestle-hello-world']);
  expect(statSync(join(installed, 'trestle-hello-world')).mode & 0o777).toBe(0o755);
  expect(readFileSync(join(installed, 'notes.txt'), 'utf8')).toBe('mine');
  expect(readdirSync(join(installed, 'web'))).toEqual(['hello.js', 'index.html', 'style.css']);
});

test('a folder that holds something else is left alone', () => {
  const taken = join(folder, 'trestle-hello-world');
  mkdirSync(taken);
  writeFileSync(join(taken, 'manifest.json'), manifest.replace('Hello World', 'Other'));
  expect(() => install(contents, folder)).toThrow('does not hold this plugin');
  expect(readdirSync(taken)).toEqual(['manifest.json']);
});

test('a place that cannot be written to is named', async () => {
  const file = join(folder, 'file');
  writeFileSync(file, '');
  expect(() => install(contents, file)).toThrow(`Cannot install into ${file}`);
  await expect(pack(contents, file)).rejects.toThrow(`Cannot write ${file}`);
});

test('MASSA_HOME moves the plugin folder, as it does for Station', () => {
  expect(pluginsFolder({ MASSA_HOME: '/opt/massa' })).toBe('/opt/massa/plugins');
  expect(pluginsFolder({})).toBe('/usr/local/share/massastation/plugins');
});

test('a manifest is read however it was saved', () => {
  writeFileSync(
    join(folder, 'manifest.json'),
    `\uFEFF${manifest.replaceAll('\n', '\r\n')}`,
    'utf16le',
  );
  expect(readManifest(folder)).toEqual(JSON.parse(manifest));
});

test.each([
  ['manifest.json', '{', 'is not JSON'],
  // Station takes the folder's name from before the zip's first underscore.
  ['manifest.json', manifest.replace('Hello World', 'hello_world'), 'name: use letters'],
  ['manifest.json', manifest.replace('logo.svg', '../logo.svg'), 'logo: name an image'],
  ['manifest.json', manifest.replace('logo.svg', 'none.png'), 'none.png'],
  ['main.ts', "import './none.ts';", 'Cannot bundle'],
])('a bad %s is refused (%#)', async (file, text, message) => {
  cpSync(HELLO, folder, { recursive: true });
  writeFileSync(join(folder, file), text);
  await expect(contentsOf({ folder })).rejects.toThrow(message);
});
