import { explorerApp, type ListedNetwork } from '@trestle/explorer';
import { serve, type ServeOptions, type Server } from '@trestle/explorer/plugin';
import { InputError, messageOf } from '@trestle/protocol';

export async function serveExplorer(
  network: ListedNetwork,
  options: ServeOptions,
): Promise<Server> {
  const app = explorerApp([network]);
  try {
    return await serve(app, options);
  } catch (cause) {
    const isTaken = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new InputError(
      isTaken
        ? `The explorer's port ${options.port} is taken.`
        : `The explorer cannot listen: ${messageOf(cause)}`,
      { hint: 'Give another with --port, or 0 for any free one.', cause },
    );
  }
}
