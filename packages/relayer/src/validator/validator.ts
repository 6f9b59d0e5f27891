import type { Batch, RefundingAck } from '@trestle/chains';
import { type Delivery, InputError, signHash, type Valset } from '@trestle/protocol';
import { computeAddress, SigningKey } from 'ethers';

import type { Gateway } from '../network.ts';
import { pauseCheck } from '../pauses.ts';
import {
  ackOf,
  type Answer,
  deliveryWith,
  digestOf,
  digestOfRequest,
  failure,
  type Handling,
  handlingOf,
  type Question,
  questionOf,
} from '../policy.ts';
import { sameMembers } from '../rotation.ts';
import { scanTask } from '../scanner.ts';
import { Service, type ServiceOptions, type Task } from '../service.ts';
import type { PinSlots } from '../store/pins.ts';
import type { Facts } from '../store/records.ts';
import type {
  AnswerRequest,
  AnswerResponse,
  Refusal,
  SignRequest,
  SignResponse,
  ValidatorApi,
  ValidatorInfo,
} from './api.ts';
import { Observer } from './observer.ts';
import type { Oracle } from './oracle.ts';

export interface ValidatorOptions extends ServiceOptions {
  /** An EVM private key. */
  secretKey: string;
  /** The one set that it agrees to rotate to. Its nonce is ignored. */
  approvedValset?: Valset;
  /** By destination, such as `oracle:web`. */
  oracles?: Readonly<Record<string, Oracle>>;
}

/** An item that the validator will sign once these are pinned. */
interface Vouched<Item> {
  id: string;
  item: Item;
  pins: Partial<PinSlots>;
}

type Verdict<Item> = Vouched<Item> | Refusal;

const UNSEEN = 'it has not seen the request as final';
const ENDED = 'the request has ended';
const DIFFERS = 'it has seen the message otherwise';

/** Signs what it has itself seen as final, and for each request one outcome only. */
export class Validator extends Service implements ValidatorApi {
  readonly address: string;
  protected readonly tasks: readonly Task[];
  readonly #key: SigningKey;
  readonly #approvedValset: Valset | undefined;
  readonly #observer: Observer;

  constructor(options: ValidatorOptions) {
    super(options);
    const { network, store } = options;
    this.address = validatorAddressOf(options.secretKey);
    this.#key = new SigningKey(options.secretKey);
    this.#approvedValset = options.approvedValset;
    this.#observer = new Observer(network, store, options.oracles ?? {});
    this.tasks = network.gateways.map((gateway) => scanTask(network, gateway, store));
  }

  async info(): Promise<ValidatorInfo> {
    const synced = [];
    for (const { key } of this.network.gateways) {
      if ((await this.store.records.position(key))?.synced) synced.push(key);
    }
    return { address: this.address, synced };
  }

  async answer({ ids }: AnswerRequest): Promise<AnswerResponse> {
    const known = await this.#facts(ids);
    const replies = ids.map(async (id) => {
      const facts = known.get(id);
      const question = facts && questionOf(facts.request, handlingOf(this.network, facts.request));
      if (!question) return { id, wait: facts ? DIFFERS : UNSEEN };
      if (facts.outcome) return { id, wait: ENDED };
      return { id, ...(await this.#observer.ask(id, question)) };
    });
    return { replies: await Promise.all(replies) };
  }

  async sign(request: SignRequest): Promise<SignResponse> {
    const gateway = this.network.gateway(request.gateway);
    if (!gateway) return refuseAll('the gateway is not in its record');
    if (request.type === 'rotation') {
      const { validators, powers, valsetNonce } = request;
      return this.#signRotation(gateway, {
        validators,
        powers: powers.map(BigInt),
        valsetNonce: BigInt(valsetNonce),
      });
    }

    const ids = request.items.map(({ id }) => id);
    if (new Set(ids).size < ids.length || ids.length > gateway.port.limits.maxBatchItems) {
      return refuseAll('the batch repeats a message or is too long');
    }
    const known = await this.#facts(ids);
    const pinned = await this.store.pins.load('handling', ids);
    const judge = <Item>(vouch: (facts: Facts, digest: string) => Promise<Verdict<Item>>) =>
      Promise.all(
        request.items.map(async ({ id, digest }) => {
          const facts = known.get(id);
          return facts ? vouch(facts, digest) : { id, reason: UNSEEN };
        }),
      );

    if (request.type === 'acks') {
      const verdicts = await judge((facts, digest) => this.#vouchForAck(gateway, facts, digest));
      return this.#commit(gateway, verdicts, (items) => ({ type: 'acks', items }));
    }
    const whyPaused = pauseCheck(this.network.rules, gateway);
    const verdicts = await judge<Delivery>(async (facts, digest) => {
      const verdict = await this.#vouchForDelivery(gateway, facts, digest, pinned.get(facts.id));
      const reason = 'item' in verdict && (await whyPaused(verdict.item));
      return reason ? { id: facts.id, reason } : verdict;
    });
    return this.#commit(gateway, verdicts, (items) => ({ type: 'deliveries', items }));
  }

  /** Only from gateways whose history it has read: further on there may be an ack that forbids a delivery. */
  async #facts(ids: readonly string[]): Promise<Map<string, Facts>> {
    const { synced } = await this.info();
    return new Map(
      [...(await this.store.records.facts(ids))].filter(([, { source }]) =>
        synced.includes(source),
      ),
    );
  }

