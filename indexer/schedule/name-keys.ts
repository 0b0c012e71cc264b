/**
 * Dependencies are tracked by keys: hashes of names that can be found in text without lexing it.
 * Wherever a text spells a name, scanning the text yields that name's key. It may yield more, which costs only time.
 */
import { HASH_PRIME, HASH_SEED, hashText } from "../../store/hash.js";

/** An initializer that is called without its type's name. */
export const BARE_INIT = hashText(".init");
/** Members that the language calls for a construct that does not name them. */
export const UNSPELLED =
  /^(subscript|callAsFunction|dynamicallyCall|(wrapped|projected)Value|build[A-Z].*|append(Literal|Interpolation)|make(Async)?Iterator|next|CodingKeys)$/;
/** All names that are not ASCII share a key, since only a lexer can tell where they end. */
const NON_ASCII = hashText("\u0080");
/** So do those without a letter, such as `_0` and the raw identifier `404`. */
const LETTERLESS = hashText("");
const INIT = hashText("init");
/** An operator's key is that of its first characters, since a run of operator characters may be several tokens. */
const OPERATOR_PREFIX = 3;
const UNDERSCORE = 95;
const BACKTICK = 96;

enum Class {
  Other,
  Letter,
  Digit,
  /** `$x` and `_x` come from the declaration of `x`. */
  Sigil,
  Operator,
}

const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[A-Za-z]/.test(character)) return Class.Letter;
  if (/\d/.test(character)) return Class.Digit;
  if (/[_$]/.test(character)) return Class.Sigil;
  return /[-+*/%=!<>&|^~?.]/.test(character) ? Class.Operator : Class.Other;
});

export interface KeySink {
  add(key: number): unknown;
}

export function keyOf(name: string): number {
  if (/[^\0-\x7f]/.test(name)) return NON_ASCII;
  if (isOperatorName(name)) return hashText(name.slice(0, OPERATOR_PREFIX));
  return hashText(/[A-Za-z][\w$]*/.exec(name)?.[0] ?? "");
}

/** How a declaration mentions a name in an expression that gives it its type, rather than in a signature. */
export function asValue(key: number): number {
  return ~key;
}

/** How it mentions an argument label there. */
export function asLabel(key: number): number {
  return (key + 1) | 0;
}

export function isOperatorName(name: string): boolean {
  // A raw identifier may start as an operator does.
  return CLASSES[name.charCodeAt(0)] === Class.Operator && /^(?:[-+*/%=!<>&|^~?.]|[^\0-\x7f])+(?:\(|$)/.test(name);
}

export function scanKeys(text: string, start: number, end: number, withOperators: boolean, sink: KeySink): void {
  for (let at = start; at < end;) {
    let code = text.charCodeAt(at);
    if (code > 127) {
      sink.add(NON_ASCII);
      at++;
    } else if (CLASSES[code] === Class.Letter) {
      const first = at;
      let hash = HASH_SEED;
      do {
        hash = Math.imul(hash ^ code, HASH_PRIME);
        code = ++at < end ? text.charCodeAt(at) : 0;
      } while (code < 128 && CLASSES[code] !== Class.Other && CLASSES[code] !== Class.Operator);
      sink.add(hash);
      if (hash === INIT && isBareInit(text, first)) sink.add(BARE_INIT);
    } else if (CLASSES[code] === Class.Operator) {
      const afterComment = code === 47 ? skipCommentLine(text, at, end) : at;
      if (afterComment === at && withOperators) addOperatorPrefixes(text, at, end, sink);
      at = Math.max(afterComment, at + 1);
    } else {
      if (startsLetterlessName(code, text.charCodeAt(++at))) sink.add(LETTERLESS);
    }
  }
}

/** True of more than that, such as the end of a raw identifier. */
function startsLetterlessName(code: number, next: number): boolean {
  if (code === BACKTICK) return CLASSES[next] !== Class.Letter;
  return code === UNDERSCORE && (CLASSES[next] === Class.Digit || CLASSES[next] === Class.Sigil);
}

function isBareInit(text: string, at: number): boolean {
  return text.endsWith(".", at) && !/[^\w.](self|super)\.$/.test(text.slice(Math.max(0, at - 7), at));
}

function addOperatorPrefixes(text: string, start: number, end: number, sink: KeySink): void {
  let hash = HASH_SEED;
  for (let at = start; at < end && at < start + OPERATOR_PREFIX; at++) {
    const code = text.charCodeAt(at);
    if (code > 127 || CLASSES[code] !== Class.Operator) return;
    sink.add((hash = Math.imul(hash ^ code, HASH_PRIME)));
  }
}

/** Skips a line that starts with `//`, unless it might hold code: inside a string literal or a block comment. */
function skipCommentLine(text: string, start: number, end: number): number {
  if (text.charCodeAt(start + 1) !== 47) return start;
  let before = start - 1;
  while (before >= 0 && (text.charCodeAt(before) === 32 || text.charCodeAt(before) === 9)) before--;
  if (before >= 0 && text.charCodeAt(before) !== 10) return start;
  let at = start + 2;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === 10 || code === 13) break;
    if (code === 92 || (code === 47 && text.charCodeAt(at - 1) === 42)) return start;
  }
  return at;
}
