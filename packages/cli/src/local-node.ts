import { existsSync, readFileSync, statSync } from 'node:fs';

import { ChainInputError, describeSlot, formatMas, MassaChain } from '@trestle/massa-vm';
import { autosave } from '@trestle/massa-vm/autosave';
import { PERIOD_MS } from '@trestle/massa-vm/constants';
import { runInRealTime } from '@trestle/massa-vm/real-time';
import { serve, type Server } from '@trestle/massa-vm/server';
import { InputError, messageOf, TrestleError } from '@trestle/protocol/errors';
import { decodeText } from '@trestle/protocol/text';

import { type Output, table } from './output.ts';
import { untilStopped } from './shutdown.ts';

export interface NodeOptions {
  port: number;
  host: string;
  allowOrigin?: string[];
  chainId?: number;
  accounts?: number;
  realTime?: boolean;
  finalityMs: number;
  state?: string;
  trace?: boolean;
  quiet?: boolean;
}

const MAX_STATE_BYTES = 500 * 2 ** 20;

/** Serves one Massa chain until Ctrl+C. */
export async function runNode(options: NodeOptions, output: Output): Promise<void> {
  const stopped = untilStopped();
  const chain = openChain(options);
  await using server = await listen(chain, options);
  const saveAndStop =
    options.state === undefined ? undefined : keepSaved(chain, options.state, output);
  const stopClock = options.realTime ? runInRealTime(chain) : undefined;
  if (!options.quiet) {
    chain.onSlot((report) => {
      const text = describeSlot(report, { traces: options.trace });
      if (text) output.progress(text);
    });
  }

  const accounts = chain.accounts.map(({ address, secretKey }) => ({ address, secretKey }));
  output.result(
    { url: server.url, chainId: Number(chain.chainId), accounts },
    banner(chain, server),
  );
  await stopped;
  stopClock?.();
  saveAndStop?.();
}

function openChain({ chainId, accounts, realTime, finalityMs, state }: NodeOptions): MassaChain {
  const saved = state !== undefined && existsSync(state) ? readState(state) : undefined;
  let chain;
  try {
    const genesisTimeMs = realTime ? Date.now() - PERIOD_MS : undefined;
    chain = new MassaChain(
      { chainId, accounts, genesisTimeMs, finality: { afterMs: finalityMs } },
      saved,
    );
  } catch (error) {
    if (!(error instanceof ChainInputError)) throw error;
    throw new InputError(saved === undefined ? error.message : `${state}: ${error.message}`);
  }

  const [id, count] = [Number(chain.chainId), chain.accounts.length];
  if ((chainId ?? id) !== id || (accounts ?? count) !== count) {
    throw new InputError(`${state} holds chain ${id} with ${count} accounts.`, {
      hint: 'Leave out --chain-id and --accounts, or name a new file.',
    });
  }
  return chain;
}

/** An empty file, as `mktemp` makes, starts a new chain. */
function readState(path: string): string | undefined {
  const stats = statSync(path);
  if (!stats.isFile() || stats.size > MAX_STATE_BYTES) {
    throw new InputError(`${path} is not a file of at most ${MAX_STATE_BYTES / 2 ** 20} MiB.`, {
      hint: 'Give --state a file that trestle node saved, or a new name.',
    });
  }
  return decodeText(readFileSync(path), path) || undefined;
}

function keepSaved(chain: MassaChain, path: string, output: Output): () => void {
  const problem = (error: unknown) => `Cannot save the chain to ${path}: ${messageOf(error)}`;
  const explained = <T>(save: () => T): T => {
    try {
      return save();
    } catch (cause) {
      throw new TrestleError(problem(cause), {
        hint: 'Check that its folder exists and is writable.',
        cause,
      });
    }
  };
  const stop = explained(() => autosave(chain, path, (error) => output.progress(problem(error))));
  return () => explained(stop);
}

async function listen(
  chain: MassaChain,
  { port, host, allowOrigin }: NodeOptions,
): Promise<Server> {
  try {
    return await serve(chain, { port, host, origins: allowOrigin });
  } catch (cause) {
    throw new TrestleError(`Cannot listen on ${host}:${port}: ${messageOf(cause)}`, {
      hint: 'Choose another --port or --host. Port 0 takes any free one.',
      cause,
    });
  }
}

function banner(chain: MassaChain, { url }: Server): string {
  const rows = chain.accounts.map(({ address, secretKey }) => [
    address,
    secretKey,
    formatMas(chain.balanceOf(address)),
  ]);
  return [
    table([['Address', 'Secret key', 'MAS'], ...rows]),
    'These keys are public: never fund them on a real network.',
    `Massa chain ${chain.chainId} is at period ${chain.slot.period} and listens on ${url}`,
  ].join('\n\n');
}
