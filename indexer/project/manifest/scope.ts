/** The names that a manifest declares. */
import {
  type FunctionDeclaration,
  Modifier,
  type PatternBinding,
  type Statement,
  type TypeNode,
} from "../../syntax/tree.js";
import { type Instance, type Value, instance } from "./values.js";

/** The type that an expression is expected to have, or its elements to have: what `.name` is looked up in. */
export type Hint = string | undefined;

export interface Variable {
  /** Undefined until a static or computed variable's `binding` is evaluated. */
  value: Value | undefined;
  hint: Hint;
  binding: PatternBinding | undefined;
}

export class Scope {
  readonly variables = new Map<string, Variable>();
  readonly functions: FunctionDeclaration[] = [];

  constructor(
    readonly parent: Scope | undefined,
    /** The type whose member is running. */
    readonly typeName: string | undefined = parent?.typeName,
  ) {}

  define(name: string, value: Value, hint?: Hint): void {
    this.variables.set(name, { value, hint, binding: undefined });
  }

  /** The innermost scope that has this variable. */
  owner(name: string): Scope | undefined {
    return this.variables.has(name) ? this : this.parent?.owner(name);
  }

  variable(name: string): Variable | undefined {
    return this.owner(name)?.variables.get(name);
  }
}

export function simpleName(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** What the manifest declares in a type and its extensions. A nested type's name is `Outer.Inner`. */
export class TypeMembers {
  /** Undefined for a type that the manifest only extends. */
  kind: string | undefined;
  /** The protocols and the superclass that it names. */
  readonly inherited: string[] = [];
  readonly statics: Scope;
  readonly cases = new Map<string, Instance>();
  readonly methods: FunctionDeclaration[] = [];
  readonly initializers: FunctionDeclaration[] = [];
  readonly stored = new Map<string, PatternBinding>();
  readonly computed = new Map<string, PatternBinding>();

  constructor(
    readonly name: string,
    globals: Scope,
  ) {
    this.statics = new Scope(globals, name);
  }
}

/** `scope` says what `Self` is. */
export function hintOf(type: TypeNode | undefined, scope?: Scope): Hint {
  if (type === undefined) return undefined;
  if (type.kind === "namedType")
    return type.name === "Self" ? selfHint(scope) : (hintOf(type.args?.at(-1)) ?? type.name);
  if (type.kind === "dictionaryType") return hintOf(type.value);
  return "base" in type ? hintOf(type.base, scope) : undefined;
}

function selfHint(scope: Scope | undefined): Hint {
  return scope?.typeName === "Array" ? undefined : scope?.typeName;
}

export function isComputed(binding: PatternBinding): boolean {
  return binding.accessors.some((accessor) => accessor.kind === "get");
}

export function activeStatements(statements: readonly Statement[]): Statement[] {
  return statements.flatMap((statement) =>
    statement.kind === "ifConfig"
      ? activeStatements(statement.clauses.find((clause) => clause.active)?.items ?? [])
      : statement,
  );
}

export class Declarations {
  readonly globals = new Scope(undefined);
  readonly types = new Map<string, TypeMembers>();
  private readonly aliases = new Map<string, string>();
  private readonly seen = new Set<Statement>();

  /** Enters what can be used before the statement that declares it. */
  hoist(statements: Statement[], scope: Scope): void {
    for (const statement of statements) {
      if (statement.kind === "func") scope.functions.push(statement);
      else if (statement.kind === "variable") declareLazily(statement.bindings.filter(isComputed), scope);
      else this.declareType(statement);
    }
  }

  /** Enters a file of a library, whose global variables are initialized when they are first read. */
  declareLibrary(statements: Statement[]): void {
    this.hoist(statements, this.globals);
    for (const statement of statements)
      if (statement.kind === "variable") declareLazily(statement.bindings, this.globals);
  }

  /** The whole name of the type that `name` means inside the type `context`. */
  resolveType(name: string, context: string | undefined): string {
    for (let outer = context ?? ""; outer !== ""; outer = outer.slice(0, Math.max(outer.lastIndexOf("."), 0)))
      if (this.types.has(`${outer}.${name}`)) return `${outer}.${name}`;
    return this.types.has(name) ? name : (this.aliases.get(name) ?? name);
  }

  private declareType(declaration: Statement, outer?: TypeMembers): void {
    if (declaration.kind === "typealias" && declaration.type?.kind === "namedType")
      this.aliases.set(declaration.name, extendedName(declaration.type));
    if (!("members" in declaration) || this.seen.has(declaration)) return;
    this.seen.add(declaration);
    const prefix = outer === undefined ? "" : `${outer.name}.`;
    const name = declaration.kind === "extension" ? extendedName(declaration.extended) : prefix + declaration.name;
    const type = this.types.get(name) ?? new TypeMembers(name, this.globals);
    this.types.set(name, type);
    if (declaration.kind !== "extension") type.kind = declaration.kind;
    type.inherited.push(...declaration.inherited.map(extendedName));
    for (const member of activeStatements(declaration.members)) this.declareMember(type, member);
  }

  private declareMember(type: TypeMembers, member: Statement): void {
    const isStatic = "modifiers" in member && (member.modifiers & (Modifier.Static | Modifier.Class)) !== 0;
    if (member.kind === "func") {
      (isStatic ? type.statics.functions : type.methods).push(member);
    } else if (member.kind === "init") {
      type.initializers.push(member);
    } else if (member.kind === "variable" && isStatic) {
      declareLazily(member.bindings, type.statics);
    } else if (member.kind === "variable") {
      for (const binding of member.bindings) {
        if (binding.pattern.kind !== "binding") continue;
        (isComputed(binding) ? type.computed : type.stored).set(binding.pattern.name, binding);
      }
    } else if (member.kind === "enumCase") {
      for (const { name, rawValue } of member.elements) {
        const value =
          rawValue?.kind === "string" ? rawValue.value : rawValue?.kind === "integer" ? Number(rawValue.value) : name;
        type.cases.set(name, instance(type.name, name, [{ label: "rawValue", value }]));
      }
    } else {
      this.declareType(member, type);
    }
  }
}

function declareLazily(bindings: PatternBinding[], scope: Scope): void {
  for (const binding of bindings) {
    if (binding.pattern.kind !== "binding") continue;
    scope.variables.set(binding.pattern.name, { value: undefined, hint: hintOf(binding.type), binding });
  }
}

export function isModuleName(name: string): boolean {
  return /^(Swift|Foundation|PackageDescription|ProjectDescription(Helpers)?)$/.test(name);
}

function extendedName(type: TypeNode): string {
  if (type.kind !== "namedType") return type.kind === "dictionaryType" ? "Dictionary" : "Array";
  if (["Sequence", "Collection", "Set", "RangeReplaceableCollection"].includes(type.name)) return "Array";
  const base = type.base && extendedName(type.base);
  return base === undefined || isModuleName(base) ? type.name : `${base}.${type.name}`;
}
