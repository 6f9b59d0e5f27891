import { send, WouldFailError } from '@trestle/chains';
import {
  AbiError,
  argumentsFromJson,
  ContractError,
  encodeCall,
  toJson,
} from '@trestle/massa-codegen/client';
import {
  describeRevert,
  InputError,
  parseAmount,
  printable,
  TrestleError,
} from '@trestle/protocol';
import { getBytes, type ParamType, ZeroAddress } from 'ethers';

import { type Call, dataOf, interfaceOf, isEvmAbi, transactionOf } from '../call.ts';
import { refuseWellKnown } from '../engine/preflight.ts';
import { NATIVE_DECIMALS } from '../fields.ts';
import { unknownName } from '../issues.ts';
import {
  evmParameters,
  massaParameters,
  type Parameter,
  parseArguments,
  parseInteger,
  splitUnit,
} from './arguments.ts';
import { coinUnitsOf, type Target } from './target.ts';

interface Method {
  name: string;
  /** What tells it from others of its name. */
  signature: string;
  reads: boolean;
  payable: boolean;
  parameters: Parameter[];
}

export interface Sent {
  /** The transaction's hash, or the operation's id. */
  transaction: string;
  /** In wei or nanoMAS. */
  fee: bigint;
}

function methodsOf({ abi }: Target): Method[] {
  if (!isEvmAbi(abi)) {
    return abi.methods
      .filter(({ kind }) => kind === 'query' || kind === 'exec')
      .map(({ name, kind, payable, parameters }) => ({
        name,
        signature: name,
        reads: kind === 'query',
        payable,
        parameters: massaParameters(abi, parameters),
      }));
  }
  const methods: Method[] = [];
  interfaceOf(abi).forEachFunction((fragment) => {
    const { name, constant: reads, payable, inputs } = fragment;
    methods.push({
      name,
      signature: fragment.format(),
      reads,
      payable,
      parameters: evmParameters(inputs),
    });
  });
  return methods;
}

const usageOf = ({ name, parameters }: Method) =>
  [name, ...parameters.map((parameter) => `<${parameter.name}>`)].join(' ');

/** A line for each method that reads, or for each that writes. */
export function usagesOf(target: Target, reads: boolean): string[] {
  return methodsOf(target)
    .filter((method) => method.reads === reads)
    .map(usageOf);
}

function findMethod(target: Target, name: string, argumentCount: number): Method {
  const all = methodsOf(target);
  const named = all.filter((method) => method.name === name || method.signature === name);
  if (named.length === 0)
    throw new InputError(
      unknownName(
        `method of ${target.name} named`,
        name,
        all.map((method) => method.name),
      ),
    );
  const [method, ...others] = named.filter(({ parameters }) => parameters.length === argumentCount);
  if (!method)
    throw new InputError(`${name} does not take ${argumentCount} argument(s).`, {
      hint: `Write: ${named.map(usageOf).join(', or ')}`,
    });
  if (others.length === 0) return method;
  throw new InputError(`${target.name} has several methods named ${name}.`, {
    hint: `Name one by its signature: ${named.map(({ signature }) => signature).join(', ')}.`,
  });
}

/** Describes a call from what a person typed. `value` is in whole coins unless it names a unit. */
export function parseCall(
  target: Target,
  name: string,
  texts: readonly string[],
  { reads, value: valueText = '0' }: { reads: boolean; value?: string },
): Call {
  const { abi, chain, contract, vocabulary } = target;
  const method = findMethod(target, name, texts.length);
  if (method.reads !== reads) {
    throw new InputError(`${name} ${reads ? 'changes the contract' : 'only reads'}.`, {
      hint: `Use trestle ${reads ? 'call' : 'query'}.`,
    });
  }
  const value = splitUnit(valueText).unit
    ? parseInteger(valueText, coinUnitsOf(chain))
    : parseAmount(valueText, NATIVE_DECIMALS[chain.kind]);
  if (value < 0n || (value > 0n && !method.payable))
    throw new InputError(`${name} does not take this value.`, { hint: 'Leave out --value.' });

  const json = parseArguments(method.parameters, texts, vocabulary);
  try {
    const args = isEvmAbi(abi) ? json : argumentsFromJson(abi, name, json);
    const call = { to: contract.address, abi, method: method.signature, args, value };
    dataOf(call);
    return call;
  } catch (error) {
    throw error instanceof AbiError ? new InputError(error.message) : error;
  }
}

/** Runs a call read-only. Its result is JSON, with wide integers as decimal text. */
export async function query(target: Target, call: Call): Promise<unknown> {
  const { to, abi, method, args } = call;
  const from = isEvmAbi(abi) ? ZeroAddress : to;
  const simulation = await target.node.simulate(
    { kind: 'call', to, method, data: dataOf(call) },
    from,
  );
  if (!simulation.success) throw failureOf(target, call, simulation);
  if (!isEvmAbi(abi))
    return toJson(encodeCall(abi, method, [...args]).decode(getBytes(simulation.data)));

  const outputs = interfaceOf(abi).getFunction(method)?.outputs ?? [];
  const values = interfaceOf(abi).decodeFunctionResult(method, simulation.data);
  return outputs.length === 1 && outputs[0]
    ? jsonOf(outputs[0], values[0])
    : tupleOf(outputs, values);
}

/** Sends a call that has passed a read-only run, and waits until it is in a block. */
export async function submit(
  target: Target,
  call: Call,
  secretKey: string,
  onSigned?: (id: string) => void,
): Promise<Sent> {
  const { chain, node } = target;
  const account = await node.account(secretKey);
  await refuseWellKnown(chain, 'The sender', account.address);
  try {
    const { id, fee } = await send(
      node,
      account,
      await transactionOf(call, node, account.address),
      { feeCap: chain.feeCap, onSigned },
    );
    return { transaction: id, fee };
  } catch (error) {
    throw error instanceof WouldFailError || error instanceof ContractError
      ? failureOf(target, call, error)
      : error;
  }
}

function failureOf(
  { name }: Target,
  { abi, method }: Call,
  { reason, data }: { reason: string; data?: string },
): TrestleError {
  const decoded = data && isEvmAbi(abi) ? describeRevert(data, abi) : undefined;
  return new TrestleError(
    `${name} refuses ${method.replace(/\(.*/, '')}: ${printable(decoded ?? reason)}`,
    { hint: 'It was not sent.' },
  );
}

function tupleOf(params: readonly ParamType[], values: readonly unknown[]): unknown {
  const entries = params.map((param, index) => [param.name, jsonOf(param, values[index])] as const);
  return params.every(({ name }) => name)
    ? Object.fromEntries(entries)
    : entries.map(([, value]) => value);
}

function jsonOf(param: ParamType, value: unknown): unknown {
  if (param.isArray())
    return Array.from(value as unknown[], (item) => jsonOf(param.arrayChildren, item));
  return param.isTuple() ? tupleOf(param.components, value as unknown[]) : toJson(value);
}
