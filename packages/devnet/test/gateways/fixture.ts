import type { Account, Chain, GatewayPort } from '@trestle/chains';
import type { RequestKey, Valset } from '@trestle/protocol';

export const DELAY_SECONDS = 600;
export const LIFETIME_SECONDS = 3_600;
export const PROBE_ROUTE_TOKENS = 1_000n;

export interface ProbeRequest {
  destChainId: string;
  /** Hex, as is the packet. */
  metadata: string;
  packet: string;
  routeAmount: bigint;
  routeRecipient: string;
  /** Pay one unit less than the quote. */
  underpay?: boolean;
}

/** One gateway on a chain of its own, with a probe dapp, a vault and both security modules. */
export interface GatewayFixture {
  chain: Chain;
  port: GatewayPort;
  /** Funded, and owner of nothing. */
  courier: Account;
  /** An address that holds no route tokens. */
  stranger: string;
  /** A well-formed contract address with no code. */
  nowhere: string;

  /** Sends what it is told to, echoes each payload, and holds {@link PROBE_ROUTE_TOKENS} that the vault may burn. */
  probe: {
    address: string;
    /** Pays the gateway's quote. Rejects if the gateway refuses. */
    send(request: ProbeRequest): Promise<unknown>;
    setDappMetadata(feePayer: string): Promise<unknown>;
    /** How its `iReceive` and `iAck` behave from now on. */
    setMode(mode: 'accept' | 'revert' | 'burn-gas'): Promise<unknown>;
    received(): Promise<{ sender: string; srcChainId: string; payload: string }[]>;
    acked(): Promise<{ requestId: bigint; success: boolean; data: string }[]>;
  };

  /** Waits {@link DELAY_SECONDS}. */
  delayModule: string;
  veto(request: RequestKey): Promise<unknown>;
  /** Allows {@link LIFETIME_SECONDS}. */
  expiryModule: string;

  setPaused(paused: boolean): Promise<unknown>;
  setSendFee(fee: bigint): Promise<unknown>;
  /** The gateway's `iSendDefaultFee`. */
  sendFee(): Promise<bigint>;
  withdrawFeesTo(recipient: string): Promise<unknown>;
  routeBalanceOf(address: string): Promise<bigint>;
  routeSupply(): Promise<bigint>;

  /** Moves the chain's clock, running what falls due, and makes all of it final. */
  advance(seconds: number): Promise<unknown>;
  /** Returns to the state just after deployment. */
  reset(): Promise<unknown>;
}

export type StartFixture = (valset: Valset) => Promise<GatewayFixture>;
