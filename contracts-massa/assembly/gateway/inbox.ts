import { call, functionExists, isAddressEoa, validateAddress } from '@massalabs/massa-as-sdk';
import { Args } from '@massalabs/as-types';
import {
  Address,
  Bytes,
  decode,
  Map2,
  remote,
  selfAddress,
  Writer,
} from '@trestle/massa-std/assembly';
import { AbiEncoder, selector } from '@trestle/massa-std/assembly/evm/encoder';
import { SecurityModule, Verdict } from '@trestle/massa-std/assembly/gateway/module';

import { MAX_RESULT_BYTES } from './limits';
import { Log, LogEntry, Outcome } from './log';
import { Delivery, Progress, Stage } from './messages';
import { VaultLink } from './vault-link';

/** A failed outcome, worded as Solidity would so that senders decode every chain alike. */
export function failure(delivery: Delivery, reason: string): Outcome {
  const execData = new AbiEncoder().string(reason).finishWithSelector(selector('Error(string)'));
  return new Outcome(delivery.srcChainId, delivery.requestId, false, execData);
}

/** Requests that reach this chain. */
export class Inbox {
  deliveries: Map2<string, u64, Progress> = new Map2<string, u64, Progress>('deliveries');

  constructor(private log: Log) {}

  /** Asks the security module, mints and runs the handler. Null if the module wants a later retry. */
  run(delivery: Delivery, handlerCoins: u64, route: VaultLink): Outcome | null {
    let refusal = '';
    if (delivery.securityModule != '') {
      if (isCallable(delivery.securityModule, 'verifyCrossChainRequest')) {
        const verdict = askModule(delivery);
        if (verdict == Verdict.RetryLater) return null;
        if (verdict != Verdict.Accept) refusal = 'rejected by the security module';
      } else {
        refusal = 'the security module has no code or no verifyCrossChainRequest';
      }
    }
    if (refusal == '' && !isCallable(delivery.handler, 'iReceive')) {
      refusal = 'the handler has no code or no iReceive';
    }

    // The source has burned it and never refunds a delivered request, so a failure mints too.
    route.mint(delivery.routeAmount, delivery.routeRecipient);
    if (refusal != '') return failure(delivery, refusal);

    const execData = new AbiEncoder().bytes(callHandler(delivery, handlerCoins)).finish();
    return new Outcome(delivery.srcChainId, delivery.requestId, true, execData);
  }

  conclude(outcome: Outcome, operationId: string): void {
    const entry = new LogEntry();
    entry.outcome = outcome;
    const index = this.log.append(entry, operationId);
    this.deliveries
      .prefix(outcome.srcChainId)
      .save(outcome.requestId, new Progress(Stage.Done, index));
  }

  /** Null until the request has been accepted, and again after its module asked for a later retry. */
  @query
  deliveryProgress(srcChainId: string, requestId: u64): Progress | null {
    const fromChain = this.deliveries.prefix(srcChainId);
    return fromChain.has(requestId) ? fromChain.load(requestId) : null;
  }

  /** Null until the request has been delivered or has failed. */
  @query
  outcomeOf(srcChainId: string, requestId: u64): Outcome | null {
    const progress = this.deliveryProgress(srcChainId, requestId);
    if (progress === null || progress.stage != Stage.Done) return null;
    return this.log.entries.load(progress.reference).outcome;
  }
}

/** Aborts for a contract address with no code: Massa has no safe way to ask. */
function isCallable(address: string, name: string): bool {
  if (!validateAddress(address) || isAddressEoa(address)) return false;
  return address != selfAddress().toString() && functionExists(new Address(address), name);
}

function askModule(delivery: Delivery): i32 {
  return remote<SecurityModule>(new Address(delivery.securityModule)).verifyCrossChainRequest(
    delivery.requestId,
    delivery.timestampSec,
    delivery.sender,
    delivery.srcChainId,
    delivery.payload,
    delivery.handler,
  );
}

/** Not through a typed remote, since a handler may return nothing. */
function callHandler(delivery: Delivery, coins: u64): Bytes {
  const parameter = new Writer()
    .write<string>(delivery.sender)
    .write<Bytes>(delivery.payload)
    .write<string>(delivery.srcChainId)
    .finish();
  const returned = call(new Address(delivery.handler), 'iReceive', new Args(parameter), coins);
  if (returned.length == 0) return returned;

  const result = decode<Bytes>(returned, "the handler's result");
  assert(
    result.length <= MAX_RESULT_BYTES,
    "Gateway: the handler's result is longer than 4096 bytes",
  );
  return result;
}
