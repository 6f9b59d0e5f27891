import { connectChain, NodeUnreachableError, type Rpc } from '@trestle/chains';
import {
  check,
  connectContracts,
  defineConfig,
  deploy,
  localValidators,
  memoryStore,
  plan,
  xerc20,
} from '@trestle/deploy';

import { startChains } from '../../src/local-chains.ts';

export const CHAINS = {
  massa: { id: 'massa:77', rpc: 'http://127.0.0.1:0' },
  alpha: { id: '31337', rpc: 'http://127.0.0.1:0' },
  beta: { id: '31338', rpc: 'http://127.0.0.1:0' },
} as const;
export const SUPPLY = 1000n * 10n ** 18n;
export const TOKEN = {
  name: 'Test',
  symbol: 'TST',
  initialSupply: { massa: '1000', alpha: '1000' },
};

/** A token on one chain of each kind, with `changes` laid over it. */
export const configWith = (changes = {}) =>
  defineConfig({
    network: 'test',
    chains: { massa: CHAINS.massa, alpha: CHAINS.alpha },
    validators: localValidators(3),
    apps: { token: xerc20(TOKEN) },
    ...changes,
  });

/** Stands between a deploy and one node. `forward` passes the request on. */
export type Fault = (method: string, params, forward: () => Promise<unknown>) => Promise<unknown>;

export const isBroadcast = (method: string) =>
  method === 'eth_sendRawTransaction' || method === 'send_operations';
export const down = () => Promise.reject(new NodeUnreachableError('No node answered.'));

/** Applies `fault` to the broadcast of that number, counted from 1, and to no other request. */
export function onBroadcast(number: number, fault: Fault): Fault {
  let seen = 0;
  return (method, params, forward) =>
    isBroadcast(method) && ++seen === number ? fault(method, params, forward) : forward();
}

/** Empty chains, each behind a proxy that applies `faults[name]`. */
export async function startWorld(initial = configWith({ chains: CHAINS }), options = {}) {
  const { chains, vm } = await startChains(initial, options);
  const faults: Record<string, Fault | undefined> = {};
  const proxies: Record<string, Rpc> = {};
  for (const { name, rpc } of Object.values(chains)) {
    proxies[name] = {
      request(method, params) {
        const forward = () => rpc.request(method, params);
        return faults[name] ? faults[name](method, params, forward) : forward();
      },
    };
  }
  const store = memoryStore();
  const progress: string[] = [];
  const optionsFor = (config, more) => ({
    store,
    chains: Object.fromEntries(
      Object.values(config.chains).map((chain) => [
        chain.name,
        connectChain({ ...chain, rpc: proxies[chain.name] }),
      ]),
    ),
    onProgress: ({ chain, message }) => progress.push(`${chain}: ${message}`),
    ...more,
    timing: { pollMs: 1, downtimeMs: 0, ...more.timing },
  });
  const keysOf = (index: number) =>
    Object.fromEntries(
      Object.values(chains).map(({ name, accounts }) => [name, accounts[index].secretKey]),
    );
  return {
    ...chains,
    vm,
    faults,
    proxies,
    store,
    progress,
    keysOf,
    optionsFor,
    deploy: (config, more = {}) => deploy(config, optionsFor(config, more)),
    plan: (config, more = {}) => plan(config, optionsFor(config, more)),
    check: (config, more = {}) => check(config, optionsFor(config, more)),
    contracts: (config, account = 0, record = store.readRecord(config.network)) =>
      connectContracts(config, record, {
        chains: optionsFor(config, {}).chains,
        signers: keysOf(account),
      }),
    /** What the chains themselves have counted. */
    executed: async () => ({
      massa: vm.timeline.head.operations.size,
      alpha: await chains.alpha.node.nonceOf(chains.alpha.accounts[0].address, 'latest'),
    }),
  };
}
