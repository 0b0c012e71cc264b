/**
 * The syntax tree: plain data, never changed once parsed (but for `Body.statements`).
 * Positions are UTF-16 offsets into the file's text; nodes decoded from an SDK catalog have -1.
 * Names are stored without backticks, and a name's position is that of its first character, backtick included.
 * Every field is always present, so that nodes of one kind share one shape, but for the optional ones of rare syntax.
 */

export interface Span {
  pos: number;
  end: number;
}

export interface SourceFile {
  text: string;
  statements: Statement[];
  diagnostics: Diagnostic[];
}

export interface Diagnostic {
  pos: number;
  message: string;
}

// Types

export type TypeNode =
  | NamedTypeNode
  | WrappedTypeNode
  | DictionaryTypeNode
  | TupleTypeNode
  | FunctionTypeNode
  | CompositionTypeNode
  | AttributedTypeNode
  | EmptyTypeNode;

/** `Name<Args>` or `Base.Name<Args>`; also `Any`, `Self`, and `class` in an inheritance clause (as `AnyObject`). */
export interface NamedTypeNode extends Span {
  kind: "namedType";
  base: TypeNode | undefined;
  name: string;
  namePos: number;
  args: TypeNode[] | undefined;
  module?: ModuleSelector;
  /**
   * An `integer` is the argument for a value parameter (SE-0452), and `name` is its value in decimal. `inlineArray` is
   * `[count of Element]` (SE-0483), as `Swift::InlineArray<count, Element>`. Neither has a written name.
   */
  literal?: "integer" | "inlineArray";
}

/** The `Module::` before a name (SE-0491). The name's node starts after it. */
export interface ModuleSelector {
  name: string;
  pos: number;
}

/** `[T]`, `T?`, `T!`, `T.Type`, `T.Protocol`, `some T`, `any T`, `repeat T`, `each T`, `~T` and `(T)`. */
export interface WrappedTypeNode extends Span {
  kind:
    | "arrayType"
    | "optionalType"
    | "unwrappedType"
    | "metatype"
    | "protocolMetatype"
    | "someType"
    | "anyType"
    | "repeatType"
    | "eachType"
    | "suppressedType"
    | "parenType";
  base: TypeNode;
}

export interface DictionaryTypeNode extends Span {
  kind: "dictionaryType";
  key: TypeNode;
  value: TypeNode;
}

/** In a function type `_ name: T` has the label `_` and the name `name`. */
export interface TupleTypeElement {
  label: string | undefined;
  name: string | undefined;
  type: TypeNode;
  variadic: boolean;
}

export interface TupleTypeNode extends Span {
  kind: "tupleType";
  elements: TupleTypeElement[];
}

export interface Effects {
  async: boolean;
  throws: "throws" | "rethrows" | undefined;
  thrownType: TypeNode | undefined;
}

export interface FunctionTypeNode extends Span {
  kind: "functionType";
  parameters: TupleTypeElement[];
  effects: Effects;
  result: TypeNode;
}

export interface CompositionTypeNode extends Span {
  kind: "compositionType";
  types: TypeNode[];
}

/** All attributes and specifiers (`inout`, `borrowing`, `__owned`, `nonisolated(nonsending)`...) before one type. */
export interface AttributedTypeNode extends Span {
  kind: "attributedType";
  attributes: Attribute[];
  specifiers: string[];
  base: TypeNode;
}

export interface EmptyTypeNode extends Span {
  kind: "placeholderType" | "missingType";
}

/**
 * `pos` is that of the `@`. An attribute of the language has its raw argument text, without the parentheses.
 * Any other (wrapper, builder, global actor, macro) has `type` and parsed `args`; `name` is then the type's last name.
 */
export interface Attribute extends Span {
  name: string;
  argumentText: string | undefined;
  type: TypeNode | undefined;
  args: Argument[] | undefined;
}

// Expressions

export type Expression =
  | NameExpression
  | MemberExpression
  | CallExpression
  | LiteralExpression
  | InterpolationExpression
  | ListExpression
  | DictionaryExpression
  | TupleExpression
  | ClosureExpression
  | SequenceExpression
  | UnaryExpression
  | WrapperExpression
  | KeyPathExpression
  | TypeExpression
  | MacroExpression
  | PostfixIfConfig
  | IfExpression
  | SwitchExpression
  | BindingPattern
  | TypedPattern
  | LeafExpression
  | BinaryExpression
  | TernaryExpression
  | CastExpression;

