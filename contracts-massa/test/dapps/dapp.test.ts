import { getRequestMetadata } from '@trestle/protocol';
import {
  concat,
  getAddress,
  getBytes,
  hexlify,
  id,
  toBeHex,
  toUtf8Bytes,
  ZeroAddress,
} from 'ethers';
import { expect, test } from 'vitest';

import * as gateway from '../../generated/gateway.ts';
import { bytecode } from '../../generated/ping-pong.bytecode.ts';
import { calls, init } from '../../generated/ping-pong.ts';
import { ABORTED, coder, DappWorld, EVM_CHAIN_ID, EVM_DAPP, EVM_USER } from './world.ts';

const start = () => new DappWorld(bytecode, init);
const wrapped = (text) => coder.encode(['bytes'], [toUtf8Bytes(text)]);
const HELLO = toUtf8Bytes('héllo');

test('a ping goes to the peer, and its pong is kept by id', () => {
  const world = start();
  const requestId = world.run(calls.ping(EVM_CHAIN_ID, 'héllo'), world.user);

  expect(world.sent(requestId)).toMatchObject({
    handler: EVM_DAPP,
    payload: hexlify(HELLO),
    ackType: 3,
    isReadCall: false,
  });
  world.answer(requestId, true, wrapped('pong: héllo'));
  expect(world.ask(calls.pongOf(requestId))).toBe('pong: héllo');
});

test("the peer's ping is answered, by a dapp that holds no MAS", () => {
  const world = start();
  world.chain.setBalance(world.dapp, 0n);

  expect(world.receive(HELLO)).toBe('delivered');
  expect(world.ask(calls.lastPing())).toBe('héllo');
  expect(hexlify(world.read(gateway.calls.outcomeOf(EVM_CHAIN_ID, 1n)).execData)).toBe(
    wrapped('pong: héllo'),
  );
});

test("requests carry their destination's default gas, or the owner's gas and module", () => {
  const world = start();
  const ping = (chainId) => world.sent(world.run(calls.ping(chainId, '')));
  world.run(calls.setContractOnChain('massa:5', world.probe));

  expect(ping(EVM_CHAIN_ID)).toMatchObject({
    destGasLimit: 300_000n,
    ackGasLimit: 300_000_000n,
    asmAddress: '',
  });
  expect(ping('massa:5')).toMatchObject({ destGasLimit: 300_000_000n, handler: world.probe });

  world.run(calls.setRoute(EVM_CHAIN_ID, 7n, 8n, EVM_USER));
  const module = EVM_USER.toLowerCase();
  expect(ping(EVM_CHAIN_ID)).toMatchObject({
    destGasLimit: 7n,
    ackGasLimit: 8n,
    asmAddress: module,
  });
  expect(world.ask(calls.routeOf(EVM_CHAIN_ID))).toEqual({
    destGasLimit: 7n,
    ackGasLimit: 8n,
    securityModule: module,
  });
  expect(() => world.run(calls.setRoute(EVM_CHAIN_ID, 0n, 2n ** 32n, ''))).toThrow('below 2^32');
});

test('getRequestMetadata gives the same bytes as in TypeScript', () => {
  const fields = {
    destGasLimit: 1n,
    destGasPrice: 2n,
    ackGasLimit: 3n,
    ackGasPrice: 4n,
    relayerFees: 2n ** 100n,
    ackType: 1,
    isReadCall: true,
    asmAddress: EVM_USER,
  };
  expect(hexlify(start().ask(calls.getRequestMetadata(...Object.values(fields))))).toBe(
    getRequestMetadata(fields),
  );
});

test('only the gateway delivers or acknowledges, and only the peer of that chain is heard', () => {
  const world = start();
  expect(() => world.run(calls.iReceive(EVM_DAPP, HELLO, EVM_CHAIN_ID))).toThrow(
    'Only the gateway',
  );
  expect(() => world.run(calls.iAck(1n, true, HELLO))).toThrow('Only the gateway');

  expect(world.receive(HELLO, { sender: EVM_USER })).toMatch(ABORTED);
  expect(world.receive(HELLO, { srcChainId: '5' })).toMatch(ABORTED);
  expect(world.receive(HELLO, { srcChainId: '5', sender: '' })).toMatch(ABORTED);
  world.run(calls.setContractOnChain(EVM_CHAIN_ID, ''));
  expect(world.receive(HELLO)).toMatch(ABORTED);
});

test('trap 4: an EVM peer matches in any case, and a Massa peer only exactly', () => {
  const world = start();
  world.run(calls.setContractOnChain(EVM_CHAIN_ID, EVM_USER));
  expect(world.ask(calls.ourContractOnChains(EVM_CHAIN_ID))).toBe(EVM_USER.toLowerCase());
  expect(world.receive(HELLO, { sender: EVM_USER })).toBe('delivered');
  expect(world.receive(HELLO, { sender: EVM_USER.toLowerCase() })).toBe('delivered');

  world.run(calls.setContractOnChain('massa:5', world.probe));
  expect(world.receive(HELLO, { srcChainId: 'massa:5', sender: world.probe })).toBe('delivered');
  expect(
    world.receive(HELLO, { srcChainId: 'massa:5', sender: world.probe.toLowerCase() }),
  ).toMatch(ABORTED);
});

test('trap 5: any chain can be enrolled, but no name or typo', () => {
  const world = start();
  world.run(calls.setContractOnChain('43113', EVM_USER));
  expect(world.sent(world.run(calls.ping('43113', ''))).destChainId).toBe('43113');
  expect(() => world.run(calls.ping('43131', ''))).toThrow('no peer is enrolled');

  for (const chainId of ['', 'fuji', '01', '1 ', '-1', 'massa:', 'Massa:77', '1'.repeat(21)]) {
    expect(() => world.run(calls.setContractOnChain(chainId, EVM_USER))).toThrow('a chain id is');
  }
});

