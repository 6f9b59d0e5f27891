import { isAddressEoa } from '@massalabs/massa-as-sdk';
import { Address, Bytes, caller, emit, Item, u256 } from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { Pausable } from '@trestle/massa-std/assembly/access/pausable';
import { PROTOCOL_VERSION } from '@trestle/massa-std/assembly/gateway/remote';
import { checkedAdd, checkedMul } from '@trestle/massa-std/assembly/math/u64';

import { hashAcks, hashDeliveries } from '../gateway/digest';
import { Funds } from '../gateway/funds';
import { Inbox } from '../gateway/inbox';
import { escrowFor, OVERHEAD_GAS } from '../gateway/job';
import { Jobs } from '../gateway/jobs';
import {
  BYTE_PRICE,
  MAX_ADDRESS_BYTES,
  MAX_BATCH_BYTES,
  MAX_BATCH_ITEMS,
  requireFits,
} from '../gateway/limits';
import { currentOperationId, localChainId } from '../gateway/local-chain';
import { entryCost, FeePayerNotice, Log, LogEntry, SentRequest } from '../gateway/log';
import { Ack, Delivery, Valset } from '../gateway/messages';
import { Outbox } from '../gateway/outbox';
import { roundFee } from '../gateway/round';
import { Validators } from '../gateway/validators';
import { VaultLink } from '../gateway/vault-link';

const MAS: u64 = 1_000_000_000;
const DEFAULT_HANDLER_COINS = MAS / 4;
/** Bounds the send fee and the handlers' coins, against a slip of the unit. */
const MAX_SETTING = 1000 * MAS;
/** Dapps keep a request id in 48 bits. */
const MAX_FIRST_REQUEST_ID: u64 = 1 << 47;

@event
export class RequestSent {
  constructor(
    public requestId: u64,
    public destChainId: string,
  ) {}
}

@event
export class SettingsChanged {
  constructor(
    public sendFee: u64,
    public handlerCoins: u64,
    public vault: Address | null,
  ) {}
}

/**
 * Router's Gateway interface on Massa. It trusts a threshold of its validators and nobody else:
 * dapps, security modules and couriers may all be hostile. Callers pay for all the storage that
 * they cause, so the gateway needs no MAS of its own. Amounts of MAS are in nanoMAS.
 */
@contract({ name: 'gateway', version: 1 })
export class Gateway {
  log: Log = new Log();
  funds: Funds = new Funds();
  route: VaultLink = new VaultLink();
  fee: Item<u64> = new Item<u64>('sendFee');

  @component ownership: Ownership = new Ownership();

  @component pausable: Pausable = new Pausable(this.ownership);

  @component validators: Validators = new Validators();

  @component outbox: Outbox = new Outbox(this.log);

  @component inbox: Inbox = new Inbox(this.log);

  @component jobs: Jobs = new Jobs(this.inbox, this.outbox, this.route, this.funds, this.pausable);

  /**
   * @param chainId This chain's id, such as `massa:77`; a check against deploying elsewhere.
   * @param firstRequestId 1, or for a replacement above every id that the old gateway can give out.
   */
  @init
  create(
    owner: Address,
    chainId: string,
    validators: string[],
    powers: u64[],
    valsetNonce: u64,
    firstRequestId: u64,
  ): void {
    if (chainId != localChainId()) abort(`Gateway: this chain is ${localChainId()}`);
    assert(
      firstRequestId > 0 && firstRequestId <= MAX_FIRST_REQUEST_ID,
      'Gateway: the first request id is from 1 to 2^47',
    );

    this.ownership.initialize(owner);
    this.validators.install(new Valset(validators, powers, valsetNonce));
    this.log.initialize();
    this.funds.initialize();
    this.fee.save(0);
    this.outbox.nextId.save(firstRequestId);
    this.jobs.nextTicket.save(0);
    this.jobs.handlerCoins.save(DEFAULT_HANDLER_COINS);
  }

  /**
   * Records a request for validators to sign, and returns its id. Attach `quoteSend`; what is not
   * needed comes back. A `routeAmount` is burned from the caller, who must have approved the vault.
   */
  @exec
  iSend(
    version: u64,
    routeAmount: u256,
    routeRecipient: string,
    destChainId: string,
    requestMetadata: Bytes,
    requestPacket: Bytes,
  ): u64 {
    this.pausable.requireNotPaused();
    this.funds.collectFee(this.fee.load());

    const requestId = this.outbox.takeId();
    const sender = caller();
    this.outbox.record(
      new SentRequest(
        requestId,
        sender.toString(),
        version,
        routeAmount,
        routeRecipient,
        destChainId,
        requestMetadata,
        requestPacket,
      ),
    );
    emit(new RequestSent(requestId, destChainId));

    if (!routeAmount.isZero()) {
      assert(routeRecipient != '', 'Gateway: a route amount needs a recipient');
      this.route.burn(routeAmount, sender);
    }
    return requestId;
  }

  /** Tells couriers who pays for the caller's messages. It costs the send fee and its record. */
  @exec
  setDappMetadata(feePayer: string): void {
    requireFits(feePayer, MAX_ADDRESS_BYTES, 'the fee payer');
    this.funds.collectFee(this.fee.load());

    const entry = new LogEntry();
    entry.feePayer = new FeePayerNotice(caller().toString(), feePayer);
    this.log.append(entry, currentOperationId());
  }

