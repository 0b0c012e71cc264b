import { HASH_PRIME, hashText } from "../../store/hash.js";
import { isNamed } from "../../store/names.js";
import type { FileRecord } from "../../store/record.js";
import { forEachChild, type Node } from "../syntax/children.js";
import { Modifier } from "../syntax/tree.js";
import type * as Tree from "../syntax/tree.js";
import { asLabel, asValue, BARE_INIT, isOperatorName, keyOf, scanKeys, UNSPELLED } from "./name-keys.js";
import { fullNameOf, NO_NAME, Trait, type DeclarationSummary, type Summary } from "./summary.js";

/** Any other bare name may be a generic type whose arguments the initial value gives, as in `let s: Set = [1]`. */
const NON_GENERIC = /^(U?Int(8|16|32|64)?|Bool|String|Substring|Character|Double|Float|Any|AnyObject|Void)$/;
/** Under `@Reducer`, `case a(Feature)` also stands for these members of `Feature`. */
const REDUCER_TYPES = ["State", "Action"].map(keyOf);
/** Up to this many mentions, removing repeats costs more than it saves. */
const FEW_MENTIONS = 48;

/** What surrounds a declaration. */
interface Context {
  owner: number;
  extendedRoot: number;
  container: Tree.NominalDeclaration["kind"] | "extension" | "file";
  /** Of the file's imports, the enclosing `#if` clauses, extension heads and type names. */
  fingerprint: number;
  /** The names in the enclosing extension's clauses, or that a macro adds to each member. */
  mentions: readonly number[];
  /** Gathers what the members add to the type as a whole. */
  shape: { hasImplicitInitializers: boolean; cases: string[]; storedProperties: string[] };
}

/** Without a record, `uses` is empty. */
export function summarize(file: Tree.SourceFile, record?: FileRecord): Summary {
  const imports = importsOf(file.text, file.statements, "");
  const summarizer = new Summarizer(file.text);
  summarizer.addAll(file.statements, {
    owner: NO_NAME,
    extendedRoot: NO_NAME,
    container: "file",
    fingerprint: hashText(imports.join("\0")),
    mentions: [],
    shape: { hasImplicitInitializers: false, cases: [], storedProperties: [] },
  });
  return {
    declarations: summarizer.declarations,
    uses: record ? usesOf(file.text, record) : new Int32Array(),
    imports,
  };
}

function importsOf(text: string, statements: readonly Tree.Statement[], marks: string): string[] {
  return statements.flatMap((statement) => {
    if (statement.kind === "ifConfig")
      return statement.clauses.flatMap(({ items, active }) => importsOf(text, items, active ? marks : "inactive "));
    if (statement.kind !== "import" || statement.path.length === 0) return [];
    return [`${statement.path[0].name}\0${marks}${text.slice(statement.pos, statement.end)}`];
  });
}

function usesOf(text: string, record: FileRecord): Int32Array {
  const uses = new Set<number>();
  scanKeys(text, 0, text.length, true, uses);
  const reached = new Set<string>();
  for (const symbol of record.symbols) if (isNamed(symbol)) reached.add(symbol.name).add(symbol.container);
  for (const name of reached) {
    const open = name.indexOf("(");
    scanKeys(name, 0, open > 0 ? open : name.length, isOperatorName(name), uses);
  }
  return Int32Array.from(uses);
}

class Summarizer {
  readonly declarations: DeclarationSummary[] = [];
  /** These describe the declaration in hand. */
  private low = 0;
  private high = 0;
  private mentions: number[] = [];
  private readonly sink = { add: (key: number): number => this.mentions.push(key) };

  constructor(private readonly text: string) {}

  addAll(statements: readonly Tree.Statement[], context: Context): void {
    for (const statement of statements) this.add(statement, context);
  }

  private add(node: Tree.Statement, context: Context): void {
    switch (node.kind) {
      case "ifConfig":
        return this.addClauses(node, context);
      case "struct":
      case "class":
      case "enum":
      case "protocol":
      case "actor":
        return this.addNominal(node, context);
      case "extension":
        return this.addExtension(node, context);
      case "func":
      case "init":
      case "deinit":
      case "subscript":
      case "macro":
        return this.addFunction(node, context);
      case "variable":
        return this.addVariable(node, context);
      case "enumCase":
        for (const { name, parameters } of node.elements) {
          context.shape.cases.push(parameters ? `${name}()` : name);
          this.begin(context, node).take(node.pos, node.end).emit(context, 0, name, fullNameOf(name, parameters));
        }
        return;
      case "typealias":
      case "associatedtype": {
        const traits = Trait.Type | (node.kind === "associatedtype" ? Trait.AssociatedType : 0);
        return this.begin(context, node).take(node.pos, node.end).emit(context, traits, node.name);
      }
      case "operator":
      case "precedenceGroup":
        return this.begin(context, node).take(node.pos, node.end).emit(context, Trait.Pervasive, node.name);
    }
  }

