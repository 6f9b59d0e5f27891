import { createInterface } from 'node:readline';

import { InputError, quoted } from '@trestle/protocol/errors';

import { table } from '../output.ts';
import { type Template, TEMPLATES } from './templates.ts';

const NAMES = Object.keys(TEMPLATES) as Template[];
const hint = `Give --template with one of: ${NAMES.join(', ')}.`;

export function parseTemplate(text: string): Template {
  const template = named(text);
  if (template) return template;
  throw new InputError(`There is no template ${quoted(text)}.`, { hint });
}

/** Asks for a name or a number, until it gets one or the input ends. */
export async function askForTemplate(): Promise<Template> {
  const rows = NAMES.map((name, index) => [`${index + 1}`, name, TEMPLATES[name]]);
  process.stderr.write(`${table(rows)}\n\n`);
  using lines = createInterface({
    input: process.stdin,
    output: process.stderr,
    prompt: 'Which template? ',
  });
  lines.prompt();
  for await (const answer of lines) {
    const template = NAMES[Number(answer) - 1] ?? named(answer);
    if (template) return template;
    if (!process.stdin.isTTY) return parseTemplate(answer);
    lines.prompt();
  }
  process.stderr.write('\n');
  throw new InputError('No template was chosen.', { hint });
}

function named(text: string): Template | undefined {
  return NAMES.find((name) => name === text.trim().toLowerCase());
}
