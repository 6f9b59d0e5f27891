import { AbiCoder } from 'ethers';

import { decodeField, encodeFields } from './abi.ts';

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
    const quick = typeof packet === 'string' && decodeCanonical(packet);
    if (quick) return quick;
    const [handler, payload] = coder.decode(['string', 'bytes'], packet).toArray() as [
      string,
      string,
    ];
    return { handler, payload };
  } catch {
    return undefined;
  }
}

/** Undefined unless the packet is laid out exactly as `abi.encode` does it. */
function decodeCanonical(packet: string): RequestPacket | undefined {
  try {
    const [handler, payload] = [
      decodeField('string', packet, 0),
      decodeField('bytes', packet, 1),
    ] as [string, string];
    return `0x${encodeFields(['string', 'bytes'], [handler, payload])}` === packet
      ? { handler, payload }
      : undefined;
  } catch {
    return undefined;
  }
}
