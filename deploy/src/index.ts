export {
  type App,
  type AppOptions,
  appOptions,
  defineApp,
  type Handle,
  type Setting,
  type Task,
  withOptions,
} from './app.ts';
export { lockbox } from './apps/lockbox.ts';
export { pingPong } from './apps/ping-pong.ts';
export { batches, type BatchesOptions } from './apps/batches.ts';
export { reactor, reactorExample, type ReactorOptions } from './apps/reactor.ts';
export { multiplication, readCall } from './apps/read-call.ts';
export { assetVault, routeToken } from './apps/route.ts';
export { routerPay, type RouterPayOptions, streamTerms } from './apps/router-pay.ts';
export { scheduledSender } from './apps/scheduled-sender.ts';
export { plainToken, type PlainTokenOptions } from './apps/plain-token.ts';
export { tokenFactory, type TokenFactoryOptions } from './apps/token-factory.ts';
export { treasury, type TreasuryOptions } from './apps/treasury.ts';
export { delayModule, expiryModule } from './apps/security-modules.ts';
export { xerc20, type Xerc20Contracts, type Xerc20Options } from './apps/xerc20.ts';
export { evmContract, MAS, massaContract } from './blueprint.ts';
export type { Call } from './call.ts';
export type { ChainConfig, ChainInput } from './chain-config.ts';
export { check } from './check.ts';
export { type Config, type ConfigInput, defineConfig } from './config.ts';
export { connectContracts, type Contracts } from './connect.ts';
export { type DappOptions, dappOptions, defineDapp } from './dapp.ts';
export { deploy, type Deployment, type DeployOptions } from './deploy.ts';
export type { ChainFailure } from './engine/site.ts';
export type { Finding } from './engine/step.ts';
export { folderStore } from './folder-store.ts';
export { localValidators } from './local-keys.ts';
export { connectChains } from './network.ts';
export { type Plan, plan } from './plan.ts';
export { presets } from './presets.ts';
export { dappsOf, type DeploymentRecord, parseRecord } from './record.ts';
export { keepScheduleFunded, type ScheduleOptions, scheduleOptions } from './schedule.ts';
export { memoryStore, type Store } from './store.ts';
export { type Verdict, verify } from './verify.ts';
