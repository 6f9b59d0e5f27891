import { MAS, MAX_U64 } from './constants.ts';

/** nanoMAS as the node prints it: decimal MAS with no trailing zeros. */
export function formatMas(nanoMas: bigint): string {
  const fraction = (nanoMas % MAS).toString().padStart(9, '0').replace(/0+$/, '');
  return fraction ? `${nanoMas / MAS}.${fraction}` : `${nanoMas / MAS}`;
}

/** Decimal MAS as nanoMAS; undefined unless it is exact and fits a u64. */
export function parseMas(text: string): bigint | undefined {
  const [, whole, fraction = ''] = /^(\d{1,20})(?:\.(\d{1,9})0{0,20})?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const nanoMas = BigInt(whole) * MAS + BigInt(fraction.padEnd(9, '0'));
  return nanoMas <= MAX_U64 ? nanoMas : undefined;
}
