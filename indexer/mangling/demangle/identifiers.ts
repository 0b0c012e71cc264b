import punycode from "punycode/punycode.js";
import { type Cursor, fail, isDigit } from "./cursor.js";
import type { Name } from "./nodes.js";

const MOST_WORDS = 26;

/** A word starts at a character that is no digit, and ends before `_` or before a capital that follows a non-capital. */
const WORD = /[^0-9_](?:[^A-Z_]|(?<=[A-Z])[A-Z])*/g;

/** Reads identifiers, which may repeat the words of earlier ones. */
export class IdentifierReader {
  private readonly words: string[] = [];

  constructor(private readonly cursor: Cursor) {}

  read(): string {
    const { cursor } = this;
    if (cursor.accept("00")) {
      const length = cursor.natural();
      cursor.accept("_");
      return decodePunycode(cursor.take(length));
    }
    if (!cursor.accept("0")) return this.readLiteral();
    let text = "";
    for (let isLastWord = false; !isLastWord;) {
      if (isDigit(cursor.peek())) text += this.readLiteral();
      const letter = cursor.next();
      isLastWord = letter < "a";
      text += this.words[letter.toLowerCase().charCodeAt(0) - 97] ?? fail();
    }
    return cursor.accept("0") ? text : text + this.readLiteral();
  }

  private readLiteral(): string {
    const text = this.cursor.take(this.cursor.natural() || fail());
    for (const word of text.match(WORD) ?? []) {
      if (word.length > 1 && this.words.length < MOST_WORDS) this.words.push(word);
    }
    return text;
  }
}

/** Swift's Punycode has `_` for the delimiter and A to J for digits, and hides ASCII punctuation among surrogates. */
export function decodePunycode(encoded: string): string {
  const delimiter = encoded.lastIndexOf("_");
  const deltas = encoded.slice(delimiter + 1).replace(/[A-J]/g, (letter) => String(letter.charCodeAt(0) - 65));
  try {
    return punycode
      .decode(delimiter > 0 ? `${encoded.slice(0, delimiter)}-${deltas}` : deltas)
      .replace(/[\ud800-\ud87f]/gu, (hidden) => String.fromCharCode(hidden.charCodeAt(0) - 0xd800));
  } catch {
    return fail();
  }
}

const OPERATOR_LETTERS = "acdeglmnopqrstxz";
const OPERATOR_CHARACTERS = "&@/=><*!|+?%-~^.";
const FIXITIES: Record<string, string> = { p: "prefix", P: "postfix", i: "infix" };

export function operatorName(letters: string, fixityCode: string): Name {
  const text = letters.replace(/[ -~]/g, (letter) => OPERATOR_CHARACTERS[OPERATOR_LETTERS.indexOf(letter)] ?? fail());
  return { kind: "name", text: `${text} ${FIXITIES[fixityCode] ?? fail()}`, isIdentifier: false };
}
