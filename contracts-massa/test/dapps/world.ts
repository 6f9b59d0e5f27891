import { decodeRequestMetadata, decodeRequestPacket } from '@trestle/protocol';
import { encodeTransferPayload } from '@trestle/protocol/transfer';
import { AbiCoder, hexlify } from 'ethers';

import * as gateway from '../../generated/gateway.ts';
import { bytecode as tokenCode } from '../../generated/xerc20.bytecode.ts';
import * as xerc20 from '../../generated/xerc20.ts';
import { CHAIN_ID, EVM_CHAIN_ID, EVM_DAPP, World } from '../gateway/world.ts';

export { ABORTED, CHAIN_ID, EVM_CHAIN_ID, EVM_DAPP } from '../gateway/world.ts';

/** From EIP-55. */
export const EVM_USER = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed';
export const coder = AbiCoder.defaultAbiCoder();

/** One dapp on the real gateway, with a peer on an EVM chain whose part the test plays. */
export class DappWorld extends World {
  readonly dapp: string;

  constructor(code, init) {
    super();
    this.dapp = this.deploy(code, init(this.gateway, this.owner));
    this.run(xerc20.calls.setContractOnChain(EVM_CHAIN_ID, EVM_DAPP));
  }

  run(call, from = this.owner) {
    return this.exec(call, { to: this.dapp, from });
  }

  ask(call) {
    return this.read(call, this.dapp);
  }

  /** A request as the gateway recorded it. */
  sent(requestId) {
    const { metadata, packet, destChainId } = this.read(gateway.calls.sentRequest(requestId));
    return { destChainId, ...decodeRequestMetadata(metadata), ...decodeRequestPacket(packet) };
  }

  /** Delivers a payload, from the peer unless `fields` say otherwise, and returns its fate. */
  receive(payload, fields = {}) {
    const delivery = this.delivery({ handler: this.dapp, payload: hexlify(payload), ...fields });
    this.deliver(delivery);
    return this.fate(delivery);
  }

  answer(requestId, success, data = '0x', fields = {}) {
    this.acknowledge(this.ack(requestId, { sender: this.dapp, success, data, ...fields }));
  }
}

/** An XERC20 of 18 decimals. `user` holds 1000 units unless the cap is lower. */
export class TokenWorld extends DappWorld {
  constructor({ cap = 0n, code = tokenCode } = {}) {
    super(code, (address, owner) => xerc20.init('Token', 'TOK', 18, cap, address, owner));
    this.run(xerc20.calls.mint(this.user, cap === 0n ? 1000n : cap));
  }

  transfer(amount, recipient = EVM_USER, chainId = EVM_CHAIN_ID) {
    return this.run(xerc20.calls.transferCrossChain(amount, chainId, recipient), this.user);
  }

  arrive(amount, fields = {}) {
    return this.receive(
      encodeTransferPayload(CHAIN_ID, { decimals: 18, amount, recipient: this.user, ...fields }),
    );
  }

  tokens(account = this.user) {
    return this.ask(xerc20.calls.balanceOf(account));
  }
}
