import { AbiCoder, getBytes } from 'ethers';

/** A read of a Massa contract. For an EVM target the payload is plain calldata. */
export interface MassaRead {
  functionName: string;
  /** The function's parameter, as massa-web3's `Args` or a generated client's `calls` encode it. */
  args: Uint8Array;
}

/** The `state` of a ReadCall's `answerOf`, by its number in Solidity. */
export const READ_STATES = ['None', 'Pending', 'Answered', 'Failed'] as const;

const coder = AbiCoder.defaultAbiCoder();

/** @example readCall.read('massa:77', token, encodeMassaRead({ functionName: 'totalSupply', args })) */
export function encodeMassaRead({ functionName, args }: MassaRead): string {
  return coder.encode(['string', 'bytes'], [functionName, args]);
}

/** Any dapp can send any bytes, so a malformed payload gives undefined and not an error. */
export function decodeMassaRead(payload: string | Uint8Array): MassaRead | undefined {
  try {
    const [functionName, args] = coder.decode(['string', 'bytes'], payload).toArray() as [
      string,
      string,
    ];
    return { functionName, args: getBytes(args) };
  } catch {
    return undefined;
  }
}
