import { Address, Bytes, u256 } from '../index';

@struct
export class CurrentMessage {
  constructor(
    public id: Bytes,
    public waitedForFinality: bool,
  ) {}
}

/** The Reactor gateway, as a contract calls it with `remote<Reactor>(address, coins)`. */
export interface Reactor {
  send(
    paymentToken: Address | null,
    destinationName: string,
    destinationAddress: string,
    action: string,
    payload: Bytes,
    waitForFinality: bool,
  ): Bytes;
  /** @query */
  getSendFee(paymentToken: Address | null, destinationName: string): u256;
  /** @query */
  currentMessage(): CurrentMessage;
}

/** What a contract exports to receive from the Reactor gateway. It must check the caller, and then the source. */
export interface Executable {
  execute(sourceName: string, sourceAddress: string, action: string, payload: Bytes): void;
}
