import type { ChainKind } from '@trestle/protocol';
import { getAddress, id } from 'ethers';

/** A call that the deployer may not sign. */
export interface ExportedCall {
  contract: string;
  description: string;
  to: string;
  method: string;
  /** Hex: the calldata on an EVM chain, the parameter on Massa. */
  data: string;
  /** In wei or nanoMAS. */
  value: bigint;
}

/** What one account must send on one chain, in order. */
export interface Exported {
  chain: string;
  chainId: string;
  kind: ChainKind;
  signer: string;
  calls: ExportedCall[];
}

/** The file for the signer: a batch for Safe's Transaction Builder on an EVM chain, a call list on Massa. */
export function exportedFile(
  network: string,
  { chain, chainId, kind, signer, calls }: Exported,
  createdAtMs = Date.now(),
) {
  const base = `${network}.${chain}.${signer}`;
  if (kind === 'massa') {
    const listed = calls.map(({ contract, description, to, method, data, value }) => ({
      description: `${contract}.${description}`,
      target: to,
      function: method,
      parameter: data,
      coinsNanoMas: String(value),
    }));
    return { name: `${base}.calls.json`, content: { version: 1, chainId, signer, calls: listed } };
  }
  const meta = {
    name: `${network} on ${chain}`,
    description: calls.map(({ contract, description }) => `${contract}.${description}`).join('\n'),
    createdFromSafeAddress: getAddress(signer),
  };
  const transactions = calls.map(({ to, value, data }) => ({
    to: getAddress(to),
    value: String(value),
    data,
    contractMethod: null,
    contractInputsValues: null,
  }));
  const batch = { version: '1.0', chainId, createdAt: createdAtMs, meta, transactions };
  const checksum = id(canonical({ ...batch, meta: { ...meta, name: null } }));
  return { name: `${base}.safe.json`, content: { ...batch, meta: { ...meta, checksum } } };
}

/** The text that Safe hashes. It warns of a batch whose checksum is missing or wrong. */
function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  const members = entries.map(([, member]) => `${canonical(member)},`);
  return `{${JSON.stringify(entries.map(([key]) => key))}${members.join('')}}`;
}
