import { existsSync } from 'node:fs';

import { ensureEvmEngine } from './evm-engine.js';

// In a checkout pnpm installs the engine, whatever the host's Node.
if (!existsSync(new URL('../pnpm-workspace.yaml', import.meta.url))) ensureEvmEngine();
