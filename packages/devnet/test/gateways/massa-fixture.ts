import { MassaChain } from '@trestle/chains';
import { connectGateway } from '@trestle/chains/gateway/connect';
import * as vault from '@trestle/contracts-massa/asset-vault';
import { bytecode as vaultCode } from '@trestle/contracts-massa/asset-vault.bytecode';
import * as delay from '@trestle/contracts-massa/delay-module';
import { bytecode as delayCode } from '@trestle/contracts-massa/delay-module.bytecode';
import * as expiry from '@trestle/contracts-massa/expiry-module';
import { bytecode as expiryCode } from '@trestle/contracts-massa/expiry-module.bytecode';
import * as gateway from '@trestle/contracts-massa/gateway';
import * as probe from '@trestle/contracts-massa/gateway-probe';
import { bytecode as probeCode } from '@trestle/contracts-massa/gateway-probe.bytecode';
import { bytecode as gatewayCode } from '@trestle/contracts-massa/gateway.bytecode';
import * as token from '@trestle/contracts-massa/route-token';
import { bytecode as tokenCode } from '@trestle/contracts-massa/route-token.bytecode';
import type { EncodedCall } from '@trestle/massa-codegen/client';
import { type ChainOptions, MAS, MassaChain as Vm } from '@trestle/massa-vm';
import { createRpc } from '@trestle/massa-vm/rpc';
import type { Valset } from '@trestle/protocol';
import { getBytes, hexlify } from 'ethers';

import {
  DELAY_SECONDS,
  type GatewayFixture,
  LIFETIME_SECONDS,
  PROBE_ROUTE_TOKENS,
  type ProbeRequest,
} from './fixture.ts';

const CHAIN_ID = 'massa:77';
const PROBE_MODES = {
  accept: 'Accept',
  revert: 'Revert',
  'burn-gas': 'BurnGas',
  work: 'Work',
  reply: 'Reply',
} as const;

/** The owner acts on the engine directly. The port and the courier have only its JSON-RPC. */
export async function startMassaFixture(
  { validators, powers, valsetNonce }: Valset,
  options?: ChainOptions,
) {
  const vm = new Vm(options);
  const chain = new MassaChain({ name: 'massa', id: CHAIN_ID, rpc: createRpc(vm) });
  const owner = vm.accounts[0].address;
  const deploy = (code: Uint8Array, init: EncodedCall) =>
    vm.deploy(code, { args: init.parameter, coins: MAS });
  const exec = async (to: string, { name, parameter }: EncodedCall, coins = MAS) =>
    vm.call(to, name, parameter, { coins, maxGas: 1_000_000_000n });
  const read = async <T>(to: string, call: EncodedCall<T>) =>
    call.decode(vm.read(to, call.name, call.parameter).value);

  const address = deploy(
    gatewayCode,
    gateway.init(owner, CHAIN_ID, validators, powers, valsetNonce, 1n),
  );
  const probeAddress = deploy(probeCode, probe.init(address));
  const tokenAddress = deploy(tokenCode, token.init('Route', 'ROUTE', owner));
  const vaultAddress = deploy(vaultCode, vault.init(address, tokenAddress));
  const delayModule = deploy(delayCode, delay.init(owner, BigInt(DELAY_SECONDS)));
  const expiryModule = deploy(expiryCode, expiry.init(BigInt(LIFETIME_SECONDS)));
  await exec(tokenAddress, token.calls.setMinter(vaultAddress, true));
  await exec(tokenAddress, token.calls.mint(probeAddress, PROBE_ROUTE_TOKENS));
  await exec(address, gateway.calls.setVault(vaultAddress));
  await exec(
    probeAddress,
    probe.calls.approve(tokenAddress, vaultAddress, 2n * PROBE_ROUTE_TOKENS),
  );
  vm.finalize();
  const deployed = vm.snapshot();

  const sendFee = () => read(address, gateway.calls.iSendDefaultFee());
  const quote = (...parts: (string | Uint8Array)[]) =>
    read(address, gateway.calls.quoteSend(parts.reduce((bytes, part) => bytes + part.length, 0)));
  const visits = () => read(probeAddress, probe.calls.visits());

  const fixture = {
    chain,
    port: connectGateway(chain, { kind: 'massa', address, startHeight: 0 }),
    courier: await chain.account(vm.accounts[1].secretKey),
    stranger: vm.accounts[2].address,
    nowhere: 'AS12h9vwhQSyHQicHNy1cSCzpLKGK8bsZzryA32QFwpTwvhZ6x2tA',
    probe: {
      address: probeAddress,
      async send({ routeAmount, routeRecipient, destChainId, underpay, ...hex }: ProbeRequest) {
        const [metadata, packet] = [getBytes(hex.metadata), getBytes(hex.packet)];
        // The quote is an upper bound on storage, so only the fee in it is exact.
        const coins = underpay
          ? (await sendFee()) - 1n
          : await quote(routeRecipient, destChainId, metadata, packet);
        await exec(
          probeAddress,
          probe.calls.send(routeAmount, routeRecipient, destChainId, metadata, packet),
          coins,
        );
      },
      setDappMetadata: async (feePayer) =>
        exec(probeAddress, probe.calls.setDappMetadata(feePayer), await quote(feePayer)),
      setMode: (mode: keyof typeof PROBE_MODES) =>
        exec(probeAddress, probe.calls.setMode(PROBE_MODES[mode])),
      received: async () =>
        (await visits())
          .filter(({ sender }) => sender !== '')
          .map(({ sender, srcChainId, data }) => ({ sender, srcChainId, payload: hexlify(data) })),
      acked: async () =>
        (await visits())
          .filter(({ sender }) => sender === '')
          .map(({ requestId, success, data }) => ({ requestId, success, data: hexlify(data) })),
    },
    delayModule,
    veto: ({ srcChainId, requestId }) => exec(delayModule, delay.calls.veto(srcChainId, requestId)),
    expiryModule,
    setPaused: (paused) => exec(address, paused ? gateway.calls.pause() : gateway.calls.unpause()),
    setSendFee: (fee) => exec(address, gateway.calls.setBridgeFees(fee)),
    sendFee,
    withdrawFeesTo: (recipient) => exec(address, gateway.calls.withdrawFee(recipient)),
    routeBalanceOf: (holder) => read(tokenAddress, token.calls.balanceOf(holder)),
    routeSupply: () => read(tokenAddress, token.calls.totalSupply()),
    async advance(seconds) {
      vm.advance({ seconds });
      vm.finalize();
    },
    reset: async () => vm.revert(deployed),
  } satisfies GatewayFixture;
  return { ...fixture, vm, deploy, exec, tokenAddress, vaultAddress };
}

export type MassaFixture = Awaited<ReturnType<typeof startMassaFixture>>;
