import { type Account, type Chain, type GatewayState, send } from '@trestle/chains';
import { TrestleError, type Valset } from '@trestle/protocol';

import type { Gateway, Network } from './network.ts';
import { canvass, describeObjections, gatherSignatures, isQuorum, objectionsTo } from './quorum.ts';
import type { Validators } from './validator/api.ts';

export interface RotationOptions {
  network: Network;
  /** Both the present validators and the next. */
  validators: Validators;
  /** Its nonce is ignored: each gateway counts its own. */
  next: Valset;
  /** Who pays on each chain. */
  accountOn: (node: Chain) => Promise<Account>;
  /** Check and sign everything, and send nothing. */
  dryRun?: boolean;
}

export interface RotatedGateway {
  chain: string;
  gateway: string;
  /** False if it had the set already. */
  changed: boolean;
  valsetNonce: bigint;
  transactionId?: string;
}

export function sameMembers(a: Valset, b: Valset): boolean {
  const members = ({ validators, powers }: Valset) =>
    validators
      .map((address, i) => `${address} ${powers[i]}`)
      .sort()
      .join();
  return a.powers.length === b.powers.length && members(a) === members(b);
}

/**
 * Moves every gateway, retired ones too, to the next set. Nothing is sent until all can move, and it
 * is safe to repeat. Messages in flight are signed again by whichever set their gateway then has.
 */
export async function rotateValidators(options: RotationOptions): Promise<RotatedGateway[]> {
  const plans = [];
  for (const gateway of options.network.gateways)
    plans.push({ gateway, ...(await plan(options, gateway)) });

  const rotated: RotatedGateway[] = [];
  for (const { gateway, valsetNonce, work } of plans) {
    const sent =
      work && !options.dryRun
        ? await send(gateway.node, work.account, work.transaction)
        : undefined;
    const { node, port } = gateway;
    rotated.push({
      chain: node.name,
      gateway: port.address,
      changed: work !== undefined,
      valsetNonce,
      transactionId: sent?.id,
    });
  }
  return rotated;
}

async function plan(options: RotationOptions, { key, node, port }: Gateway) {
  const state = await port.state();
  if (sameMembers(state.valset, options.next)) return { valsetNonce: state.valset.valsetNonce };

  const valsetNonce = state.valset.valsetNonce + 1n;
  const batch = { type: 'rotation', next: { ...options.next, valsetNonce } } as const;
  await requireReady(options, { ...state, valset: batch.next });

  const { validators, powers } = batch.next;
  const request = {
    type: batch.type,
    gateway: key,
    validators,
    powers: powers.map(String),
    valsetNonce: String(valsetNonce),
  };
  const poll = await gatherSignatures(options.validators, state, request, port.hash(batch));
  if (!isQuorum(state, poll.signatures.keys())) {
    throw new TrestleError(
      `Too few of the present validators agree on ${node.name} (${describeObjections(objectionsTo(poll))}).`,
      {
        hint: 'Restart them with the config that names the next set. Nothing was sent.',
      },
    );
  }

  const account = await options.accountOn(node);
  const submission = await port.prepare(batch, state.valset, poll.signatures, account.address);
  if (submission.ready)
    return { valsetNonce, work: { account, transaction: submission.transaction } };
  throw new TrestleError(`The gateway on ${node.name} cannot rotate: ${submission.reason}`, {
    hint: 'Cure that and run this again. Nothing was sent.',
  });
}

/** A set that cannot sign can deliver nothing, and can never be replaced. */
async function requireReady(
  { network, validators }: RotationOptions,
  next: GatewayState,
): Promise<void> {
  const ready: string[] = [];
  const unready = new Map<string, { reason: string }>();
  await canvass(
    validators,
    next,
    (validator) => validator.info(),
    (address, info) => {
      if (info instanceof Error) unready.set(address, { reason: info.message });
      else if (info.address !== address)
        unready.set(address, { reason: `its URL is that of ${info.address}` });
      else if (network.gateways.every(({ key }) => info.synced.includes(key))) ready.push(address);
      else unready.set(address, { reason: 'it has not caught up with every gateway' });
      return isQuorum(next, ready);
    },
  );
  if (isQuorum(next, ready)) return;
  throw new TrestleError(
    `Too few of the next validators are ready (${describeObjections(unready)}).`,
    {
      hint: 'Start them, and wait until their /health is good. Nothing was sent.',
    },
  );
}
