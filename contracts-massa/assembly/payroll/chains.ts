import { validateAddress } from '@massalabs/massa-as-sdk';
import { Item, Map, emit, selfAddress } from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import {
  checkChainId,
  isMassa,
  lowerCaseEvm,
  normalizeAccount,
} from '@trestle/massa-std/assembly/dapp/addresses';
import { Routes } from '@trestle/massa-std/assembly/dapp/routes';

import { ChainTypeMapped } from './events';
import { Pool } from './pool';
import { Account } from './stream';

/** Router's number for EVM chains. */
const EVM: u64 = 1;
const MAX_CHAIN_ID_LENGTH = 26;
const ZERO_ADDRESS = '0x0000000000000000000000000000000000000000';
export const NOT_ENROLLED = 'the chain is not enrolled';
export const OWN_ADDRESS = 'the recipient cannot be the payroll or its token';

/** Aborts unless `problem` is empty. */
export function refuseIf(problem: string): void {
  if (problem != '') throw new Error('RouterPay: ' + problem);
}

/** Which chains the hub hears from, and which accounts it can pay. */
export class Chains {
  private own: Item<string> = new Item<string>('chainId');
  private types: Map<string, u64> = new Map<string, u64>('chainType');

  constructor(
    private ownership: Ownership,
    private routes: Routes,
    private pool: Pool,
  ) {}

  initialize(chainId: string): void {
    this.own.save(chainId);
  }

  isHub(chainId: string): bool {
    return chainId == '' || chainId == this.hubChainId();
  }

  isEnrolled(chainId: string): bool {
    return chainId.length <= MAX_CHAIN_ID_LENGTH && this.routes.ourContractOnChains(chainId) != '';
  }

  takesRequestsFrom(chainId: string): bool {
    return this.chainTypeOf(chainId) == EVM;
  }

  /** The one spelling of an account. Aborts for a bad id, address or checksum. */
  normalize(chainId: string, address: string): Account {
    const id = chainId == '' ? this.hubChainId() : chainId;
    checkChainId(id);
    return new Account(id, normalizeAccount(id, address));
  }

  /** As `normalize`, but it never aborts. Ask `whyUnpayable` about the result. */
  normalizeLeniently(chainId: string, address: string): Account {
    if (this.isHub(chainId)) return new Account(this.hubChainId(), address);
    return new Account(chainId, lowerCaseEvm(address));
  }

  /** Why a normalized account is no place for salary; empty if it is one. Never aborts. */
  whyUnpayable(to: Account): string {
    if (this.isHub(to.chainId)) {
      if (!validateAddress(to.address)) return 'the recipient is not a Massa address';
      return to.address == selfAddress().toString() || to.address == this.pool.token().toString()
        ? OWN_ADDRESS
        : '';
    }
    if (isMassa(to.chainId) || !this.isEnrolled(to.chainId)) return NOT_ENROLLED;
    if (!this.pool.paysCrossChain()) return 'this token is paid out on Massa alone';
    if (to.address == '' || to.address == ZERO_ADDRESS)
      return 'the recipient is not an EVM address';
    return to.address == this.routes.peerOn(to.chainId) ? OWN_ADDRESS : '';
  }

  /** Takes requests from a chain (type 1, EVM), or stops (0). Payouts need no type. Owner only. */
  @exec
  mapChainType(chainId: string, chainType: u64): void {
    this.ownership.requireOwner();
    checkChainId(chainId);
    // With a type for Massa, the owner could name a gateway that speaks for any payee.
    assert(
      chainType <= EVM && !isMassa(chainId),
      'RouterPay: only an EVM chain has a type, 1 or 0',
    );
    this.types.save(chainId, chainType);
    emit(new ChainTypeMapped(chainId, chainType));
  }

  /** What `mapChainType` stored, or 0. */
  @query
  chainTypeOf(chainId: string): u64 {
    return this.types.loadOr(chainId, 0);
  }

  /** The id of the chain that the hub is on. */
  @query
  hubChainId(): string {
    return this.own.load();
  }
}
