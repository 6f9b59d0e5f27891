import { Address, Bytes, remote, u256 } from '../index';

export const PROTOCOL_VERSION: u64 = 1;

interface GatewayEntryPoints {
  /** @query */
  chainId(): string;
  /** @query */
  iSendDefaultFee(): u64;
  /** @query */
  quoteSend(requestBytes: u32): u64;
  iSend(
    version: u64,
    routeAmount: u256,
    routeRecipient: string,
    destChainId: string,
    requestMetadata: Bytes,
    requestPacket: Bytes,
  ): u64;
  setDappMetadata(feePayer: string): void;
}

/** The gateway, as a dapp calls it. Amounts are in nanoMAS, and unused coins come straight back. */
export class GatewayRemote {
  private readonly address: Address;

  constructor(address: string) {
    this.address = new Address(address);
  }

  chainId(): string {
    return remote<GatewayEntryPoints>(this.address).chainId();
  }

  sendFee(): u64 {
    return remote<GatewayEntryPoints>(this.address).iSendDefaultFee();
  }

  /** Enough for `iSend`: the send fee, and the most that the request's record can cost. */
  quoteSend(
    destChainId: string,
    requestMetadata: Bytes,
    requestPacket: Bytes,
    routeRecipient: string = '',
  ): u64 {
    const textBytes = String.UTF8.byteLength(destChainId) + String.UTF8.byteLength(routeRecipient);
    const requestBytes = u32(textBytes + requestMetadata.length + requestPacket.length);
    return remote<GatewayEntryPoints>(this.address).quoteSend(requestBytes);
  }

  /** Router's `iSend`, with `coins` attached. Returns the request's id. */
  iSend(
    version: u64,
    routeAmount: u256,
    routeRecipient: string,
    destChainId: string,
    requestMetadata: Bytes,
    requestPacket: Bytes,
    coins: u64,
  ): u64 {
    return remote<GatewayEntryPoints>(this.address, coins).iSend(
      version,
      routeAmount,
      routeRecipient,
      destChainId,
      requestMetadata,
      requestPacket,
    );
  }

  /** Sends a request with no `routeAmount`, attaching its quote. Returns the request's id. */
  send(destChainId: string, requestMetadata: Bytes, requestPacket: Bytes): u64 {
    const coins = this.quoteSend(destChainId, requestMetadata, requestPacket);
    return this.iSend(
      PROTOCOL_VERSION,
      u256.Zero,
      '',
      destChainId,
      requestMetadata,
      requestPacket,
      coins,
    );
  }

  /** Names who pays for this dapp's messages. `quoteSend` with the name as a recipient covers it. */
  setDappMetadata(feePayer: string, coins: u64): void {
    remote<GatewayEntryPoints>(this.address, coins).setDappMetadata(feePayer);
  }
}
