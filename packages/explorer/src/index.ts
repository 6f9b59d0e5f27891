export { explorerApp, type ListedNetwork } from './server/app.ts';
export { type LocalControls, peerLinksOf, type Source } from './server/source.ts';
