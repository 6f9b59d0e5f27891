import { decode, encode, type Sql } from './database.ts';

export interface DappKey {
  chainId: string;
  /** Normalised. */
  dapp: string;
}

/** The operator's consent to pay for one dapp's messages. */
export interface Approval extends DappKey {
  /** It lapses while the dapp names another. Left out: whoever the dapp names. */
  feePayer?: string;
  /** The highest gas limit of one delivery or ack, by the id of the chain that it runs on. */
  gasCaps?: Record<string, bigint>;
  /** The most to spend in all, in wei or nanoMAS, by the id of the chain that it is spent on. */
  budgets?: Record<string, bigint>;
}

/** What the store holds about one dapp. */
export interface DappAccount extends DappKey {
  /** The fee payer that it last named on its chain. */
  named?: string;
  /** Set by a command, and stronger than the config. */
  decision?: Approval | 'revoked';
  /** In wei or nanoMAS, by chain id. */
  spent?: Record<string, bigint>;
}

type Aspect = Exclude<keyof DappAccount, keyof DappKey>;

interface Row {
  chain_id: string;
  dapp: string;
  aspect: Aspect;
  body: string;
}

export const dappId = ({ chainId, dapp }: DappKey) => `${chainId}/${dapp}`;

export class FeePayers {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  async load({ chainId, dapp }: DappKey): Promise<DappAccount> {
    const rows = await this.#sql.query<Row>(
      'SELECT * FROM fee_payers WHERE chain_id = $1 AND dapp = $2',
      chainId,
      dapp,
    );
    return accountsOf(rows)[0] ?? { chainId, dapp };
  }

  /** Every dapp that was decided on or paid for. Anyone can name a fee payer, so that alone lists none. */
  async all(): Promise<DappAccount[]> {
    return accountsOf(
      await this.#sql.query<Row>(
        `SELECT * FROM fee_payers WHERE (chain_id, dapp) IN (SELECT chain_id, dapp FROM fee_payers WHERE aspect <> 'named')`,
      ),
    );
  }

  async save<Name extends Aspect>(
    { chainId, dapp }: DappKey,
    aspect: Name,
    value: DappAccount[Name],
  ): Promise<void> {
    await this.#sql.query(
      'INSERT INTO fee_payers VALUES ($1, $2, $3, $4) ON CONFLICT (chain_id, dapp, aspect) DO UPDATE SET body = excluded.body',
      chainId,
      dapp,
      aspect,
      encode(value),
    );
  }

  /** Call it in a transaction. */
  async charge(key: DappKey, spentOnChainId: string, amount: bigint): Promise<void> {
    const { spent = {} } = await this.load(key);
    await this.save(key, 'spent', {
      ...spent,
      [spentOnChainId]: (spent[spentOnChainId] ?? 0n) + amount,
    });
  }
}

function accountsOf(rows: Row[]): DappAccount[] {
  const accounts = new Map<string, DappAccount>();
  for (const { chain_id: chainId, dapp, aspect, body } of rows) {
    const id = dappId({ chainId, dapp });
    accounts.set(id, { chainId, dapp, ...accounts.get(id), [aspect]: decode(body) });
  }
  return [...accounts.values()];
}
