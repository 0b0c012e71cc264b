/** The record of a `.m` or `.mm` file: what it defines, and what it uses of Swift and of the headers. */
import { OccurrenceFlag, RelationRole, Role } from "../../../store/vocabulary.js";
import { isRequirement } from "../../semantics/model/entities.js";
import { type Member, selectorOf } from "../parser/tree.js";
import { type CFile, makeToken, type Token, tokenize } from "../preprocessor/lexer.js";
import type { Preprocessor } from "../preprocessor/preprocessor.js";
import { ExpressionScanner } from "./expressions.js";
import { type LocalContainer, localContainers } from "./local-declarations.js";
import { localSymbol, localTypeSymbol, Receivers } from "./receivers.js";
import type { UseRecorder } from "./recorder.js";

/** How far the scanner may look past a token. */
const LOOKAHEAD = 4;

/** Macros are not expanded. The body of a `#define` is read as code, and other directives are dropped. */
function codeOf(all: readonly Token[], file: CFile, active: Set<Token>): Token[] {
  const code: Token[] = [];
  let directive: string | undefined;
  all.forEach((token, index) => {
    if (token.startsLine) directive = token.text === "#" ? (all[index + 1]?.text ?? "") : undefined;
    if (directive === undefined) code.push(token);
    else if (
      directive === "define" &&
      all[index - 2]?.text !== "#" &&
      all[index - 1]?.text !== "#" &&
      !token.startsLine
    ) {
      code.push(token);
      active.add(token);
    }
  });
  const end = makeToken("end", "", file, file.text.length, file.text.length);
  return [...code, ...Array.from({ length: LOOKAHEAD }, () => end)];
}

/** `preprocessor` has the macros that decide the file's conditions. */
export function recordImplementation(file: CFile, preprocessor: Preprocessor, recorder: UseRecorder): void {
  const all = tokenize(file);
  const active = preprocessor.activeTokens(all);
  new Implementation(codeOf(all, file, active), active, recorder).record();
}

class Implementation {
  private readonly containers: LocalContainer[];
  private readonly receivers: Receivers;
  private readonly scanner: ExpressionScanner;
  private readonly indexes: Map<Token, number>;
  /** The tokens before this have been scanned. */
  private scanned = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly active: ReadonlySet<Token>,
    private readonly recorder: UseRecorder,
  ) {
    this.containers = localContainers(tokens);
    this.receivers = new Receivers(this.containers, recorder);
    this.scanner = new ExpressionScanner(tokens, active, this.receivers);
    this.indexes = new Map(tokens.map((token, index) => [token, index]));
  }

  record(): void {
    const { scanner, tokens } = this;
    for (const container of this.containers) {
      this.scanUpTo(container.first);
      this.defineType(container);
      const instanceVariables = this.indexes.get(container.members[0]?.first ?? container.last)!;
      this.scanHead(instanceVariables);
      container.members.forEach((member, index) => this.member(container, member, container.members[index + 1]));
      scanner.self = undefined;
    }
    this.scanUpTo(tokens[tokens.length - LOOKAHEAD], tokens.length - LOOKAHEAD);
  }

  private scanUpTo(token: Token, end = this.indexes.get(token)!): void {
    if (end > this.scanned) this.scanner.scan(this.scanned, Math.min(end, this.tokens.length - LOOKAHEAD));
    this.scanned = Math.max(this.scanned, end);
  }

  /** Instance variables are declared in braces, but hold for the rest of the file. */
  private scanHead(end: number): void {
    const { tokens } = this;
    const open = tokens.findIndex(
      ({ text }, index) => index >= this.scanned && (text === "{" || text === ";" || index >= end),
    );
    if (open < 0 || open >= end || tokens[open].text !== "{" || tokens[open - 1].text === "=") return;
    this.scanUpTo(tokens[open]);
    this.scanned++;
  }

  private define(
    symbol: number,
    name: Token,
    { first, last }: { first: Token; last: Token },
    relations: { roles: number; symbol: number }[],
  ): void {
    const { out } = this.recorder;
    out.flags = this.active.has(name) ? 0 : OccurrenceFlag.Inactive;
    out.add(symbol, name.pos, Role.Definition, relations, 0, { pos: first.pos, end: Math.max(last.end, name.end) });
    this.scanner.defining.add(name);
  }

  /** Of a class that a header declares, `@implementation` is a reference. */
  private defineType(container: LocalContainer): void {
    const { name, kind } = container;
    const isProtocol = kind === "protocol";
    if (
      this.receivers.localType(name.text, isProtocol) !== container ||
      this.recorder.names.type(name.text, isProtocol)
    )
      return;
    this.define(this.recorder.symbol(localTypeSymbol(container)), name, container, []);
  }

  private member(container: LocalContainer, member: Member, following: Member | undefined): void {
    const { scanner, recorder } = this;
    const { name } = container;
    this.scanUpTo(member.first);
    const isDefinition = member.kind === "property" || container.defined.has(member);
    const symbol = isDefinition ? this.defineMember(container, member) : undefined;
    if (member.kind === "property") {
      scanner.defining.add(member.name);
      scanner.scopes.push(new Map());
    } else {
      const self = this.receivers.named(name.text) ?? { name: name.text, nominal: undefined, isClass: false };
      scanner.self = { ...self, isClass: member.isClass };
      const parameters = member.parameters.map(
        (each) => [each.name!.text, this.receivers.ofType(each.type, self)] as const,
      );
      scanner.scopes.push(new Map(parameters));
      scanner.defining.add(member.name);
    }
    recorder.holder = symbol;
    const limit = following && following.first !== member.first ? this.indexes.get(following.first)! : Infinity;
    this.scanUpTo(member.last, Math.min(this.indexes.get(member.last)! + 1, limit));
    recorder.holder = undefined;
    scanner.scopes.pop();
  }

  /** A method that a header declares is that one's definition. Any other may override or implement one. */
  private defineMember(container: LocalContainer, member: Member): number {
    const { recorder } = this;
    const { names } = recorder;
    const owner = names.type(container.name.text, container.kind === "protocol");
    const selector = member.kind === "method" ? selectorOf(member) : member.name.text;
    const adopted = this.containers.flatMap((each) => (each.name.text === container.name.text ? each.protocols : []));
    const declared = [owner, ...adopted.map((each) => names.type(each, true))]
      .map((type) => type && names.member(type, selector, member.isClass))
      .find((each) => each && (each.kind === "variable") === (member.kind === "property"));
    const isOwn = declared && owner && names.isOwnMember(declared, owner);
    const symbol = recorder.symbol(isOwn ? declared : localSymbol(container, member));
    const relations = [{ roles: RelationRole.ChildOf, symbol: recorder.symbol(owner ?? localTypeSymbol(container)) }];
    if (declared && !isOwn) {
      relations.push({ roles: RelationRole.OverrideOf, symbol: recorder.symbol(declared) });
      recorder.link(
        isRequirement(declared) ? "implements" : "overrides",
        symbol,
        recorder.symbol(declared),
        member.name.pos,
      );
    }
    this.define(symbol, member.name, member, relations);
    return symbol;
  }
}
