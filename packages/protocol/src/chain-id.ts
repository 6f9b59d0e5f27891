import { InputError, quoted } from './errors.ts';

export type ChainKind = 'evm' | 'massa';

const CHAIN_ID = /^(massa:)?([1-9]\d{0,19})$/;

/** Whether text is a chain id: decimal for an EVM chain, `massa:<id>` for Massa. */
export function isChainId(text: string): boolean {
  return CHAIN_ID.test(text);
}

/** @example parseChainId('massa:77') // { kind: 'massa', number: 77n } */
export function parseChainId(chainId: string): { kind: ChainKind; number: bigint } {
  const [, prefix, digits] = CHAIN_ID.exec(chainId) ?? [];
  if (digits === undefined) {
    throw new InputError(`${quoted(chainId)} is not a chain id.`, {
      hint: 'Write a decimal number for an EVM chain, or massa:<number> for Massa.',
    });
  }
  return { kind: prefix ? 'massa' : 'evm', number: BigInt(digits) };
}

export function chainKindOf(chainId: string): ChainKind {
  return parseChainId(chainId).kind;
}
