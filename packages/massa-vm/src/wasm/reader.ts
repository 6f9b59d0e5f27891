/** The module uses something that this engine accepts and the node does not. */
export class RefusedFeature extends Error {
  constructor(feature: string) {
    super(`it uses ${feature}, which the node refuses`);
  }
}

const NUMBER_TYPES: Record<number, string> = { 0x7f: 'i', 0x7e: 'I', 0x7d: 'f', 0x7c: 'F' };

/** A cursor over a module that the engine has already found well formed. */
export class Reader {
  readonly bytes: Uint8Array;
  offset: number;

  constructor(bytes: Uint8Array, offset: number) {
    this.bytes = bytes;
    this.offset = offset;
  }

  byte(): number {
    const byte = this.bytes[this.offset++];
    if (byte === undefined) throw new RangeError('unexpected end of the module');
    return byte;
  }

  /** Reads an unsigned LEB128; skips a signed one just as well. */
  number(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  sized(): Uint8Array {
    const length = this.number();
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  name(): string {
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.sized());
  }

  list<T>(item: () => T): T[] {
    const items = [];
    for (let left = this.number(); left > 0; left--) items.push(item());
    return items;
  }

  valueType(): string {
    const code = this.byte();
    const type = NUMBER_TYPES[code];
    if (!type) throw new RefusedFeature(code === 0x7b ? 'SIMD' : 'reference types');
    return type;
  }

  /** Steps over one operator and returns its opcode; `0xfc` operators come as `0xfc00` plus their number. */
  operator(): number {
    const opcode = this.byte();
    if (opcode >= 0x45 && opcode <= 0xc4) return opcode;
    if (opcode >= 0x28 && opcode <= 0x3e) {
      if (this.number() >= 64) throw new RefusedFeature('multiple memories');
      this.number();
    } else if ((opcode >= 0x20 && opcode <= 0x24) || (opcode >= 0x3f && opcode <= 0x42)) {
      this.number();
    } else if (opcode === 0xfc) {
      return 0xfc00 + this.#bulkOperator();
    } else {
      this.#controlOperator(opcode);
    }
    return opcode;
  }

  #controlOperator(opcode: number): void {
    switch (opcode) {
      case 0x00: // unreachable
      case 0x01: // nop
      case 0x05: // else
      case 0x0b: // end
      case 0x0f: // return
      case 0x1a: // drop
      case 0x1b: // select
        return;
      case 0x02: // block
      case 0x03: // loop
      case 0x04: // if
        return this.#blockType();
      case 0x0c: // br
      case 0x0d: // br_if
      case 0x10: // call
        return void this.number();
      case 0x0e: // br_table
        this.list(() => this.number());
        return void this.number();
      case 0x11: // call_indirect
        this.number();
        if (this.byte() !== 0) throw new RefusedFeature('reference types');
        return;
      case 0x43: // f32.const
        return void (this.offset += 4);
      case 0x44: // f64.const
        return void (this.offset += 8);
      default:
        throw new RefusedFeature(featureOf(opcode));
    }
  }

  #blockType(): void {
    const code = this.byte();
    if (code === 0x40) return;
    if (code < 0x40 || code > 0x7f) throw new RefusedFeature('multi-value');
    this.offset--;
    this.valueType();
  }

  #bulkOperator(): number {
    const code = this.number();
    const immediates = [0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2, 1, 2, 1, 2][code];
    if (immediates === undefined) throw new RefusedFeature('reference types');
    for (let index = 0; index < immediates; index++) this.number();
    return code;
  }
}

function featureOf(opcode: number): string {
  if (opcode === 0xfd) return 'SIMD';
  if (opcode === 0xfe) return 'threads';
  if ([0x12, 0x13].includes(opcode)) return 'tail calls';
  if ([0x06, 0x07, 0x08, 0x09, 0x0a, 0x18, 0x19, 0x1f].includes(opcode)) return 'exceptions';
  return 'reference types';
}
