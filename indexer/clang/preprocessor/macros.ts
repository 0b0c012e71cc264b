/** Macro definitions and their replacement (C17 6.10.3), with GNU's named variadic parameters and `, ##__VA_ARGS__`. */
import { LimitError, MAX_EXPANDED_TOKENS, MAX_NESTING, MAX_TOKEN_LENGTH, MAX_TOKENS_OF_EXPANSION } from "../limits.js";
import { closingIndex, makeToken, spell, type Token, tokenize } from "./lexer.js";

export interface Macro {
  name: Token;
  /** Undefined for an object-like macro. */
  parameters: string[] | undefined;
  /** The last parameter takes all further arguments. */
  isVariadic: boolean;
  body: Token[];
}

export interface TokenSource {
  /** Undefined at the end, and before a directive. */
  peek(): Token | undefined;
  next(): Token | undefined;
}

/** `line` is what follows `#define`. */
export function parseMacro(line: readonly Token[]): Macro | undefined {
  const [name, open] = line;
  if (name?.kind !== "identifier") return undefined;
  if (open?.text !== "(" || open.followsSpace)
    return { name, parameters: undefined, isVariadic: false, body: line.slice(1) };
  const close = line.findIndex(({ text }) => text === ")");
  if (close < 0) return undefined;
  const parameters = line.slice(2, close).flatMap(({ kind, text }) => (kind === "identifier" ? text : []));
  const isVariadic = line[close - 1].text === "...";
  if (isVariadic && line[close - 2].kind !== "identifier") parameters.push("__VA_ARGS__");
  return { name, parameters, isVariadic, body: line.slice(close + 1) };
}

function sourceOf(tokens: readonly Token[]): TokenSource {
  let index = 0;
  return { peek: () => tokens[index], next: () => tokens[index++] };
}

/** The tokens yet to be rescanned, last first. A macro among them marks the end of its replacement. */
type Pending = (Token | Macro)[];

export class Expander {
  private readonly active = new Set<Macro>();
  private depth = 0;
  private tokensOfUse = 0;
  private tokensInAll = 0;

  constructor(private readonly lookup: (name: string) => Macro | undefined) {}

  /** Appends what `first` becomes, taking any arguments from `source`. Throws a `LimitError`. */
  expand(first: Token, source: TokenSource, output: Token[]): void {
    if (first.kind !== "identifier" || !this.lookup(first.text)) return void output.push(first);
    if (this.depth === 0) this.tokensOfUse = 0;
    const pending: Pending = [first];
    try {
      if (++this.depth > MAX_NESTING) throw new LimitError("macro arguments are nested too deeply");
      for (let token; (token = this.take(pending));) this.rescan(token, pending, source, output);
    } finally {
      if (--this.depth === 0) this.active.clear();
    }
  }

  expandAll(tokens: readonly Token[]): Token[] {
    const source = sourceOf(tokens);
    const output: Token[] = [];
    for (let token; (token = source.next());) this.expand(token, source, output);
    return output;
  }

  private take(pending: Pending): Token | undefined {
    for (let item; (item = pending.pop());) {
      if ("kind" in item) return item;
      this.active.delete(item);
    }
    return undefined;
  }

  private rescan(token: Token, pending: Pending, source: TokenSource, output: Token[]): void {
    const macro = token.kind === "identifier" && !token.isFinal ? this.lookup(token.text) : undefined;
    if (!macro) return void output.push(token);
    if (this.active.has(macro)) return void output.push({ ...token, isFinal: true });
    let use = { args: [] as Token[][], end: token.end };
    if (macro.parameters) {
      const following = pending.findLast((item) => "kind" in item) ?? source.peek();
      if (following?.text !== "(") return void output.push(token);
      use = this.readArguments(token, macro, () => this.take(pending) ?? source.next());
    }
    const replacement = this.substitute(macro, macro.body, use.args, { ...token, end: use.end });
    this.spend(replacement.length + 1);
    if (replacement.length > 0) replacement[0] = { ...replacement[0], followsSpace: token.followsSpace };
    this.active.add(macro);
    pending.push(macro);
    for (let index = replacement.length - 1; index >= 0; index--) pending.push(replacement[index]);
  }

  private spend(count: number): void {
    this.tokensOfUse += count;
    this.tokensInAll += count;
    if (this.tokensOfUse > MAX_TOKENS_OF_EXPANSION || this.tokensInAll > MAX_EXPANDED_TOKENS)
      throw new LimitError("a macro expands to too many tokens");
  }

  private readArguments(name: Token, macro: Macro, next: () => Token | undefined): { args: Token[][]; end: number } {
    const args: Token[][] = [[]];
    next();
    for (let depth = 0, token; (token = next());) {
      const { text } = token;
      if (text === ")" && depth-- === 0) return { args, end: Math.max(token.end, name.end) };
      if (text === "(") depth++;
      const isLast = macro.isVariadic && args.length === macro.parameters!.length;
      if (text === "," && depth === 0 && !isLast) args.push([]);
      else args[args.length - 1].push(token);
    }
    throw new LimitError(`the arguments of '${name.text}' do not end`);
  }

  private substitute(macro: Macro, body: readonly Token[], args: Token[][], use: Token): Token[] {
    const parameters = macro.parameters ?? [];
    const expanded: Token[][] = [];
    const output: Token[] = [];
    /** Whether the left operand of a `##` gave no token. */
    let wasEmpty = true;
    for (let index = 0; index < body.length; index++) {
      const isPasted = body[index].text === "##" && index + 1 < body.length;
      if (isPasted) index++;
      const token = body[index];
      const position = parameters.indexOf(token.text);
      const quoted = token.text === "#" ? parameters.indexOf(body[index + 1]?.text) : -1;
      let piece: Token[];
      if (quoted >= 0) {
        piece = [madeToken(JSON.stringify(spell(args[quoted] ?? [])), use)];
        index++;
      } else if (token.text === "__VA_OPT__" && macro.isVariadic && body[index + 1]?.text === "(") {
        const close = closingIndex(body, index + 1);
        const inner = body.slice(index + 2, close).filter(({ text }) => text !== "__VA_OPT__");
        piece = args[parameters.length - 1]?.length ? this.substitute(macro, inner, args, use) : [];
        index = close;
      } else if (position < 0) piece = [{ ...token, file: use.file, pos: use.pos, end: use.end }];
      else if (isPasted || body[index + 1]?.text === "##") piece = args[position] ?? [];
      else piece = expanded[position] ??= this.expandAll(args[position] ?? []);

      let first = piece[0] && { ...piece[0], followsSpace: token.followsSpace };
      if (isPasted && !wasEmpty) {
        const left = output[output.length - 1];
        if (left.text === "," && macro.isVariadic && position === parameters.length - 1) {
          if (!first) output.pop();
        } else if (first)
          first = { ...madeToken(output.pop()!.text + first.text, use), followsSpace: left.followsSpace };
      }
      wasEmpty = output.length + piece.length === 0 || (piece.length === 0 && (wasEmpty || !isPasted));
      if (first) output.push(first);
      for (let next = 1; next < piece.length; next++) output.push(piece[next]);
      if (output.length > MAX_TOKENS_OF_EXPANSION) this.spend(output.length);
    }
    return output;
  }
}

function madeToken(text: string, use: Token): Token {
  if (text.length > MAX_TOKEN_LENGTH) throw new LimitError("a macro makes too long a token");
  const kind = tokenize({ path: "", text, isSystem: true })[0]?.kind ?? "punctuation";
  return makeToken(kind, text, use.file, use.pos, use.end);
}
