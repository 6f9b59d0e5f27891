import { useState } from 'react';

import type { Unit } from '../../api.ts';
import { formatRelative, formatTime, formatUnits, shortened } from '../../format.ts';
import { useHref, useNetwork } from '../context.ts';
import { Icon } from './icon.tsx';

export const MAS: Unit = { symbol: 'MAS', decimals: 9 };

const CHAIN_COLOURS = 6;
const COPIED_MS = 1_200;

/** The exact amount is in its title. */
export function Amount({
  of,
  unit,
  places,
  padded,
}: {
  of: string | bigint;
  unit: Unit;
  places?: number;
  padded?: boolean;
}) {
  return (
    <span className="amount" title={formatUnits(of, unit.decimals, unit.decimals)}>
      {formatUnits(of, unit.decimals, places, padded)} <small>{unit.symbol}</small>
    </span>
  );
}

export function When({ sec }: { sec: number }) {
  return (
    <span className="when" title={formatTime(sec)}>
      {formatRelative(sec, useNetwork().nowSec)}
    </span>
  );
}

/** Gives a function that names the class which sets a chain's colour. */
export function useChainColour(): (name: string) => string {
  const { chains } = useNetwork();
  return (name) => {
    const index = chains.findIndex((chain) => chain.name === name);
    return index < 0 ? '' : `colour-${index % CHAIN_COLOURS}`;
  };
}

export function Chain({ name }: { name: string }) {
  return <span className={`chain ${useChainColour()(name)}`}>{name}</span>;
}

export function Copy({ text }: { text: string }) {
  const [isCopied, setCopied] = useState(false);
  // Browsers offer the clipboard only on localhost and over HTTPS.
  if (!isSecureContext) return null;
  const copy = async () => {
    await navigator.clipboard.writeText(text);
    setCopied(true);
    setTimeout(() => setCopied(false), COPIED_MS);
  };
  return (
    <button className="copy" aria-label={`Copy ${shortened(text)}`} onClick={() => void copy()}>
      <Icon name={isCopied ? 'check' : 'copy'} />
    </button>
  );
}

/** An address or a transaction, linked to its messages. */
export function Hash({ of, whole }: { of: string; whole?: boolean }) {
  return (
    <span className={whole ? 'hash whole' : 'hash'}>
      <a href={useHref()('messages', undefined, { text: of })} title={of}>
        {whole ? of : shortened(of)}
      </a>
      <Copy text={of} />
    </span>
  );
}