test('a peer must be a contract address of its chain', () => {
  const world = start();
  const enrol = (chainId, peer) => () => world.run(calls.setContractOnChain(chainId, peer));
  expect(enrol('5', world.probe)).toThrow('0x and 40 hex digits');
  expect(enrol('5', ZeroAddress)).toThrow('zero address');
  expect(enrol('massa:5', EVM_USER)).toThrow('starts with AS');
  expect(enrol('massa:5', world.user)).toThrow('starts with AS');
  expect(enrol('massa:5', world.probe.slice(0, -1))).toThrow('not a Massa address');
});

test('the checksum of an EVM address is judged as ethers does', () => {
  const world = start();
  const enrol = (peer) => () => world.run(calls.setContractOnChain('5', peer));
  for (let i = 0; i < 12; i++) {
    const address = getAddress(id(`address ${i}`).slice(0, 42));
    const mistyped = address.replace(/[a-f]/, (letter) => letter.toUpperCase());
    expect(() => getAddress(mistyped)).toThrow('checksum');
    expect(enrol(mistyped)).toThrow('checksum is wrong');
    expect(enrol(address)).not.toThrow();
    expect(enrol(`0x${address.slice(2).toUpperCase()}`)).not.toThrow();
  }
});

test("trap 7: the gateway's fee stops neither deployment nor registration, and the sender pays it", () => {
  const world = start();
  world.exec(gateway.calls.setBridgeFees(5000n));
  const dapp = world.deploy(bytecode, init(world.gateway, world.owner));
  world.exec(calls.setDappMetadata('payer'), { to: dapp });
  expect(world.read(calls.feePayer(), dapp)).toBe('payer');
  expect(world.log().at(-1).feePayer).toMatchObject({ feePayer: 'payer' });

  expect(world.cost(world.dapp, () => world.run(calls.ping(EVM_CHAIN_ID, ''), world.user))).toBe(
    0n,
  );
  expect(world.read(gateway.calls.collectedFees())).toBe(10_000n);

  world.exec(calls.setGateway(world.deployGateway()), { to: dapp });
  expect(world.read(calls.feePayer(), dapp)).toBe('');
});

test('trap 8: ownership goes only to an address, and only when accepted', () => {
  const world = start();
  expect(() => world.run(calls.transferOwnership('nobody'))).toThrow(/address/i);
  world.run(calls.transferOwnership(world.user));
  expect(world.ask(calls.owner())).toBe(world.owner);
  world.run(calls.acceptOwnership(), world.user);
  expect(world.ask(calls.owner())).toBe(world.user);
});

test("the settings are the owner's", () => {
  const world = start();
  for (const call of [
    calls.setGateway(world.gateway),
    calls.revokeGateway(world.gateway),
    calls.setContractOnChain('5', ''),
    calls.setRoute('5', 1n, 1n, ''),
    calls.setConfirmsDelivery('5', true),
    calls.setDappMetadata(''),
    calls.setPauser(world.user),
    calls.unpause(),
  ]) {
    expect(() => world.run(call, world.user), call.name).toThrow('not the owner');
  }
});

test('a pause stops sending and receiving, but not acknowledgements', () => {
  const world = start();
  const requestId = world.run(calls.ping(EVM_CHAIN_ID, ''));
  world.run(calls.setPauser(world.user));
  world.run(calls.pause(), world.user);

  expect(() => world.run(calls.ping(EVM_CHAIN_ID, ''))).toThrow('paused');
  expect(world.receive(HELLO)).toMatch(ABORTED);
  world.answer(requestId, true, wrapped('pong'));
  expect(world.ask(calls.pongOf(requestId))).toBe('pong');
});

test('a former gateway only acknowledges, and only until it is revoked', () => {
  const world = start();
  const [first, second] = [1, 2].map(() => world.run(calls.ping(EVM_CHAIN_ID, '')));
  world.run(calls.setGateway(world.deployGateway()));
  expect(world.run(calls.ping(EVM_CHAIN_ID, ''))).toBe(2n ** 48n + 1n);
  expect(world.receive(HELLO)).toMatch(ABORTED);
  world.answer(first, true, wrapped('late'));
  expect(world.ask(calls.pongOf(first))).toBe('late');

  world.run(calls.revokeGateway(world.gateway));
  world.answer(second, true, wrapped('too late'));
  expect(world.ackStage(second)).toBe('Retryable');
  world.run(calls.setGateway(world.gateway));
  expect(world.run(calls.ping(EVM_CHAIN_ID, ''))).toBe(3n);
});

test('only a gateway can be set, and only a former one revoked', () => {
  const world = start();
  expect(() => world.run(calls.setGateway(world.user))).toThrow('not a gateway');
  expect(() => world.run(calls.setGateway(world.dapp))).toThrow('not a gateway');
  expect(() => world.run(calls.revokeGateway(world.gateway))).toThrow('only a former gateway');
});

test('a success with no result is a failure, and a result cut short is kept', () => {
  const world = start();
  const [empty, cut] = [1, 2].map(() => world.run(calls.ping(EVM_CHAIN_ID, '')));
  world.answer(empty, true, '0x');
  expect(world.chain.events({ emitter: world.dapp }).at(-1).data).toMatch(/^PingFailed:/);
  world.answer(
    cut,
    true,
    concat([toBeHex(32, 32), toBeHex(9000, 32), getBytes(toUtf8Bytes('cut'))]),
  );
  expect(world.ask(calls.pongOf(cut))).toBe('cut');
});
