import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

import type { Rpc } from '@trestle/chains';
import { trestleAbi, trestleCalldata, trestleHash } from '@trestle/chains/gateway/trestle-wire';
import { localEvmKey, type LocalKey, localValidatorKey } from '@trestle/deploy/local-keys';
import { decodeRequestPacket, type Delivery, signHash } from '@trestle/protocol';
import { concat, SigningKey, toQuantity, Transaction } from 'ethers';

import { type Network, startNetwork } from '../src/index.ts';
import type { Order, Report } from './relay/backlog-worker.ts';
import { config, COURIER_KEY, startServices } from './relay/stage.ts';

type Net = Network<typeof config.input>;
type Send = (to: string, data: string) => Promise<string>;

const TRANSFERS_PER_ROUND = 120;
const ROUNDS = 5;
const TRANSFERS_PER_BLOCK = 100;
const RECIPIENT = localEvmKey(1).address;
const SEND_TOPIC = trestleAbi.getEvent('ISendEvent').topicHash;

const transferData = (net: Net) =>
  net.source.token.interface.encodeFunctionData('transferCrossChain', [
    1n,
    net.chains.destination.id,
    RECIPIENT,
  ]);

/** One request a transaction: the nonce is counted here, and gas and fees are fixed. */
async function rawSender(
  { id, rpc }: { id: string; rpc: Rpc },
  { address, secretKey }: LocalKey,
): Promise<Send> {
  const key = new SigningKey(secretKey);
  let nonce = Number(await rpc.request('eth_getTransactionCount', [address, 'latest']));
  return async (to, data) => {
    const transaction = Transaction.from({
      to,
      data,
      chainId: id,
      nonce: nonce++,
      gasLimit: 800_000,
      maxFeePerGas: 10n ** 10n,
    });
    transaction.signature = key.sign(transaction.unsignedHash);
    return (await rpc.request('eth_sendRawTransaction', [transaction.serialized])) as string;
  };
}

async function requireArrived(net: Net, count: number): Promise<void> {
  const arrived = await net.destination.token.balanceOf(RECIPIENT);
  if (arrived !== BigInt(count)) throw new Error(`${arrived} of ${count} transfers arrived.`);
}

/** Sends, signs with a quorum and delivers, one at a time. It verifies, simulates and stores nothing. */
async function bareLoop(net: Net): Promise<() => Promise<void>> {
  const { source, destination } = net.chains;
  const [send, deliver] = [
    await rawSender(source, localEvmKey(0)),
    await rawSender(destination, COURIER_KEY),
  ];
  const quorum = [0, 1].map(localValidatorKey).sort((a, b) => a.address.localeCompare(b.address));
  const keys = quorum.map(({ secretKey }) => new SigningKey(secretKey));
  const [token, gateway, data] = [
    await net.source.token.getAddress(),
    await net.destination.gateway.getAddress(),
    transferData(net),
  ];

  return async () => {
    for (let sent = 0; sent < TRANSFERS_PER_ROUND; sent++) {
      const receipt = await source.rpc.request('eth_getTransactionReceipt', [
        await send(token, data),
      ]);
      const log = (receipt as { logs: { topics: string[]; data: string }[] }).logs.find(
        ({ topics }) => topics[0] === SEND_TOPIC,
      );
      const event = trestleAbi.decodeEventLog('ISendEvent', log?.data ?? '0x', log?.topics);
      const delivery = {
        ...decodeRequestPacket(event.requestPacket as string),
        srcChainId: source.id,
        destChainId: destination.id,
        requestId: event.eventNonce as bigint,
        timestampSec: net.nowSec(),
        sender: token.toLowerCase(),
        module: '',
        gasLimit: 300_000n,
        routeAmount: 0n,
        routeRecipient: '',
      } as Delivery;
      const batch = { type: 'deliveries' as const, items: [delivery] };
      const hash = trestleHash(destination.id, gateway, batch);
      await deliver(
        gateway,
        trestleCalldata(batch, concat(keys.map((key) => signHash(key, hash)))),
      );
    }
  };
}

/** The two take turns, so that both meet the same load on the machine. The first round only warms up. */
async function throughput() {
  await using bareNet = await startNetwork(config);
  await using net = await startNetwork(config);
  await using services = await startServices(net.record, {
    source: net.chains.source.node,
    destination: net.chains.destination.node,
  });
  const [send, token, data] = [
    await rawSender(net.chains.source, localEvmKey(0)),
    await net.source.token.getAddress(),
    transferData(net),
  ];
  const bare = await bareLoop(bareNet);
  const real = async (round: number) => {
    for (let sent = 0; sent < TRANSFERS_PER_ROUND; sent++) await send(token, data);
    await services.settle((round + 1) * TRANSFERS_PER_ROUND);
  };

  const elapsedMs = { bare: 0, real: 0 };
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [name, run] of [
      ['bare', bare],
      ['real', real],
    ] as const) {
      const startMs = performance.now();
      await run(round);
      if (round > 0) elapsedMs[name] += performance.now() - startMs;
    }
  }
  for (const one of [bareNet, net]) await requireArrived(one, (ROUNDS + 1) * TRANSFERS_PER_ROUND);
  const perSecond = (ms: number) => (ROUNDS * TRANSFERS_PER_ROUND * 1000) / ms;
  return {
    name: 'relay-throughput',
    value: perSecond(elapsedMs.real),
    baseline: perSecond(elapsedMs.bare),
    unit: 'transfers/s',
  };
}

/** The relayer reaches the chains over HTTP. A backlog of 1,000 comes before and after the large one. */
async function backlog() {
  await using net = await startNetwork(config);
  const { rpc, engine, accounts } = net.chains.source;
  await rpc.request('evm_setAutomine', [false]);
  const transfer = {
    from: accounts[0]?.address,
    to: await net.source.token.getAddress(),
    data: transferData(net),
    gas: toQuantity(300_000),
  };

  const worker = fork(join(import.meta.dirname, 'relay/backlog-worker.ts'));
  const died = once(worker, 'exit').then(() => undefined);
  const ask = async (order: Order) => {
    worker.send(order);
    const answer = await Promise.race([once(worker, 'message'), died]);
    if (!answer) throw new Error('The relayer ended early.');
    return answer[0] as Report;
  };
  await ask({ record: net.record, urls: (await net.serve()).urls });

  let total = 0;
  const relay = async (count: number) => {
    for (let sent = 1; sent <= count; sent++) {
      await rpc.request('eth_sendTransaction', [transfer]);
      if (sent % TRANSFERS_PER_BLOCK === 0) await engine.mine();
    }
    const report = await ask({ total: (total += count) });
    await requireArrived(net, total);
    return { ...report, eachMs: report.elapsedMs / count };
  };
  await relay(300);
  const [before, large, after] = [await relay(1_000), await relay(10_000), await relay(1_000)];
  worker.send('end' satisfies Order);
  await died;
  return [
    {
      name: 'relay-backlog',
      value: large.eachMs,
      baseline: (before.eachMs + after.eachMs) / 2,
      unit: 'ms/message',
    },
    { name: 'relay-backlog-memory', value: after.peakMemoryMb, baseline: 300, unit: 'MB at peak' },
  ];
}

export default async function measure() {
  return [await throughput(), ...(await backlog())];
}
