import { MRC20 } from '@massalabs/massa-web3';
import { encodeCall } from '@trestle/massa-codegen/client';
import { compileContract } from '@trestle/massa-codegen/compile';
import { MAS } from '@trestle/massa-vm';
import { providerFor } from '@trestle/massa-vm/provider';
import { decodeTransferPayload, encodeTransferPayload } from '@trestle/protocol/transfer';
import { concat, getBytes, MaxUint256, toUtf8Bytes, ZeroAddress } from 'ethers';
import { describe, expect, test } from 'vitest';

import * as gateway from '../../generated/gateway.ts';
import { bytecode } from '../../generated/xerc20.bytecode.ts';
import { calls, init, XERC20Client } from '../../generated/xerc20.ts';
import { ABORTED, CHAIN_ID, coder, EVM_CHAIN_ID, EVM_DAPP, EVM_USER, TokenWorld } from './world.ts';

const DELIVERED = coder.encode(['bytes'], ['0x']);

describe('sending', () => {
  test('trap 1: a transfer burns, and says what TypeScript and Solidity say', () => {
    const world = new TokenWorld();
    const id = world.transfer(400n);

    const payload = encodeTransferPayload(EVM_CHAIN_ID, {
      decimals: 18,
      amount: 400n,
      recipient: EVM_USER,
    });
    expect(world.sent(id)).toMatchObject({ handler: EVM_DAPP, payload, ackType: 2 });
    expect(world.ask(calls.totalSupply())).toBe(600n);
    expect(world.ask(calls.transferOf(id))).toEqual({
      state: 'Sent',
      sender: world.user,
      amount: 400n,
    });
    expect(world.ask(calls.transferOf(id + 1n))).toEqual({
      state: 'None',
      sender: null,
      amount: 0n,
    });
  });

  test('trap 6: the recipient is checked for its chain', () => {
    const world = new TokenWorld();
    world.run(calls.setContractOnChain('massa:5', world.probe));

    expect(() => world.transfer(1n, world.user)).toThrow('0x and 40 hex digits');
    expect(() => world.transfer(1n, ZeroAddress)).toThrow('zero address');
    expect(() => world.transfer(1n, EVM_USER.replace('aA', 'aa'))).toThrow('checksum');
    expect(() => world.transfer(1n, EVM_DAPP)).toThrow('the token itself');
    expect(() => world.transfer(1n, EVM_USER, 'massa:5')).toThrow('not a Massa address');
    expect(() => world.transfer(1n, world.probe, 'massa:5')).toThrow('the token itself');
    const { payload } = world.sent(world.transfer(1n, world.owner, 'massa:5'));
    expect(decodeTransferPayload('massa:5', payload).recipient).toBe(world.owner);
  });

  test('nothing, too much and an unknown chain are refused', () => {
    const world = new TokenWorld();
    expect(() => world.transfer(0n)).toThrow('amount is zero');
    expect(() => world.transfer(1001n)).toThrow('insufficient balance');
    expect(() => world.transfer(1n, EVM_USER, 'fuji')).toThrow('no peer is enrolled');
  });

  test('the quote covers the largest transfer, with no MAS in the token', () => {
    const world = new TokenWorld();
    world.exec(gateway.calls.setBridgeFees(MAS));
    world.run(calls.setContractOnChain('massa:5', world.probe));
    world.chain.setBalance(world.dapp, 0n);
    const send = (data) => calls.transferCrossChainWithData(1n, 'massa:5', world.owner, data);

    const coins = world.ask(calls.quoteTransfer('massa:5', world.owner, 4096));
    const id = world.exec(send(new Uint8Array(4096).fill(7)), {
      to: world.dapp,
      from: world.user,
      coins,
    });

    expect(decodeTransferPayload('massa:5', world.sent(id).payload).call).toEqual({
      sender: world.user,
      data: `0x${'07'.repeat(4096)}`,
    });
    expect(() => world.run(send(new Uint8Array(4097)), world.user)).toThrow('at most 4096 bytes');
  });
});

