import { AbiCoder, concat, Interface, type InterfaceAbi } from 'ethers';

const ERROR_STRING_SELECTOR = '0x08c379a0';

/** Solidity's `Error(string)`: the `execData` of a failure that no contract described itself. */
export function encodeRevertReason(reason: string): string {
  return concat([ERROR_STRING_SELECTOR, AbiCoder.defaultAbiCoder().encode(['string'], [reason])]);
}

/**
 * Revert data in words. Empty data gives undefined: it is what running out of gas leaves.
 *
 * @example describeRevert(execData, XERC20__factory.abi) // 'EnforcedPause()'
 */
export function describeRevert(data: string, abi: InterfaceAbi = []): string | undefined {
  if (data === '0x') return undefined;
  try {
    const error = new Interface(abi).parseError(data);
    if (error?.selector === ERROR_STRING_SELECTOR) return String(error.args[0]);
    if (error) return `${error.name}(${error.args.map(String).join(', ')})`;
  } catch {
    // A known selector over malformed arguments is shown as bytes, like an unknown one.
  }
  return `unrecognised error ${data.length > 138 ? `${data.slice(0, 138)}…` : data}`;
}
