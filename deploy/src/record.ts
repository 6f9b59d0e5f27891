import type { Abi as MassaAbi } from '@trestle/massa-codegen/client';
import { InputError, isChainId, TrestleError } from '@trestle/protocol';
import { z } from 'zod';

import { name } from './fields.ts';

/** Human-readable fragments for an EVM contract; the generated ABI for a Massa one. */
export type ContractAbi = readonly string[] | MassaAbi;

const RECORD_VERSION = 1;

const address = z.string().regex(/^(0x[\da-f]{40}|A[US]\w{40,60})$/);
const gatewaySchema = z.object({
  kind: z.enum(['trestle', 'router', 'massa']),
  address,
  startHeight: z.int(),
});
const codeSchema = z.object({ address, codeHash: z.string() });

/** What follows from the local build alone, and changes with an upgrade. */
const buildSchema = z.object({
  /** The contract's own name, such as `XERC20`. */
  contract: z.string(),
  /** A key of the record's `abis`. */
  abi: z.string(),
  /** Of the bytecode as compiled, to tell when the local build has changed. */
  buildHash: z.string(),
  /** Whether it reports a schedule's status. */
  scheduled: z.boolean(),
  /** What an upgrade must keep: each storage area's members, in order. */
  storage: z.record(z.string(), z.array(z.string())).optional(),
  /** Behind a proxy. */
  implementation: codeSchema.optional(),
  libraries: z.record(z.string(), address).optional(),
});

export const contractSchema = buildSchema.extend({
  /** The application's kind, such as `xerc20`. */
  kind: z.string(),
  address,
  /** Of the code at `address`: Keccak-256 on EVM chains, SHA-256 on Massa. */
  codeHash: z.string(),
  /** Absent if someone else deployed it. */
  transaction: z.string().optional(),
  /** EVM: the encoded constructor arguments, which block explorers ask for. */
  constructorArguments: z.string().optional(),
  /** Set on dapps, and so approved for relaying. */
  feePayer: z.string().optional(),
  details: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
  /** Steps that must never run again. */
  done: z.array(z.string()),
});

const chainSchema = z.object({
  id: z.string().refine(isChainId),
  deployer: address,
  gateway: gatewaySchema.optional(),
  /** Oldest first. Requests sent before `retiredAtSec`, by this chain's clock, belong to them. */
  retiredGateways: z.array(gatewaySchema.extend({ retiredAtSec: z.int() })),
  contracts: z.record(name, contractSchema),
  /** Libraries and implementations, under a key made from their creation code. */
  parts: z.record(z.string(), codeSchema.extend({ constructorArguments: z.string() })),
  /** Replaced contracts, which may still hold funds or await refunds. */
  retired: z.array(contractSchema.extend({ app: z.string() })),
});

export const abiSchema = z.custom<ContractAbi>((abi) => typeof abi === 'object' && abi !== null);

const recordSchema = z.object({
  version: z.literal(RECORD_VERSION),
  network: z.string(),
  chains: z.record(name, chainSchema),
  abis: z.record(z.string(), abiSchema),
});

export type RecordedBuild = z.infer<typeof buildSchema>;
export type RecordedContract = z.infer<typeof contractSchema>;
export type RecordedChain = z.infer<typeof chainSchema>;
/** `deployments/<network>.json`. It holds only what is final, and no secret. */
export type DeploymentRecord = z.infer<typeof recordSchema>;

export function emptyRecord(network: string): DeploymentRecord {
  return { version: RECORD_VERSION, network, chains: {}, abis: {} };
}

/** Validates a record read from JSON. `source` names it in errors. */
export function parseRecord(json: unknown, source = 'The record'): DeploymentRecord {
  const version = z.object({ version: z.number() }).safeParse(json).data?.version ?? 0;
  if (version > RECORD_VERSION) {
    throw new InputError(
      `${source} has version ${version}, and this Trestle reads up to ${RECORD_VERSION}.`,
      {
        hint: 'Update Trestle.',
      },
    );
  }
  const { data, error } = recordSchema.safeParse(json);
  if (data) return data;
  throw new InputError(
    `${source} is damaged at ${error.issues[0]?.path.join('.') || 'its top level'}.`,
    {
      hint: 'Restore it from version control.',
    },
  );
}

export function abiOf(record: DeploymentRecord, contract: RecordedContract): ContractAbi {
  const abi = record.abis[contract.abi];
  if (abi) return abi;
  throw new TrestleError(`The record lacks the ABI ${contract.abi}.`, {
    hint: 'Restore it from version control.',
  });
}

/** The dapps that were deployed, replaced ones included: a relayer approves these and their fee payers. */
export function dappsOf(record: DeploymentRecord) {
  return Object.entries(record.chains).flatMap(([chain, { id: chainId, contracts, retired }]) =>
    [
      ...retired,
      ...Object.entries(contracts).map(([app, contract]) => ({ ...contract, app })),
    ].flatMap(({ app, address, feePayer }) =>
      feePayer === undefined ? [] : { chain, chainId, app, address, feePayer },
    ),
  );
}
