/** The text of a mangled name, with its compressions: substitutions, word substitutions and Punycode. */
import { encodePunycode } from "./punycode.js";

const LETTERS = 26;
const MAX_REPEAT = 2048;
const UNDERSCORE = 0x5f;

/** `_` for 0, then `0_`, `1_` and so on. */
export function encodeIndex(index: number): string {
  return index ? `${index - 1}_` : "_";
}

interface Word {
  /** Equal for equal words. */
  number: number;
  at: number;
  end: number;
}

interface Identifier {
  isAscii: boolean;
  /** It can only be written in backticks, which are part of its mangling (SE-0451). */
  isRaw: boolean;
  words: readonly Word[];
  /** How it is written where none of its words repeats an earlier one. */
  literal: string;
}

const identifiers = new Map<string, Identifier>();
const wordNumbers = new Map<string, number>();

function isUpperCase(code: number): boolean {
  return code >= 0x41 && code <= 0x5a;
}

/** A word starts at anything but a digit or `_`, and ends at `_` or at a capital that follows no capital. */
function analyze(name: string): Identifier {
  const words: Word[] = [];
  let isAscii = true;
  for (let i = 0, at = -1; i <= name.length; i++) {
    const code = i < name.length ? name.charCodeAt(i) : UNDERSCORE;
    const isDigit = code >= 0x30 && code <= 0x39;
    isAscii &&= (code >= 0x61 && code <= 0x7a) || isUpperCase(code) || isDigit || code === UNDERSCORE || code === 0x24;
    if (at >= 0 && (code === UNDERSCORE || (isUpperCase(code) && !isUpperCase(name.charCodeAt(i - 1))))) {
      if (i - at >= 2) words.push(wordAt(name, at, i));
      at = -1;
    }
    if (at < 0 && !isDigit && code !== UNDERSCORE) at = i;
  }
  const isRaw = /^\d|[^\w$\u0080-\uffff]/.test(name);
  const identifier = { isAscii: isAscii && !isRaw, isRaw, words, literal: literal(name) };
  identifiers.set(name, identifier);
  return identifier;
}

function wordAt(name: string, at: number, end: number): Word {
  const word = name.slice(at, end);
  let number = wordNumbers.get(word);
  if (number === undefined) wordNumbers.set(word, (number = wordNumbers.size));
  return { number, at, end };
}

export class ManglingBuffer {
  private written = "";
  private substitutions: unknown[] = [];
  private words: number[] = [];
  /** The last substitution is held back, because the next one may merge with it. Its count is 0 if there is none. */
  private heldCode = "";
  private heldCount = 0;
  private isHeldStandard = false;

  get text(): string {
    return this.heldCount ? this.written + this.held(this.heldCode) : this.written;
  }

  get isEmpty(): boolean {
    return !this.written;
  }

  copy(): ManglingBuffer {
    return new ManglingBuffer().restore(this);
  }

  restore(other: ManglingBuffer): this {
    this.written = other.written;
    this.substitutions = other.substitutions.slice();
    this.words = other.words.slice();
    this.heldCode = other.heldCode;
    this.heldCount = other.heldCount;
    this.isHeldStandard = other.isHeldStandard;
    return this;
  }

  append(text: string): void {
    if (!text) return;
    this.written += this.heldCount ? this.held(this.heldCode) + text : text;
    this.heldCount = 0;
  }

  /** For a key that `substitute` did not know. */
  remember(key: unknown): void {
    this.substitutions.push(key);
  }

  /** Writes a back-reference if `key` was remembered. */
  substitute(key: unknown): boolean {
    const index = this.substitutions.indexOf(key);
    if (index < 0) return false;
    if (index >= LETTERS) this.append(`A${encodeIndex(index - LETTERS)}`);
    else this.mergeable(String.fromCharCode(65 + index), false);
    return true;
  }

  standard(code: string): void {
    this.mergeable(code, true);
  }

  private held(code: string): string {
    return this.heldCount > 1 ? this.heldCount + code : code;
  }

  private mergeable(code: string, isStandard: boolean): void {
    const follows = this.heldCount > 0 && this.isHeldStandard === isStandard;
    if (follows && this.heldCode === code && this.heldCount < MAX_REPEAT) return void this.heldCount++;
    if (follows && !isStandard) this.written += this.held(this.heldCode.toLowerCase());
    else this.append(isStandard ? "S" : "A");
    this.heldCode = code;
    this.heldCount = 1;
    this.isHeldStandard = isStandard;
  }

  identifier(name: string): void {
    if (this.substitute(name)) return;
    this.remember(name);
    const identifier = identifiers.get(name) ?? analyze(name);
    if (identifier.isAscii) return this.withWordSubstitutions(name, identifier);
    const encoded = encodePunycode(identifier.isRaw ? `\`${name.replaceAll(" ", "\u00a0")}\`` : name);
    this.append(`00${encoded.length}${/^[\d_]/.test(encoded) ? "_" : ""}${encoded}`);
  }

  private withWordSubstitutions(name: string, identifier: Identifier): void {
    const { words } = this;
    let text = "";
    let done = 0;
    let repeated = -1;
    for (let i = 0; i < identifier.words.length; i++) {
      const { number, at, end } = identifier.words[i];
      const index = words.indexOf(number);
      if (index < 0) {
        if (words.length < LETTERS) words.push(number);
        continue;
      }
      // Every reference to a word is in lower case but the last.
      text += (repeated < 0 ? "0" : String.fromCharCode(97 + repeated)) + literal(name.slice(done, at));
      repeated = index;
      done = end;
    }
    this.append(
      repeated < 0
        ? identifier.literal
        : text + String.fromCharCode(65 + repeated) + (literal(name.slice(done)) || "0"),
    );
  }
}

function literal(text: string): string {
  const first = text.charCodeAt(0);
  return text ? text.length + (first >= 0x30 && first <= 0x39 ? `X${text.slice(1)}` : text) : "";
}