/**
 * Only lookup can tell an enum case pattern from an expression, so patterns are expressions: `.some(let x)` is a
 * call, `x?` a `bindOptional`, `x as T` a sequence. `let` and `var` leave no node: the names that they bind are
 * `binding` nodes.
 */
export type Pattern = Expression;

/** An identifier, `self`, `Self`, `$0`, `$projection`, `f(x:_:)`, `Array<Int>`, or an operator used as a value. */
export interface NameExpression extends Span {
  kind: "name";
  name: string;
  /** The labels of a compound name; `_` for none. */
  labels: string[] | undefined;
  genericArgs: TypeNode[] | undefined;
  module?: ModuleSelector;
}

/** `base.name`, or `.name` with no base. The name may be `init`, `self`, `Type`, `Protocol` or a tuple index. */
export interface MemberExpression extends Span {
  kind: "member";
  base: Expression | undefined;
  name: string;
  namePos: number;
  labels: string[] | undefined;
  genericArgs: TypeNode[] | undefined;
  module?: ModuleSelector;
}

/** `label` is undefined for no label and for `_:`. */
export interface Argument {
  label: string | undefined;
  labelPos: number;
  value: Expression;
}

/** Trailing closures are the last `trailingCount` arguments. `openPos` is at the `(`, the `[`, or else the `{`. */
export interface CallExpression extends Span {
  kind: "call" | "subscript";
  callee: Expression;
  args: Argument[];
  trailingCount: number;
  openPos: number;
}

/** `value` is a string's decoded content, and otherwise the text. A `-` that touches a number is part of it. */
export interface LiteralExpression extends Span {
  kind: "integer" | "float" | "string" | "boolean" | "nil" | "regex";
  value: string;
}

/** `pos` of an interpolation is at its `(`. `texts` has the decoded text around them, so one entry more. */
export interface InterpolationExpression extends Span {
  kind: "interpolation";
  texts: string[];
  interpolations: (Span & { args: Argument[] })[];
}

export interface ListExpression extends Span {
  kind: "array";
  elements: Expression[];
}

export interface DictionaryExpression extends Span {
  kind: "dictionary";
  entries: { key: Expression; value: Expression }[];
}

/** Never one element without a label: that is a `paren`. */
export interface TupleExpression extends Span {
  kind: "tuple";
  elements: Argument[];
}

/** `[weak self]` has no initializer; `[x = y]` has one. */
export interface Capture {
  ownership: "weak" | "unowned" | undefined;
  binding: BindingPattern;
  initializer: Expression | undefined;
}

export interface ClosureExpression extends Span {
  kind: "closure";
  attributes: Attribute[];
  captures: Capture[];
  /** Undefined where the closure lists none. */
  parameters: Parameter[] | undefined;
  /** One more than the highest `$n` in the body, not counting nested closures. */
  shorthandCount: number;
  /** As written. */
  effects: Effects;
  /** Whether the body, nested closures and declarations aside, has an `await`, `for await` or `async let`. */
  awaits: boolean;
  result: TypeNode | undefined;
  statements: Statement[];
}

/** Operators in source order, unfolded: `first`, then each operator with the operand to its right. */
export interface SequenceExpression extends Span {
  kind: "sequence";
  first: Expression;
  rest: SequenceStep[];
}

export type SequenceStep =
  /** Any binary operator, `=` included. */
  | { kind: "operator"; operator: NameExpression; operand: Expression }
  | { kind: "ternary"; then: Expression; operand: Expression }
  | { kind: "cast"; operator: CastOperator; type: TypeNode };

export type CastOperator = "is" | "as" | "as?" | "as!";

export interface UnaryExpression extends Span {
  kind: "prefix" | "postfix";
  operator: NameExpression;
  operand: Expression;
}

/**
 * `bindOptional` is a postfix `?`; `optionalChain` wraps the whole postfix expression that holds one or more of
 * them, postfix operators included. `try`, `await` and `repeat` cover the whole sequence to their right.
 * `inout` is a prefix `&`. `unsafe` leaves no node.
 */
