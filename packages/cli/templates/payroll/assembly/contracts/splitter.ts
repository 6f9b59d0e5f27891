import { Address, Coins, Item, remote, selfAddress, u256 } from '@trestle/kit/assembly';
import { div } from '@trestle/kit/assembly/math/u256';
import { MRC20 } from '@trestle/kit/assembly/token/mrc20';

const MAX_MEMBERS = 20;

/** Shares the tokens that it is paid equally among a fixed team. */
@contract({ name: 'splitter', version: 1 })
export class Splitter {
  token: Item<Address> = new Item<Address>('token');
  team: Item<Address[]> = new Item<Address[]>('members');

  /** The members cannot be changed. */
  @init create(token: Address, members: Address[]): void {
    assert(members.length > 0 && members.length <= MAX_MEMBERS, 'Splitter: give 1 to 20 members');
    this.token.save(token);
    this.team.save(members);
  }

  /** Pays each member a share, and returns it. What does not divide waits for next time. Anyone may call. */
  @exec split(): u256 {
    const token = this.token.load();
    const members = this.members();
    const balance = remote<MRC20>(token).balanceOf(selfAddress());
    const share = div(balance, u256.fromI32(members.length));
    for (let i = 0; i < members.length; i++) {
      // The caller's coins pay for the storage of a new balance.
      remote<MRC20>(token, Coins.available()).transfer(members[i], share);
    }
    return share;
  }

  /** Who shares. */
  @query members(): Address[] {
    return this.team.load();
  }
}
