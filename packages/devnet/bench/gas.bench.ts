import { XERC20__factory } from '@trestle/contracts-evm';
import { decodeRequestMetadata, decodeRequestPacket, type Delivery } from '@trestle/protocol';
import { dataSlice, id, parseEther } from 'ethers';

import { Courier, validatorKeys, valsetFor } from '../test/gateways/driver.ts';
import { addressOf, type EvmGatewayKind, startEvmGateway } from '../test/gateways/evm-fixture.ts';

/**
 * Hyperlane 12.1.0's HypERC20 on its real Mailbox with one validator: 107,500 to send and 95,000 to
 * deliver. It was measured once, on the same engine and hard fork, and is not run here.
 */
const HYPERLANE_GAS = 202_500;
const BATCH_SIZE = 20;
const AMOUNT = parseEther('1');
const RATE_LIMIT = parseEther('1000');
const DAY_SECONDS = 86_400;

async function startSide(kind: EvmGatewayKind, validatorCount: number, chainId: string) {
  const keys = validatorKeys(validatorCount);
  const on = await startEvmGateway(kind, valsetFor(keys), chainId);
  const factory = new XERC20__factory(on.owner);
  const token = await factory.deploy('Token', 'TKN', 18, 0, on.gateway, on.owner);
  return { ...on, token, relay: new Courier(on, keys) };
}

type Side = Awaited<ReturnType<typeof startSide>>;

async function enrol({ token }: Side, peer: Side): Promise<void> {
  await token.setContractOnChain(peer.chain.id, addressOf(peer.token));
  await token.setRateLimits(peer.chain.id, RATE_LIMIT, RATE_LIMIT, DAY_SECONDS);
}

async function lastDeliveries(source: Side, count: number): Promise<Delivery[]> {
  return (await source.relay.records('request')).slice(-count).map((request) => {
    const packet = decodeRequestPacket(request.packet);
    const metadata = decodeRequestMetadata(request.metadata);
    if (!packet || !metadata) throw new Error('The token sent a malformed request.');
    const { timeSec: timestampSec } = request;
    return { ...request, ...packet, timestampSec, module: '', gasLimit: metadata.destGasLimit };
  });
}

/** Sends to each recipient in a transaction of its own, and delivers all in one. Gives gas per transfer. */
async function transfer(source: Side, destination: Side, recipients: string[]) {
  let sendGas = 0n;
  for (const recipient of recipients) {
    // In a new second, the rate limit has refilled and its time is written anew.
    source.clock.nowSec += 12;
    const sent = await source.token.transferCrossChain(AMOUNT, destination.chain.id, recipient);
    const receipt = await sent.wait();
    if (!receipt) throw new Error('A transfer was not mined.');
    sendGas += receipt.gasUsed;
  }

  destination.clock.nowSec = source.clock.nowSec;
  const items = await lastDeliveries(source, recipients.length);
  const supplyBefore = await destination.token.totalSupply();
  const delivered = await destination.relay.submit({ type: 'deliveries', items });
  const minted = (await destination.token.totalSupply()) - supplyBefore;
  if (
    !('gasUsed' in delivered) ||
    !delivered.gasUsed ||
    minted !== AMOUNT * BigInt(recipients.length)
  ) {
    throw new Error('A transfer did not arrive.');
  }

  const each = (gas: bigint) => Math.round(Number(gas) / recipients.length);
  return { send: each(sendGas), deliver: each(delivered.gasUsed) };
}

/** The second round of transfers, so that every recipient already holds tokens. */
export async function measure(kind: EvmGatewayKind, validatorCount: number, transferCount: number) {
  const source = await startSide(kind, validatorCount, '31337');
  const destination = await startSide(kind, validatorCount, '31338');
  await enrol(source, destination);
  await enrol(destination, source);
  await source.token.mint(source.owner, RATE_LIMIT);

  const recipients = Array.from({ length: transferCount }, (_, i) => dataSlice(id(`to ${i}`), 12));
  await transfer(source, destination, recipients);
  return transfer(source, destination, recipients);
}

export default async function gas() {
  const cases: [string, EvmGatewayKind, number, number][] = [
    ['evm-transfer-gas', 'trestle', 1, 1],
    ['evm-batch-gas', 'trestle', 1, BATCH_SIZE],
    ['evm-transfer-gas-4-validators', 'trestle', 4, 1],
    ['evm-transfer-gas-10-validators', 'trestle', 10, 1],
    ['evm-batch-gas-4-validators', 'trestle', 4, BATCH_SIZE],
    ['evm-batch-gas-10-validators', 'trestle', 10, BATCH_SIZE],
    ['router-transfer-gas', 'router', 1, 1],
    ['router-transfer-gas-4-validators', 'router', 4, 1],
    ['router-transfer-gas-10-validators', 'router', 10, 1],
  ];
  const totals = [];
  const parts = [];
  for (const [name, kind, validatorCount, transferCount] of cases) {
    const { send, deliver } = await measure(kind, validatorCount, transferCount);
    totals.push({ name, value: send + deliver, baseline: HYPERLANE_GAS, unit: 'gas' });
    if (validatorCount > 1) continue;
    parts.push({ name: `${name}-send`, value: send, unit: 'gas' });
    parts.push({ name: `${name}-deliver`, value: deliver, unit: 'gas' });
  }
  return [...totals, ...parts];
}
