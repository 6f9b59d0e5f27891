import {
  type Account,
  type Batch,
  type Chain,
  type GatewayPort,
  type GatewayRecord,
  send,
} from '@trestle/chains';
import {
  type Ack,
  createValset,
  type Delivery,
  encodeRequestPacket,
  getRequestMetadata,
  signHash,
  type Valset,
} from '@trestle/protocol';
import { computeAddress, id, SigningKey } from 'ethers';

import type { GatewayFixture, ProbeRequest } from './fixture.ts';

export const REMOTE_CHAIN = '43113';
export const REMOTE_DAPP = `0x${'11'.repeat(20)}`;

/** Long enough for a Massa gateway to run a handler and settle it. */
const SETTLE_SECONDS = 96;

export function validatorKeys(count: number, seed = 'validator'): SigningKey[] {
  return Array.from({ length: count }, (_, index) => new SigningKey(id(`${seed} ${index}`)));
}

export function valsetFor(keys: SigningKey[], weights: number[] = [], nonce = 1n): Valset {
  const members = keys.map((key, i) => ({ address: computeAddress(key), weight: weights[i] }));
  return createValset(members, nonce);
}

export function signaturesOver(hash: string, keys: SigningKey[]): Map<string, string> {
  return new Map(keys.map((key) => [computeAddress(key).toLowerCase(), signHash(key, hash)]));
}

/** Plays validators and courier for one gateway, by its port alone. */
export class Courier {
  readonly on: { chain: Chain; port: GatewayPort; courier: Account };
  readonly keys: SigningKey[];

  constructor(on: Courier['on'], keys: SigningKey[]) {
    this.on = on;
    this.keys = keys;
  }

  async prepare(batch: Batch, signers = this.keys, valset?: Valset) {
    const { port, courier } = this.on;
    const signatures = signaturesOver(port.hash(batch), signers);
    return port.prepare(batch, valset ?? (await port.state()).valset, signatures, courier.address);
  }

  async submit(batch: Batch, signers = this.keys) {
    const submission = await this.prepare(batch, signers);
    if (!submission.ready) throw new Error(`${submission.cause}: ${submission.reason}`);
    const idle = submission.forecasts.filter(({ result }) => /deferred|already-done/.test(result));
    if (idle.length > 0 && idle.length === submission.forecasts.length) return submission;

    const { gasUsed } = await send(this.on.chain, this.on.courier, submission.transaction);
    return { ...submission, gasUsed };
  }

  async records<Type extends GatewayRecord['type']>(type: Type) {
    const records: GatewayRecord[] = [];
    for (let cursor: string | undefined, caughtUp = false; !caughtUp;) {
      const page = await this.on.port.scan({ cursor });
      records.push(...page.records);
      ({ cursor, caughtUp } = page);
    }
    return records.filter(
      (record): record is Extract<GatewayRecord, { type: Type }> => record.type === type,
    );
  }
}

/** A courier that also stands in for the chain at the other end of a fixture's probe. */
export class Driver extends Courier {
  declare readonly on: GatewayFixture;

  async send(request: Partial<ProbeRequest> = {}) {
    await this.on.probe.send({
      destChainId: REMOTE_CHAIN,
      metadata: getRequestMetadata({ ackType: 3 }),
      packet: encodeRequestPacket({ handler: REMOTE_DAPP, payload: '0x1234' }),
      routeAmount: 0n,
      routeRecipient: '',
      ...request,
    });
    await this.on.advance(1);
    const sent = (await this.records('request')).at(-1);
    if (!sent) throw new Error('The gateway recorded no request.');
    return sent;
  }

  async delivery(fields: Partial<Delivery> = {}): Promise<Delivery> {
    return {
      srcChainId: REMOTE_CHAIN,
      requestId: 7n,
      destChainId: this.on.port.chainId,
      timestampSec: (await this.on.chain.head()).latest.timeSec,
      sender: REMOTE_DAPP,
      handler: this.on.probe.address,
      module: '',
      payload: '0x1234',
      gasLimit: this.on.port.limits.defaultGasLimit,
      routeAmount: 0n,
      routeRecipient: '',
      ...fields,
    };
  }

  /** Sends a request, and gives the ack that its success would bring. */
  async ackOfNewRequest(fields: Partial<Ack> = {}, request?: Partial<ProbeRequest>): Promise<Ack> {
    const { srcChainId, requestId, destChainId, sender } = await this.send(request);
    const gasLimit = this.on.port.limits.defaultGasLimit;
    return {
      srcChainId,
      requestId,
      destChainId,
      sender,
      success: true,
      data: '0xabcd',
      gasLimit,
      ...fields,
    };
  }

  /** Gives the recorded outcome, if there is one. */
  async deliver(delivery: Delivery, signers?: SigningKey[]) {
    await this.submit({ type: 'deliveries', items: [delivery] }, signers);
    await this.on.advance(SETTLE_SECONDS);
    return (await this.records('outcome')).find(
      ({ srcChainId, requestId }) =>
        srcChainId === delivery.srcChainId && requestId === delivery.requestId,
    );
  }

  async settle(batch: Batch, signers?: SigningKey[]) {
    const submission = await this.submit(batch, signers);
    await this.on.advance(SETTLE_SECONDS);
    return submission;
  }
}
