/** The text of a mangled name, with its compressions: substitutions, word substitutions and Punycode. */
import { encodePunycode } from "./punycode.js";

const LETTERS = 26;
const MAX_REPEAT = 2048;
const WORD = /[A-Z]+[^A-Z_]*|[^A-Z_0-9][^A-Z_]*/g;

/** `_` for 0, then `0_`, `1_` and so on. */
export function encodeIndex(index: number): string {
  return index ? `${index - 1}_` : "_";
}

export class ManglingBuffer {
  text = "";
  private readonly substitutions = new Map<unknown, number>();
  private readonly words: string[] = [];
  /** The substitution that was written last, which the next one may merge with. */
  private last: { start: number; end: number; code: string; count: number; isStandard: boolean } | undefined;

  append(text: string): void {
    this.text += text;
  }

  remember(key: unknown): void {
    if (!this.substitutions.has(key)) this.substitutions.set(key, this.substitutions.size);
  }

  /** Writes a back-reference if `key` was remembered. */
  substitute(key: unknown): boolean {
    const index = this.substitutions.get(key);
    if (index === undefined) return false;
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
      this.text = `${this.text.slice(0, last.start)}${++last.count}${code}`;
      last.end = this.text.length;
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
    if (/^[\w$]*$/.test(name)) return this.withWordSubstitutions(name);
    const encoded = encodePunycode(name);
    this.text += `00${encoded.length}${/^[\d_]/.test(encoded) ? "_" : ""}${encoded}`;
  }

  private withWordSubstitutions(name: string): void {
    const { words } = this;
    const repeats: { at: number; word: number }[] = [];
    WORD.lastIndex = 0;
    for (let match = WORD.exec(name); match; match = WORD.exec(name)) {
      const word = words.indexOf(match[0]);
      if (word >= 0) repeats.push({ at: match.index, word });
      else if (match[0].length >= 2 && words.length < LETTERS) words.push(match[0]);
    }
    let text = repeats.length ? "0" : "";
    let done = 0;
    repeats.forEach(({ at, word }, i) => {
      text += literal(name.slice(done, at)) + String.fromCharCode((i === repeats.length - 1 ? 65 : 97) + word);
      done = at + words[word].length;
    });
    this.text += text + (repeats.length && done === name.length ? "0" : literal(name.slice(done)));
  }
}

function literal(text: string): string {
  return text ? `${text.length}${text.replace(/^\d/, "X")}` : "";
}
