import { globSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';

import { table } from '../packages/cli/src/output.ts';

interface Measurement {
  name: string;
  value: number;
  baseline?: number;
  unit?: string;
}

const root = join(import.meta.dirname, '..');
const files = globSync(['packages/*/bench/*.bench.ts', '{contracts-*,deploy}/bench/*.bench.ts'], {
  cwd: root,
});
const benchmarks = new Map(files.map((file) => [basename(file, '.bench.ts'), join(root, file)]));

const { values, positionals } = parseArgs({
  options: { json: { type: 'boolean' } },
  allowPositionals: true,
  strict: false,
});
const file = benchmarks.get(positionals[0] ?? '');
if (!file) {
  console.error(
    `Name a benchmark: npm run bench -- <${[...benchmarks.keys()].sort().join('|')}> [--json]`,
  );
  process.exit(2);
}

const { default: run } = (await import(pathToFileURL(file).href)) as {
  default: () => Promise<Measurement[]>;
};
const results = (await run()).map(({ baseline = null, ...measured }) => ({
  ...measured,
  baseline,
  ratio: baseline ? measured.value / baseline : null,
}));

const show = (figure: number | null) =>
  figure?.toLocaleString('en-US', { maximumFractionDigits: 3 }) ?? '';
const rows = results.map(({ name, value, baseline, ratio, unit = '' }) => [
  name,
  show(value),
  show(baseline),
  show(ratio),
  unit,
]);
console.log(
  values.json
    ? JSON.stringify(results)
    : table([['name', 'value', 'baseline', 'ratio', 'unit'], ...rows]),
);