  private addClauses(node: Tree.IfConfig, context: Context): void {
    let conditions = context.fingerprint;
    for (const { condition, active, items } of node.clauses) {
      conditions = hashText(condition ? this.text.slice(condition.pos, condition.end) : "else", conditions);
      this.addAll(items, { ...context, fingerprint: hashText(String(active), conditions) });
    }
  }

  private addNominal(node: Tree.NominalDeclaration, context: Context): void {
    // A custom attribute may be a macro, which can add conformances, and an initializer beside the written ones.
    const mayHaveMacro = node.attributes.some(({ type, name }) => type !== undefined && name !== "MainActor");
    const hasImplicitInitializers = mayHaveMacro || !node.members.some(isDesignatedInitializer);
    const inner: Context = {
      ...context,
      owner: keyOf(node.name),
      container: node.kind,
      fingerprint: hashText(node.name, context.fingerprint),
      mentions: mayHaveMacro && node.kind === "enum" ? REDUCER_TYPES : [],
      shape: { hasImplicitInitializers, cases: [], storedProperties: [] },
    };
    this.addAll(node.members, inner);
    this.begin(inner).mix(inner.shape.storedProperties.join());
    this.emit(inner, Trait.Constructs | Trait.Initializer, "init");
    this.begin(context, node).take(node.pos, headEnd(node)).mix(inner.shape.cases.join());
    this.emit(
      context,
      Trait.Type | Trait.Nominal | (node.inherited.length > 0 || mayHaveMacro ? Trait.Inherits : 0),
      node.name,
    );
  }

  private addExtension(node: Tree.ExtensionDeclaration, context: Context): void {
    const path = namePath(node.extended);
    const name = path.at(-1) ?? "Array";
    const head = { ...context, extendedRoot: keyOf(path[0] ?? name) };
    this.begin(context, node).take(node.pos, headEnd(node));
    const fingerprint = this.low;
    if (node.inherited.length > 0) this.emit(head, Trait.Extension | Trait.Inherits, name);

    const { extended } = node;
    const isPlainName = extended.kind === "namedType" && !extended.base && !extended.args;
    const { mentions } = this.begin(context).take(isPlainName ? extended.end : extended.pos, headEnd(node));
    this.addAll(node.members, { ...head, owner: keyOf(name), container: "extension", fingerprint, mentions });
  }

  private addFunction(node: Tree.FunctionDeclaration, context: Context): void {
    let traits = 0;
    if (node.kind === "init") traits |= Trait.Constructs | Trait.Initializer;
    if (node.kind === "init" && node.parameters[0]?.label?.endsWith("Literal")) traits |= Trait.Unspelled;
    if (node.kind === "macro") traits |= Trait.Type;
    if (node.name === "~=") traits |= Trait.Pervasive;
    if (isOperatorName(node.name) || node.name.charCodeAt(0) > 127) traits |= Trait.Operator;
    this.begin(context, node).takeAround(node, [node.body, ...node.accessors.map(({ body }) => body)]);
    for (const parameter of node.parameters) this.mentionWrappers(parameter);
    const label = node.parameters.findLast((each) => each.label && !each.defaultValue && !each.variadic)?.label;
    const fullName = fullNameOf(node.name, traits & Trait.Operator ? [] : node.parameters);
    this.emit(context, traits, node.name, fullName, label ? keyOf(label) : NO_NAME);
  }

  private addVariable(node: Tree.VariableDeclaration, context: Context): void {
    const isWrapped = node.attributes.some((attribute) => attribute.type !== undefined);
    const holes: (Tree.Span | undefined)[] = [];
    this.begin(context, node).mentionWrappers(node);
    for (const { type, initializer, accessors } of node.bindings) {
      if (initializer && type && !isWrapped && isComplete(type)) holes.push(initializer);
      else if (initializer) this.mentionValues(type ? [type, initializer] : [initializer], context.owner);
      holes.push(...accessors.map(({ body }) => body));
    }
    this.takeAround(node, holes);

    const isInstance = !(node.modifiers & (Modifier.Static | Modifier.Class));
    for (const { pattern, initializer, accessors } of node.bindings) {
      const kinds = accessors.map(({ kind }) => kind);
      const isStored = isInstance && (kinds.includes("init") || kinds.every((kind) => /Set$/.test(kind)));
      const isParameter = context.container === "struct" && !node.isLet;
      const constructs = isStored && context.shape.hasImplicitInitializers && (!initializer || isParameter);
      for (const name of boundNames(pattern)) {
        if (constructs) context.shape.storedProperties.push(name);
        this.emit(context, constructs ? Trait.Constructs : 0, name);
      }
    }
  }

