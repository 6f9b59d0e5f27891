import { describe, expect, test } from 'vitest';

import { bytecode as vaultCode } from '../../generated/asset-vault.bytecode.ts';
import * as vault from '../../generated/asset-vault.ts';
import { bytecode as delayCode } from '../../generated/delay-module.bytecode.ts';
import * as delay from '../../generated/delay-module.ts';
import { calls } from '../../generated/gateway.ts';
import { calls as probeCalls } from '../../generated/gateway-probe.ts';
import { bytecode as tokenCode } from '../../generated/route-token.bytecode.ts';
import * as token from '../../generated/route-token.ts';
import { ABORTED, World } from './world.ts';

class RouteWorld extends World {
  readonly token = this.deploy(tokenCode, token.init('Route', 'ROUTE', this.owner));
  readonly vault = this.deploy(vaultCode, vault.init(this.gateway, this.token));

  constructor() {
    super();
    this.setMinting(true);
    this.exec(calls.setVault(this.vault));
    this.exec(token.calls.mint(this.probe, 100n), { to: this.token });
    this.exec(probeCalls.approve(this.token, this.vault, 60n), { to: this.probe });
  }

  setMinting(allowed: boolean) {
    this.exec(token.calls.setMinter(this.vault, allowed), { to: this.token });
  }

  tokensOf(address: string) {
    return this.read(token.calls.balanceOf(address), this.token);
  }
}

describe('routeAmount', () => {
  test('is burned only as far as the sender approved the vault', () => {
    const world = new RouteWorld();
    world.send({ routeAmount: 60n });
    expect(() => world.send({ routeAmount: 1n })).toThrow('insufficient allowance');
    expect(world.read(token.calls.totalSupply(), world.token)).toBe(40n);
    expect(world.unclaimed()).toBe(0n);
  });

  test('is minted once for each of a full batch of aborting handlers', () => {
    const world = new RouteWorld();
    world.setMode('Revert');
    const routed = { routeAmount: 1n, routeRecipient: world.user, gasLimit: 2_100_000n };
    const items = Array.from({ length: 32 }, () =>
      world.delivery({ ...routed, payload: `0x${'ab'.repeat(1024)}` }),
    );
    world.deliver(...items);

    for (const item of items) expect(world.fate(item)).toMatch(ABORTED);
    expect(world.tokensOf(world.user)).toBe(32n);
    expect(world.chain.balanceOf(world.gateway)).toBe(0n);
  });

  test('and a module take none of the gas that the handler was promised', () => {
    const world = new RouteWorld();
    const module = world.deploy(delayCode, delay.init(world.owner, 0n));
    const fields = { module, routeAmount: 1n, routeRecipient: world.user, gasLimit: 451_000_000n };
    const delivery = world.delivery({ ...fields, payload: `0x${'ab'.repeat(4096)}` });
    world.setMode('Work');
    world.deliver(delivery);

    expect(world.fate(delivery)).toBe('delivered');
    expect(world.visits()[0].gas).toBeGreaterThan(delivery.gasLimit);
  });

  test('is minted once, however often the pool loses the messages of its failure', () => {
    const world = new RouteWorld();
    const delivery = world.delivery({ routeAmount: 5n, routeRecipient: world.user });
    world.setMode('Revert');
    world.exec(world.receiveCall([delivery]));
    world.chain.congest({ periods: 10 });
    world.chain.advance({ periods: 11 });
    expect([world.fate(delivery), world.tokensOf(world.user)]).toEqual(['pending', 0n]);

    // The handler has had its turn: what is left is the mint, and the failure.
    world.setMode('Accept');
    world.chain.congest({ periods: 3 });
    for (let i = 0; i < 2; i++) world.exec(calls.push([world.progress(delivery).reference], 0n));
    world.chain.advance({ periods: 4 });

    expect(world.fate(delivery)).toMatch(ABORTED);
    expect([world.tokensOf(world.user), world.visits()]).toEqual([5n, []]);
  });

  test('that cannot be minted leaves its request unspent', () => {
    const world = new RouteWorld();
    const delivery = world.delivery({ routeAmount: 5n, routeRecipient: world.user });
    world.setMinting(false);
    expect(world.cost(world.courier, () => world.deliver(delivery))).toBe(0n);
    expect([world.fate(delivery), world.visits()]).toEqual(['absent', []]);

    world.setMinting(true);
    world.deliver(delivery);
    expect([world.fate(delivery), world.tokensOf(world.user)]).toEqual(['delivered', 5n]);
  });

  test.each(['Accept', 'Revert'] as const)('is refunded once by an ack (%s)', (mode) => {
    const world = new RouteWorld();
    const id = world.send({ routeAmount: 60n });
    const ack = world.ack(id, { success: false, routeRefund: 60n });
    world.setMode(mode);
    world.acknowledge(ack);
    expect(world.tokensOf(world.probe)).toBe(100n);

    world.setMode('Accept');
    world.acknowledge(ack);
    if (mode === 'Revert') world.exec(calls.retryAck(id));
    expect([world.tokensOf(world.probe), world.visits().length]).toEqual([100n, 1]);
  });

  test('is moved by nobody but the gateway', () => {
    const world = new RouteWorld();
    const [toVault, toToken] = [{ to: world.vault }, { to: world.token, from: world.user }];
    expect(() => world.exec(vault.calls.handleWithdraw(1n, world.user), toVault)).toThrow(
      'Only the gateway',
    );
    expect(() => world.exec(vault.calls.deposit(1n, world.probe), toVault)).toThrow(
      'Only the gateway',
    );
    expect(() => world.exec(token.calls.mint(world.user, 1n), toToken)).toThrow('not a minter');
    expect(() => world.exec(token.calls.setMinter(world.user, true), toToken)).toThrow(
      'not the owner',
    );
    expect(() => world.exec(token.calls.burnFrom(world.probe, 1n), toToken)).toThrow('allowance');
  });
});