export interface WrapperExpression extends Span {
  kind:
    | "paren"
    | "try"
    | "optionalTry"
    | "forceTry"
    | "await"
    | "inout"
    | "forceUnwrap"
    | "bindOptional"
    | "optionalChain"
    | "consume"
    | "copy"
    | "repeat"
    | "each";
  operand: Expression;
}

/**
 * `\Root.a?.b[0]`: `path` is the postfix expression after the backslash, with no `optionalChain` node. Its innermost
 * base is a `keyPathRoot` leaf for `\.a`, and otherwise the written root, parsed as an expression.
 */
export interface KeyPathExpression extends Span {
  kind: "keyPath";
  path: Expression;
}

/** A type in expression position that no expression can spell: `any P`, `(Int) -> Int`, `@Sendable () -> Void`, `Any`. */
export interface TypeExpression extends Span {
  kind: "typeExpression";
  type: TypeNode;
}

/** `#name<Args>(args) { trailing }`, and `#file`, `#line`, `#selector(...)`, `#warning(...)`. `pos` is at the `#`. */
export interface MacroExpression extends Span {
  kind: "macroExpansion";
  name: string;
  genericArgs: TypeNode[] | undefined;
  args: Argument[];
  trailingCount: number;
  /** `#Module::name`, with the place of the name. */
  module?: ModuleSelector & { namePos: number };
}

/** `base #if ... .member #endif`. Each clause holds at most one expression, whose innermost base is `ifConfigBase`. */
export interface PostfixIfConfig extends Span {
  kind: "postfixIfConfig";
  base: Expression;
  clauses: IfConfigClause<Expression>[];
}

export type Condition =
  | { kind: "boolean"; value: Expression }
  /** `let x: T = value`; `value` is undefined in the shorthand `let x`. */
  | { kind: "optionalBinding"; pattern: Pattern; type: TypeNode | undefined; value: Expression | undefined }
  | { kind: "caseMatch"; pattern: Pattern; type: TypeNode | undefined; value: Expression }
  /** `text` stands between the parentheses, and is empty for `#_hasSymbol`. `#unavailable` is negated. */
  | { kind: "availability"; isNegated: boolean; text: string };

export interface Block extends Span {
  kind: "block";
  statements: Statement[];
}

/** `if` and `switch` are expressions wherever they stand. */
export interface IfExpression extends Span {
  kind: "if";
  conditions: Condition[];
  then: Block;
  else: Block | IfExpression | undefined;
}

export interface CaseItem {
  pattern: Pattern;
  where: Expression | undefined;
}

/** A `case`, or a `catch`. `default` and a bare `catch` have no items. */
export interface CaseClause extends Span {
  kind: "case";
  items: CaseItem[];
  statements: Statement[];
}

export type SwitchItem = CaseClause | SwitchIfConfig;

export interface SwitchIfConfig extends Span {
  kind: "ifConfig";
  clauses: IfConfigClause<SwitchItem>[];
}

export interface SwitchExpression extends Span {
  kind: "switch";
  subject: Expression;
  cases: SwitchItem[];
}

export interface BindingPattern extends Span {
  kind: "binding";
  name: string;
  isLet: boolean;
}

/** `pattern: Type` inside a tuple pattern, and `is Type`, which has a `wildcard` for its pattern. */
export interface TypedPattern extends Span {
  kind: "typedPattern" | "isPattern";
  pattern: Pattern;
  type: TypeNode;
}

/** `missing` stands for what could not be parsed, and for an editor placeholder. */
export interface LeafExpression extends Span {
  kind: "wildcard" | "super" | "keyPathRoot" | "ifConfigBase" | "missing";
}

/** Made by folding a sequence, never by the parser; so are ternaries and casts. */
export interface BinaryExpression extends Span {
  kind: "binary" | "assign";
  operator: NameExpression;
  left: Expression;
  right: Expression;
}

export interface TernaryExpression extends Span {
  kind: "ternary";
  condition: Expression;
  then: Expression;
  else: Expression;
}

export interface CastExpression extends Span {
  kind: "cast";
  operator: CastOperator;
  operand: Expression;
  type: TypeNode;
}

// Statements

/** Labels of statements leave no node. */
export type Statement =
  | Declaration
  | ExpressionStatement
  | JumpStatement
  | GuardStatement
  | WhileStatement
  | ForStatement
  | DoStatement
  | DeferStatement;