  /**
   * Accepts signed requests; each then runs in a message of its own. Attach `quoteBatch`: the
   * unused part comes back as each request ends.
   *
   * @param feePerMegagas What the caller burns for each million gas, as priority in the message pool.
   */
  @exec
  iReceive(deliveries: Delivery[], signatures: Bytes, feePerMegagas: u64): void {
    this.pausable.requireNotPaused();
    requireBatchFits(
      deliveries.length,
      deliveries.reduce<i32>((bytes, delivery) => bytes + delivery.payload.length, 0),
    );
    this.validators.requireSigned(hashDeliveries(deliveries), signatures);

    this.jobs.acceptDeliveries(deliveries, feePerMegagas);
  }

  /** Accepts signed acks of requests sent from here. Paid for and run like `iReceive`. */
  @exec
  iAck(acks: Ack[], signatures: Bytes, feePerMegagas: u64): void {
    this.pausable.requireNotPaused();
    requireBatchFits(
      acks.length,
      acks.reduce<i32>((bytes, ack) => bytes + ack.data.length, 0),
    );
    this.validators.requireSigned(hashAcks(acks), signatures);

    this.jobs.acceptAcks(acks, feePerMegagas);
  }

  /** Replaces the validator set at once, on the signatures of the current one. A pause does not stop it. */
  @exec
  updateValset(validators: string[], powers: u64[], valsetNonce: u64, signatures: Bytes): void {
    this.validators.rotate(new Valset(validators, powers, valsetNonce), signatures);
  }

  /** Owner only. Sets what `iSend` and `setDappMetadata` charge. */
  @exec
  setBridgeFees(nanoMas: u64): void {
    this.ownership.requireOwner();
    assert(nanoMas <= MAX_SETTING, 'Gateway: the send fee is at most 1000 MAS');
    this.fee.save(nanoMas);
    this.announceSettings();
  }

  /** Owner only. Sets the coins that dapps get with each delivery and ack accepted from now on. */
  @exec
  setHandlerCoins(nanoMas: u64): void {
    this.ownership.requireOwner();
    assert(nanoMas <= MAX_SETTING, "Gateway: the handlers' coins are at most 1000 MAS");
    this.jobs.handlerCoins.save(nanoMas);
    this.announceSettings();
  }

  /** Owner only. Names the contract that burns and mints `routeAmount`. */
  @exec
  setVault(vault: Address): void {
    this.ownership.requireOwner();
    assert(!isAddressEoa(vault.toString()), 'Gateway: the vault must be a contract');
    this.route.vault.save(vault);
    this.announceSettings();
  }

  /** Owner only. Pays out the send fees, and nothing that is held for couriers. */
  @exec
  withdrawFee(to: Address): void {
    this.ownership.requireOwner();
    this.funds.withdrawFees(to);
  }

  /**
   * Enough coins for `iSend`.
   *
   * @param requestBytes The size of its recipient, chain id, metadata and packet together.
   */
  @query
  quoteSend(requestBytes: u32): u64 {
    return this.fee.load() + entryCost(requestBytes);
  }

  /**
   * Enough coins for `iReceive` or `iAck`.
   *
   * @param parameterBytes The size of the call's encoded arguments.
   * @param gas The sum of the items' gas limits.
   */
  @query
  quoteBatch(items: u8, parameterBytes: u32, gas: u64, feePerMegagas: u64): u64 {
    const perItem = escrowFor(this.jobs.handlerCoins.load()) + entryCost(0);
    const fees = roundFee(items, checkedAdd(gas, OVERHEAD_GAS * items), feePerMegagas);
    return checkedAdd(checkedMul(perItem, items) + BYTE_PRICE * parameterBytes, fees);
  }

  /** The version that dapps pass to `iSend`. */
  @query
  currentVersion(): u64 {
    return PROTOCOL_VERSION;
  }

  /** This chain's id on the wire. */
  @query
  chainId(): string {
    return localChainId();
  }

  /** What `iSend` and `setDappMetadata` charge besides storage. */
  @query
  iSendDefaultFee(): u64 {
    return this.fee.load();
  }

  /** The send fees that the owner has not withdrawn yet. */
  @query
  collectedFees(): u64 {
    return this.funds.fees.load();
  }

  /** The coins that a dapp gets with each `iReceive` and `iAck`. */
  @query
  handlerCoins(): u64 {
    return this.jobs.handlerCoins.load();
  }

  /** Null until the owner sets one. */
  @query
  vault(): Address | null {
    return this.route.vault.exists() ? this.route.vault.load() : null;
  }

  private announceSettings(): void {
    emit(new SettingsChanged(this.iSendDefaultFee(), this.handlerCoins(), this.vault()));
  }
}

function requireBatchFits(items: i32, dataBytes: i32): void {
  assert(items > 0 && items <= MAX_BATCH_ITEMS, 'Gateway: a batch has 1 to 32 items');
  assert(dataBytes <= MAX_BATCH_BYTES, 'Gateway: a batch carries at most 32768 bytes of data');
}
