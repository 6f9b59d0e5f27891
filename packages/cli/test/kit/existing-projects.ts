import { join } from 'node:path';

import { describe, expect, test } from 'vitest';

import { sh, writeFiles } from '../../bench/host.ts';
import { borrowInstall, OUTSIDE } from './installs.ts';

const MASSA_PROJECT = {
  'package.json': { type: 'module' },
  'assembly/contracts/alarm.ts': `
    import { Context, Storage, generateEvent, sendMessage } from '@massalabs/massa-as-sdk';

    export function set(_: StaticArray<u8>): void {
      const period = Context.currentPeriod() + 10;
      sendMessage(Context.callee(), 'ring', period, 0, period + 5, 31, 100_000_000, 10_000_000, 0, []);
    }

    export function ring(_: StaticArray<u8>): void {
      Storage.set('rang', 'yes');
      generateEvent('ring');
    }`,
  'alarm.test.ts': `
    import { readFileSync } from 'node:fs';
    import { MAS, MassaChain } from '@trestle/kit/massa';
    import '@trestle/kit/matchers';
    import { expect, test } from 'vitest';

    test('it rings after ten periods', () => {
      const chain = new MassaChain();
      const alarm = chain.deploy(readFileSync('build/alarm.wasm'));
      chain.call(alarm, 'set', '', { coins: MAS });
      chain.advance({ periods: 8 });
      expect(chain).not.toEmit('ring');
      chain.advance({ periods: 3 });
      expect(chain).toEmit('ring', { from: alarm });
    });`,
};

const HARDHAT_PROJECT = {
  'package.json': { name: 'plain', type: 'module' },
  'hardhat.config.ts': `
    import { createRequire } from 'node:module';

    const path = createRequire(import.meta.url).resolve('solc/soljson.js');
    export default { solidity: { version: '0.8.39', path, settings: { optimizer: { enabled: true } } } };`,
  'contracts/Inbox.sol': `
    // SPDX-License-Identifier: MIT
    pragma solidity ^0.8.27;

    import {Dapp} from "@trestle/kit/contracts/dapp/Dapp.sol";

    contract Inbox is Dapp {
        constructor(address gateway) Dapp(gateway, msg.sender) {}

        function _onReceive(string calldata, bytes calldata text) internal pure override returns (bytes memory) {
            return bytes.concat("got ", text);
        }

        function _onAck(uint256, bool, bytes calldata) internal override {}
    }`,
  'scripts/ping.ts': `
    import { defineConfig, localValidators, pingPong } from '@trestle/kit';
    import { startNetwork } from '@trestle/kit/testing';
    import { ContractFactory } from 'ethers';
    import { artifacts } from 'hardhat';

    const net = await startNetwork(defineConfig({
      network: 'local',
      chains: {
        massa: { id: 'massa:77', rpc: 'http://127.0.0.1:33035' },
        alpha: { id: '31337', rpc: 'http://127.0.0.1:8545' },
      },
      validators: localValidators(1),
      apps: { pingPong: pingPong() },
    }));
    const { abi, bytecode } = await artifacts.readArtifact('Inbox');
    const { gateway } = net.alpha;
    const inbox = await new ContractFactory(abi, bytecode, gateway.runner).deploy(gateway.target);
    await inbox.setContractOnChain('massa:77', net.massa.pingPong.address);
    await net.massa.pingPong.setContractOnChain('31337', await inbox.getAddress());

    const { simulatedResult: id } = await net.massa.pingPong.ping('31337', 'hello');
    await net.settle();
    console.log(await net.massa.pingPong.pongOf(id));
    await net.close();`,
};

async function projectWith(name, files) {
  writeFiles(join(OUTSIDE, name), files);
  return borrowInstall(join(OUTSIDE, name));
}

describe('existing projects', () => {
  test('a plain Massa contract, built by asc alone, has its sendMessage run on our chain', async () => {
    const dir = await projectWith('plain massa', MASSA_PROJECT);
    await sh('npx asc assembly/contracts/alarm.ts --exportRuntime --outFile build/alarm.wasm', dir);
    expect(await sh('npx vitest run', dir)).toMatch(/Tests +1 passed/);
  });

  test('a plain Hardhat project builds on our Solidity, and answers Massa on our network', async () => {
    const dir = await projectWith('plain hardhat', HARDHAT_PROJECT);
    const output = await sh('npx hardhat run scripts/ping.ts', dir, {
      HARDHAT_DISABLE_TELEMETRY: 'true',
    });
    expect(output).toContain('got hello');
  });
});