describe('receiving', () => {
  test('trap 3: the recipient gets the tokens, not the owner', () => {
    const world = new TokenWorld();
    expect(world.arrive(5n, { recipient: world.courier })).toBe('delivered');
    expect([world.tokens(world.courier), world.tokens(world.owner)]).toEqual([5n, 0n]);
  });

  test("trap 1: the tutorials' payloads and malformed ones mint nothing", () => {
    const world = new TokenWorld();
    const transfer = { decimals: 18, amount: 1n, recipient: world.user };
    const valid = encodeTransferPayload(CHAIN_ID, transfer);
    for (const payload of [
      coder.encode(['address', 'uint256'], [EVM_USER, 1n]),
      coder.encode(['bytes', 'uint256'], [toUtf8Bytes(world.user), 1n]),
      '0x',
      valid.slice(0, -2),
      concat([valid, '0x00']),
      valid.replace('0x01', '0x02'),
      valid.replace('0x01', '0x03'),
      `${valid.slice(0, -2)}30`,
      encodeTransferPayload(EVM_CHAIN_ID, { ...transfer, recipient: EVM_USER }),
      encodeTransferPayload(CHAIN_ID, { ...transfer, decimals: 6 }),
      encodeTransferPayload(CHAIN_ID, { ...transfer, recipient: world.dapp }),
    ]) {
      expect(world.receive(payload), payload).toMatch(ABORTED);
    }
    expect(world.ask(calls.totalSupply())).toBe(1000n);
    expect(world.receive(valid)).toBe('delivered');
  });

  test('trap 8: amounts beyond 128 bits arrive, leave and come back exactly', () => {
    const world = new TokenWorld();
    const amount = 2n ** 200n + 1n;
    world.arrive(amount);
    world.answer(world.transfer(amount), false);
    expect(world.tokens()).toBe(amount + 1000n);
  });
});

describe('refunds', () => {
  test('trap 2: a failure is refunded whatever changed meanwhile, and needs no coins', () => {
    const world = new TokenWorld();
    world.run(calls.setRateLimits(EVM_CHAIN_ID, 1000n, 0n, 86_400));
    const id = world.transfer(1000n);
    world.run(calls.pause());
    world.run(calls.setContractOnChain(EVM_CHAIN_ID, ''));
    world.run(calls.setGateway(world.deployGateway()));
    world.exec(gateway.calls.setHandlerCoins(0n));
    world.chain.setBalance(world.dapp, 0n);

    world.answer(id, false);

    expect(world.tokens()).toBe(1000n);
    expect(world.ask(calls.transferOf(id)).state).toBe('Refunded');
  });

  test('trap 2: a transfer is settled once, even by a gateway that repeats itself', () => {
    const world = new TokenWorld();
    world.run(calls.setConfirmsDelivery(EVM_CHAIN_ID, true));
    const [refunded, delivered] = [world.transfer(1n), world.transfer(20n)];
    expect(world.sent(delivered).ackType).toBe(3);
    world.answer(refunded, false);
    world.answer(delivered, true, DELIVERED);
    expect(world.ask(calls.transferOf(delivered)).state).toBe('Delivered');

    for (const id of [refunded, delivered, 99n]) {
      const { name, parameter } = calls.iAck(id, false, getBytes('0x'));
      expect(() => world.chain.read(world.dapp, name, parameter, { from: world.gateway })).toThrow(
        'no transfer is waiting',
      );
    }
    expect(world.tokens()).toBe(980n);
  });

  test("the success that Router's Gateway reports for a peer without code is refunded", () => {
    const world = new TokenWorld();
    world.answer(world.transfer(7n), true, '0x');
    expect(world.tokens()).toBe(1000n);
  });

  test("a sender's refunds are listed in their order, a page at a time", () => {
    const world = new TokenWorld();
    const [a, b, c, pending] = [1, 2, 3, 4].map(() => world.transfer(1n));
    const page = (afterId, limit, sender = world.user) =>
      world.ask(calls.refundsAfter(sender, afterId, limit));
    expect(page(0n, 9)).toEqual([]);
    for (const id of [c, a, b]) world.answer(id, false);

    expect([page(0n, 2), page(a, 2), page(b, 2), page(0n, 9, world.owner)]).toEqual([
      [c, a],
      [b],
      [],
      [],
    ]);
    expect(() => page(pending, 1)).toThrow('not a refund of this sender');
    expect(() => page(a, 1, world.owner)).toThrow('not a refund of this sender');
    expect(() => page(0n, 101)).toThrow('at most 100');
  });
});

describe('contracts as users', () => {
  async function withClient() {
    const { abi, bytecode: code } = await compileContract(
      `${import.meta.dirname}/../assembly/token-client.ts`,
    );
    const world = new TokenWorld();
    const client = world.deploy(code, encodeCall(abi, 'constructor', [world.dapp]));
    const use = (name, ...args) => world.exec(encodeCall(abi, name, args), { to: client });
    return { world, client, use, ask: (name) => world.read(encodeCall(abi, name, []), client) };
  }

  test('a receiver is told of its transfer, and undoes it by aborting or burning its gas', async () => {
    const { world, client, ask } = await withClient();
    const arrive = (recipient, data) =>
      world.arrive(9n, { recipient, call: { sender: EVM_DAPP, data } });

    expect(arrive(client, '0x')).toMatch(ABORTED);
    expect(arrive(client, '0xff')).toMatch(ABORTED);
    expect(arrive(world.user, '0x01')).toMatch(ABORTED);
    expect(arrive(world.probe, '0x01')).toMatch(ABORTED);
    expect(world.ask(calls.totalSupply())).toBe(1000n);

    expect(arrive(client, '0x1234')).toBe('delivered');
    expect(world.tokens(client)).toBe(9n);
    expect(ask('lastCall')).toEqual({
      caller: world.dapp,
      srcChainId: EVM_CHAIN_ID,
      sender: EVM_DAPP,
      amount: 9n,
      data: getBytes('0x1234'),
    });
  });

  test('a sending contract learns of its refunds with nobody calling it', async () => {
    const { world, client, use, ask } = await withClient();
    world.run(calls.mint(client, 3n));
    use('topUpSchedule', 5n * MAS);
    use('watchRefunds');
    const [first, , third] = [1, 2, 3].map(() => use('send', 1n, EVM_CHAIN_ID, EVM_USER));

    for (const id of [third, first]) {
      world.answer(id, false);
      world.chain.advance({ minutes: 2 });
    }

    expect(ask('refundsSeen')).toEqual([third, first]);
  });
});

