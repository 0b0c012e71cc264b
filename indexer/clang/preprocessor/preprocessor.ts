/** Directives (C17 6.10), with Clang's `#import`, `__has_…` tests and `assume_nonnull`. */
import { evaluate } from "../constants.js";
import { LimitError, MAX_INCLUDE_DEPTH, MAX_INCLUSIONS_OF_FILE } from "../limits.js";
import { hasCapability, isCapabilityTest } from "./capabilities.js";
import { type CFile, closingIndex, makeToken, spell, type Token, tokenize, unquote } from "./lexer.js";
import { Expander, type Macro, parseMacro, type TokenSource } from "./macros.js";
import { predefinedMacros, type Target } from "./predefined.js";

export interface Inclusion {
  name: string;
  isAngled: boolean;
  /** `#include_next` */
  isNext: boolean;
  /** Where it is written. */
  at: Token;
}

export interface PreprocessorHost {
  /** The file to read in its place. Undefined if there is none, as when the host imports a module for it. */
  include(inclusion: Inclusion): CFile | undefined;
  hasInclude(inclusion: Inclusion): boolean;
  /** `@import name` */
  importModule(name: Token): void;
  report(at: Token, message: string): void;
}

interface Conditional {
  at: Token;
  isActive: boolean;
  /** No later branch can be active. */
  isSettled: boolean;
}

/** One reading of one file. */
class Reading implements TokenSource {
  readonly conditionals: Conditional[] = [];
  assumesNonnull = false;
  auditsOwnership = false;
  private index = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly obey: (line: Token[], reading: Reading) => void,
  ) {}

  get isActive(): boolean {
    return this.conditionals.at(-1)?.isActive ?? true;
  }

  peek(): Token | undefined {
    const token = this.tokens[this.index];
    return token?.startsLine && token.text === "#" ? undefined : token;
  }

  /** The next active token. The directives before it are obeyed on the way. */
  next(): Token | undefined {
    const { tokens } = this;
    while (this.index < tokens.length) {
      const token = tokens[this.index++];
      if (token.startsLine && token.text === "#") {
        const start = this.index;
        while (this.index < tokens.length && !tokens[this.index].startsLine) this.index++;
        if (this.index > start) this.obey(tokens.slice(start, this.index), this);
      } else if (this.isActive) return token;
    }
    return undefined;
  }
}

/** Keeps its macros from one file to the next, as if one file included them all. */
export class Preprocessor {
  /** Undefined hides a predefined macro. */
  readonly macros = new Map<string, Macro | undefined>();
  private readonly predefined: ReadonlyMap<string, Macro>;
  private readonly expander = new Expander((name) => this.macro(name));
  private readonly readings = new Map<CFile, number>();
  private readonly readOnce = new Set<CFile>();
  /** The macro whose definition makes all of a file inactive. */
  private readonly guards = new Map<CFile, string>();
  private readonly pushed = new Map<string, (Macro | undefined)[]>();
  private output: Token[] = [];
  private includeDepth = 0;
  /** Inside brackets, an included file is a part of the declaration around it. */
  private bracketDepth = 0;

  /** Each of `defines` is `NAME` or `NAME=VALUE`. */
  constructor(
    private readonly host: PreprocessorHost,
    private readonly target: Target,
    defines: readonly string[] = [],
    /** The macros of headers that count as already included. */
    private readonly included?: ReadonlyMap<string, Macro | undefined>,
  ) {
    this.predefined = predefinedMacros(target);
    for (const define of defines) {
      const text = define.includes("=") ? define.replace("=", " ") : `${define} 1`;
      this.define(tokenize({ path: "", text, isSystem: true }));
    }
  }

  macro(name: string): Macro | undefined {
    return this.macros.has(name) ? this.macros.get(name) : (this.included?.get(name) ?? this.predefined.get(name));
  }

  hasRead(file: CFile): boolean {
    return this.readings.has(file);
  }

  /** The tokens of the file and of all that it includes. The last is an `end`. */
  run(file: CFile): Token[] {
    this.output = [];
    this.bracketDepth = 0;
    this.read(file);
    return this.output;
  }

