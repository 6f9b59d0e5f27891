// The process behind a `Builder`. It ends with its parent.
import { messageOf } from '@trestle/protocol/errors';

import { buildProject } from '../build-project.ts';
import type { Output } from '../output.ts';
import type { BuildReply, BuildRequest } from './builder.ts';

const progressOnly: Output = {
  json: false,
  result: () => undefined,
  progress: (line) => void process.stderr.write(`${line}\n`),
};
const reply = (message: BuildReply) => process.send?.(message);

process.on('disconnect', () => process.exit());
process.on('message', ({ dir, withSolidity }: BuildRequest) => {
  buildProject(dir, { withSolidity }, progressOnly).then(
    () => reply({}),
    (error: unknown) => reply({ error: messageOf(error) }),
  );
});
