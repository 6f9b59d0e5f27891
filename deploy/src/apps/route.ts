import { AssetVault__factory, RouteToken__factory } from '@trestle/contracts-evm';
import * as vault from '@trestle/contracts-massa/asset-vault';
import { bytecode as vaultCode } from '@trestle/contracts-massa/asset-vault.bytecode';
import type { GatewayClient } from '@trestle/contracts-massa/gateway';
import * as route from '@trestle/contracts-massa/route-token';
import { bytecode as routeCode } from '@trestle/contracts-massa/route-token.bytecode';
import { z } from 'zod';

import {
  type AppOptions,
  appOptions,
  defineApp,
  type Handle,
  type Task,
  withOptions,
} from '../app.ts';
import { evmContract, massaContract } from '../blueprint.ts';
import { absentFrom, GATEWAY } from '../config.ts';

/** The token that a request's `routeAmount` moves. It needs an `assetVault`. */
export function routeToken<const Chains extends string = string>(
  given: AppOptions<Chains> & { name: string; symbol: string },
) {
  return withOptions(
    appOptions.extend({ name: z.string().min(1), symbol: z.string().min(1) }),
    given,
    ({ name, symbol }) =>
      defineApp({
        kind: 'route-token',
        chains: given.chains,
        evm: evmContract(RouteToken__factory, { args: (on) => [name, symbol, on.deployer] }),
        massa: massaContract(route.RouteTokenClient, {
          bytecode: routeCode,
          init: (on) => route.init(name, symbol, on.deployer),
        }),
      }),
  );
}

/** Lets each chain's gateway burn and mint the `routeToken` named by `token`. */
export function assetVault<const Chains extends string = string>(
  given: AppOptions<Chains> & { token: string },
) {
  return withOptions(appOptions.extend({ token: z.string() }), given, ({ token }) => {
    async function configure(on: Task, handle: Handle<unknown>): Promise<void> {
      const { address } = handle;
      const self = handle as Handle<vault.AssetVaultClient>;
      const [minted, gateway] = [
        on.contract<route.RouteTokenClient>(token),
        on.contract<GatewayClient>(GATEWAY),
      ];
      await on.ensure('gateway', { read: () => self.read.gateway(), expected: gateway.address });
      await on.ensure('token', { read: () => self.read.routeToken(), expected: minted.address });
      await on.ensure('may mint', {
        read: () => minted.read.isMinter(address),
        expected: true,
        write: minted.write.setMinter(address, true),
      });
      await on.ensure("gateway's vault", {
        read: () => gateway.read.vault(),
        expected: address,
        write: gateway.write.setVault(address),
      });
    }
    return defineApp({
      kind: 'asset-vault',
      chains: given.chains,
      needs: [token],
      evm: evmContract(AssetVault__factory, {
        args: (on) => [on.gateway, on.addressOf(token)],
        configure,
      }),
      massa: massaContract(vault.AssetVaultClient, {
        bytecode: vaultCode,
        init: (on) => vault.init(on.gateway, on.addressOf(token)),
        configure,
      }),
      validate: (config, appName) => absentFrom(config, appName, 'token', token, 'route-token'),
    });
  });
}
