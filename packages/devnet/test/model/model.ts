/** What the documented rules say that XERC20 does across chains, in plain BigInt. It never looks at a chain. */
export class Model {
  /** Transfers that are neither delivered nor refunded, oldest first. */
  underWay = [];
  /** The most recent of the rest. */
  ended = [];
  paused = new Set();
  /** `chain>other`: the token on `chain` has no peer on `other`. */
  unenrolled = new Set();
  /** `chain>other`: the token on `chain` takes nothing in from `other`. */
  closed = new Set();
  stoppedValidators = new Set();

  /** @param balances By chain, then by account index. */
  constructor(balances) {
    this.balances = balances;
    this.minted = Object.keys(balances).reduce((sum, chain) => sum + this.supplyOn(chain), 0n);
  }

  supplyOn(chain) {
    return this.balances[chain].reduce((sum, balance) => sum + balance, 0n);
  }

  get inFlight() {
    return this.underWay.reduce((sum, { amount }) => sum + amount, 0n);
  }

  /** Two of the three validators are a quorum. */
  get hasQuorum() {
    return this.stoppedValidators.size < 2;
  }

  mint(chain, account, amount) {
    this.balances[chain][account] += amount;
    this.minted += amount;
  }

  accepts({ from, to, sender, amount }) {
    const isOpen = !this.paused.has(from) && !this.unenrolled.has(`${from}>${to}`);
    return isOpen && amount > 0n && amount <= this.balances[from][sender];
  }

  send(transfer) {
    this.balances[transfer.from][transfer.sender] -= transfer.amount;
    this.underWay.push(transfer);
  }

  deliver(transfer, { sabotaged }) {
    const { from, to, recipient, amount } = transfer;
    const route = `${to}>${from}`;
    transfer.failed =
      sabotaged || this.paused.has(to) || this.unenrolled.has(route) || this.closed.has(route);
    if (transfer.failed) return;
    this.balances[to][recipient] += amount;
    this.#end(transfer);
  }

  /** Nothing that an owner or pauser has set stands in its way. */
  refund(transfer) {
    this.balances[transfer.from][transfer.sender] += transfer.amount;
    this.#end(transfer);
  }

  #end(transfer) {
    this.underWay = this.underWay.filter((other) => other !== transfer);
    this.ended = [...this.ended.slice(-15), transfer];
  }
}
