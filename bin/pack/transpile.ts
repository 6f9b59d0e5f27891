import { globSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';

import ts from 'typescript';

import manifest from '../../package.json' with { type: 'json' };

const DECLARED = new Set(Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }));

/**
 * JavaScript and typings for the modules, by path in the kit. Node strips no types inside
 * node_modules, and the workspace's packages are not installed there, so imports of them become paths.
 */
export function transpile(root: string, modules: string[]): Map<string, string> {
  const program = ts.createProgram(
    modules.map((file) => join(root, file)),
    {
      // Low enough for browsers and Node 20, which have no `using`.
      target: ts.ScriptTarget.ES2023,
      lib: ['lib.esnext.d.ts'],
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      typeRoots: [join(root, 'node_modules/@types')],
      strict: true,
      noUncheckedIndexedAccess: true,
      verbatimModuleSyntax: true,
      declaration: true,
      noCheck: true,
      paths: workspacePaths(root),
      rootDir: root,
      outDir: join(root, 'dist'),
    },
  );

  const outputs = new Map<string, string>();
  const { diagnostics } = program.emit(undefined, (path, text, _bom, _onError, sources) => {
    const source = sources?.[0]?.fileName;
    if (!source?.endsWith('.ts')) return;
    const rewrite = (specifier: string) => specifierInKit(root, source, path, specifier);
    outputs.set(relative(root, path), withSpecifiers(text, rewrite));
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  return outputs;
}

/** Reached through node_modules instead, a sibling package's inner types could not be named in typings. */
function workspacePaths(root: string): Record<string, string[]> {
  const manifests = globSync('{contracts-*,deploy,packages/*}/package.json', { cwd: root });
  return Object.fromEntries(
    manifests.flatMap((file) => {
      const { name, exports = {} } = JSON.parse(readFileSync(join(root, file), 'utf8')) as {
        name: string;
        exports?: Record<string, string>;
      };
      return Object.entries(exports).map(([subpath, target]) => [
        name + subpath.slice(1),
        [join(root, dirname(file), target)],
      ]);
    }),
  );
}

function withSpecifiers(text: string, rewrite: (specifier: string) => string): string {
  const imports = ts.preProcessFile(text).importedFiles;
  // The scanner passes over `export * as name from`, which TypeChain writes.
  for (const { 1: fileName = '', index, 0: match } of text.matchAll(
    /(?<=^export (?:type )?\* as \w+ from )['"](.+?)['"]/gm,
  )) {
    if (!imports.some(({ pos }) => pos === index))
      imports.push({ fileName, pos: index, end: index + match.length });
  }
  return imports
    .sort((a, b) => b.pos - a.pos)
    .reduce(
      (result, { fileName, pos }) =>
        result.slice(0, pos + 1) + rewrite(fileName) + result.slice(pos + 1 + fileName.length),
      text,
    );
}

function specifierInKit(root: string, source: string, output: string, specifier: string): string {
  if (isBuiltin(specifier)) return specifier;
  const isOurs = specifier.startsWith('@trestle/');
  if (!isOurs && !specifier.startsWith('.')) {
    const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
    if (DECLARED.has(name)) return specifier;
    throw new Error(
      `${relative(root, source)} imports ${name}. Add it to "dependencies" in the root package.json.`,
    );
  }
  const file = isOurs
    ? createRequire(source).resolve(specifier)
    : resolve(dirname(source), specifier);
  const target = file.endsWith('.json') ? file : join(root, 'dist', relative(root, file));
  return relative(dirname(output), target)
    .replace(/\.ts$/, '.js')
    .replace(/^(?!\.\.\/)/, './');
}
