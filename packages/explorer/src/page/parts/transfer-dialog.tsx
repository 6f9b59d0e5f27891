import { useEffect, useRef, useState } from 'react';

import type { Failure } from '../client.ts';
import { useNetwork } from '../context.ts';
import { go, useRoute } from '../route.ts';
import { Callout } from './states.tsx';

export function TransferDialog({ onClose }: { onClose: () => void }) {
  const { tokens, isBusy, run } = useNetwork();
  const { network } = useRoute();
  const dialog = useRef<HTMLDialogElement>(null);
  const [index, setIndex] = useState(0);
  const [failure, setFailure] = useState<Failure>();
  useEffect(() => dialog.current?.showModal(), []);

  const token = tokens[index];
  if (!token) return null;
  const destinations = tokens.filter(
    ({ symbol, chain }) => symbol === token.symbol && chain !== token.chain,
  );

  const send = (form: FormData) => {
    const field = (name: string) => (form.get(name) as string).trim();
    const transfer = {
      token: token.app,
      from: token.chain,
      to: field('to'),
      amount: field('amount'),
    };
    run('transfer', { ...transfer, recipient: field('recipient') || undefined }).then(() => {
      dialog.current?.close();
      go({ network, section: 'messages' });
    }, setFailure);
  };

  return (
    <dialog ref={dialog} onClose={onClose} aria-labelledby="transfer-title">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!isBusy) send(new FormData(event.currentTarget));
        }}
      >
        <h2 id="transfer-title">Send a transfer</h2>
        <p className="muted">It is paid from the first local account.</p>
        <div className="pair">
          <label>
            From
            <select value={index} onChange={({ target }) => setIndex(Number(target.value))}>
              {tokens.map(({ chain, app, symbol }, option) => (
                <option key={`${chain}.${app}`} value={option}>
                  {symbol} on {chain}
                </option>
              ))}
            </select>
          </label>
          <label>
            To
            <select name="to" required>
              {[...new Set(destinations.map(({ chain }) => chain))].map((chain) => (
                <option key={chain}>{chain}</option>
              ))}
            </select>
          </label>
        </div>
        <label>
          Amount
          <input name="amount" defaultValue="10" inputMode="decimal" autoComplete="off" required />
        </label>
        <label>
          Recipient
          <input
            name="recipient"
            placeholder="The first account on that chain"
            autoComplete="off"
            spellCheck={false}
          />
        </label>
        {failure && (
          <Callout tone="bad" title={failure.message}>
            {failure.hint}
          </Callout>
        )}
        <footer>
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button className="button primary" aria-disabled={isBusy}>
            {isBusy ? 'Sending…' : 'Send'}
          </button>
        </footer>
      </form>
    </dialog>
  );
}
