import {
  Args,
  ArrayTypes,
  DEPLOYER_BYTECODE,
  MAX_GAS_EXECUTE,
  StorageCost,
  populateDatastore,
  rawEventDecode,
  type PublicProvider,
} from '@massalabs/massa-web3';
import type { EncodedCall } from './calls.ts';
import { AbiError, ContractError } from './errors.ts';
import { estimate, spendableBalance, type Estimate, type EstimateRequest } from './estimate.ts';
import { waitForEvents, type OperationOptions, type SigningProvider } from './operations.ts';

const NONCE_KEY = new TextEncoder().encode('nonce');

export interface DeployOptions extends OperationOptions {
  /** Until it is final, a deploy can be replayed and get another address. */
  wait?: 'speculative' | 'final';
}

/** Finds the coins for the init method and the gas of the whole deploy. Throws if it would fail. */
export function estimateDeploy(
  provider: PublicProvider,
  {
    bytecode,
    caller,
    ...request
  }: EstimateRequest<unknown> & { bytecode: Uint8Array; caller: string },
): Promise<Estimate> {
  return estimate(request, {
    gasCeiling: MAX_GAS_EXECUTE,
    spendable: () =>
      spendableBalance(provider, caller, StorageCost.smartContractDeploy(bytecode.length)),
    async run(args, coins) {
      const datastore = populateDatastore([{ data: bytecode, args, coins }]);
      const value = new Uint8Array();
      try {
        const { gasCost, error } = await provider.executeSCReadOnly({
          byteCode: DEPLOYER_BYTECODE,
          datastore,
          caller,
          maxGas: MAX_GAS_EXECUTE,
        });
        return { gasCost, error, value };
      } catch (error) {
        // massa-web3 throws the same way for a failed run and a failed connection.
        if (!(error instanceof Error) || !/readonly call failed|VM Error/i.test(error.message))
          throw error;
        return { gasCost: 0, error: error.message, value };
      }
    },
  });
}

/** Deploys a contract through massa-web3's deployer, runs its init method and returns its address. */
export async function deployContract(
  provider: SigningProvider,
  bytecode: Uint8Array,
  call: EncodedCall,
  options: DeployOptions = {},
): Promise<string> {
  if (call.kind !== 'init')
    throw new AbiError(`A deploy takes the contract's init(…), not ${call.name}.`);
  const { value, fee, timeoutMs } = options;
  const { coins, maxGas } =
    options.coins !== undefined && options.maxGas !== undefined
      ? { coins: options.coins, maxGas: options.maxGas }
      : await estimateDeploy(provider, {
          bytecode,
          caller: provider.address,
          call,
          value,
          coins: options.coins,
        });

  // Massa Station sets a deploy's gas itself, so an entry that nothing reads keeps equal ones apart.
  const datastore = populateDatastore([{ data: bytecode, args: call.parameter, coins }]);
  datastore.set(NONCE_KEY, crypto.getRandomValues(new Uint8Array(8)));

  const { id } = await provider.executeSC({
    byteCode: DEPLOYER_BYTECODE,
    datastore,
    maxCoins: StorageCost.smartContractDeploy(bytecode.length) + coins,
    maxGas: options.maxGas ?? maxGas,
    fee,
  });
  const events = await waitForEvents(provider, id, {
    method: call.name,
    isFinal: options.wait === 'final',
    timeoutMs,
  });
  const report = events.at(-1);
  const [address] = report
    ? new Args(rawEventDecode(report.data)).nextArray<string>(ArrayTypes.STRING)
    : [];
  if (address === undefined)
    throw new ContractError(call.name, 'the node kept no event with the address', id);
  return address;
}
