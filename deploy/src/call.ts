import type { Chain, Transaction } from '@trestle/chains';
import { type Abi as MassaAbi, encodeCall, estimateCall } from '@trestle/massa-codegen/client';
import { printable } from '@trestle/protocol';
import { hexlify, Interface } from 'ethers';

import type { ContractAbi } from './record.ts';

/** A call that has been described and not sent. */
export interface Call {
  to: string;
  abi: ContractAbi;
  method: string;
  args: readonly unknown[];
  /** Wei, or nanoMAS on top of what the call's storage costs. */
  value: bigint;
  /** Massa: what the contract will bill besides storage, for a call that cannot be tried yet. */
  coins?: bigint;
}

/** A contract's methods, with their own argument types, made to describe calls. */
export type Calls<Client> = {
  [
    Method in keyof Client as Client[Method] extends (...args: never) => Promise<unknown>
      ? Method
      : never
  ]: Client[Method] extends (...args: infer Args) => unknown ? (...args: Args) => Call : never;
};

const interfaces = new WeakMap<readonly string[], Interface>();

export function isEvmAbi(abi: ContractAbi): abi is readonly string[] {
  return Array.isArray(abi);
}

export function interfaceOf(abi: readonly string[]): Interface {
  const parsed = interfaces.get(abi) ?? new Interface(abi);
  interfaces.set(abi, parsed);
  return parsed;
}

export function hasMethod(abi: ContractAbi, method: string): boolean {
  return arityOf(abi, method) !== undefined;
}

function arityOf(abi: ContractAbi, method: string): number | undefined {
  return isEvmAbi(abi)
    ? interfaceOf(abi).getFunction(method)?.inputs.length
    : abi.methods.find(({ name }) => name === method)?.parameters.length;
}

export function callsTo<Client>(to: string, abi: ContractAbi): Calls<Client> {
  const describe =
    (method: string) =>
    (...given: unknown[]): Call => {
      const arity = arityOf(abi, method) ?? given.length;
      // Both kinds of client take options after the arguments.
      const { value = 0n, coins } = (given[arity] ?? {}) as { value?: bigint; coins?: bigint };
      return { to, abi, method, args: given.slice(0, arity), value: BigInt(value), coins };
    };
  return new Proxy(
    {},
    { get: (_, method) => (method === 'then' ? undefined : describe(String(method))) },
  ) as Calls<Client>;
}

/** The call's data on an EVM chain, or its parameter on Massa. */
export function dataOf({ abi, method, args }: Call): string {
  return isEvmAbi(abi)
    ? interfaceOf(abi).encodeFunctionData(method, args)
    : hexlify(encodeCall(abi, method, [...args]).parameter);
}

/** On Massa this runs the call read-only, to learn what coins its storage needs. */
export async function transactionOf(
  call: Call,
  chain: Chain,
  from: string,
): Promise<Extract<Transaction, { kind: 'call' }>> {
  const { to, method, value } = call;
  const data = dataOf(call);
  if (chain.kind === 'evm') return { kind: 'call', to, data, value };
  const encoded = encodeCall(call.abi as MassaAbi, method, [...call.args]);
  const { coins } = await estimateCall(chain.provider, {
    target: to,
    caller: from,
    call: encoded,
    value,
  });
  return { kind: 'call', to, method, data, value: coins };
}

/** @example describeCall(call) // 'setContractOnChain("31338", "0x5fbd…")' */
export function describeCall({ method, args }: Call): string {
  const shown = args.map((arg) => (typeof arg === 'string' ? JSON.stringify(arg) : textOf(arg)));
  return printable(`${method.replace(/\(.*/, '')}(${shown.join(', ')})`);
}

/** A value as it is compared and shown: integers of any type alike, and EVM addresses in lower case. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return /^0x[\da-f]*$/i.test(value) ? value.toLowerCase() : value;
  if (value instanceof Uint8Array)
    return value.length > 64 ? `<${value.length} bytes>` : hexlify(value);
  if (Array.isArray(value)) return `[${Array.from(value, textOf).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${fields.map(([key, field]) => `${key}: ${textOf(field)}`).join(', ')}}`;
}
