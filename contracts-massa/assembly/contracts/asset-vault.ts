import { Address, Coins, Item, remote, u256 } from '@trestle/massa-std/assembly';

interface MintableToken {
  mint(recipient: Address, amount: u256): void;
  burnFrom(holder: Address, amount: u256): void;
}

/** Burns and mints the token that travels as `routeAmount`. It must be one of the token's minters. */
@contract({ name: 'asset-vault', version: 1 })
export class AssetVault {
  gatewayAddress: Item<Address> = new Item<Address>('gateway');
  tokenAddress: Item<Address> = new Item<Address>('token');

  @init
  create(gateway: Address, token: Address): void {
    this.gatewayAddress.save(gateway);
    this.tokenAddress.save(token);
  }

  /** Burns from the caller of `iSend`, who must have given the vault an allowance. */
  @gateway
  deposit(amount: u256, from: Address): void {
    remote<MintableToken>(this.routeToken(), Coins.available()).burnFrom(from, amount);
  }

  /** Mints what a delivery carries, or what an ack refunds. */
  @gateway
  handleWithdraw(amount: u256, recipient: Address): void {
    remote<MintableToken>(this.routeToken(), Coins.available()).mint(recipient, amount);
  }

  /** The only caller that the vault obeys. */
  @query
  gateway(): Address {
    return this.gatewayAddress.load();
  }

  /** The token that it burns and mints. */
  @query
  routeToken(): Address {
    return this.tokenAddress.load();
  }

  trustedGateway(): Address {
    return this.gateway();
  }
}
