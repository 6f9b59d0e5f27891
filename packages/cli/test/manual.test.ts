import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { expect, test } from 'vitest';

import { createProgram } from '../src/program.ts';
import { ROOT } from './support/trestle.ts';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const proseOf = (file) => read(file).replace(/^```[^]*?^```/gm, '');
const PAGES = globSync('docs/*.md', { cwd: ROOT });

function anchorsOf(file) {
  const headings = proseOf(file).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(file) {
  return [...proseOf(file).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(
    ([, path, anchor]) => ({
      from: file,
      to: path ? join(dirname(file), path) : file,
      anchor,
    }),
  );
}

function* leavesOf(command, path = []) {
  if (command.commands.length === 0) yield { name: path.join(' '), options: command.options };
  for (const child of command.commands) yield* leavesOf(child, [...path, child.name()]);
}

test('every link in the manual leads somewhere', () => {
  const links = ['README.md', ...PAGES].flatMap(linksOf);
  const isBroken = ({ to, anchor }) =>
    !existsSync(join(ROOT, to)) || (anchor && !anchorsOf(to).includes(anchor));
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(links.filter(isBroken)).toEqual([]);
});

test('the README leads to every page', () => {
  const linked = linksOf('README.md').map(({ to }) => to);
  expect(PAGES.filter((page) => !linked.includes(page))).toEqual([]);
});

test('the command reference has every command and flag, and no others', () => {
  const rows = [
    ...read('docs/commands.md').matchAll(/^\| \[`([a-z -]+?)(?: [<[][^`]*)?`.*\|(.*)\|$/gm),
  ];
  const documented = rows.map(([, name, flags]) => [name, flags.match(/--[\w-]+/g) ?? []]);
  const offered = [...leavesOf(createProgram())].map(({ name, options }) => [
    name,
    options
      .map(({ long }) => long)
      .filter((flag) => flag !== '--config' && flag !== '--deployments'),
  ]);
  expect(documented).toEqual(offered);
});
