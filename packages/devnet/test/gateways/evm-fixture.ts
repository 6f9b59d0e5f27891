import { EvmChain } from '@trestle/chains';
import { connectGateway } from '@trestle/chains/gateway/connect';
import {
  AssetVault__factory,
  DelayModule__factory,
  ERC1967Proxy__factory,
  ExpiryModule__factory,
  GatewayProbe__factory,
  GatewayUpgradeable__factory,
  RouteToken__factory,
  TrestleGateway__factory,
  ValsetUpdate__factory,
} from '@trestle/contracts-evm';
import { localEvmKey } from '@trestle/deploy/local-keys';
import type { Valset } from '@trestle/protocol';
import { type BaseContract, JsonRpcSigner, type Signer } from 'ethers';

import { LocalEvm } from '../../src/local-evm.ts';
import { Driver, validatorKeys, valsetFor } from './driver.ts';
import {
  DELAY_SECONDS,
  type GatewayFixture,
  LIFETIME_SECONDS,
  PROBE_ROUTE_TOKENS,
} from './fixture.ts';

export type EvmGatewayKind = 'trestle' | 'router';

/** In the order of the probe's `Mode`. */
const PROBE_MODES = ['accept', 'revert', 'burn-gas', 'work', 'reply', 'flood'] as const;

export const addressOf = (contract: BaseContract) => String(contract.target).toLowerCase();

/** A chain with a gateway of either kind on it, and nothing else. */
export async function startEvmGateway(kind: EvmGatewayKind, valset: Valset, chainId = '31337') {
  const clock = { nowSec: 1_800_000_000 };
  const evm = await LocalEvm.start({ chainId, nowSec: () => clock.nowSec });
  const chain = new EvmChain({ name: kind, id: chainId, rpc: evm });
  const owner = new JsonRpcSigner(chain.provider, localEvmKey(0).address);
  const courier = await chain.account(localEvmKey(1).secretKey);
  const gateway =
    kind === 'trestle'
      ? await new TrestleGateway__factory(owner).deploy(owner, valset, 1)
      : await deployRouterGateway(owner, chainId, valset);
  const port = connectGateway(chain, { kind, address: addressOf(gateway), startHeight: 0 });
  return { clock, evm, chain, owner, courier, gateway, port };
}

async function deployRouterGateway(owner: Signer, chainId: string, valset: Valset) {
  const library = await new ValsetUpdate__factory(owner).deploy();
  const links = {
    'npm/@routerprotocol/evm-gateway-contracts@1.1.13/contracts/libraries/ValsetUpdate.sol:ValsetUpdate':
      addressOf(library),
  };
  const logic = await new GatewayUpgradeable__factory(links, owner).deploy();
  const { validators, powers, valsetNonce } = valset;
  const initialize = logic.interface.encodeFunctionData('initialize', [
    chainId,
    validators,
    powers,
    valsetNonce,
  ]);
  const proxy = await new ERC1967Proxy__factory(owner).deploy(logic, initialize);
  return GatewayUpgradeable__factory.connect(addressOf(proxy), owner);
}

export async function startEvmFixture(kind: EvmGatewayKind, valset: Valset) {
  const started = await startEvmGateway(kind, valset);
  const { clock, evm, owner, gateway } = started;

  const probe = await new GatewayProbe__factory(owner).deploy(gateway);
  const token = await new RouteToken__factory(owner).deploy('Route', 'ROUTE', owner);
  const vault = await new AssetVault__factory(owner).deploy(gateway, token);
  const delayModule = await new DelayModule__factory(owner).deploy(owner, DELAY_SECONDS);
  const expiryModule = await new ExpiryModule__factory(owner).deploy(LIFETIME_SECONDS);
  await token.setMinter(vault, true);
  await token.mint(probe, PROBE_ROUTE_TOKENS);
  await gateway.setVault(vault);
  await probe.approve(token, vault);

  const fixture = {
    ...started,
    stranger: `0x${'51'.repeat(20)}`,
    nowhere: `0x${'de'.repeat(20)}`,
    probe: {
      address: addressOf(probe),
      async send({ routeAmount, routeRecipient, destChainId, metadata, packet, underpay }) {
        const value = (await gateway.iSendDefaultFee()) - (underpay ? 1n : 0n);
        await probe.send(routeAmount, routeRecipient, destChainId, metadata, packet, { value });
      },
      setDappMetadata: async (feePayer) =>
        probe.setDappMetadata(feePayer, { value: await gateway.iSendDefaultFee() }),
      setMode: (mode: (typeof PROBE_MODES)[number]) => probe.setMode(PROBE_MODES.indexOf(mode)),
      received: async () =>
        [...(await probe.received())].map(({ sender, srcChainId, payload }) => ({
          sender,
          srcChainId,
          payload,
        })),
      acked: async () =>
        [...(await probe.acked())].map(({ requestId, success, data }) => ({
          requestId,
          success,
          data,
        })),
    },
    delayModule: addressOf(delayModule),
    veto: ({ srcChainId, requestId }) => delayModule.veto(srcChainId, requestId),
    expiryModule: addressOf(expiryModule),
    setPaused: (paused) => (paused ? gateway.pause() : gateway.unpause()),
    setSendFee: (fee) => gateway.setBridgeFees(fee),
    sendFee: () => gateway.iSendDefaultFee(),
    withdrawFeesTo: (recipient) => gateway.withdrawFee(recipient),
    routeBalanceOf: (address) => token.balanceOf(address),
    routeSupply: () => token.totalSupply(),
    async advance(seconds) {
      clock.nowSec += seconds;
      await evm.mine();
    },
    reset: await evm.snapshot(),
  } satisfies GatewayFixture;
  return { ...fixture, contracts: { probe, token, vault } };
}

const shared = new Map<EvmGatewayKind, Promise<EvmFixture>>();
export const SOLE_VALIDATOR = validatorKeys(1);

/** A fixture with one validator, as it was deployed. Tests share its chain, since starting one is their main cost. */
export async function loadEvmFixture(kind: EvmGatewayKind) {
  const starting = shared.get(kind) ?? startEvmFixture(kind, valsetFor(SOLE_VALIDATOR));
  shared.set(kind, starting);
  const on = await starting;
  await on.reset();
  await on.advance(1);
  return { on, driver: new Driver(on, SOLE_VALIDATOR) };
}

export type EvmFixture = Awaited<ReturnType<typeof startEvmFixture>>;
