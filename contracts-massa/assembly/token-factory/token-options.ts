import { u256 } from '@trestle/massa-std/assembly';

/** What the admin may do to other holders' tokens. */
@struct
export class Powers {
  constructor(
    public forceTransfer: bool,
    public forceBurn: bool,
  ) {}
}

/** What a token is created with. Only its name and symbol can change later. */
@struct
export class TokenOptions {
  constructor(
    public name: string,
    public symbol: string,
    public decimals: u8,
    /** The most the admin can ever mint on this chain; zero for no cap. */
    public cap: u256,
    public powers: Powers,
  ) {}
}
