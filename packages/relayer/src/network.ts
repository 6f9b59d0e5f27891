import type { Chain, GatewayLocation, GatewayPort, SentRequest } from '@trestle/chains';
import { connectGateway } from '@trestle/chains/gateway/connect';
import type { Delivery } from '@trestle/protocol';

import type { Consultation } from './policy.ts';

export interface RelayedChain {
  node: Chain;
  gateway: GatewayLocation;
  /** Oldest first. A request sent before `retiredAtSec` is still delivered to that gateway. */
  retiredGateways?: readonly (GatewayLocation & { retiredAtSec: number })[];
  /** The most to pay: wei for each unit of gas, or nanoMAS for an operation. */
  feeCap?: bigint;
}

export interface Gateway {
  /** `<chain id>/<address>`. */
  key: string;
  node: Chain;
  port: GatewayPort;
  /** Infinity for the one in use. */
  retiredAtSec: number;
}

/** Every validator and courier of a network must be given the same rules. */
export interface NetworkRules {
  /** Which requests are delivered without waiting for finality: see `early.ts`. */
  deliversEarly?: (request: SentRequest) => boolean;
  /** Which deliveries wait for an oracle's answer, and carry it. */
  consults?: (request: SentRequest) => Consultation | undefined;
  /** Which deliveries wait while their handler is `paused`, where others would fail. */
  waitsOutPause?: (delivery: Delivery) => boolean;
  /** Lets a test network spoil a delivery before it is signed. */
  amendDelivery?: (delivery: Delivery) => Delivery;
}

/** The chains and gateways that validators and couriers work on. */
export class Network {
  readonly chains: ReadonlyMap<string, RelayedChain>;
  readonly gateways: readonly Gateway[];
  readonly rules: NetworkRules;

  constructor(chains: readonly RelayedChain[], rules: NetworkRules = {}) {
    this.chains = new Map(chains.map((chain) => [chain.node.id, chain]));
    this.rules = rules;
    this.gateways = chains.flatMap(({ node, gateway, retiredGateways = [] }) =>
      [...retiredGateways, { ...gateway, retiredAtSec: Infinity }].map((location) => {
        const port = connectGateway(node, location);
        return {
          key: `${node.id}/${port.address}`,
          node,
          port,
          retiredAtSec: location.retiredAtSec,
        };
      }),
    );
  }

  gateway(key: string | undefined): Gateway | undefined {
    return this.gateways.find((gateway) => gateway.key === key);
  }

  /** Oldest first. */
  gatewaysOn(chainId: string): Gateway[] {
    return this.gateways.filter(({ node }) => node.id === chainId);
  }

  /** The one gateway that may run a request. Undefined if its destination is not in this network. */
  destinationOf({ destChainId, timeSec }: SentRequest): Gateway | undefined {
    return this.gatewaysOn(destChainId).find(({ retiredAtSec }) => timeSec < retiredAtSec);
  }

  /** A chain's name, or its id if it is not in this network. */
  nameOf(chainId: string): string {
    return this.chains.get(chainId)?.node.name ?? chainId;
  }
}
