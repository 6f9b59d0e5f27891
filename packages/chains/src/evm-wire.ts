import { concat } from 'ethers';
import { z } from 'zod';

import type { Transaction } from './chain.ts';

export const hexQuantity = z
  .string()
  .regex(/^0x[\da-f]+$/i)
  .transform(BigInt);
export const hexNumber = hexQuantity.transform(Number);

export function evmFieldsOf(transaction: Transaction): {
  to?: string;
  data: string;
  value: bigint;
} {
  const value = transaction.value ?? 0n;
  switch (transaction.kind) {
    case 'call':
      return { to: transaction.to, data: transaction.data, value };
    case 'deploy':
      return { data: concat([transaction.code, transaction.data]), value };
    case 'transfer':
      return { to: transaction.to, data: '0x', value };
    case 'execute':
      throw new TypeError('Only Massa runs code as the sender.');
  }
}
