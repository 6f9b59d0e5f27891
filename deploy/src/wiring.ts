import { ZeroAddress } from 'ethers';

import type { Handle, Task } from './app.ts';
import type { ChainConfig } from './chain-config.ts';
import { type Config, GATEWAY, livesOn } from './config.ts';
import type { DappOptions } from './dapp.ts';
import { unlessPlanned } from './engine/step.ts';

interface Route {
  destGasLimit: bigint;
  ackGasLimit: bigint;
  securityModule: string;
}

/** What the dapp bases of both languages offer. */
interface Wired {
  gatewayContract(): Promise<string>;
  setGateway(gateway: string): Promise<unknown>;
  feePayer(): Promise<string>;
  setDappMetadata(feePayer: string, options: { value?: bigint; coins?: bigint }): Promise<unknown>;
  paused(): Promise<boolean>;
  pauser(): Promise<string | null>;
  setPauser(account: string | null): Promise<unknown>;
  routeOf(chainId: string): Promise<Route>;
  setRoute(
    chainId: string,
    destGasLimit: bigint,
    ackGasLimit: bigint,
    securityModule: string,
  ): Promise<unknown>;
  confirmsDelivery(chainId: string): Promise<boolean>;
  setConfirmsDelivery(chainId: string, confirms: boolean): Promise<unknown>;
  ourContractOnChains(chainId: string): Promise<string>;
  setContractOnChain(chainId: string, peer: string): Promise<unknown>;
}

const DEFAULT_ROUTE: Route = { destGasLimit: 0n, ackGasLimit: 0n, securityModule: '' };

/** The applications on `chain` that stand for `appName` there. A valid config has at most one. */
export function peersOf({ apps }: Config, appName: string, chain: ChainConfig): string[] {
  const names = (one: string, other: string) => (apps[one]?.dapp?.peers || []).includes(other);
  return Object.entries(apps)
    .filter(
      ([other, app]) =>
        livesOn(app, chain) &&
        (other === appName || names(appName, other) || names(other, appName)),
    )
    .map(([other]) => other);
}

/** Declares the settings that every dapp has. */
export async function wire(
  on: Task,
  handle: Handle<unknown>,
  options: DappOptions & { peers?: readonly string[] | false },
  configureRoute: (remote: ChainConfig) => Promise<void>,
): Promise<void> {
  const self = handle as Handle<Wired>;
  await wireLocally(on, self, options);

  for (const id of on.otherChainIds) {
    const remote = Object.values(on.config.chains).find((chain) => chain.id === id);
    const [peer] = remote ? peersOf(on.config, on.app, remote) : [];
    await on.ifDeployed(async () => {
      if (options.peers === false) return remote && ensureRoute(on, self, options, remote);
      const address = remote && peer ? on.addressOf(peer, remote.name) : '';
      // The peer comes last, so that no message ever passes without its module and limits.
      if (remote && peer) {
        await ensureRoute(on, self, options, remote);
        await configureRoute(remote);
      }
      await on.ensure(`peer on ${remote?.name ?? id}`, {
        read: () => self.read.ourContractOnChains(id),
        expected: address,
        initial: '',
        write: self.write.setContractOnChain(id, address),
      });
    });
  }
}

async function wireLocally(on: Task, self: Handle<Wired>, options: DappOptions): Promise<void> {
  const { gateway, chain } = on;
  await on.ensure('gateway', {
    read: () => self.read.gatewayContract(),
    expected: gateway,
    initial: gateway,
    write: self.write.setGateway(gateway),
  });

  const feePayer = options.feePayer ?? on.app;
  // A change of gateway clears the fee payer, so one that is only planned or exported must be followed by this too.
  const readFeePayer = async () =>
    (await self.read.gatewayContract()).toLowerCase() === gateway.toLowerCase()
      ? self.read.feePayer()
      : '';
  await on.ensure('fee payer', {
    read: readFeePayer,
    expected: feePayer,
    write: async () => self.write.setDappMetadata(feePayer, await registrationFee(on)),
  });

  const nobody = chain.kind === 'evm' ? ZeroAddress : null;
  const pauser = options.pauser?.[chain.kind] ?? nobody;
  await on.ensure('pauser', {
    read: () => self.read.pauser(),
    expected: pauser,
    initial: nobody,
    write: self.write.setPauser(pauser),
  });
  await watchPause(on, self);
}

export function watchPause(on: Task, self: { read: Pick<Wired, 'paused'> }): Promise<void> {
  return on.watch('paused', {
    read: () => self.read.paused(),
    expected: false,
    hint: 'When the danger is over, the owner calls unpause().',
  });
}

/** On Massa the fee is part of the call's bill and no value of its own. */
async function registrationFee(on: Task): Promise<{ value?: bigint; coins?: bigint }> {
  const gateway = on.contract<{ iSendDefaultFee(): Promise<bigint> }>(GATEWAY);
  const charged = await unlessPlanned(0n, () => gateway.read.iSendDefaultFee());
  const fee = on.chain.gateway?.address ? charged : on.chain.sendFee;
  return on.chain.kind === 'evm' ? { value: fee } : { coins: fee };
}

export async function ensureRoute(
  on: Task,
  self: Handle<Pick<Wired, 'routeOf' | 'setRoute' | 'confirmsDelivery' | 'setConfirmsDelivery'>>,
  options: DappOptions & { defaultEvmGas?: number },
  remote: ChainConfig,
): Promise<void> {
  const { gas, ackGas, securityModule: moduleName = '', confirmsDelivery = false } = options;
  const defaultGas = remote.kind === 'evm' ? options.defaultEvmGas : undefined;
  const module = on.config.apps[moduleName];
  const route: Route = {
    destGasLimit: BigInt(gas?.[remote.name] ?? defaultGas ?? 0),
    ackGasLimit: BigInt(ackGas?.[on.chain.name] ?? 0),
    securityModule: module && livesOn(module, remote) ? on.addressOf(moduleName, remote.name) : '',
  };
  await on.ensure(`route to ${remote.name}`, {
    async read() {
      const { destGasLimit, ackGasLimit, securityModule } = await self.read.routeOf(remote.id);
      return { destGasLimit, ackGasLimit, securityModule };
    },
    expected: route,
    initial: DEFAULT_ROUTE,
    write: self.write.setRoute(
      remote.id,
      route.destGasLimit,
      route.ackGasLimit,
      route.securityModule,
    ),
  });
  await on.ensure(`confirms delivery to ${remote.name}`, {
    read: () => self.read.confirmsDelivery(remote.id),
    expected: confirmsDelivery,
    initial: false,
    write: self.write.setConfirmsDelivery(remote.id, confirmsDelivery),
  });
}
