import type { Receipt } from './types.ts';

/** The chain was asked for something it cannot take: a malformed address, an oversized operation, a damaged file. */
export class ChainInputError extends Error {
  override readonly name = 'ChainInputError';
}

/** An execution failed. The message gives the cause first, then the node's own text. */
export class ExecutionError extends Error {
  override readonly name = 'ExecutionError';
  readonly receipt: Receipt;

  constructor(receipt: Receipt) {
    super(`${receipt.cause}\n${receipt.error}`);
    this.receipt = receipt;
  }
}