export interface ExpressionStatement extends Span {
  kind: "expression";
  value: Expression;
}

export interface JumpStatement extends Span {
  kind: "return" | "throw" | "yield" | "discard" | "break" | "continue" | "fallthrough";
  value: Expression | undefined;
}

export interface GuardStatement extends Span {
  kind: "guard";
  conditions: Condition[];
  else: Block;
}

export interface WhileStatement extends Span {
  kind: "while" | "repeatWhile";
  conditions: Condition[];
  body: Block;
}

export interface ForStatement extends Span {
  kind: "for";
  isAsync: boolean;
  isCase: boolean;
  pattern: Pattern;
  type: TypeNode | undefined;
  sequence: Expression;
  where: Expression | undefined;
  body: Block;
}

export interface DoStatement extends Span {
  kind: "do";
  thrownType: TypeNode | undefined;
  body: Block;
  catches: CaseClause[];
}

export interface DeferStatement extends Span {
  kind: "defer";
  body: Block;
}

/** `active` says that this clause is the one its own `#if` selects, whatever encloses it. */
export interface IfConfigClause<Item> extends Span {
  /** Undefined for `#else`. */
  condition: Expression | undefined;
  active: boolean;
  items: Item[];
}

// Declarations

export type Declaration =
  | ImportDeclaration
  | NominalDeclaration
  | ExtensionDeclaration
  | TypeAliasDeclaration
  | FunctionDeclaration
  | VariableDeclaration
  | EnumCaseDeclaration
  | OperatorDeclaration
  | PrecedenceGroupDeclaration
  | MacroExpansionDeclaration
  | IfConfig;

/** Among members its items are declarations. Around attributes, only the active clause's are kept, with no node. */
export interface IfConfig extends Span {
  kind: "ifConfig";
  clauses: IfConfigClause<Statement>[];
}

export type AccessLevel = "private" | "fileprivate" | "internal" | "package" | "public" | "open";

export enum Modifier {
  Static = 1 << 0,
  Class = 1 << 1,
  Final = 1 << 2,
  Override = 1 << 3,
  Required = 1 << 4,
  Convenience = 1 << 5,
  Mutating = 1 << 6,
  Nonmutating = 1 << 7,
  Lazy = 1 << 8,
  Weak = 1 << 9,
  Unowned = 1 << 10,
  UnownedUnsafe = 1 << 11,
  Optional = 1 << 12,
  Dynamic = 1 << 13,
  Indirect = 1 << 14,
  Prefix = 1 << 15,
  Postfix = 1 << 16,
  Infix = 1 << 17,
  Nonisolated = 1 << 18,
  Distributed = 1 << 19,
  Async = 1 << 20,
  Borrowing = 1 << 21,
  Consuming = 1 << 22,
  /** `__consuming` */
  LegacyConsuming = 1 << 23,
  NonisolatedUnsafe = 1 << 24,
  /** `nonisolated(nonsending)` */
  Nonsending = 1 << 25,
}

/** `pos` is at the first attribute or modifier. */
export interface DeclarationHead extends Span {
  attributes: Attribute[];
  modifiers: number;
  access: AccessLevel | undefined;
  setterAccess: AccessLevel | undefined;
  /** Set by a catalog where the USR is not a mangling of the declaration, as for one imported from C. */
  usr: string | undefined;
  /** A macro adds it. Its place is that of the declaration or the attribute that it comes from. */
  isExpanded?: boolean;
}

export interface ImportDeclaration extends DeclarationHead {
  kind: "import";
  /** `struct`, `func` and so on in a scoped import. */
  scope: string | undefined;
  path: { name: string; pos: number }[];
}

export interface GenericParameter {
  name: string;
  namePos: number;
  isPack: boolean;
  constraint: TypeNode | undefined;
  /** `let count: Int` (SE-0452). It has no `constraint`. */
  valueType?: TypeNode;
}

/** A layout such as `_Trivial(64)` is a conformance to that name, without its arguments. */
export interface RequirementNode {
  kind: "conformance" | "sameType";
  left: TypeNode;
  right: TypeNode;
}

/** A catalog's members, decoded one at a time. `names` has each one's base name: `init`, `subscript`, `+`, `count`. */
export interface LazyMembers {
  names: readonly string[];
  /** A variable declaration has one binding and a case declaration one element. The same index gives the same node. */
  at(index: number): Declaration;
}