  /** Those of a file's tokens that are neither in a directive nor in an inactive branch. No macro is expanded. */
  activeTokens(tokens: Token[]): Set<Token> {
    const active = new Set<Token>();
    const reading = this.readingOf(tokens);
    for (let token; (token = reading.next());) active.add(token);
    return active;
  }

  private readingOf(tokens: Token[]): Reading {
    return new Reading(tokens, (line, from) => this.guarded(line[0], () => this.obey(line, from)));
  }

  private read(file: CFile): void {
    this.readings.set(file, (this.readings.get(file) ?? 0) + 1);
    const isWhole = this.bracketDepth === 0;
    const tokens = tokenize(file);
    const guard = guardOf(tokens);
    if (guard !== undefined) this.guards.set(file, guard);
    const reading = this.readingOf(tokens);
    for (let token; (token = reading.next());) {
      const first = token;
      if (first.kind !== "identifier" || !this.macro(first.text)) this.emit(first, reading);
      else
        this.guarded(first, () => {
          const expansion: Token[] = [];
          this.expander.expand(first, reading, expansion);
          for (const each of expansion) this.emit(each, reading);
        });
    }
    for (const { at } of reading.conditionals) this.host.report(at, `#${at.text} has no #endif`);
    if (!isWhole) return;
    this.output.push(makeToken("end", "", file, file.text.length, file.text.length));
    this.bracketDepth = 0;
  }

