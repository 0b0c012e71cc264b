/**
 * Finds the messages, property accesses and names in Objective-C code, without parsing its statements. The class of a
 * value is followed along a chain of messages and properties, from a class name, `self`, a cast or a declared variable.
 */
import { OccurrenceFlag, Role } from "../../../store/vocabulary.js";
import { MAX_NESTING } from "../limits.js";
import { closingIndex, type Token } from "../preprocessor/lexer.js";
import { standsForProtocol } from "./names.js";
import { localTypeSymbol, type Receiver, type Receivers } from "./receivers.js";

const KEYWORD = /^(return|else|in|do|case|throw)$/;
const QUALIFIER = /^(const|_Nonnull|_Nullable|__\w+)$/;
const AFTER_DECLARATOR = /^([=;,)[:{]|in)$/;

export class ExpressionScanner {
  self: Receiver | undefined = undefined;
  /** Innermost last. Undefined is a variable of no known class. */
  readonly scopes = [new Map<string, Receiver | undefined>()];
  /** The names that are definitions, and so no uses. */
  readonly defining = new Set<Token>();
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly active: ReadonlySet<Token>,
    private readonly receivers: Receivers,
  ) {}

  /** Gives the value of the tokens, if they are one chain or a cast. */
  scan(start: number, end: number): Receiver | undefined {
    if (this.depth > MAX_NESTING) return undefined;
    this.depth++;
    const { tokens } = this;
    let value: Receiver | undefined;
    let isOneChain = true;
    for (let index = start; index < end; index++) {
      const { kind, text } = tokens[index];
      const follows = index > start && this.endsValue(index - 1);
      if (text === "." && tokens[index + 1].kind === "identifier" && follows) value = this.property(value, ++index);
      else if (text === "@" && tokens[index + 1].text === "selector") index = this.selectorLiteral(index + 2);
      else if (text === "(" || text === "[" || text === "{") {
        const close = Math.min(closingIndex(tokens, index), end);
        isOneChain &&= index === start;
        value =
          text === "["
            ? this.bracket(index, close)
            : text === "{"
              ? this.block(index, close)
              : this.scan(index + 1, close);
        if (text === "(" && follows) value = undefined;
        index = close;
      } else {
        isOneChain &&= index === start;
        value = kind === "identifier" && tokens[index - 1]?.text !== "->" ? this.name(index) : undefined;
      }
    }
    this.depth--;
    return isOneChain ? value : tokens[start].text === "(" ? this.castAt(start + 1) : undefined;
  }

  private endsValue(index: number): boolean {
    const { kind, text } = this.tokens[index];
    return kind === "punctuation" ? ")]}".includes(text) : !KEYWORD.test(text);
  }

  private placeAt(index: number): number {
    const token = this.tokens[index];
    this.receivers.recorder.out.flags = this.active.has(token) ? 0 : OccurrenceFlag.Inactive;
    return token.pos;
  }

  private block(open: number, close: number): undefined {
    this.scopes.push(new Map());
    this.scan(open + 1, close);
    this.scopes.pop();
  }

  /** The type that starts at `index`, and the index after it: `Name *`, `Name<...> *` or `id<Protocol>`. */
  private objectType(start: number): { type: Receiver | undefined; next: number } | undefined {
    const { tokens } = this;
    const { text } = tokens[start];
    let next = start + 1;
    if (tokens[next].text === "<") {
      for (let depth = 0; next === start + 1 || depth > 0; next++) {
        const each = tokens[next];
        if (each.kind !== "identifier" && !/^([<,*]|>>?)$/.test(each.text)) return undefined;
        depth += each.text === "<" ? 1 : each.text.startsWith(">") ? -each.text.length : 0;
      }
    }
    if (text === "id")
      return { type: next === start + 4 ? this.receivers.named(tokens[start + 2].text, true) : undefined, next };
    if (tokens[next].text !== "*" || !/^_*[A-Z]/.test(text)) return undefined;
    return { type: this.receivers.named(text), next: next + 1 };
  }

  private castAt(start: number): Receiver | undefined {
    let index = start;
    while (QUALIFIER.test(this.tokens[index].text)) index++;
    const cast = this.tokens[index].kind === "identifier" ? this.objectType(index) : undefined;
    return cast && this.tokens[cast.next].text === ")" ? cast.type : undefined;
  }

  /** Notes the variable that the type at `index` declares, if any. */
  private declare(index: number): void {
    const { tokens } = this;
    const isTypeOfSelf = /^_*typeof_*$/.test(tokens[index].text) && tokens[index + 3]?.text === ")";
    const declared = isTypeOfSelf
      ? { type: this.variable(tokens[index + 2].text), next: index + 4 }
      : this.objectType(index);
    const isPlain = !declared && tokens[index + 1].kind === "identifier" && !KEYWORD.test(tokens[index].text);
    if (!declared && !(isPlain && /^[=;]$/.test(tokens[index + 2].text))) return;
    let next = declared?.next ?? index + 1;
    while (QUALIFIER.test(tokens[next].text)) next++;
    if (tokens[next].kind !== "identifier" || !AFTER_DECLARATOR.test(tokens[next + 1].text)) return;
    // The definition of a variable that a header declares is no other variable.
    if (this.scopes.length === 1 && this.receivers.recorder.names.global(tokens[next].text)) return;
    this.scopes[this.scopes.length - 1].set(tokens[next].text, declared?.type);
  }

  private variable(name: string): Receiver | undefined {
    return name === "self" ? this.self : this.scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  private name(index: number): Receiver | undefined {
    const { tokens, receivers, self } = this;
    const { text } = tokens[index];
    if (text === "super") return self && receivers.superOf(self);
    if (text === "self" || this.scopes.some((scope) => scope.has(text))) return this.variable(text);
    this.declare(index);
    if (this.defining.has(tokens[index]) || tokens[index - 1]?.text === "@") return undefined;
    if (text.startsWith("_") && self && /^_[a-z]/.test(text)) return receivers.typeOfProperty(self, text.slice(1));

    const { recorder } = receivers;
    const isProtocol = standsForProtocol(tokens, index);
    const type = /^_*[A-Z]/.test(text)
      ? (isProtocol && receivers.named(text, true)) || receivers.named(text)
      : undefined;
    if (type) {
      const local = receivers.localType(text) ?? receivers.localType(text, true);
      recorder.use(type.nominal ?? localTypeSymbol(local!), this.placeAt(index));
      return { ...type, isClass: true };
    }
    const global = recorder.names.global(text);
    const isCalled = global?.kind === "callable" && tokens[index + 1].text === "(";
    if (global)
      recorder.use(global, this.placeAt(index), isCalled ? Role.Call : global.kind === "variable" ? Role.Read : 0);
    return undefined;
  }

  private property(receiver: Receiver | undefined, index: number): Receiver | undefined {
    const next = this.tokens[index + 1].text;
    const access =
      next === "=" ? Role.Write : /^([-+*/%&|^]=|\+\+|--)$/.test(next) ? Role.Read | Role.Write : Role.Read;
    return this.receivers.send(receiver, { selector: this.tokens[index].text, pos: this.placeAt(index), access });
  }

  /** Gives the index of its closing parenthesis. */
  private selectorLiteral(open: number): number {
    const close = closingIndex(this.tokens, open);
    const selector = this.tokens.slice(open + 1, close).map(({ text }) => text);
    if (selector.length > 0) this.receivers.recorder.possibleUse(selector.join(""), this.placeAt(open + 1), () => 0);
    return close;
  }

  /** A message, a subscript or an array literal. */
  private bracket(open: number, close: number): Receiver | undefined {
    const { tokens } = this;
    const before = tokens[open - 1];
    const isSubscript = before?.kind === "identifier" && !KEYWORD.test(before.text) && !tokens[open].followsSpace;
    const pieces = isSubscript || before?.text === "@" ? [] : this.selectorPieces(open, close);
    if (pieces.length === 0) return void this.scan(open + 1, close);
    const receiver = this.scan(open + 1, pieces[0]);
    const hasArguments = pieces[0] + 1 < close;
    const selector = pieces.map((index) => tokens[index].text + (hasArguments ? ":" : "")).join("");
    const result = this.receivers.send(receiver, { selector, pos: this.placeAt(pieces[0]) });
    if (hasArguments) pieces.forEach((index, place) => this.scan(index + 2, pieces[place + 1] ?? close));
    return result;
  }

  /** A piece is a name that follows a whole value, and comes before a colon that no `?` waits for, or last. */
  private selectorPieces(open: number, close: number): number[] {
    const { tokens } = this;
    const pieces: number[] = [];
    for (let index = open + 1, questions = 0; index < close; index++) {
      const { kind, text } = tokens[index];
      const isLast = pieces.length === 0 && index + 1 === close;
      if (text === "(" || text === "[" || text === "{") index = closingIndex(tokens, index);
      else if (text === "?") questions++;
      else if (text === ":") questions = Math.max(questions - 1, 0);
      else if (kind === "identifier" && index > open + 1 && questions === 0 && this.endsValue(index - 1)) {
        if (isLast || tokens[index + 1].text === ":") pieces.push(index);
      }
    }
    return pieces;
  }
}
