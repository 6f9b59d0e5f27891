import { XERC20Base } from '@trestle/massa-std/assembly/xerc20/xerc20';

/** An MRC20 that moves between chains. This is Router's XERC20; it is unrelated to ERC-7281. */
@contract({ name: 'xerc20', version: 1 })
export class XERC20 extends XERC20Base {}
