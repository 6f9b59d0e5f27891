import type { RouterPay } from '@trestle/contracts-evm';
import type { StreamInfo } from '@trestle/contracts-massa/router-pay';
import type { ChainConfig } from '@trestle/deploy';
import { callsTo } from '@trestle/deploy/call';
import { GATEWAY } from '@trestle/deploy/config';
import { query } from '@trestle/deploy/manual/methods';
import { type Deployed, targetNamed } from '@trestle/deploy/manual/target';
import {
  formatAmount,
  InputError,
  normalizeAddress,
  quoted,
  TrestleError,
} from '@trestle/protocol';
import type { Command } from 'commander';

import { start } from '../deploy/manual.ts';
import { DECIMAL_MARKS, readAmount } from './amount.ts';
import { chainNameOf, connectHub, type Hub, inTokens } from './hub.ts';

interface Flags {
  app?: string;
  from?: string;
  to?: string;
  recipient?: string;
  max?: string;
  decimal?: keyof typeof DECIMAL_MARKS;
}

export async function runWithdraw(command: Command): Promise<void> {
  const flags = command.opts<Flags>();
  const { deployed, output, sendAll, keyOf } = await start(command);
  const hub = await connectHub(deployed, flags.app);
  const stream = await streamNamed(hub, command.processedArgs[0] as string);
  const from = flags.from === undefined ? hub.target.chain : payrollChain(hub, flags.from);
  const { chainId, address } = destinationOf(hub, stream, flags);
  const format = { ...hub, decimalMark: flags.decimal && DECIMAL_MARKS[flags.decimal] };
  const max = flags.max === undefined ? 0n : readAmount(flags.max.trim(), format);
  // To the contract, zero means no maximum.
  if (flags.max !== undefined && max === 0n)
    throw new InputError('--max is zero.', { hint: 'Leave it out to take all that is owed.' });

  const target =
    from.kind === 'massa' ? hub.target : await targetNamed(deployed, `${from.name}.${hub.app}`);
  const asker = (await target.node.account(await keyOf(from))).address;
  if (!(await hub.client.isWhitelisted(stream.id, from.id, asker))) {
    throw new TrestleError(
      `${asker} on ${from.name} may not withdraw from stream ${stream.id}. Nothing was sent.`,
      {
        hint: "Name the payee's key with --key-env, or have the payee call updateWhitelist.",
      },
    );
  }

  const place = `${address} on ${chainNameOf(hub, chainId)}`;
  const description = `a request for ${max ? `up to ${inTokens(max, hub)}` : 'all'} of stream ${stream.id}, to be paid to ${place}`;
  const request = { streamId: stream.id, chain: chainNameOf(hub, chainId), recipient: address };
  if (from.kind === 'evm') {
    const value = await sendFeeOn(deployed, from);
    const call = callsTo<RouterPay>(target.contract.address, target.abi).withdrawFund(
      chainId,
      address,
      max,
      stream.id,
      { value },
    );
    const sent = await sendAll(target, [call], description);
    return output.result(
      { ...sent, ...request, amount: null },
      `Sent ${description}. Follow it with: trestle status ${sent?.transaction}`,
    );
  }

  const call = callsTo<Hub['client']>(hub.client.address, target.abi).withdrawSalary(
    stream.id,
    address,
    chainId,
    max,
  );
  const sent = await sendAll(target, [call], description);
  const events = await hub.client.contract.events({ operationId: sent?.transaction });
  const amount = events.find((event) => event.name === 'SalaryPaid')?.data.amount;
  output.result(
    {
      ...sent,
      ...request,
      amount: amount === undefined ? null : formatAmount(amount, hub.decimals),
    },
    `Sent ${amount === undefined ? 'the salary' : inTokens(amount, hub)} to ${place} in ${sent?.transaction}.`,
  );
}

async function streamNamed({ client }: Hub, text: string): Promise<StreamInfo> {
  if (/^\d{1,19}$/.test(text) && BigInt(text) < (await client.streamCount()))
    return client.stream(BigInt(text));
  throw new InputError(`There is no stream ${quoted(text)}.`, {
    hint: 'trestle payroll list gives the ids.',
  });
}

function payrollChain({ chains }: Hub, text: string): ChainConfig {
  const chain = chains.find(
    ({ name, id }) => name.toLowerCase() === text.toLowerCase() || id === text,
  );
  if (chain) return chain;
  throw new InputError(`The payroll is not on ${quoted(text)}.`, {
    hint: `Give one of ${chains.map(({ name }) => name).join(', ')}.`,
  });
}

/** The stream's own payout address, unless the flags say otherwise. */
function destinationOf(
  hub: Hub,
  { autoPay, recipient: payee }: StreamInfo,
  { to, recipient }: Flags,
) {
  const chain = payrollChain(hub, to ?? autoPay.chainId);
  if (recipient !== undefined)
    return { chainId: chain.id, address: normalizeAddress(chain.kind, recipient.trim()) };
  if (chain.id === autoPay.chainId) return autoPay;
  if (chain.kind === 'massa') return { chainId: chain.id, address: payee };
  throw new InputError(`The stream has no address on ${chain.name}.`, {
    hint: 'Give one with --recipient.',
  });
}

async function sendFeeOn(deployed: Deployed, { name }: ChainConfig): Promise<bigint> {
  const gateway = await targetNamed(deployed, `${name}.${GATEWAY}`);
  const call = {
    to: gateway.contract.address,
    abi: gateway.abi,
    method: 'iSendDefaultFee',
    args: [],
    value: 0n,
  };
  return BigInt(String(await query(gateway, call)));
}
