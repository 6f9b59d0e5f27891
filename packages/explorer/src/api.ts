// What the server tells the page. Amounts are whole numbers of the smallest unit, as decimal text.
import type { Finding } from '@trestle/deploy/engine/step';
import type { Fate } from '@trestle/massa-vm';
import type { MessageView, Page, Summary } from '@trestle/relayer/status/schema';

export type { Fate, Finding, MessageView };

export interface Unit {
  symbol: string;
  decimals: number;
}

export interface Place {
  chain: string;
  app: string;
}

/** Two contracts that should each name the other as their peer. */
export type PeerLink = [Place, Place];

export type DeliveryMode = 'normal' | 'hold' | 'fail';

export interface Overview {
  /** By the network's clock. */
  nowSec: number;
  chains: { name: string; id: string }[];
  /** The contracts that send tokens across chains. */
  tokens: (Place & Unit)[];
  /** What this explorer cannot see. */
  notice?: string;
  /** Present on the local network alone. */
  local?: { deliveries: DeliveryMode };
}

export interface MessageDetail extends MessageView {
  /** What the payload and the returned data say, as far as they can be read. */
  decoded: { label: string; value: string }[];
}

export type Health = 'Idle' | 'Healthy' | 'Unguarded' | 'Failing' | 'Overdue' | 'OutOfFunds';

export interface Schedule extends Place {
  address: string;
  /** Absent if the node could not be read. */
  status?: {
    health: Health;
    jobs: number;
    failingJobs: number;
    nextRunSec?: number;
    watchdogSec?: number;
    fundsNanoMas: string;
    costPerDayNanoMas: string;
    fundedUntilSec?: number;
  };
  error?: string;
}

export interface ScheduledCall {
  /** Its place among all that were ever scheduled. */
  index: number;
  id: string;
  kind: 'message' | 'deferred';
  /** An application's name, or else an address. */
  sender: string;
  target: string;
  function: string;
  fate: Fate;
  scheduledSec: number;
  dueSec: number;
  expiresSec: number;
  fateSec: number;
  feeNanoMas: string;
  coinsNanoMas: string;
  maxGas: string;
  /** The contract whose change it waits for. */
  watches?: string;
  error?: string;
}

export interface Supply extends Unit {
  app: string;
  /** `amount` is absent if the node could not be read. */
  chains: { chain: string; amount?: string }[];
  lockboxes: { chain: string; amount?: string; decimals: number }[];
  /** Absent if the messages could not be read. */
  inFlight?: { amount: string; transfers: number; isPartial: boolean };
}

export interface Topology {
  chains: {
    name: string;
    id: string;
    contracts: { app: string; contract: string; address: string }[];
  }[];
  links: PeerLink[];
  findings: Finding[];
  /** Whether all of the config was compared, or only the peers. */
  checked: 'config' | 'peers';
}

export interface Stream {
  id: number;
  payee: string;
  status: 'Pending' | 'Streaming' | 'Paused' | 'Ended' | 'Cancelled';
  payPerMonth: string;
  startSec: number;
  endSec?: number;
  owed: string;
  paid: string;
  asOfSec: number;
  remarks: string;
  payTo: { chain: string; address: string };
  nextPaydaySec?: number;
}

export interface Payout {
  id: number;
  streamId: number;
  timeSec: number;
  to: { chain: string; address: string };
  amount: string;
  state: 'paid' | 'under-way' | 'returned' | 'unknown';
  messageId?: string;
}

export interface Payroll extends Unit {
  app: string;
  /** Every payroll of the network. */
  apps: string[];
  address: string;
  asOfSec: number;
  balance: string;
  debt: string;
  payPerMonth: string;
  runsDrySec?: number;
  /** The debt from now on if nothing were paid out. It is straight between the points. */
  forecast: { timeSec: number; debt: string }[];
  streamCount: number;
  streams: Stream[];
  nextStreams?: string;
  payouts: Payout[];
  nextPayouts?: string;
}

/** `GET api/<network>/<view>`. */
export interface Views {
  overview: Overview;
  summary: Summary;
  messages: Page;
  message: MessageDetail;
  schedules: Schedule[];
  topology: Topology;
  supplies: Supply[];
  payroll: Payroll | null;
}

/** The same, on the local network alone. */
export interface LocalViews {
  calls: { calls: ScheduledCall[]; next?: string };
  call: ScheduledCall & { trace: string[] };
}

/** The bodies of `POST api/<network>/<action>`, on the local network alone. */
export interface Actions {
  advance: { seconds: number };
  deliveries: { mode: DeliveryMode };
  /** One held message, while the others stay held. */
  release: { id: string; outcome: 'deliver' | 'fail' };
  transfer: { token: string; amount: string; from: string; to: string; recipient?: string };
  withdraw: { app: string; streamId: number };
}

export interface Done {
  /** What happened, as a sentence. */
  text: string;
  transaction?: string;
}
