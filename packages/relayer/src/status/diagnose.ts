import type { EvmChain, MassaChain, Outcome } from '@trestle/chains';
import { type Delivery, describeRevert } from '@trestle/protocol';
import { concat, getBytes, Interface, toUtf8Bytes } from 'ethers';

import type { Message } from '../message.ts';
import type { Gateway, Network } from '../network.ts';
import { byteLength, deliveryWith, handlingOf } from '../policy.ts';
import type { Failure } from './schema.ts';

const OUT_OF_GAS = /out ?of ?gas|not enough gas/i;
/** How the Massa gateway words a handler that never came back. It cannot see why. */
export const MASSA_ABORT = /^the handler or its security module aborted/;
const MASSA_HANDLER_COINS = 250_000_000n;

const dappAbi = new Interface([
  'function iReceive(string requestSender, bytes packet, string srcChainId)',
]);

/** Runs a handler again, read-only, where its recorded failure gives no reason. Undefined if that tells nothing new. */
export async function diagnose(
  network: Network,
  { request, outcome, answer }: Message,
): Promise<Failure | undefined> {
  const handling = handlingOf(network, request);
  if (!outcome || outcome.success || handling.type !== 'deliver') return undefined;
  const delivery = deliveryWith(handling, answer);
  if (!delivery) return undefined;
  const { gateway } = handling;
  const { node } = gateway;
  const found =
    node.kind === 'evm'
      ? await onEvm(node, gateway, delivery, outcome)
      : await onMassa(node, gateway, delivery, outcome);
  return found && { ...found, data: outcome.data };
}

type Finding = Omit<Failure, 'data'> | undefined;

const outOfGas = ({ gasLimit }: Delivery) =>
  ({ kind: 'out-of-gas', text: `the handler needs more than its ${gasLimit} gas` }) as const;

async function onEvm(
  node: EvmChain,
  { port }: Gateway,
  delivery: Delivery,
  outcome: Outcome,
): Promise<Finding> {
  if (outcome.data !== '0x') return undefined;
  const data = dappAbi.encodeFunctionData('iReceive', [
    delivery.sender,
    delivery.payload,
    delivery.srcChainId,
  ]);
  const gasLimit = 21_000n + 40n * BigInt(byteLength(data)) + port.limits.maxBatchGas;
  const call = { kind: 'call', to: delivery.handler, data, gasLimit } as const;
  // Only an archive node has the state of an old block.
  const ample = await node
    .simulate(call, port.address, outcome.height - 1)
    .catch(() => node.simulate(call, port.address));

  // With ample gas it gets further, to its end or to an error that it had no gas to reach.
  if (ample.success || ample.data !== '0x' || OUT_OF_GAS.test(ample.reason))
    return outOfGas(delivery);
  return { kind: 'revert', text: 'the handler reverted with no reason' };
}

/** Massa's node has only its latest state, so this is what the handler does now. */
async function onMassa(
  node: MassaChain,
  { port }: Gateway,
  delivery: Delivery,
  outcome: Outcome,
): Promise<Finding> {
  if (!MASSA_ABORT.test(describeRevert(outcome.data) ?? '')) return undefined;
  const fields = [
    toUtf8Bytes(delivery.sender),
    getBytes(delivery.payload),
    toUtf8Bytes(delivery.srcChainId),
  ];
  const data = concat(
    fields.flatMap((field) => [new Uint8Array(Uint32Array.of(field.length).buffer), field]),
  );
  const balance = await node.balanceOf(port.address);
  const value = balance < MASSA_HANDLER_COINS ? balance : MASSA_HANDLER_COINS;

  const { handler: to, gasLimit } = delivery;
  const run = await node.simulate(
    { kind: 'call', to, method: 'iReceive', data, value, gasLimit },
    port.address,
  );
  if (run.success) return undefined;
  if (OUT_OF_GAS.test(run.reason)) return outOfGas(delivery);
  // The real delivery had coins for storage, which this run may lack.
  if (value < MASSA_HANDLER_COINS && /coins|balance|storage/i.test(run.reason)) return undefined;
  return { kind: 'revert', text: `run again now, the handler aborts: ${run.reason.slice(0, 500)}` };
}
