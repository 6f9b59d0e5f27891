import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';

import kit from '../../../../package.json' with { type: 'json' };
import { type Template, TEMPLATES } from './templates.ts';

const TEMPLATES_DIR = join(import.meta.dirname, '../../templates');
const INSTALL_FIRST = '[ -d node_modules/@trestle/kit ] || npm install';
const MAX_PACKAGE_NAME_LENGTH = 214;

/** Contents by path in the project. */
export type Files = Map<string, string | Buffer>;

/** A template's own files, with those that every project has and those of each language that it uses. */
export function filesOf(template: Template, dir: string, kitSpec: string): Files {
  const own = read(template);
  const has = (folder: string) => [...own.keys()].some((path) => path.startsWith(`${folder}/`));
  const common = read('_common');
  return new Map([
    ...common,
    ...(has('assembly') ? read('_massa') : []),
    ...(has('contracts') ? read('_evm') : []),
    ...own,
    ['README.md', `${own.get('README.md')}\n${common.get('README.md')}`],
    ['package.json', `${JSON.stringify(manifest(template, dir, kitSpec, has), null, 2)}\n`],
  ]);
}

function read(layer: string): Map<string, string> {
  const root = join(TEMPLATES_DIR, layer);
  const files = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return new Map(
    files.map((file) => [
      // npm leaves every .gitignore out of a package.
      relative(root, file)
        .replaceAll('\\', '/')
        .replace(/^gitignore$/, '.gitignore'),
      readFileSync(file, 'utf8'),
    ]),
  );
}

function manifest(
  template: Template,
  dir: string,
  kitSpec: string,
  has: (folder: string) => boolean,
) {
  const versions = { ...kit.dependencies, ...kit.devDependencies };
  const used: (keyof typeof versions)[] = ['@types/node', 'typescript', 'vitest'];
  if (has('assembly')) used.push('assemblyscript', '@massalabs/massa-as-sdk');
  if (has('contracts')) used.push('@openzeppelin/contracts', 'ethers', 'hardhat');
  if (has('plugin')) used.push('@massalabs/massa-web3');
  const dependencies = [['@trestle/kit', kitSpec], ...used.map((name) => [name, versions[name]])];
  return {
    name: packageName(dir) || template,
    description: TEMPLATES[template],
    private: true,
    type: 'module',
    scripts: {
      prebuild: INSTALL_FIRST,
      build: 'trestle build',
      check: 'npm run build && tsc',
      pretest: INSTALL_FIRST,
      test: 'vitest run',
      watch: 'vitest watch',
      predev: INSTALL_FIRST,
      dev: 'trestle dev',
    },
    devDependencies: Object.fromEntries(dependencies.sort()) as Record<string, string>,
    // Massa's packages would otherwise bring a second, older compiler.
    overrides: { assemblyscript: versions.assemblyscript },
  };
}

function packageName(dir: string): string {
  const words =
    basename(dir)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return words.join('-').slice(0, MAX_PACKAGE_NAME_LENGTH);
}