export interface MemberBlock {
  inherited: TypeNode[];
  where: RequirementNode[];
  /** Empty where there are `lazyMembers`. */
  members: Declaration[];
  lazyMembers: LazyMembers | undefined;
  /** At the `{`. */
  openPos: number;
}

export interface NominalDeclaration extends DeclarationHead, MemberBlock {
  kind: "struct" | "class" | "enum" | "protocol" | "actor";
  name: string;
  namePos: number;
  /** For a protocol, its primary associated types. */
  genericParameters: GenericParameter[];
}

export interface ExtensionDeclaration extends DeclarationHead, MemberBlock {
  kind: "extension";
  extended: TypeNode;
}

export interface TypeAliasDeclaration extends DeclarationHead {
  kind: "typealias" | "associatedtype";
  name: string;
  namePos: number;
  genericParameters: GenericParameter[];
  inherited: TypeNode[];
  where: RequirementNode[];
  /** The aliased type, or an associated type's default. */
  type: TypeNode | undefined;
}

/**
 * `label` is the argument label in effect: undefined for `_`, and for a lone name in a subscript, an operator function
 * or a closure. `name` is `_` where none is bound. `namePos` equals `labelPos` where one name serves as both.
 */
export interface Parameter extends Span {
  attributes: Attribute[];
  label: string | undefined;
  labelPos: number;
  name: string;
  namePos: number;
  /** Undefined only in closures and accessors. */
  type: TypeNode | undefined;
  variadic: boolean;
  defaultValue: Expression | undefined;
  /** The default value as written. A catalog has only this, and a `missing` expression for `defaultValue`. */
  defaultText: string | undefined;
}

/** From `{` to `}`. `statements` is undefined while the body is skipped; `parseBody` gives them. */
export interface Body extends Span {
  statements: Statement[] | undefined;
}

/** For `init`, `deinit` and `subscript`, the name is that keyword. */
export interface FunctionDeclaration extends DeclarationHead {
  kind: "func" | "init" | "deinit" | "subscript" | "macro";
  name: string;
  namePos: number;
  failable: "?" | "!" | undefined;
  genericParameters: GenericParameter[];
  parameters: Parameter[];
  effects: Effects;
  result: TypeNode | undefined;
  where: RequirementNode[];
  body: Body | undefined;
  /** A subscript's. */
  accessors: Accessor[];
  /** What follows a macro's `=`. */
  definition: Expression | undefined;
}

export type AccessorKind =
  "get" | "set" | "willSet" | "didSet" | "_read" | "_modify" | "unsafeAddress" | "unsafeMutableAddress" | "init";

/** A getter written without `get` has `keywordPos` at its `{`. */
export interface Accessor extends Span {
  kind: AccessorKind;
  keywordPos: number;
  attributes: Attribute[];
  modifiers: number;
  parameter: Parameter | undefined;
  effects: Effects;
  body: Body | undefined;
}

/** In `var a, b: Int` only `b` has a `type`. */
export interface PatternBinding extends Span {
  pattern: Pattern;
  type: TypeNode | undefined;
  initializer: Expression | undefined;
  accessors: Accessor[];
}

export interface VariableDeclaration extends DeclarationHead {
  kind: "variable";
  isLet: boolean;
  bindings: PatternBinding[];
}

/** An associated value with no label has the name `_`. */
export interface EnumElement extends Span {
  name: string;
  parameters: Parameter[] | undefined;
  rawValue: Expression | undefined;
}

export interface EnumCaseDeclaration extends DeclarationHead {
  kind: "enumCase";
  elements: EnumElement[];
}

/** Its fixity is among the modifiers. */
export interface OperatorDeclaration extends DeclarationHead {
  kind: "operator";
  name: string;
  namePos: number;
  precedenceGroup: string | undefined;
}

export interface PrecedenceGroupDeclaration extends DeclarationHead {
  kind: "precedenceGroup";
  name: string;
  namePos: number;
  associativity: "left" | "right" | "none";
  assignment: boolean;
  higherThan: string[];
  lowerThan: string[];
}

/** A freestanding macro among members, or one with attributes or modifiers. Any other is an expression statement. */
export interface MacroExpansionDeclaration extends DeclarationHead {
  kind: "macroDeclaration";
  expansion: MacroExpression;
}
