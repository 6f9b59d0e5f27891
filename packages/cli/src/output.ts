import type { Command } from 'commander';

/** Where a command writes. With `--json`, stdout holds JSON alone. */
export interface Output {
  readonly json: boolean;
  /** The command's result: `data` as one line with `--json` (bigints as decimal text), `text` without. */
  result(data: unknown, text: string): void;
  /** What is happening, for a person. Always on stderr. */
  progress(line: string): void;
}

export function outputOf(command: Command): Output {
  const json = command.optsWithGlobals<{ json?: boolean }>().json === true;
  return {
    json,
    result(data, text) {
      const line = json
        ? JSON.stringify(data, (_, value: unknown) =>
            typeof value === 'bigint' ? String(value) : value,
          )
        : text;
      if (line) process.stdout.write(`${line}\n`);
    },
    progress(line) {
      process.stderr.write(`${line}\n`);
    },
  };
}

/** Rows as left-aligned columns. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
