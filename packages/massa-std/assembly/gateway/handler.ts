import { Bytes } from '../index';

/**
 * What a dapp exports for its gateway. It must check that the caller is that gateway.
 * Both calls bring coins for storage; what the dapp sends back returns to the courier.
 */
export interface RequestHandler {
  /** An abort undoes everything, and the request ends as a recorded failure. */
  iReceive(requestSender: string, packet: Bytes, srcChainId: string): Bytes;
  /** After an abort the gateway keeps the ack, and anyone can retry it. */
  iAck(requestIdentifier: u64, execFlag: bool, execData: Bytes): void;
}
