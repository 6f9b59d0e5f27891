import { interfaceOf, isEvmAbi, textOf } from '@trestle/deploy/call';
import { decodeMassaRead } from '@trestle/protocol/read';
import { decodeTransferPayload } from '@trestle/protocol/transfer';
import { AbiCoder, dataLength, getBytes, hexlify, toBigInt } from 'ethers';

import type { MessageDetail, MessageView } from '../api.ts';
import { contractsOf, type Source } from './source.ts';

type Fields = Record<string, string | undefined>;

const MAX_VALUE_LENGTH = 2_000;
/** `RouterPay`'s request for a withdrawal, its answer, and the data that travels with a payout. */
const PAYROLL = {
  request: ['string', 'bytes', 'string', 'uint64', 'uint256'],
  answer: ['uint256', 'string'],
  payout: ['address', 'uint64'],
};

const coder = AbiCoder.defaultAbiCoder();

/** A message's payload and returned data in words. Any dapp can send any bytes, so nothing here throws. */
export function decode(source: Source, message: MessageView): MessageDetail['decoded'] {
  return Object.entries(fieldsOf(source, message)).flatMap(([label, value]) =>
    value
      ? {
          label,
          value: value.length > MAX_VALUE_LENGTH ? `${value.slice(0, MAX_VALUE_LENGTH)}…` : value,
        }
      : [],
  );
}

function fieldsOf(
  source: Source,
  { kind, to, payload, transfer, returned = '0x' }: MessageView,
): Fields {
  const at = (address: string | undefined) =>
    contractsOf(source).find((one) => one.chain === to.chain && one.address === address);
  const handler = at(to.address);

  if (transfer) {
    const { call } = decodeTransferPayload(to.chainId, payload) ?? {};
    const isPayout = at(transfer.recipient)?.kind === 'router-pay';
    const [payee, streamId] = (call && isPayout && exactly(PAYROLL.payout, call.data)) || [];
    if (payee) return { 'Salary for': payee, Stream: streamId };
    return { 'Sent by': call?.sender, 'Attached data': call && (guess(call.data) ?? call.data) };
  }
  if (kind === 'read') {
    const abi = handler && source.record.abis[handler.abi];
    const call = to.chainId.startsWith('massa:')
      ? massaCall(payload)
      : abi && isEvmAbi(abi)
        ? evmCall(abi, payload)
        : undefined;
    // Massa's numbers are little-endian, and a guess would misread them.
    return { Call: call, Answer: to.chainId.startsWith('massa:') ? undefined : guess(returned) };
  }
  // A gateway records what `iReceive` returned as the EVM encodes it.
  const [answer = returned] = exactly(['bytes'], returned) ?? [];
  const request = handler?.kind === 'router-pay' ? exactly(PAYROLL.request, payload) : undefined;
  if (request) {
    const [chainId, user, recipient, streamId] = request;
    const [paid, refusal] = exactly(PAYROLL.answer, answer) ?? [];
    return {
      'Withdrawal from stream': streamId,
      'Asked by': user,
      'Pay to': `${recipient} on ${chainId || to.chainId}`,
      'Units paid': refusal ? undefined : paid,
      'Refused because': refusal,
    };
  }
  return { Payload: guess(payload), Answer: guess(answer) };
}

function massaCall(payload: string): string | undefined {
  const read = decodeMassaRead(payload);
  return read && `${read.functionName}(${read.args.length > 0 ? hexlify(read.args) : ''})`;
}

function evmCall(abi: readonly string[], data: string): string | undefined {
  try {
    const call = interfaceOf(abi).parseTransaction({ data });
    return call ? `${call.name}(${call.args.map(textOf).join(', ')})` : undefined;
  } catch {
    return undefined;
  }
}

/** Bytes of unknown layout, if they are plainly an ABI string, UTF-8 text or one number. */
function guess(data: string): string | undefined {
  const [encoded] = exactly(['string'], data) ?? [];
  if (encoded !== undefined) return encoded;
  const text = new TextDecoder().decode(getBytes(data));
  if (!/[^\P{Cc}\t\r\n]|\uFFFD/u.test(text)) return text;
  return dataLength(data) === 32 ? String(toBigInt(data)) : undefined;
}

/** The values as text, if encoding them again gives the same bytes. */
function exactly(types: string[], data: string): string[] | undefined {
  try {
    const values: unknown[] = coder.decode(types, data).toArray();
    return coder.encode(types, values) === data ? values.map(textOf) : undefined;
  } catch {
    return undefined;
  }
}