  private mentionWrappers({ attributes }: { attributes: Tree.Attribute[] }): void {
    for (const { type, args = [] } of attributes)
      if (type) this.mentionValues([type, ...args.map(({ value }) => value)], NO_NAME);
  }

  /** `Self(...)` calls an initializer of `owner`. A stack of its own, since an expression may be a very long chain. */
  private mentionValues(pending: Node[], owner: number): void {
    const mention = (key: number): number => this.mentions.push(asValue(key));
    const visit = (child: Node): number => pending.push(child);
    for (let node; (node = pending.pop()); forEachChild(node, visit)) {
      if (node.kind === "call") {
        for (const { label } of node.args) if (label) mention(asLabel(keyOf(label)));
      } else if (["name", "member", "namedType", "macroExpansion"].includes(node.kind)) {
        const { name } = node as { name: string };
        mention(name === "init" ? BARE_INIT : name === "Self" ? owner : keyOf(name));
      }
    }
    if (owner !== NO_NAME) this.mentions.push(owner);
  }

  private begin(context: Context, head?: Tree.DeclarationHead): this {
    this.low = this.high = context.fingerprint;
    this.mentions = [...context.mentions];
    // An attribute under `#if` is in the tree only where its clause is active.
    for (const { name } of head?.attributes ?? []) this.mix(name);
    return this;
  }

  private takeAround(node: Tree.Span, holes: (Tree.Span | undefined)[]): this {
    let start = node.pos;
    for (const hole of holes) {
      if (!hole) continue;
      this.take(start, hole.pos).mix("{}");
      start = hole.end;
    }
    return this.take(start, node.end);
  }

  private take(start: number, end: number): this {
    scanKeys(this.text, start, end, false, this.sink);
    return this.mix(this.text, start, end);
  }

  private mix(text: string, start = 0, end = text.length): this {
    let { low, high } = this;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      low = Math.imul(low ^ code, HASH_PRIME);
      high = (Math.imul(high, 31) + (high >>> 27) + code) | 0;
    }
    this.low = low;
    this.high = high;
    return this;
  }

  private emit(context: Context, traits: number, name: string, fullName?: number, label = NO_NAME): void {
    if (context.container === "protocol") traits |= Trait.Requirement;
    if (context.owner !== NO_NAME && UNSPELLED.test(name)) traits |= Trait.Unspelled;
    if (this.mentions.length > FEW_MENTIONS) this.mentions = [...new Set(this.mentions)];
    const key = keyOf(name);
    this.declarations.push({
      traits,
      name: key,
      fullName: fullName ?? key,
      label,
      owner: context.owner,
      extendedRoot: context.extendedRoot,
      fingerprint: [this.low, this.high],
      mentions: this.mentions,
    });
  }
}

/** A declaration whose `{` is missing may have no position for it. */
function headEnd(node: Tree.Span & Tree.MemberBlock): number {
  return node.openPos > node.pos ? node.openPos : (node.members[0]?.pos ?? node.end);
}

function isDesignatedInitializer(member: Tree.Declaration): boolean {
  return member.kind === "init" && !(member.modifiers & Modifier.Convenience);
}

/** Empty for a type that is written with sugar. */
function namePath(type: Tree.TypeNode): string[] {
  return type.kind === "namedType" ? [...(type.base ? namePath(type.base) : []), type.name] : [];
}

/** Whether the annotation is surely the whole type, whatever the initial value. */
function isComplete(type: Tree.TypeNode): boolean {
  switch (type.kind) {
    case "namedType":
      return !type.base && (type.args ? type.args.every(isComplete) : NON_GENERIC.test(type.name));
    case "arrayType":
    case "optionalType":
    case "unwrappedType":
    case "parenType":
    case "attributedType":
      return isComplete(type.base);
    case "dictionaryType":
      return isComplete(type.key) && isComplete(type.value);
    case "tupleType":
      return type.elements.every((element) => isComplete(element.type));
    case "functionType":
      return isComplete(type.result) && type.parameters.every((parameter) => isComplete(parameter.type));
    default:
      return type.kind === "anyType";
  }
}

function boundNames(pattern: Tree.Pattern): string[] {
  switch (pattern.kind) {
    case "binding":
      return [pattern.name];
    case "tuple":
      return pattern.elements.flatMap(({ value }) => boundNames(value));
    case "paren":
      return boundNames(pattern.operand);
    case "typedPattern":
      return boundNames(pattern.pattern);
    default:
      return [];
  }
}
