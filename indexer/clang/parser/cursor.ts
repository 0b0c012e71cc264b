import { MAX_NESTING } from "../limits.js";
import { closingIndex, type Token } from "../preprocessor/lexer.js";
import type { FileScope } from "./scope.js";
import type { CDeclaration } from "./tree.js";

/** Abandons the declaration in hand. It is no `Error`, since a stack trace would cost more than the parsing. */
export class Mismatch {
  constructor(
    readonly at: Token,
    readonly message: string,
  ) {}
}

/** A place in preprocessed tokens, whose last is an `end`. Only `passEnd` moves past an `end`. */
export class Cursor {
  index = 0;
  readonly declarations: CDeclaration[] = [];
  private depth = 0;
  private halfClosed = -1;

  constructor(
    readonly tokens: readonly Token[],
    readonly scope: FileScope,
    readonly report: (at: Token, message: string) => void,
  ) {}

  get token(): Token {
    return this.peek(0);
  }

  get previous(): Token {
    return this.tokens[Math.max(this.index - 1, 0)];
  }

  get isAtEnd(): boolean {
    return this.token.kind === "end";
  }

  peek(distance: number): Token {
    return this.tokens[Math.min(this.index + distance, this.tokens.length - 1)];
  }

  next(): Token {
    const { token } = this;
    if (token.kind !== "end") this.index++;
    return token;
  }

  /** False if no file follows. */
  passEnd(): boolean {
    return ++this.index < this.tokens.length;
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  /** The `word` of `@word`. */
  get directive(): string | undefined {
    return this.at("@") ? this.peek(1).text : undefined;
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.index++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`'${text}'`);
  }

  /** A `>>` closes two lists, and is passed by the second. */
  closeAngle(): void {
    if (!this.at(">>")) return this.expect(">");
    if (this.halfClosed === this.index) this.index++;
    else this.halfClosed = this.index;
  }

  identifier(): Token {
    return this.token.kind === "identifier" ? this.next() : this.fail("a name");
  }

  fail(expected: string): never {
    throw new Mismatch(this.token, `expected ${expected}`);
  }

  /** Passes over the bracket at hand and all up to its partner, and gives what is between them. */
  bracketed(): Token[] {
    const start = this.index + 1;
    this.index = closingIndex(this.tokens, this.index);
    if (this.isAtEnd) this.fail("a closing bracket");
    return this.tokens.slice(start, this.index++);
  }

  /** Passes over an expression. */
  until(...stops: string[]): Token[] {
    const start = this.index;
    while (!this.isAtEnd && !stops.includes(this.token.text)) {
      if (this.at("(") || this.at("[") || this.at("{")) this.bracketed();
      else this.index++;
    }
    return this.tokens.slice(start, this.index);
  }

  limit(depth: number): void {
    if (depth > MAX_NESTING) throw new Mismatch(this.token, "the declaration is nested too deeply");
  }

  nested<Result>(parse: () => Result): Result {
    try {
      this.limit(++this.depth);
      return parse();
    } finally {
      this.depth--;
    }
  }

  /** Runs `parse`. If that fails, passes over the rest of the construct, and over at least one token. */
  recovering(parse: () => void): void {
    const start = this.index;
    try {
      parse();
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      this.report(error.at, error.message);
      const failedAt = this.index;
      this.index = start;
      this.skipConstruct(failedAt);
    }
  }

  /** Up to a `;` or a body's `}`, or to what can only begin something else. */
  skipConstruct(failedAt = this.index): void {
    const start = this.index;
    for (let depth = 0; !this.isAtEnd; this.index++) {
      const { text, startsLine } = this.token;
      if (this.index > start) {
        if (/^(end|interface|protocol|property|implementation|class)$/.test(this.directive ?? "")) return;
        if (depth === 0 && text === "}") return;
        if (depth === 0 && this.index >= failedAt && startsLine && /^([-+]|typedef|extern)$/.test(text)) return;
      }
      if (text === "{") depth++;
      else if (text === "}") depth--;
      const endsBody = text === "}" && this.peek(1).startsLine;
      if (depth <= 0 && (text === ";" || endsBody)) return void this.index++;
    }
  }
}
