// All that a link must carry is in the fragment, which works under any path prefix.
import { useMemo, useSyncExternalStore } from 'react';

export type Query = Record<string, string | undefined>;

/** `#/<network>/<section>[/<id>]?<query>`. */
export interface Route {
  network: string;
  section: string;
  id?: string;
  query?: Query;
}

export function searchOf(query: Query = {}): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] =>
    Boolean(entry[1]),
  );
  return given.length > 0 ? `?${new URLSearchParams(given).toString()}` : '';
}

export function hrefOf({ network, section, id, query }: Route): string {
  const parts = [network, section, ...(id === undefined ? [] : [id])];
  return `#/${parts.map(encodeURIComponent).join('/').replaceAll('%3A', ':')}${searchOf(query)}`;
}

export function go(route: Route): void {
  location.hash = hrefOf(route);
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** `network` is empty if the link names none. */
export function useRoute(): Required<Omit<Route, 'id'>> & Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => {
    const [, path = '', search = ''] = /^#?\/?([^?]*)(.*)$/s.exec(hash) ?? [];
    const [network = '', section, id] = path.split('/').map(decoded);
    const query = Object.fromEntries(new URLSearchParams(search));
    return { network, section: section || 'messages', id: id || undefined, query };
  }, [hash]);
}
