import { AbiCoder } from 'ethers';

/** The two halves of a `requestPacket`. */
export interface RequestPacket {
  /** The destination contract, as the sender wrote it. */
  handler: string;
  /** Hex. */
  payload: string;
}

const coder = AbiCoder.defaultAbiCoder();

export function encodeRequestPacket({ handler, payload }: RequestPacket): string {
  return coder.encode(['string', 'bytes'], [handler, payload]);
}

/** Gateways accept any bytes as a packet, so a malformed one gives undefined and not an error. */
export function decodeRequestPacket(packet: string | Uint8Array): RequestPacket | undefined {
  try {
    const [handler, payload] = coder.decode(['string', 'bytes'], packet).toArray() as [
      string,
      string,
    ];
    return { handler, payload };
  } catch {
    return undefined;
  }
}
