import { loaders } from '../generated/compilations.ts';

/** Byte offsets into a contract's code. */
export type CodeRanges = { start: number; length: number }[];

/** Where library addresses go, by source file and library name. */
export type LinkReferences = Record<string, Record<string, CodeRanges>>;

/** solc's `storageLayout`. It lists state variables only, not ERC-7201 namespaces. */
export interface StorageLayout {
  storage: StorageItem[];
  types: Record<string, StorageType> | null;
}

export interface StorageItem {
  contract: string;
  label: string;
  slot: string;
  offset: number;
  type: string;
}

export interface StorageType {
  encoding: string;
  label: string;
  numberOfBytes: string;
  members?: StorageItem[];
  base?: string;
  key?: string;
  value?: string;
}

export interface StandardJsonInput {
  language: string;
  sources: Record<string, { content: string }>;
  settings: Record<string, unknown>;
}

/** What it takes to compare a contract with code on a chain, check an upgrade, or verify its source. */
export interface Compilation {
  contractName: string;
  /** The key of the contract's file in `standardJsonInput.sources`. */
  sourceName: string;
  compilerVersion: string;
  deployedBytecode: string;
  immutableReferences: Record<string, CodeRanges>;
  linkReferences: LinkReferences;
  deployedLinkReferences: LinkReferences;
  storageLayout: StorageLayout;
  standardJsonInput: StandardJsonInput;
}

export type ContractName = keyof typeof loaders;

export function isContractName(name: string): name is ContractName {
  return Object.hasOwn(loaders, name);
}

/**
 * Loads a contract's compiler input and output. They are large, so nothing is read until asked for.
 *
 * @example
 * const { deployedBytecode } = await loadCompilation('TrestleGateway');
 */
export async function loadCompilation(name: ContractName): Promise<Compilation> {
  return (await loaders[name]()).default as Compilation;
}
