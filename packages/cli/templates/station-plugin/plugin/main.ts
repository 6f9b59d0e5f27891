import { join } from 'node:path';

import { runPlugin } from '@trestle/kit/plugin';

// `trestle dev` writes this record. For a public network, import its record and name its node.
import record from '../deployments/local.json' with { type: 'json' };
import { routesFor } from './routes.ts';

const NODE_URL = 'http://127.0.0.1:33035';

await runPlugin({
  routes: routesFor(NODE_URL, record.chains.massa.contracts.board.address),
  // Packing puts web/ beside the bundled program, so this finds it there too.
  files: { '/web/': join(import.meta.dirname, 'web') },
});
