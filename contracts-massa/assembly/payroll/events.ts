import { Address, u256 } from '@trestle/massa-std/assembly';

import { Account, AutoPay } from './stream';

@event
export class StreamCreated {
  constructor(
    public streamId: u64,
    public recipient: Address,
    public payPerMonth: u256,
    public startTime: u64,
    public endTime: u64,
    public remarks: string,
  ) {}
}

/** A pause, a resumption, a new rate or a new end. It gives the terms from now on. */
@event
export class StreamChanged {
  constructor(
    public streamId: u64,
    public payPerMonth: u256,
    public endTime: u64,
    public paused: bool,
  ) {}
}

@event
export class StreamCancelled {
  constructor(
    public streamId: u64,
    public owed: u256,
    public remarks: string,
  ) {}
}

@event
export class WhitelistChanged {
  constructor(
    public streamId: u64,
    public account: Account,
    public allowed: bool,
  ) {}
}

@event
export class AutoPaySet {
  constructor(
    public streamId: u64,
    public autoPay: AutoPay,
  ) {}
}

/** Some salary that was due could not be sent. The hub tries again at `retryAt`. */
@event
export class AutoPayDeferred {
  constructor(
    public streamId: u64,
    public unpaid: u256,
    public reason: string,
    public retryAt: u64,
  ) {}
}

@event
export class SalaryPaid {
  constructor(
    public streamId: u64,
    public payoutId: u64,
    public to: Account,
    public amount: u256,
  ) {}
}

/** A payout failed on its chain, and is owed again. */
@event
export class PayoutReturned {
  constructor(
    public streamId: u64,
    public payoutId: u64,
    public amount: u256,
  ) {}
}

@event
export class FundsDeposited {
  constructor(
    public from: Address,
    public amount: u256,
  ) {}
}

@event
export class FundsWithdrawn {
  constructor(
    public to: Address,
    public amount: u256,
  ) {}
}

@event
export class ChainTypeMapped {
  constructor(
    public chainId: string,
    public chainType: u64,
  ) {}
}
