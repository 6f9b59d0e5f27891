import { InputError, printable } from '@trestle/protocol';
import type { z } from 'zod';

/** Something wrong at one place in the config. */
export interface Issue {
  path: readonly PropertyKey[];
  message: string;
}

const MAX_SHOWN = 20;
const MAX_NAME_LENGTH = 64;

export function configError(issues: readonly Issue[]): InputError {
  const lines = issues
    .slice(0, MAX_SHOWN)
    .map(({ path, message }) =>
      printable(`  ${path.map(String).join('.') || 'config'}: ${message}`),
    );
  if (issues.length > MAX_SHOWN) lines.push(`  and ${issues.length - MAX_SHOWN} more`);
  return new InputError(`The config is not valid:\n${lines.join('\n')}`);
}

export function within(prefix: readonly PropertyKey[], issues: readonly Issue[]): Issue[] {
  return issues.map(({ path, message }) => ({ path: [...prefix, ...path], message }));
}

/** Parses with messages that say what to write instead. They never repeat a value, which may be a secret. */
export function parseWith<S extends z.ZodType>(
  schema: S,
  input: unknown,
): { value: z.output<S>; issues?: undefined } | { issues: Issue[] } {
  const result = schema.safeParse(input, {
    error(issue) {
      if (issue.code === 'unrecognized_keys' && issue.inst && 'shape' in issue.inst) {
        const known = Object.keys(issue.inst.shape as object);
        return issue.keys.map((key) => unknownName('setting', key, known)).join(' ');
      }
      if (issue.code !== 'invalid_type') return undefined;
      return `${issue.input === undefined ? 'Missing' : 'Wrong type'}. Give a value of type ${issue.expected}.`;
    },
  });
  if (result.success) return { value: result.data };
  return {
    issues: result.error.issues.map((issue) => ({
      path: issue.path,
      message: (issue.code === 'invalid_key' && issue.issues[0]?.message) || issue.message,
    })),
  };
}

/** @example unknownName('chain', 'alpah', ['alpha', 'beta']) // 'There is no chain "alpah". Did you mean "alpha"?' */
export function unknownName(noun: string, name: string, known: readonly string[]): string {
  const shown = name.slice(0, MAX_NAME_LENGTH);
  const [nearest] = known
    .map((other) => ({ other, distance: editDistance(shown.toLowerCase(), other.toLowerCase()) }))
    .filter(({ distance }) => distance <= Math.min(2, shown.length / 2))
    .sort((a, b) => a.distance - b.distance);
  const listed = known.length > 0 ? ` Choose from: ${known.join(', ')}.` : '';
  const advice = nearest ? ` Did you mean "${nearest.other}"?` : listed;
  return `There is no ${noun} "${printable(shown)}".${advice}`;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replaced = (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(replaced, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}
