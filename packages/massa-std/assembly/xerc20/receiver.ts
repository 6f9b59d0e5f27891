import { Bytes, u256 } from '../index';

/** A contract that takes transfers made with `transferCrossChainWithData`. */
export interface XERC20Receiver {
  /**
   * Called once the tokens have arrived, with coins for storage. Aborting undoes the transfer, and
   * the sender is refunded. Check that the caller is the token you expect: anyone can be `sender`.
   */
  onCrossChainTransfer(srcChainId: string, sender: string, amount: u256, data: Bytes): void;
}
