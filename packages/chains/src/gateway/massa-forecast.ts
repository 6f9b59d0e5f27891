import { calls as moduleCalls } from '@trestle/contracts-massa/delay-module';
import { calls } from '@trestle/contracts-massa/gateway';
import { type Delivery, isAddressOn } from '@trestle/protocol';
import { getBytes } from 'ethers';

import { type MassaGatewayClient, OVERHEAD_GAS, transactionTo } from './massa-client.ts';
import type { Forecast, RefundingAck } from './port.ts';

/** A security module's verdict. */
const RETRY_LATER = '0x02';

/** For an item that the gateway does not have. It is deferred if the gateway would only forget it again. */
export async function forecastNewItem(
  gateway: MassaGatewayClient,
  item: Delivery | RefundingAck,
): Promise<Forecast> {
  const minted = 'handler' in item ? item.routeAmount : item.routeRefund;
  if (minted && (await gateway.query(calls.vault())) === null) {
    return { result: 'deferred', reason: 'the gateway has no vault' };
  }
  if ('handler' in item && (await moduleDefers(gateway, item))) {
    return { result: 'deferred', reason: 'the security module asks for a later retry' };
  }
  return { result: 'accepted' };
}

async function moduleDefers(gateway: MassaGatewayClient, delivery: Delivery): Promise<boolean> {
  // A node refuses to simulate a call to a malformed address, which would hold up the whole batch.
  if (!isAddressOn('massa', delivery.module)) return false;

  const question = moduleCalls.verifyCrossChainRequest(
    delivery.requestId,
    BigInt(delivery.timestampSec),
    delivery.sender,
    delivery.srcChainId,
    getBytes(delivery.payload),
    delivery.handler,
  );
  const transaction = {
    ...transactionTo(delivery.module, question),
    gasLimit: delivery.gasLimit + OVERHEAD_GAS,
  };
  const answer = await gateway.chain.simulate(transaction, gateway.address);
  return answer.success && answer.data === RETRY_LATER;
}
