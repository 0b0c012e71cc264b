import { KEYWORDS, Token } from "./token.js";

const INITIAL_SLOTS = 1 << 14;

export function extendHash(hash: number, code: number): number {
  return (Math.imul(hash, 31) + code) | 0;
}

/** The engine's own unique copy of a string: it compares by pointer, and does not keep the file's text alive. */
function internalize(name: string): string {
  const holder: Record<string, number> = Object.create(null);
  holder[name] = 0;
  return Object.keys(holder)[0];
}

/** Interns names straight from character codes, so that a name seen before allocates nothing. */
class NameTable {
  /** By entry. Entry 0 stands for an empty slot. */
  readonly names: string[] = [""];
  readonly tokens: Token[] = [Token.Unknown];
  /** Pairs of a hash and an entry, probed linearly. */
  private slots = new Int32Array(INITIAL_SLOTS * 2);
  /** Entry `n` is spelled from `spellingEnds[n - 1]` to `spellingEnds[n]`. */
  private spellings = new Uint16Array(INITIAL_SLOTS * 8);
  private readonly spellingEnds: number[] = [0];

  constructor() {
    for (const [keyword, token] of Object.entries(KEYWORDS)) {
      const codes = new Uint16Array(keyword.length);
      for (let i = 0; i < keyword.length; i++) codes[i] = keyword.charCodeAt(i);
      this.tokens[this.entryOf(keyword, codes, 0, keyword.length)] = token;
    }
  }

  entryOf(text: string, codes: Uint16Array, start: number, end: number): number {
    let hash = 0;
    for (let i = start; i < end; i++) hash = extendHash(hash, codes[i]);
    return this.entryOfHashed(text, codes, start, end, hash);
  }

  entryOfHashed(text: string, codes: Uint16Array, start: number, end: number, hash: number): number {
    const { slots, spellings, spellingEnds } = this;
    const mask = slots.length - 2;
    for (let slot = firstSlot(hash) & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0) return this.add(text, codes, start, end, hash, slot);
      if (slots[slot] !== hash) continue;
      let known = spellingEnds[entry - 1];
      if (spellingEnds[entry] - known !== end - start) continue;
      let i = start;
      while (i < end && spellings[known++] === codes[i]) i++;
      if (i === end) return entry;
    }
  }

  private add(text: string, codes: Uint16Array, start: number, end: number, hash: number, slot: number): number {
    const entry = this.names.length;
    let used = this.spellingEnds[entry - 1];
    if (used + end - start > this.spellings.length) {
      const larger = new Uint16Array((used + end - start) * 2);
      larger.set(this.spellings);
      this.spellings = larger;
    }
    for (let i = start; i < end; i++) this.spellings[used++] = codes[i];
    this.spellingEnds.push(used);
    this.names.push(internalize(text.slice(start, end)));
    this.tokens.push(Token.Identifier);
    this.slots[slot] = hash;
    this.slots[slot + 1] = entry;
    if (entry * 4 > this.slots.length) this.grow();
    return entry;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 4);
    const mask = slots.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let slot = firstSlot(old[i]) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[i];
      slots[slot + 1] = old[i + 1];
    }
    this.slots = slots;
  }
}

/** Generated names such as `x1`, `x2` have consecutive hashes, which would otherwise fill runs of slots. */
function firstSlot(hash: number): number {
  return Math.imul(hash, 0x9e3779b1) >>> 7;
}

export const NAMES = new NameTable();
