import { encode } from '@trestle/massa-std/assembly';

const MAX_METADATA_BYTES = 4096;
const MAX_UNITS = 8;
const MAX_NAME_BYTES = 64;
const MAX_SYMBOL_BYTES = 32;

/** One `denom` is 10^`exponent` of the base unit. */
@struct
export class DenomUnit {
  constructor(
    public denom: string,
    public exponent: u32,
    public aliases: string[],
  ) {}
}

/** How a token is shown, in the fields of the Cosmos bank module. Text that is not set is empty. */
@struct
export class Metadata {
  constructor(
    public description: string,
    public denomUnits: DenomUnit[],
    /** The unit of exponent 0, which is the token's denom. */
    public base: string,
    /** The unit that amounts are shown in. */
    public display: string,
    public name: string,
    public symbol: string,
  ) {}
}

export function checkNames(name: string, symbol: string): void {
  const nameBytes = String.UTF8.byteLength(name);
  const symbolBytes = String.UTF8.byteLength(symbol);
  assert(nameBytes > 0 && nameBytes <= MAX_NAME_BYTES, 'FactoryToken: a name is 1 to 64 bytes');
  assert(
    symbolBytes > 0 && symbolBytes <= MAX_SYMBOL_BYTES,
    'FactoryToken: a symbol is 1 to 32 bytes',
  );
}

/** Aborts unless the metadata agrees with itself, and with what a wallet reads from the MRC20. */
export function checkMetadata(metadata: Metadata, denom: string, decimals: u8): void {
  const units = metadata.denomUnits;
  assert(
    units.length <= MAX_UNITS && encode<Metadata>(metadata).length <= MAX_METADATA_BYTES,
    'FactoryToken: metadata holds at most 8 units and 4096 bytes',
  );
  assert(
    (metadata.base == '' || metadata.base == denom) &&
      (units.length == 0 || (units[0].denom == denom && units[0].exponent == 0)),
    "FactoryToken: the base and the first unit are the token's denom, with exponent 0",
  );

  const names: string[] = [];
  let displays = metadata.display == '';
  for (let i = 0; i < units.length; i++) {
    const unit = units[i];
    assert(
      i == 0 || unit.exponent > units[i - 1].exponent,
      'FactoryToken: list the units by rising exponent',
    );
    assert(
      unit.denom != '' && !names.includes(unit.denom),
      'FactoryToken: each unit needs a denom of its own',
    );
    names.push(unit.denom);
    if (unit.denom == metadata.display) displays = unit.exponent == <u32>decimals;
  }
  assert(
    displays,
    "FactoryToken: display must name the unit whose exponent is the token's decimals",
  );
}
