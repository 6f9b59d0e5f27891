import { fileURLToPath } from 'node:url';

const inPackage = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Everything that this package reads from its own folder at run time. */
export const FILES = {
  page: inPackage('build/web'),
  /** The explorer's manifest and logo. */
  station: inPackage('station'),
};