  private guarded(at: Token, action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.host.report(at, error.message);
    }
  }

  private emit(token: Token, reading: Reading): void {
    const { output } = this;
    const { kind, text } = token;
    const before = (distance: number): string | undefined => output[output.length - distance]?.text;
    token.assumesNonnull = reading.assumesNonnull;
    token.auditsOwnership = reading.auditsOwnership;
    if (kind === "identifier" && before(1) === "import" && before(2) === "@") this.host.importModule(token);
    if (kind === "punctuation") {
      // The brace of `extern "C" {` holds whole declarations.
      if (text === "(" || (text === "{" && before(2) !== "extern")) this.bracketDepth++;
      else if ((text === ")" || text === "}") && this.bracketDepth > 0) this.bracketDepth--;
      if (text === ")" && before(3) === "_Pragma") {
        const literal = output.splice(-3)[2];
        return this.pragma(tokenize({ ...literal.file, text: unquote(literal) }), token.file, reading);
      }
    }
    output.push(token);
  }

  private obey([directive, ...line]: Token[], reading: Reading): void {
    const { conditionals, isActive } = reading;
    const name = directive.text;
    if (/^if(n?def)?$/.test(name)) {
      const conditional = { at: directive, isActive: false, isSettled: !isActive };
      conditionals.push(conditional);
      return this.branch(conditional, directive, line);
    }
    if (/^(elif(n?def)?|else|endif)$/.test(name)) {
      const conditional = name === "endif" ? conditionals.pop() : conditionals.at(-1);
      if (!conditional) return this.host.report(directive, `#${name} has no #if`);
      return name === "endif" ? undefined : this.branch(conditional, directive, line);
    }
    if (!isActive) return;
    if (name === "define" && !this.define(line)) this.host.report(directive, "malformed #define");
    else if (name === "undef" && line.length > 0) this.macros.set(line[0].text, undefined);
    else if (name === "pragma") this.pragma(line, directive.file, reading);
    else if (/^(include(_next)?|import)$/.test(name)) this.include(directive, line);
  }

  private branch(conditional: Conditional, directive: Token, line: Token[]): void {
    conditional.isActive = false;
    if (conditional.isSettled) return;
    const name = directive.text;
    const isTrue = name.endsWith("def")
      ? this.isDefined(line[0]?.text ?? "") !== name.endsWith("ndef")
      : name === "else" || this.holds(directive, line);
    conditional.isActive = conditional.isSettled = isTrue;
  }

  private define(line: Token[]): boolean {
    const macro = parseMacro(line);
    if (macro) this.macros.set(macro.name.text, macro);
    return macro !== undefined;
  }

  private isDefined(name: string): boolean {
    return this.macro(name) !== undefined || isCapabilityTest(name);
  }

  /** A macro may expand to `defined` or `__has_…`, so those are answered before expansion and again after it. */
  private holds(directive: Token, line: Token[]): boolean {
    const tokens = this.answerTests(this.expander.expandAll(this.answerTests(line)));
    const value = evaluate(tokens, (name) => BigInt(name === "true"));
    if (value === undefined) this.host.report(directive, "the condition cannot be evaluated");
    return !!value;
  }

  private answerTests(line: readonly Token[]): Token[] {
    const answered: Token[] = [];
    for (let index = 0; index < line.length; index++) {
      const token = line[index];
      const { text } = token;
      if (text !== "defined" && !isCapabilityTest(text)) {
        answered.push(token);
        continue;
      }
      const last = line[index + 1]?.text === "(" ? closingIndex(line, index + 1) : index + 1;
      const operand = last > index + 1 ? line.slice(index + 2, last) : line.slice(last, last + 1);
      let answer: boolean;
      if (text === "defined") answer = this.isDefined(spell(operand));
      else if (!text.startsWith("__has_include")) answer = hasCapability(text, spell(operand), this.target);
      else {
        const inclusion = this.inclusionOf(token, operand);
        answer = inclusion !== undefined && this.host.hasInclude(inclusion);
      }
      answered.push({ ...token, kind: "number", text: answer ? "1" : "0" });
      index = last;
    }
    return answered;
  }

  private inclusionOf(directive: Token, line: Token[]): Inclusion | undefined {
    const tokens = line[0]?.kind === "identifier" ? this.expander.expandAll(line) : line;
    const match = /^(?:<([^>]+)>|"([^"]+)")/.exec(spell(tokens));
    if (!match) return undefined;
    const isNext = directive.text.endsWith("_next");
    return { name: match[1] ?? match[2], isAngled: match[1] !== undefined, isNext, at: line[0] };
  }

  private include(directive: Token, line: Token[]): void {
    const inclusion = this.inclusionOf(directive, line);
    if (!inclusion) return this.host.report(directive, `malformed #${directive.text}`);
    const file = this.host.include(inclusion);
    if (!file) return;
    if (directive.text === "import") this.readOnce.add(file);
    const readings = this.readings.get(file) ?? 0;
    if (readings > 0 && (this.readOnce.has(file) || this.macro(this.guards.get(file) ?? ""))) return;
    if (this.includeDepth >= MAX_INCLUDE_DEPTH) throw new LimitError("includes are nested too deeply");
    if (readings >= MAX_INCLUSIONS_OF_FILE) throw new LimitError(`'${inclusion.name}' is included too often`);
    this.includeDepth++;
    this.read(file);
    this.includeDepth--;
  }

  private pragma(line: Token[], file: CFile, reading: Reading): void {
    const text = spell(line);
    if (text === "once") this.readOnce.add(file);
    else if (text.startsWith("clang assume_nonnull")) reading.assumesNonnull = text.endsWith("begin");
    else if (text.startsWith("clang arc_cf_code_audited")) reading.auditsOwnership = text.endsWith("begin");
    else if (/^(push|pop)_macro\b/.test(text) && line[2]) {
      const name = unquote(line[2]);
      const stack = this.pushed.get(name) ?? [];
      this.pushed.set(name, stack);
      if (text.startsWith("push")) stack.push(this.macro(name));
      else if (stack.length > 0) this.macros.set(name, stack.pop());
    }
  }
}

/** The `NAME` of an `#ifndef NAME` that holds the whole file. */
function guardOf(tokens: readonly Token[]): string | undefined {
  if (tokens[0]?.text !== "#" || tokens[1]?.text !== "ifndef") return undefined;
  for (let index = 0, depth = 0; index + 1 < tokens.length; index++) {
    if (!tokens[index].startsLine || tokens[index].text !== "#") continue;
    const { text } = tokens[index + 1];
    if (text.startsWith("if")) depth++;
    else if (depth === 1 && /^(el|endif)/.test(text))
      return text === "endif" && index + 2 === tokens.length ? tokens[2].text : undefined;
    else if (text === "endif") depth--;
  }
  return undefined;
}
