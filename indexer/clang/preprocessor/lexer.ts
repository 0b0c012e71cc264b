/** The preprocessing tokens of C and Objective-C (C17 6.4). Any text has tokens: nothing here fails. */

export interface CFile {
  path: string;
  text: string;
  /** Clang leaves the file's name out of the USRs of a system header. */
  isSystem: boolean;
}

export interface Token {
  /** `end` follows the last token of a file. */
  kind: "identifier" | "number" | "string" | "character" | "punctuation" | "end";
  text: string;
  /** A token of a macro's body has the place of the macro's use. One of its arguments keeps its own. */
  file: CFile;
  pos: number;
  end: number;
  startsLine: boolean;
  followsSpace: boolean;
  /** It named a macro inside that macro's own expansion, and so is never expanded (C17 6.10.3.4). */
  isFinal: boolean;
  /** It stands between `assume_nonnull begin` and `end`. */
  assumesNonnull: boolean;
  /** It stands between `arc_cf_code_audited begin` and `end`. */
  auditsOwnership: boolean;
}

const WORD = /[\w$\u00a1-\ufefe]+/y;
const NUMBER = /\.?\d(?:[eEpP][+-]|'(?=\w)|[\w.])*/y;
const PUNCTUATION = /\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|::|[-+*/%&|^<>=!]=|[^]/y;
const BLANK = /[ \t\f\v\0\u00a0\ufeff]+|\\[ \t]*(?:\r\n?|\n)/y;
const ENCODING_PREFIX = /^(?:L|u8?|U)$/;

export function makeToken(kind: Token["kind"], text: string, file: CFile, pos: number, end: number): Token {
  return {
    kind,
    text,
    file,
    pos,
    end,
    startsLine: false,
    followsSpace: false,
    isFinal: false,
    assumesNonnull: false,
    auditsOwnership: false,
  };
}

function matchEnd(pattern: RegExp, text: string, pos: number): number {
  pattern.lastIndex = pos;
  return pattern.test(text) ? pattern.lastIndex : pos;
}

/** Where the line ends, or before that the first `closer`. A backslash hides the character after it. */
function scanLine(text: string, start: number, closer: string): number {
  for (let pos = start; pos < text.length; pos++) {
    const character = text[pos];
    if (character === closer) return pos + 1;
    if (character === "\n" || character === "\r") return pos;
    if (character === "\\") pos += text.startsWith("\r\n", pos + 1) ? 2 : 1;
  }
  return text.length;
}

function scanToken(text: string, pos: number): [Token["kind"], number] {
  let end = matchEnd(NUMBER, text, pos);
  if (end > pos) return ["number", end];
  end = matchEnd(WORD, text, pos);
  const quote = text[end];
  if ((quote === '"' || quote === "'") && (end === pos || ENCODING_PREFIX.test(text.slice(pos, end))))
    return [quote === '"' ? "string" : "character", scanLine(text, end + 1, quote)];
  return end > pos ? ["identifier", end] : ["punctuation", matchEnd(PUNCTUATION, text, pos)];
}

/** Without an `end` token. */
export function tokenize(file: CFile): Token[] {
  const { text } = file;
  const tokens: Token[] = [];
  let [startsLine, lastEnd] = [true, -1];
  for (let pos = 0; pos < text.length;) {
    const character = text[pos];
    const blankEnd = matchEnd(BLANK, text, pos);
    if (blankEnd > pos) pos = blankEnd;
    else if (character === "\n" || character === "\r") {
      startsLine = true;
      pos++;
    } else if (character === "/" && text[pos + 1] === "/") pos = scanLine(text, pos, "");
    else if (character === "/" && text[pos + 1] === "*") {
      const close = text.indexOf("*/", pos + 2);
      pos = close < 0 ? text.length : close + 2;
    } else {
      const [kind, end] = scanToken(text, pos);
      const token = makeToken(kind, text.slice(pos, end), file, pos, end);
      token.startsLine = startsLine;
      token.followsSpace = pos > lastEnd;
      tokens.push(token);
      startsLine = false;
      pos = lastEnd = end;
    }
  }
  return tokens;
}

/** The tokens as written, with one space wherever there was any. */
export function spell(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.followsSpace ? " " : "") + token.text).join("");
}

/** The text between a string literal's quotes, with `\"` and `\\` undone. */
export function unquote({ text }: Token): string {
  return text.replace(/^\w*"|"$/g, "").replace(/\\(["\\])/g, "$1");
}

/** The index of the bracket that closes the one at `open`, or else of the first `end` token, or else the length. */
export function closingIndex(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    const { kind, text } = tokens[index];
    if (kind === "end") return index;
    if (kind !== "punctuation") continue;
    if (text === "(" || text === "[" || text === "{") depth++;
    else if ((text === ")" || text === "]" || text === "}") && --depth <= 0) return index;
  }
  return tokens.length;
}
