import { connectChain, type Rpc } from '@trestle/chains';
import { defineConfig, deploy, localValidators, memoryStore, xerc20 } from '@trestle/deploy';
import { id } from 'ethers';

import { startChains } from '../src/local-chains.ts';

const RPC = 'http://127.0.0.1:0';
/** Even with no peers, each pair is read to see that it is not enrolled. */
const READS_A_PEER = new RegExp(
  `ourContractOnChains|${id('ourContractOnChains(string)').slice(0, 10)}`,
);

/** A token on Massa and `count - 1` EVM chains, all in this process. */
function configOf(count: number, peers: boolean) {
  const evm = Array.from(
    { length: count - 1 },
    (_, index) => [`evm${index}`, { id: 31337 + index, rpc: RPC }] as const,
  );
  const chains = { massa: { id: 'massa:77', rpc: RPC }, ...Object.fromEntries(evm) };
  const token = (only?: string[]) => xerc20({ name: 'Token', symbol: 'TKN', chains: only });
  // Without peers: the same contracts, each an application of its own.
  const apps = peers
    ? { token: token() }
    : Object.fromEntries(Object.keys(chains).map((name) => [name, token([name])]));
  return defineConfig({ network: 'bench', chains, validators: localValidators(3), apps });
}

async function measure(count: number, peers: boolean) {
  const config = configOf(count, peers);
  const running = Object.values((await startChains(config)).chains);
  let requests = 0;
  let pairRequests = 0;
  const counting = (rpc: Rpc): Rpc => ({
    request(method, params) {
      requests++;
      if (READS_A_PEER.test(JSON.stringify(params ?? null).slice(0, 300))) pairRequests++;
      return rpc.request(method, params);
    },
  });
  const chains = Object.fromEntries(
    running.map(({ name, node, rpc }) => [
      name,
      connectChain({ name, id: node.id, rpc: counting(rpc), finality: { confirmations: 0 } }),
    ]),
  );
  const startedMs = performance.now();
  const { sent } = await deploy(config, { store: memoryStore(), chains });
  return { sent, requests, pairRequests, ms: Math.round(performance.now() - startedMs) };
}

/** Each baseline is the figure for 3 chains times 4, so a ratio of 1 is linear growth. */
export default async function () {
  // Warms the compiler, which would otherwise be charged to the first size.
  await measure(3, true);
  const [small, large] = [await measure(3, true), await measure(12, true)];
  const [smallAlone, largeAlone] = [await measure(3, false), await measure(12, false)];
  const rows = (name: string, unit: string, ofSmall: number, ofLarge: number) => [
    { name: `${name}, 3 chains`, value: ofSmall, unit },
    { name: `${name}, 12 chains`, value: ofLarge, baseline: ofSmall * 4, unit },
  ];
  return [
    ...rows('transactions', 'transactions', small.sent, large.sent),
    ...rows('RPC requests', 'requests', small.requests, large.requests),
    ...rows('time', 'ms', small.ms, large.ms),
    ...rows('transactions beyond pairs', 'transactions', smallAlone.sent, largeAlone.sent),
    ...rows(
      'RPC requests beyond pairs',
      'requests',
      smallAlone.requests - smallAlone.pairRequests,
      largeAlone.requests - largeAlone.pairRequests,
    ),
    ...rows('time without enrolments', 'ms', smallAlone.ms, largeAlone.ms),
  ];
}
