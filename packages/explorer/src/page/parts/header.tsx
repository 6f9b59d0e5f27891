import { useEffect, useState } from 'react';

import logo from '../../../station/logo.svg';
import { useHref } from '../context.ts';
import { go, useRoute } from '../route.ts';
import { Icon } from './icon.tsx';

export const SECTIONS = new Map([
  ['messages', 'Messages'],
  ['schedules', 'Schedules'],
  ['network', 'Network'],
  ['payroll', 'Payroll'],
]);

const CONNECTIONS = { live: 'Live', connecting: 'Connecting', lost: 'Disconnected' };
/** Prefixed, since all of Station's plugins share one origin. */
const THEME_KEY = 'trestle-explorer.theme';

export function Header({
  networks,
  connection,
}: {
  networks: string[];
  connection: keyof typeof CONNECTIONS;
}) {
  const { network, section } = useRoute();
  const href = useHref();
  return (
    <header className="header">
      <div className="bar">
        <a className="brand" href={href('messages')}>
          <img src={logo} alt="" width={26} height={26} />
          Trestle <span>Explorer</span>
        </a>
        <nav aria-label="Views">
          {[...SECTIONS].map(([name, title]) => (
            <a key={name} href={href(name)} aria-current={name === section ? 'page' : undefined}>
              {title}
            </a>
          ))}
        </nav>
        <div className="header-end">
          <span className={`connection ${connection}`} role="status">
            <span>{CONNECTIONS[connection]}</span>
          </span>
          {networks.length > 1 ? (
            <select
              aria-label="Network"
              value={network}
              onChange={({ target }) => go({ network: target.value, section })}
            >
              {!networks.includes(network) && <option value={network}>Choose</option>}
              {networks.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          ) : (
            <span className="network-name">{networks[0]}</span>
          )}
          <ThemeSwitch />
        </div>
      </div>
    </header>
  );
}

/** A browser that blocks storage throws, and then the choice lasts as long as the page. */
function remembered(theme?: string): string | undefined {
  try {
    if (theme) localStorage.setItem(THEME_KEY, theme);
    return localStorage.getItem(THEME_KEY) ?? undefined;
  } catch {
    return theme;
  }
}

function ThemeSwitch() {
  const [chosen, choose] = useState(() => remembered());
  useEffect(() => {
    if (chosen) document.documentElement.dataset.theme = chosen;
  }, [chosen]);
  const isDark = chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  const other = isDark ? 'light' : 'dark';
  return (
    <button
      className="quiet"
      aria-label={`Use the ${other} theme`}
      onClick={() => choose(remembered(other))}
    >
      <Icon name={isDark ? 'sun' : 'moon'} />
    </button>
  );
}