describe("the owner's limits", () => {
  test('rate limits refill evenly, and setting them again does not refill', () => {
    const world = new TokenWorld();
    const available = () => world.ask(calls.availableOf(EVM_CHAIN_ID));
    expect(available()).toEqual({ outbound: MaxUint256, inbound: MaxUint256 });
    world.run(calls.setRateLimits(EVM_CHAIN_ID, 100n, 30n, 100 * 3600));
    expect(world.ask(calls.rateLimitsOf(EVM_CHAIN_ID))).toEqual({
      outboundCapacity: 100n,
      inboundCapacity: 30n,
      windowSeconds: 360_000,
    });

    world.transfer(100n);
    expect(() => world.transfer(1n)).toThrow('over the rate limit');
    expect(world.arrive(31n)).toMatch(ABORTED);
    expect(world.arrive(30n)).toBe('delivered');

    world.chain.advance({ hours: 20 });
    expect(available()).toEqual({ outbound: 20n, inbound: 6n });
    world.run(calls.setRateLimits(EVM_CHAIN_ID, 100n, 10n, 100 * 3600));
    expect(available()).toEqual({ outbound: 20n, inbound: 0n });
    world.chain.advance({ days: 365 });
    expect(available()).toEqual({ outbound: 100n, inbound: 10n });
    world.run(calls.setRateLimits(EVM_CHAIN_ID, 0n, 0n, 0));
    expect(available().outbound).toBe(MaxUint256);
  });

  test('impossible limits are refused, as in Solidity', () => {
    const world = new TokenWorld();
    expect(() => world.run(calls.setRateLimits('5', 1n, 0n, 0))).toThrow('needs a window');
    expect(() => world.run(calls.setRateLimits('5', 0n, 2n ** 96n, 1))).toThrow('below 2^96');
    expect(() => world.run(calls.setRateLimits('5', 0n, 0n, 2 ** 24))).toThrow('below 2^24');
    expect(() => world.run(calls.setRateLimits('5', 0n, 0n, 0), world.user)).toThrow(
      'not the owner',
    );
  });

  test('the cap binds the owner, but no arrival or refund', () => {
    const world = new TokenWorld({ cap: 10n });
    world.arrive(50n);
    const id = world.transfer(60n);
    expect(() => world.run(calls.mint(world.user, 1n))).toThrow('cap');
    world.answer(id, false);
    expect([world.tokens(), world.ask(calls.minted()), world.ask(calls.cap())]).toEqual([
      60n,
      10n,
      10n,
    ]);

    const uncapped = new TokenWorld();
    expect(() => uncapped.run(calls.mint(world.user, 2n ** 224n))).toThrow('cap');
    expect(() => uncapped.run(calls.mint(world.user, 1n), world.user)).toThrow('not the owner');
  });

  test('whoever deploys a token for someone else gets no rights in it', () => {
    const world = new TokenWorld();
    const to = world.deploy(bytecode, init('Other', 'OTH', 6, 0n, world.gateway, world.user));
    expect(() => world.exec(calls.mint(world.owner, 1n), { to })).toThrow('not the owner');
    expect(world.read(calls.owner(), to)).toBe(world.user);
  });
});

test("massa-web3's MRC20 wrapper and the generated client see the same token", async () => {
  const world = new TokenWorld();
  const provider = await providerFor(world.chain, 2);
  const wrapper = new MRC20(provider, world.dapp);

  const { events } = await new XERC20Client(provider, world.dapp).transferCrossChain(
    400n,
    EVM_CHAIN_ID,
    EVM_USER,
  );
  await (await wrapper.transfer(world.owner, 50n)).waitFinalExecution();

  expect(events.map(({ name }) => name)).toContain('TransferSent');
  expect(
    await Promise.all([
      wrapper.name(),
      wrapper.symbol(),
      wrapper.decimals(),
      wrapper.totalSupply(),
    ]),
  ).toEqual(['Token', 'TOK', 18, 600n]);
  expect(await wrapper.balancesOf([world.user, world.owner])).toEqual([
    { address: world.user, balance: 550n },
    { address: world.owner, balance: 50n },
  ]);
});
