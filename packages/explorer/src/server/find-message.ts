import { type Page, searchSchema } from '@trestle/relayer/status/schema';

import { parse } from './input.ts';
import type { Source } from './source.ts';

/** By a search: a status API answers one for an unknown id with an empty page, but a `get` with a failure. */
export async function findMessage(
  source: Source,
  id: string,
): Promise<Page['messages'][number] | undefined> {
  const { messages } = await source.messages.search(parse(searchSchema, { text: id, limit: 1 }));
  return messages.find((message) => message.id === id);
}
