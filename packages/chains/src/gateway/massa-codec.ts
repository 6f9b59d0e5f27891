import { calls, type LogEntry } from '@trestle/contracts-massa/gateway';
import type { EncodedCall } from '@trestle/massa-codegen/client';
import { TrestleError } from '@trestle/protocol';
import { getBytes, hexlify } from 'ethers';

import type { Batch, GatewayRecord } from './port.ts';

/** The gateway call that submits a batch. */
export function encodeBatch(
  batch: Batch,
  signatures: Uint8Array,
  feePerMegagas: bigint,
): EncodedCall<void> {
  switch (batch.type) {
    case 'deliveries': {
      const deliveries = batch.items.map((item) => ({
        ...item,
        timestampSec: BigInt(item.timestampSec),
        securityModule: item.module,
        payload: getBytes(item.payload),
      }));
      return calls.iReceive(deliveries, signatures, feePerMegagas);
    }
    case 'acks': {
      const acks = batch.items.map((item) => ({
        ...item,
        data: getBytes(item.data),
        routeRefund: item.routeRefund ?? 0n,
      }));
      return calls.iAck(acks, signatures, feePerMegagas);
    }
    case 'rotation': {
      const { validators, powers, valsetNonce } = batch.next;
      return calls.updateValset(validators, powers, valsetNonce, signatures);
    }
  }
}

/** An entry in the log of the gateway on `chainId`, as every kind of gateway reports it. */
export function recordOf(chainId: string, entry: LogEntry): GatewayRecord {
  const { request, outcome, ack, feePayer } = entry;
  const origin = {
    transactionId: entry.operationId.trimEnd(),
    height: Number(entry.height),
    timeSec: Number(entry.timeSec),
  };

  if (request) {
    const bytes = { metadata: hexlify(request.metadata), packet: hexlify(request.packet) };
    return { type: 'request', srcChainId: chainId, ...request, ...bytes, ...origin };
  }
  if (outcome) {
    const { execData, ...result } = outcome;
    return { type: 'outcome', ...result, data: hexlify(execData), ...origin };
  }
  if (ack) return { type: 'ack', srcChainId: chainId, ...ack, ...origin };
  if (feePayer) return { type: 'fee-payer', ...feePayer, ...origin };
  throw new TrestleError(`The gateway on ${chainId} has an empty log entry.`, {
    hint: 'Check that the address is that of a Trestle gateway.',
  });
}
