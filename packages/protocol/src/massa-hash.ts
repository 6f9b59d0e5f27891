import { AbiCoder, keccak256 } from 'ethers';

import type { Ack, Delivery } from './message.ts';
import type { Valset } from './valset.ts';

const DELIVERIES =
  '(string srcChainId, uint64 requestId, uint64 timestampSec, string sender, string handler, string module, bytes payload, uint64 gasLimit, uint256 routeAmount, string routeRecipient)[]';
const ACKS =
  '(uint64 requestId, string destChainId, string sender, bool success, bytes data, uint64 gasLimit, uint256 routeRefund)[]';

/** The one Massa gateway on which a signature counts. */
export interface MassaGateway {
  chainId: string;
  address: string;
}

/** What validators sign so that these requests run on a Massa gateway. */
export function hashMassaDeliveries(
  gateway: MassaGateway,
  deliveries: readonly Delivery[],
): string {
  return hash(gateway, 'iReceive', [DELIVERIES], [deliveries]);
}

/** What validators sign so that a Massa gateway passes these acks to their senders. */
export function hashMassaAcks(
  gateway: MassaGateway,
  acks: readonly (Ack & { routeRefund?: bigint })[],
): string {
  const items = acks.map((ack) => ({ ...ack, routeRefund: ack.routeRefund ?? 0n }));
  return hash(gateway, 'iAck', [ACKS], [items]);
}

/** What the current validators sign so that `next` replaces them on a Massa gateway. */
export function hashMassaValset(gateway: MassaGateway, next: Valset): string {
  const values = [next.valsetNonce, next.validators, next.powers];
  return hash(gateway, 'updateValset', ['uint64', 'string[]', 'uint64[]'], values);
}

function hash(
  { chainId, address }: MassaGateway,
  purpose: string,
  types: string[],
  values: unknown[],
): string {
  return keccak256(
    AbiCoder.defaultAbiCoder().encode(
      ['string', 'string', 'string', ...types],
      [`Trestle Massa gateway 1: ${purpose}`, chainId, address, ...values],
    ),
  );
}
