// Unpacks the runtime, which is kept in the `.lzma` format. That is a quarter smaller than gzip, the best that all
// browsers unpack themselves, and stays so on a host that compresses nothing.

/** The chance of a 0, out of this. Each bit that is read moves it a 32nd of the way to what was seen. */
const CERTAIN = 2048;

/** @param {number} count */
const chances = (count) => new Uint16Array(count).fill(CERTAIN / 2);

class RangeDecoder {
  /** @param {Uint8Array} input @param {number} at */
  constructor(input, at) {
    this.input = input;
    this.at = at + 5;
    // These two are unsigned, and kept as signed so that engines keep them as integers.
    this.range = -1;
    this.code = input.subarray(at + 1, at + 5).reduce((code, byte) => (code << 8) | byte, 0);
  }

  refill() {
    if (this.range >>> 24) return;
    if (this.at === this.input.length) throw new RangeError("the packed runtime is cut short");
    this.range <<= 8;
    this.code = (this.code << 8) | this.input[this.at++];
  }

  /** @type {(model: Uint16Array, index: number) => number} */
  bit(model, index) {
    this.refill();
    const chance = model[index];
    const bound = Math.imul(this.range >>> 11, chance);
    if (this.code >>> 0 < bound >>> 0) {
      this.range = bound;
      model[index] = chance + ((CERTAIN - chance) >> 5);
      return 0;
    }
    this.range = (this.range - bound) | 0;
    this.code = (this.code - bound) | 0;
    model[index] = chance - (chance >> 5);
    return 1;
  }

  /** Bits that have even chances. @param {number} count */
  plain(count) {
    let value = 0;
    while (count--) {
      this.refill();
      this.range >>>= 1;
      const bit = this.code >>> 0 >= this.range ? 1 : 0;
      this.code = (this.code - bit * this.range) | 0;
      value = (value << 1) | bit;
    }
    return value;
  }

  /** A number whose bits, from the highest, each have the ones before as context. @type {(model: Uint16Array, start: number, count: number) => number} */
  tree(model, start, count) {
    let node = 1;
    while (node < 1 << count) node = (node << 1) | this.bit(model, start + node);
    return node - (1 << count);
  }

  /** The same from the lowest bit. @type {(model: Uint16Array, start: number, count: number) => number} */
  reversedTree(model, start, count) {
    let value = 0;
    for (let place = 0, path = this.tree(model, start, count); place < count; place++, path >>= 1) {
      value = (value << 1) | (path & 1);
    }
    return value;
  }

  /** After a match, a byte has as context what would have continued it. @type {(model: Uint16Array, start: number, expected: number) => number} */
  matchedByte(model, start, expected) {
    let node = 1;
    for (let agrees = true, place = 7; place >= 0; place--) {
      const guess = (expected >> place) & 1;
      const bit = this.bit(model, start + node + (agrees ? (1 + guess) << 8 : 0));
      agrees &&= bit === guess;
      node = (node << 1) | bit;
    }
    return node & 255;
  }

  /** A match's length, less 2. @param {Uint16Array} model */
  length(model) {
    if (!this.bit(model, 0)) return this.tree(model, 8, 3);
    return this.bit(model, 1) ? 16 + this.tree(model, 24, 8) : 8 + this.tree(model, 16, 3);
  }
}

/** Takes what `xz --format=lzma --lzma1=lp=0,pb=0` writes. @param {Uint8Array} input @returns {Uint8Array} */
export function unpack(input) {
  const [HEADER_BYTES, LONGEST_MATCH, STATES, FIRST_AFTER_MATCH, END] = [13, 273, 12, 7, -1];
  const contextBits = input[0];
  if (!(contextBits <= 8)) throw new RangeError("the packed runtime is not in the format that the page reads");
  const decoder = new RangeDecoder(input, HEADER_BYTES);
  const [isMatch, isRepeat, isOlder, isOlderStill, isOldest, isLong] = Array.from({ length: 6 }, () => chances(STATES));
  const [literals, lengths, repeatLengths] = [chances(0x300 << contextBits), chances(280), chances(280)];
  const [slots, middles, lowest] = [chances(4 * 64), chances(128), chances(16)];

  /** A match's distance, less 1. @param {number} length */
  function distance(length) {
    const slot = decoder.tree(slots, 64 * Math.min(length, 3), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << bits;
    if (slot < 14) return base + decoder.reversedTree(middles, base - slot, bits);
    return base | (decoder.plain(bits - 4) << 4) | decoder.reversedTree(lowest, 0, 4);
  }

  let [out, size, state] = [new Uint8Array(4 * input.length), 0, 0];
  /** The latest distances. */
  const recent = new Int32Array(4);
  for (;;) {
    if (size + LONGEST_MATCH > out.length) {
      const before = out;
      (out = new Uint8Array(2 * size + LONGEST_MATCH)).set(before);
    }
    if (!decoder.bit(isMatch, state)) {
      const start = size && 0x300 * (out[size - 1] >> (8 - contextBits));
      const isPlain = state < FIRST_AFTER_MATCH;
      out[size] = isPlain
        ? decoder.tree(literals, start, 8)
        : decoder.matchedByte(literals, start, out[size - recent[0] - 1]);
      size++;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let length = 1;
    if (decoder.bit(isRepeat, state)) {
      const age =
        decoder.bit(isOlder, state) && 1 + (decoder.bit(isOlderStill, state) && 1 + decoder.bit(isOldest, state));
      const [chosen, isShort] = [recent[age], !age && !decoder.bit(isLong, state)];
      recent.copyWithin(1, 0, age)[0] = chosen;
      if (!isShort) length = 2 + decoder.length(repeatLengths);
      state = state >= FIRST_AFTER_MATCH ? 11 : isShort ? 9 : 8;
    } else {
      length = 2 + decoder.length(lengths);
      recent.copyWithin(1, 0)[0] = distance(length - 2);
      if (recent[0] === END) return out.subarray(0, size);
      state = state >= FIRST_AFTER_MATCH ? 10 : 7;
    }
    for (const end = size + length; size < end; size++) out[size] = out[size - recent[0] - 1];
  }
}
