import { MAX_GAS_CALL, type PublicProvider } from '@massalabs/massa-web3';
import type { EncodedCall } from './calls.ts';
import { concatBytes } from './codec.ts';
import { AbiError, ContractError, parseFailure } from './errors.ts';

export interface Estimate<Result = unknown> {
  /** nanoMAS to attach. Unless the method is payable, what it does not use comes back. */
  coins: bigint;
  maxGas: bigint;
  result: Result;
}

export interface Simulation {
  error?: string;
  gasCost: number;
  value: Uint8Array;
}

export interface EstimateRequest<Result> {
  call: EncodedCall<Result>;
  value?: bigint;
  coins?: bigint;
}

interface Simulator {
  run(parameter: Uint8Array, coins: bigint): Promise<Simulation>;
  /** The most that the sender could attach. */
  spendable(): Promise<bigint>;
  gasCeiling: bigint;
}

/** After a call's arguments, this makes the contract run the call and then abort with its bill. */
const ESTIMATE_MARK = new TextEncoder().encode('estimate');

/** Covers storage that a call frees again, and small changes of state before it runs: 0.05 MAS. */
const COINS_MARGIN = 50_000_000n;

/** Finds the coins and gas that a call needs, by running it read-only. Throws if it would fail. */
export function estimateCall<Result>(
  provider: PublicProvider,
  { target, caller, ...request }: EstimateRequest<Result> & { target: string; caller: string },
): Promise<Estimate<Result>> {
  return estimate(request, {
    gasCeiling: MAX_GAS_CALL,
    spendable: () => spendableBalance(provider, caller),
    async run(parameter, coins) {
      const { value, info } = await provider.readSC({
        target,
        caller,
        func: request.call.name,
        parameter,
        coins,
      });
      return { value, error: info.error, gasCost: info.gasCost };
    },
  });
}

export async function spendableBalance(
  provider: PublicProvider,
  address: string,
  reserved = 0n,
): Promise<bigint> {
  const [[account], { minimalFee }] = await Promise.all([
    provider.balanceOf([address], false),
    provider.networkInfos(),
  ]);
  const spendable = (account?.balance ?? 0n) - minimalFee - reserved;
  return spendable > 0n ? spendable : 0n;
}

export async function estimate<Result>(
  request: EstimateRequest<Result>,
  simulator: Simulator,
): Promise<Estimate<Result>> {
  const { call, value = 0n } = request;
  if (value !== 0n && !call.payable) {
    throw new AbiError(`${call.name} is not payable, so it would return the value. Leave it out.`);
  }

  // Most calls add no storage, and one run with no coins settles them.
  let coins = request.coins ?? 0n;
  const isOpen = request.coins === undefined;
  let run = isOpen && call.payable ? undefined : await simulator.run(call.parameter, coins);
  if (!run || (isOpen && run.error)) {
    coins = await findCoins(call, value, simulator);
    run = await simulator.run(call.parameter, coins);
  }
  if (run.error) throw new ContractError(call.name, run.error);

  const maxGas = lesser((BigInt(run.gasCost) * 12n) / 10n, simulator.gasCeiling);
  return { coins, maxGas, result: call.decode(run.value) };
}

async function findCoins(call: EncodedCall, value: bigint, simulator: Simulator): Promise<bigint> {
  const marked = concatBytes([call.parameter, ESTIMATE_MARK]);
  const billWith = async (coins: bigint) => {
    const { error = '' } = await simulator.run(marked, coins);
    // The amount received tells this contract's answer from the complaint of one that it calls.
    const [, bill, received] =
      /^This call costs (\d+) nanoMAS and got (\d+)$/.exec(parseFailure(error).reason) ?? [];
    return bill !== undefined && received === String(coins) ? BigInt(bill) : error;
  };

  const spendable = await simulator.spendable();
  const bill = await billWith(spendable);
  if (typeof bill === 'string') {
    // A payable method may well refuse any amount but the one it expects.
    if (call.payable || !bill) return value;
    throw new ContractError(call.name, bill);
  }

  // A method that takes whatever it is given must not be offered the sender's whole balance.
  if (bill > COINS_MARGIN || bill === spendable) {
    const less = bill + lesser(COINS_MARGIN, (spendable - bill) / 2n);
    if (bill === spendable || (bill < spendable && (await billWith(less)) !== bill)) {
      if (value > 0n || bill === 0n) return value;
      throw new ContractError(
        call.name,
        'its cost depends on the coins attached, so it cannot be estimated. Pass `coins`.',
      );
    }
  }
  if (bill + value > spendable) {
    throw new ContractError(
      call.name,
      `it needs ${bill + value} nanoMAS and the sender can spend ${spendable}. Fund the account.`,
    );
  }
  return call.payable ? bill + value : lesser(bill + COINS_MARGIN, spendable);
}

function lesser(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}