  async #vouchForDelivery(
    gateway: Gateway,
    { id, request, outcome, receipt }: Facts,
    digest: string,
    pinned: PinSlots['handling'] | undefined,
  ): Promise<Verdict<Delivery>> {
    if (outcome || receipt) return { id, reason: ENDED };
    const handling = handlingOf(this.network, request);
    if (handling.type !== 'deliver') return { id, reason: DIFFERS };
    // An answer is not pinned here: a gateway runs a request once, whichever answer it carries.
    const matches = (answer?: Answer) => {
      const delivery = deliveryWith(handling, answer);
      return delivery !== undefined && digestOf(delivery) === digest;
    };
    const question = questionOf(request, handling);
    const item = deliveryWith(handling, question && (await this.#observed(id, question, matches)));
    if (!item || digestOf(item) !== digest) return { id, reason: DIFFERS };

    // Router's Gateway would skip the check. Code may yet be deployed there, so it is no ground for a refund.
    const { module } = handling.delivery;
    if (
      gateway.port.kind === 'router' &&
      module !== '' &&
      (await gateway.node.codeAt(module)) === '0x'
    ) {
      return { id, reason: 'the security module has no code' };
    }

    // Each gateway keeps its own replay marks, so a request must never reach two of them.
    const home =
      (await this.#takenElsewhere(gateway, handling.delivery)) ??
      pinned?.gateway ??
      handling.gateway.key;
    if (home !== gateway.key)
      return { id, reason: 'the request belongs to another gateway', gateway: home };
    return {
      id,
      item,
      pins: { handling: { request: digestOfRequest(request), gateway: home } },
    };
  }

  async #takenElsewhere(gateway: Gateway, delivery: Delivery): Promise<string | undefined> {
    for (const other of this.network.gatewaysOn(delivery.destChainId)) {
      if (other !== gateway && (await other.port.deliveryStates([delivery]))[0] !== 'absent')
        return other.key;
    }
    return undefined;
  }

  async #vouchForAck(
    gateway: Gateway,
    facts: Facts,
    digest: string,
  ): Promise<Verdict<RefundingAck>> {
    const { id, request, source, outcome, ranOn } = facts;
    if (source !== gateway.key) return { id, reason: 'another gateway sent the request' };
    const handling = handlingOf(this.network, request);
    if (outcome && handling.type !== 'deliver') return { id, reason: DIFFERS };

    const matches = (answer: Answer) => {
      const ack = ackOf(gateway, request, handling, answer);
      return ack !== undefined && digestOf(ack) === digest;
    };
    const found = await this.#answerTo(facts, handling, matches);
    if (!found)
      return {
        id,
        reason: handling.type === 'deliver' ? 'it has not seen the outcome as final' : DIFFERS,
      };
    const answer = { success: found.success, data: found.data };
    const item = ackOf(gateway, request, handling, answer);
    if (!item || digestOf(item) !== digest) return { id, reason: DIFFERS };

    // One gateway's failure must not refund a request whose signatures for another can still land.
    const home = { request: digestOfRequest(request), ...(ranOn && { gateway: ranOn }) };
    return { id, item, pins: { handling: home, answer } };
  }

  async #answerTo(
    { id, outcome }: Facts,
    handling: Handling,
    wanted: (answer: Answer) => boolean,
  ): Promise<Answer | undefined> {
    if (handling.type === 'refuse') return failure(handling.reason);
    if (handling.type !== 'answer') return outcome;
    return this.#observed(id, handling.question, wanted);
  }

  async #observed(
    id: string,
    question: Question,
    wanted: (answer: Answer) => boolean,
  ): Promise<Answer | undefined> {
    const reply = this.#observer.seen(id).find(wanted) ?? (await this.#observer.ask(id, question));
    return 'wait' in reply ? undefined : reply;
  }

  /** The pins reach the disk before the signature exists. */
  async #commit<Item>(
    gateway: Gateway,
    verdicts: Verdict<Item>[],
    batchOf: (items: Item[]) => Batch,
  ): Promise<SignResponse> {
    const refusals = verdicts.filter((verdict) => 'reason' in verdict);
    if (refusals.length > 0) return { refusals };

    const vouched = verdicts.filter((verdict) => 'item' in verdict);
    await this.store.transaction(async (tables) => {
      for (const { id, pins } of vouched) {
        const holds =
          (!pins.handling || (await tables.pins.pin('handling', id, pins.handling))) &&
          (!pins.answer || (await tables.pins.pin('answer', id, pins.answer)));
        if (!holds) refusals.push({ id, reason: 'it is committed to another outcome' });
      }
    });
    if (refusals.length === 0)
      return this.#signature(gateway, batchOf(vouched.map(({ item }) => item)));
    this.log.warn({ messages: refusals.map(({ id }) => id) }, 'refused to sign a second outcome');
    return { refusals };
  }

  async #signRotation(gateway: Gateway, next: Valset): Promise<SignResponse> {
    if (!this.#approvedValset || !sameMembers(this.#approvedValset, next)) {
      return refuseAll('its config names other validators');
    }
    // A signature for a later nonce could be kept, and bring this set back after it has been replaced.
    const { valset } = await gateway.port.state();
    if (next.valsetNonce !== valset.valsetNonce + 1n)
      return refuseAll(`the next nonce is ${valset.valsetNonce + 1n}`);
    this.log.info({ gateway: gateway.key, validators: next.validators }, 'signed a rotation');
    return this.#signature(gateway, { type: 'rotation', next });
  }

  #signature({ port }: Gateway, batch: Batch): SignResponse {
    return { signature: signHash(this.#key, port.hash(batch)) };
  }
}

export function validatorAddressOf(secretKey: string, what = "The validator's key"): string {
  try {
    return computeAddress(new SigningKey(secretKey)).toLowerCase();
  } catch {
    // No cause: the library's message may repeat the key.
    throw new InputError(`${what} is not an EVM private key.`, {
      hint: 'It is 0x and 64 hex digits.',
    });
  }
}

function refuseAll(reason: string): SignResponse {
  return { refusals: [{ reason }] };
}
