/** The text of a mangled name, with its compressions: substitutions, word substitutions and Punycode. */
import { encodePunycode } from "./punycode.js";

const LETTERS = 26;
const MAX_REPEAT = 2048;
const WORD = /[A-Z]+[^A-Z_]*|[^A-Z_0-9][^A-Z_]*/g;

/** `_` for 0, then `0_`, `1_` and so on. */
export function encodeIndex(index: number): string {
  return index ? `${index - 1}_` : "_";
}

interface Identifier {
  isAscii: boolean;
  words: readonly { word: string; at: number }[];
}

const identifiers = new Map<string, Identifier>();

function analyzed(name: string): Identifier {
  let identifier = identifiers.get(name);
  if (!identifier) {
    const words = [...name.matchAll(WORD)]
      .filter(([word]) => word.length >= 2)
      .map((match) => ({ word: match[0], at: match.index }));
    identifiers.set(name, (identifier = { isAscii: /^[\w$]*$/.test(name), words }));
  }
  return identifier;
}

export class ManglingBuffer {
  text = "";
  private substitutions: unknown[] = [];
  private words: string[] = [];
  /** The substitution that was written last, which the next one may merge with. */
  private last: Readonly<{ start: number; end: number; code: string; count: number; isStandard: boolean }> | undefined =
    undefined;

  copy(): ManglingBuffer {
    return new ManglingBuffer().restore(this);
  }

  restore({ text, substitutions, words, last }: ManglingBuffer): this {
    this.text = text;
    this.substitutions = substitutions.slice();
    this.words = words.slice();
    this.last = last;
    return this;
  }
  append(text: string): void {
    this.text += text;
  }

  /** For a key that `substitute` did not know. */
  remember(key: unknown): void {
    this.substitutions.push(key);
  }
  /** Writes a back-reference if `key` was remembered. */
  substitute(key: unknown): boolean {
    const index = this.substitutions.indexOf(key);
    if (index < 0) return false;
    if (index >= LETTERS) this.text += `A${encodeIndex(index - LETTERS)}`;
    else this.mergeable(String.fromCharCode(65 + index), false);
    return true;
  }

  standard(code: string): void {
    this.mergeable(code, true);
  }

  private mergeable(code: string, isStandard: boolean): void {
    const { last } = this;
    const follows = last?.end === this.text.length && last.isStandard === isStandard;
    if (follows && last.code === code && last.count < MAX_REPEAT) {
      this.text = `${this.text.slice(0, last.start)}${last.count + 1}${code}`;
      this.last = { ...last, end: this.text.length, count: last.count + 1 };
      return;
    }
    if (follows && !isStandard) this.text = this.text.slice(0, -1) + last.code.toLowerCase();
    else this.text += isStandard ? "S" : "A";
    const start = this.text.length;
    this.text += code;
    this.last = { start, end: this.text.length, code, count: 1, isStandard };
  }

  identifier(name: string): void {
    if (this.substitute(name)) return;
    this.remember(name);
    const identifier = analyzed(name);
    if (identifier.isAscii) return this.withWordSubstitutions(name, identifier);
    const encoded = encodePunycode(name);
    this.text += `00${encoded.length}${/^[\d_]/.test(encoded) ? "_" : ""}${encoded}`;
  }

  private withWordSubstitutions(name: string, identifier: Identifier): void {
    const { words } = this;
    let text = "";
    let done = 0;
    let repeated = -1;
    for (const { word, at } of identifier.words) {
      const index = words.indexOf(word);
      if (index < 0) {
        if (words.length < LETTERS) words.push(word);
        continue;
      }
      // Every reference to a word is in lower case but the last.
      text += (repeated < 0 ? "0" : String.fromCharCode(97 + repeated)) + literal(name.slice(done, at));
      repeated = index;
      done = at + word.length;
    }
    this.text +=
      repeated < 0 ? literal(name) : text + String.fromCharCode(65 + repeated) + (literal(name.slice(done)) || "0");
  }
}
function literal(text: string): string {
  const first = text.charCodeAt(0);
  return text ? text.length + (first >= 0x30 && first <= 0x39 ? `X${text.slice(1)}` : text) : "";
}
