export const enum Char {
  Null = 0,
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Exclamation = 33,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Ampersand = 38,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Period = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equal = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  Backtick = 96,
  LowerE = 101,
  LowerP = 112,
  LowerU = 117,
  LowerX = 120,
  OpenBrace = 123,
  CloseBrace = 125,
  Tilde = 126,
  NoBreakSpace = 0xa0,
  ByteOrderMark = 0xfeff,
}

/** Setting this bit lowers the case of an ASCII letter. */
export const LOWER_CASE_BIT = 0x20;

export const enum CharClass {
  IdentifierStart = 1,
  IdentifierPart = 2,
  OperatorStart = 4,
  OperatorPart = 8,
  /** An operator after this character is not bound on its left. */
  SeparatesLeft = 16,
  /** An operator before this character is not bound on its right. */
  SeparatesRight = 32,
  /** A scan for brackets has to look at this character. */
  Structural = 64,
  Blank = 128,
}

// Inclusive ranges from the lexical grammar in The Swift Programming Language.
const OPERATOR_RANGES = [
  0xa1, 0xa7, 0xa9, 0xa9, 0xab, 0xac, 0xae, 0xae, 0xb0, 0xb1, 0xb6, 0xb6, 0xbb, 0xbb, 0xbf, 0xbf, 0xd7, 0xd7, 0xf7,
  0xf7, 0x2016, 0x2017, 0x2020, 0x2027, 0x2030, 0x203e, 0x2041, 0x2053, 0x2055, 0x205e, 0x2190, 0x23ff, 0x2500, 0x2775,
  0x2794, 0x2bff, 0x2e00, 0x2e7f, 0x3001, 0x3003, 0x3008, 0x3020, 0x3030, 0x3030,
];
const COMBINING_RANGES = [0x300, 0x36f, 0x1dc0, 0x1dff, 0x20d0, 0x20ff, 0xfe00, 0xfe0f, 0xfe20, 0xfe2f];

function buildClasses(): Uint8Array {
  const classes = new Uint8Array(0x10000);
  const identifier = CharClass.IdentifierStart | CharClass.IdentifierPart;
  const operator = CharClass.OperatorStart | CharClass.OperatorPart;
  const blank = CharClass.Blank | CharClass.SeparatesLeft | CharClass.SeparatesRight;
  const mark = (characters: string, flags: number): void => {
    for (let i = 0; i < characters.length; i++) classes[characters.charCodeAt(i)] |= flags;
  };
  const fill = (ranges: number[], flags: number): void => {
    for (let i = 0; i < ranges.length; i += 2) classes.fill(flags, ranges[i], ranges[i + 1] + 1);
  };
  fill([0x41, 0x5a, 0x61, 0x7a, 0xa8, 0xfffc], identifier);
  fill(OPERATOR_RANGES, operator);
  fill(COMBINING_RANGES, identifier | CharClass.OperatorPart);
  fill([Char.NoBreakSpace, Char.NoBreakSpace, Char.ByteOrderMark, Char.ByteOrderMark], blank);
  mark("_$", identifier);
  mark("0123456789", CharClass.IdentifierPart);
  mark("/=-+!*%<>&|^~?", operator);
  mark("\0\t\n\v\f\r ", blank);
  mark("([{,;:", CharClass.SeparatesLeft);
  mark(")]},;:", CharClass.SeparatesRight);
  mark('\0()[]{}"#/`', CharClass.Structural);
  return classes;
}

/** The `CharClass` flags of each UTF-16 code unit. Both halves of a surrogate pair are parts of an identifier. */
export const CHAR_CLASSES = buildClasses();

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isLineBreak(code: number): boolean {
  return code === Char.LineFeed || code === Char.Return;
}

export function isSpaceOrTab(code: number): boolean {
  return code === Char.Space || code === Char.Tab;
}
