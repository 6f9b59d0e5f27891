import { XERC20__factory } from '@trestle/contracts-evm';
import { formatAmount, InputError, normalizeAddress, parseAmount, quoted } from '@trestle/protocol';
import { encodeRecipient } from '@trestle/protocol/transfer';
import { Interface } from 'ethers';

import type { Call } from '../call.ts';
import { GATEWAY } from '../config.ts';
import { splitUnit } from './arguments.ts';
import { parseCall, query } from './methods.ts';
import { chainNamed, type Deployed, type Target, targetNamed } from './target.ts';

export interface TransferRequest {
  /** Whole tokens, with or without their symbol. */
  amount: string;
  from: string;
  to: string;
  /** On a local chain, by default its deployer. */
  recipient?: string;
  /** The application's name. Needed only if the source chain has several tokens. */
  token?: string;
}

export interface Transfer {
  target: Target;
  /** To be sent in order: a lockbox needs an approval first. */
  calls: Call[];
  /** In the token's smallest unit. */
  amount: bigint;
  recipient: string;
  description: string;
}

const TOKEN_KINDS = ['xerc20', 'lockbox'];

/** The calls that move tokens to another chain, or to another account on the same one. It sends nothing. */
export async function planTransfer(
  deployed: Deployed,
  request: TransferRequest,
): Promise<Transfer> {
  const [source, destination] = [
    chainNamed(deployed.config, request.from),
    chainNamed(deployed.config, request.to),
  ];
  const { number, unit } = splitUnit(request.amount.trim());
  const target = await targetNamed(
    deployed,
    `${source.name}.${tokenOn(deployed, source.name, request.token, unit)}`,
  );
  const { details, kind, address } = target.contract;
  const { decimals } = details;
  if (typeof decimals !== 'number') {
    throw new InputError(`The record does not give the decimals of ${target.name}.`, {
      hint: 'Run trestle deploy, which records them.',
    });
  }
  const amount = parseAmount(number, decimals);
  if (amount === 0n)
    throw new InputError('The amount is zero.', {
      hint: 'Give the number of whole tokens, such as 12.5.',
    });

  const named =
    request.recipient?.trim() ??
    (destination.local ? deployed.record.chains[destination.name]?.deployer : undefined);
  if (named === undefined)
    throw new InputError(`Who gets the tokens on ${destination.name}?`, {
      hint: 'Give the address with --recipient.',
    });
  const recipient = normalizeAddress(destination.kind, named);
  const recipientBytes = encodeRecipient(destination.id, recipient);

  const call = (method: string, args: unknown[], value = 0n): Call => ({
    to: address,
    abi: target.abi,
    method,
    args,
    value,
  });
  const onLocked = (method: string, args: unknown[]): Call => ({
    ...call(method, args),
    to: String(details.token),
    abi: new Interface(XERC20__factory.abi).format(),
  });
  let calls: Call[];
  if (source === destination) {
    calls = [(kind === 'lockbox' ? onLocked : call)('transfer', [recipient, amount])];
  } else if (source.kind === 'massa') {
    calls = [call('transferCrossChain', [amount, destination.id, recipient])];
  } else {
    const gateway = await targetNamed(deployed, `${source.name}.${GATEWAY}`);
    const fee = BigInt(
      (await query(gateway, parseCall(gateway, 'iSendDefaultFee', [], { reads: true }))) as string,
    );
    calls = [call('transferCrossChain', [amount, destination.id, recipientBytes], fee)];
    if (kind === 'lockbox') calls.unshift(onLocked('approve', [address, amount]));
  }
  const description = `${formatAmount(amount, decimals)} ${details.symbol ?? 'tokens'} from ${source.name} to ${recipient} on ${destination.name}`;
  return { target, calls, amount, recipient, description };
}

function tokenOn(
  { record }: Deployed,
  chainName: string,
  wanted: string | undefined,
  unit: string,
): string {
  const tokens = Object.entries(record.chains[chainName]?.contracts ?? {}).filter(
    ({ 1: { kind } }) => TOKEN_KINDS.includes(kind),
  );
  const [match, ...others] = tokens.filter(
    ([app, { details }]) =>
      app === (wanted ?? app) &&
      (!unit || String(details.symbol).toLowerCase() === unit.toLowerCase()),
  );
  if (match && others.length === 0) return match[0];
  const choices = tokens
    .map(([app, { details }]) => (details.symbol ? `${app} (${details.symbol})` : app))
    .join(', ');
  const asked = [wanted, unit].flatMap((word) => (word ? ` ${quoted(word)}` : [])).join(' in');
  throw new InputError(
    match ? `${chainName} has several tokens.` : `${chainName} has no token${asked}.`,
    {
      hint: choices
        ? `Name one with --token: ${choices}.`
        : 'Add an xerc20 to the config, and run trestle deploy.',
    },
  );
}
