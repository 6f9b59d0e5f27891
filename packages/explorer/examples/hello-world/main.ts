import { join } from 'node:path';

import { redirect, runPlugin } from '@trestle/explorer/plugin';

await runPlugin({
  routes: {
    'GET /': () => redirect('web/index.html'),
    'PUT /api/hello': ({ query }) => ({ message: `Hello, ${query.get('name') || 'World'}!` }),
  },
  // Packing puts web/ beside the bundled program, so this finds it there too.
  files: { '/web/': join(import.meta.dirname, 'web') },
});
