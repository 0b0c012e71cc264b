/** Reads the part of Starlark that plain BUILD files use: calls, variables, strings, lists, dictionaries and `+`. */

export interface Call {
  kind: "call";
  name: string;
  /** By keyword, or else by position. */
  args: Map<string, StarlarkValue>;
}

export interface Dictionary {
  kind: "dictionary";
  entries: Map<string, StarlarkValue>;
}

/** `undefined` is unknown. A sum that is not of strings is a list of its terms, so lists may nest. */
export type StarlarkValue = string | undefined | StarlarkValue[] | Call | Dictionary;

export class StarlarkError extends Error {}

const TOKEN =
  /(?<space>#.*|\\\r?\n|\s)|(?<string>[rb]?(?:"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'))|(?<word>[\w.]+)|[+=!<>]=|[^]/g;
const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);
const MAX_NESTING = 100;
const MAX_STRING_LENGTH = 10_000;

interface Token {
  text: string;
  kind: "string" | "word" | "sign";
  line: number;
}

function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  for (const { 0: all, groups = {} } of text.matchAll(TOKEN)) {
    if (!groups.space) tokens.push({ text: all, kind: groups.string ? "string" : groups.word ? "word" : "sign", line });
    if (all.includes("\n")) line += all.split("\n").length - 1;
  }
  return tokens;
}

function unquote(literal: string): string {
  const [, prefix, , body] = /^([rb]?)("""|'''|"|')(.*)\2$/s.exec(literal) ?? [];
  return prefix === "r" ? body : body.replace(/\\(.)/gs, "$1");
}

/** Gives each top-level call to `onCall`, or undefined for a statement that is beyond it. Throws for broken brackets. */
export function readStarlark(text: string, onCall: (call: Call | undefined) => void): void {
  const reader = new Reader(tokenize(text));
  while (!reader.isAtEnd) reader.statement(onCall);
}

class Reader {
  private next = 0;
  private depth = 0;
  private readonly variables = new Map<string, StarlarkValue>();

  constructor(private readonly tokens: Token[]) {}

  get isAtEnd(): boolean {
    return this.next >= this.tokens.length;
  }

  statement(onCall: (call: Call | undefined) => void): void {
    const name = this.tokens[this.next].text;
    const operator = this.tokens[this.next + 1]?.text;
    if (operator === "=" || operator === "+=") {
      this.next += 2;
      const value = this.sum();
      this.variables.set(name, operator === "=" ? value : [this.variables.get(name), value]);
    } else {
      const value = this.sum();
      // A string by itself is documentation.
      if (typeof value !== "string") onCall(isCall(value) ? value : undefined);
    }
  }

  private take(sign: string): boolean {
    const isThere = this.tokens[this.next]?.kind !== "string" && this.tokens[this.next]?.text === sign;
    if (isThere) this.next++;
    return isThere;
  }

  private fail(message: string, token: Token | undefined): never {
    throw new StarlarkError(`line ${(token ?? this.tokens.at(-1))?.line}: ${message}`);
  }

  private sum(): StarlarkValue {
    const terms = [this.term()];
    while (this.take("+")) terms.push(this.term());
    if (terms.length === 1) return terms[0];
    return terms.every((term) => typeof term === "string") ? terms.join("").slice(0, MAX_STRING_LENGTH) : terms;
  }

  private term(): StarlarkValue {
    const token = this.tokens[this.next++] ?? this.fail("the file ends too early", undefined);
    if (token.kind === "string") return unquote(token.text);
    if (token.kind === "word") {
      if (this.take("(")) return { kind: "call", name: token.text, args: this.items(token, ")") };
      return /^(True|False|None|\d+)$/.test(token.text) ? token.text : this.variables.get(token.text);
    }
    if (/^[)\]}"']$/.test(token.text)) this.fail(`'${token.text}' has no partner`, token);
    const closer = CLOSERS.get(token.text);
    if (closer === undefined) return undefined;
    const entries = this.items(token, closer);
    if (closer === "}") return { kind: "dictionary", entries };
    return closer === ")" && entries.size === 1 ? entries.get("0") : [...entries.values()];
  }

  /** An item that has more after its value, as a comprehension or `a if b else c` does, is unknown. */
  private items(opener: Token, closer: string): Map<string, StarlarkValue> {
    if (++this.depth > MAX_NESTING) this.fail(`brackets nest more than ${MAX_NESTING} deep`, opener);
    const items = new Map<string, StarlarkValue>();
    const isItemOver = (): boolean => {
      if (this.isAtEnd) this.fail(`'${closer}' is missing`, opener);
      return [",", closer].includes(this.tokens[this.next].text);
    };
    while (!this.take(closer)) {
      if (isItemOver()) this.fail("a value is missing", this.tokens[this.next]);
      const hasKey = ["=", ":"].includes(this.tokens[this.next + 1]?.text);
      const { text, kind } = this.tokens[this.next];
      const key = !hasKey ? String(items.size) : kind === "string" ? unquote(text) : text;
      if (hasKey) this.next += 2;
      items.set(key, this.sum());
      for (; !isItemOver(); items.set(key, undefined)) this.term();
      this.take(",");
    }
    this.depth--;
    return items;
  }
}

export function isCall(value: StarlarkValue): value is Call {
  return typeof value === "object" && !Array.isArray(value) && value.kind === "call";
}
