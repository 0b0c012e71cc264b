import type { SymbolInfo } from "../../../store/record.js";
import {
  type AccessLevel,
  type Accessor,
  type AccessorKind,
  type Attribute,
  type DeclarationHead,
  type EnumElement,
  type Expression,
  type ExtensionDeclaration,
  type FunctionDeclaration,
  type NominalDeclaration,
  type Parameter,
  type PatternBinding,
  type TypeAliasDeclaration,
  type TypeNode,
  Modifier,
} from "../../syntax/tree.js";
import type { GenericSignature, Requirement } from "../generics/signature.js";
import type { MemberTable } from "../lookup/members.js";
import type { Origin } from "./inputs.js";
import type { FileUnit, Module } from "./modules.js";
import type { Region, Scope } from "./scope.js";
import { type FunctionType, type ParameterType, type Type, NONE } from "./types.js";
import type { NominalView } from "./view.js";

/** Declarations as the front end knows them. Their optional fields are memos, filled by the function of that subject. */
export type Entity = Module | Declared;
export type Declared = TypeEntity | ValueEntity | Extension | AccessorEntity | Closure;
export type TypeEntity = Nominal | TypeAlias | AssociatedType | GenericParam;
export type ValueEntity = Callable | Variable;
export type TypeContext = Nominal | Extension;
export type GenericContext = TypeContext | TypeAlias | Callable;

export const EMPTY_HEAD: DeclarationHead = {
  pos: -1,
  end: -1,
  attributes: [],
  modifiers: 0,
  access: undefined,
  setterAccess: undefined,
  usr: undefined,
};

abstract class Base {
  readonly id: number;
  readonly parent: Entity;
  /** The type or extension of which it is a member. */
  readonly context: TypeContext | undefined;
  readonly file: FileUnit;
  readonly module: Module;
  readonly region: Region | undefined;
  /** Made up by the compiler, not written. */
  implicit = false;
  /** Tells apart the local declarations of one name in one context. */
  discriminator = 0;
  /** For a local declaration, the scope at the place where it is written. */
  bodyScope: Scope | undefined = undefined;
  usr: string | undefined = undefined;
  isUsrApproximate = false;
  description: SymbolInfo | undefined = undefined;
  qualifiedName: string | undefined = undefined;
  access: AccessLevel | undefined = undefined;
  isUnavailable: boolean | undefined = undefined;
  introduced: { platform: string; version: string } | undefined = undefined;
  isObjectiveC: boolean | undefined = undefined;

  constructor(
    readonly name: string,
    readonly pos: number,
    readonly head: DeclarationHead,
    /** The scope in which it is declared. */
    readonly scope: Scope,
  ) {
    const parent = (this.parent = scope.owner);
    this.context = parent.kind === "nominal" || parent.kind === "extension" ? parent : undefined;
    this.file = scope.file;
    this.module = scope.file.module;
    this.region = scope.region;
    this.id = this.module.program.nextEntityId();
  }

  get origin(): Origin {
    return this.file.origin;
  }

  attribute(name: string): Attribute | undefined {
    const { attributes } = this.head;
    for (let i = 0; i < attributes.length; i++) if (attributes[i].name === name) return attributes[i];
    return undefined;
  }

  is(modifiers: number): boolean {
    return (this.head.modifiers & modifiers) !== 0;
  }
}

abstract class Generic extends Base {
  innerScope: Scope | undefined = undefined;
  ownParams: readonly GenericParam[] | undefined = undefined;
  allParams: readonly GenericParam[] | undefined = undefined;
  signature: GenericSignature | undefined = undefined;
}

export class Nominal extends Generic {
  readonly kind = "nominal";
  /** Its name if it is a top-level type of the standard library. */
  readonly standardName: string | undefined;
  readonly isOptional: boolean;
  readonly isProtocol: boolean;
  readonly isClass: boolean;
  /** A marker protocol constrains nothing that decides what a name means. */
  readonly isMarker: boolean;
  /** Stands in for a type of a missing module. */
  isMissing = false;
  members: MemberTable | undefined = undefined;
  witnesses: Map<ValueEntity, ValueEntity | undefined> | undefined = undefined;
  declaredType: Type | undefined = undefined;
  superclass: Type | null | undefined = undefined;
  inherited: readonly Nominal[] | undefined = undefined;
  protocolClosure: readonly Nominal[] | undefined = undefined;
  classChain: readonly Nominal[] | undefined = undefined;
  /** Its memos as the module that last asked sees it. */
  lastView: NominalView | undefined = undefined;
  protocolRequirements: readonly Requirement[] | undefined = undefined;
  initializers: readonly Callable[] | undefined = undefined;
  codingKeys: Nominal | null | undefined = undefined;

  constructor(
    readonly syntax: NominalDeclaration,
    scope: Scope,
  ) {
    super(syntax.name, syntax.namePos, syntax, scope);
    this.standardName =
      (this.module.isStandard || isOfStandardLibrary(this)) && this.parent.kind === "module" ? syntax.name : undefined;
    this.isOptional = this.standardName === "Optional";
    this.isProtocol = syntax.kind === "protocol";
    this.isMarker = this.isProtocol && this.module.isStandard && this.attribute("_marker") !== undefined;
    this.isClass = syntax.kind === "class" || syntax.kind === "actor";
  }
}

export class Extension extends Generic {
  readonly kind = "extension";
  extended: Nominal | undefined = undefined;
  members: MemberTable | undefined = undefined;
  witnesses: Map<ValueEntity, ValueEntity | undefined> | undefined = undefined;
  inherited: readonly Nominal[] | undefined = undefined;
  selfBounds: readonly Nominal[] | undefined = undefined;

  constructor(
    readonly syntax: ExtensionDeclaration,
    scope: Scope,
  ) {
    super("", syntax.extended.pos, syntax, scope);
  }
}

export class TypeAlias extends Generic {
  readonly kind = "alias";
  underlying: Type | undefined = undefined;
  /** Its type is past `MAX_TYPE_SIZE`, and counts as unknown. */
  isTooLarge = false;

  constructor(
    readonly syntax: TypeAliasDeclaration,
    scope: Scope,
  ) {
    super(syntax.name, syntax.namePos, syntax, scope);
  }
}

export class AssociatedType extends Base {
  readonly kind = "associatedType";

  constructor(
    readonly syntax: TypeAliasDeclaration,
    scope: Scope,
  ) {
    super(syntax.name, syntax.namePos, syntax, scope);
  }
}

export class GenericParam extends Base {
  readonly kind = "genericParam";

  constructor(
    name: string,
    pos: number,
    scope: Scope,
    readonly type: ParameterType,
    readonly constraint: TypeNode | undefined,
    readonly isPack: boolean,
    /** For a value parameter, `let count: Int`. */
    readonly valueType?: TypeNode,
  ) {
    super(name, pos, EMPTY_HEAD, scope);
  }
}

/** A function, initializer, deinitializer, subscript, macro or enum case. */
export class Callable extends Generic {
  readonly kind = "callable";
  readonly isStatic: boolean;
  /** An enum case with no payload is a value, not a function. */
  readonly isPlainCase: boolean;
  /** With labels and without `self`. An enum case with no payload has no parameters. */
  type: FunctionType | undefined = undefined;
  parameterEntities: readonly Variable[] | undefined = undefined;
  accessorEntities: AccessorEntity[] | undefined = undefined;
  overridden: readonly ValueEntity[] | undefined = undefined;
  /** By parameter, the default value if it fixes a generic argument, and else null. */
  concreteDefaults: (Expression | null | undefined)[] | undefined = undefined;
  /** For a memberwise initializer, the property behind each parameter. */
  memberwise: readonly Variable[] | undefined = undefined;
  /** For an implicit initializer of a subclass, the one that it repeats. */
  inheritedFrom: Callable | undefined = undefined;

  constructor(
    readonly form: FunctionDeclaration["kind"] | "case",
    name: string,
    pos: number,
    head: DeclarationHead,
    scope: Scope,
    readonly parameters: readonly Parameter[],
    readonly syntax: FunctionDeclaration | undefined,
    readonly element: EnumElement | undefined,
  ) {
    super(name, pos, head, scope);
    this.isPlainCase = form === "case" && !element?.parameters;
    this.isStatic = form === "case" || this.is(Modifier.Static | Modifier.Class);
  }

  get accessors(): readonly Accessor[] {
    return this.syntax?.accessors ?? NONE;
  }
}

/** A property, a global, a local or a parameter. */
export class Variable extends Base {
  readonly kind = "variable";
  readonly isStatic: boolean;
  type: Type | undefined = undefined;
  /** The binding that declares it, and the type written for it there or on a later binding. */
  binding: PatternBinding | undefined = undefined;
  annotation: TypeNode | undefined = undefined;
  isParameter = false;
  parameter: Parameter | undefined = undefined;
  /** What the index reports in its place: the wrapped property for `$x` and `_x`, the original for `if let x`. */
  standsFor: Variable | undefined = undefined;
  wrapperType: Type | undefined = undefined;
  accessorEntities: AccessorEntity[] | undefined = undefined;
  overridden: readonly ValueEntity[] | undefined = undefined;

  constructor(
    name: string,
    pos: number,
    head: DeclarationHead,
    scope: Scope,
    public isLet: boolean,
  ) {
    super(name, pos, head, scope);
    this.isStatic = this.is(Modifier.Static | Modifier.Class);
  }

  get accessors(): readonly Accessor[] {
    return this.binding?.accessors ?? NONE;
  }
}

export class AccessorEntity extends Base {
  readonly kind = "accessor";

  constructor(
    readonly form: AccessorKind,
    readonly storage: ValueEntity,
    readonly syntax: Accessor | undefined,
    scope: Scope,
  ) {
    super(storage.name, syntax?.keywordPos ?? storage.pos, EMPTY_HEAD, scope);
    this.implicit = !syntax;
  }
}

export class Closure extends Base {
  readonly kind = "closure";
  type: Type | undefined = undefined;

  constructor(pos: number, scope: Scope) {
    super("", pos, EMPTY_HEAD, scope);
  }
}

export function isTypeEntity(entity: Entity): entity is TypeEntity {
  const kind = entity.kind;
  return kind === "nominal" || kind === "alias" || kind === "associatedType" || kind === "genericParam";
}

/** `let count: Int`, which is a type in generic arguments and a number in expressions. */
export function isValueParameter(entity: Entity): entity is GenericParam & { valueType: TypeNode } {
  return entity.kind === "genericParam" && entity.valueType !== undefined;
}

export function isValueEntity(entity: Entity): entity is ValueEntity {
  return entity.kind === "callable" || entity.kind === "variable";
}

/** Declared in C or Objective-C, or made up by Swift in the body of a type that is. */
export function isImported(entity: Declared): boolean {
  if (entity.head.usr !== undefined || entity.file.origin === "header" || entity.module.catalog?.isClang) return true;
  return entity.parent.kind === "nominal" ? isImported(entity.parent) : entity.attribute("_cErrorStruct") !== undefined;
}

/** The shipped standard library is Linux's. What Apple's has besides stands in an outline, marked so. */
export function isOfStandardLibrary(entity: Declared): boolean {
  return entity.attribute("_standardLibrary") !== undefined;
}

/** Known by its interface alone, which lists all that the compiler adds to it. */
export function isPrebuilt(entity: Declared): boolean {
  return entity.file.origin !== "swift";
}

/** Declared in a protocol's own body. */
export function isRequirement(entity: Declared): boolean {
  return entity.parent.kind === "nominal" && entity.parent.isProtocol && entity.kind !== "alias";
}

export function isInitializer(entity: Entity): entity is Callable & { form: "init" } {
  return entity.kind === "callable" && entity.form === "init";
}

/** A variable or a subscript. */
export function isStorage(entity: ValueEntity): boolean {
  return entity.kind === "variable" || entity.form === "subscript";
}

/** Declared inside a body, at any depth. */
export function isLocal(entity: Declared): boolean {
  let parent = entity.parent;
  while (parent.kind === "nominal" || parent.kind === "extension" || parent.kind === "alias") parent = parent.parent;
  return parent.kind !== "module";
}

export function isOperatorName(name: string): boolean {
  const code = name.charCodeAt(0);
  if (code > 0x40 && code < 0x7b) return code === 0x5e && !/[\w ]/.test(name);
  // A raw identifier (SE-0451) may start as an operator does, but has other characters too.
  if (/[\w ]/.test(name)) return false;
  if (code < 0x80) return "/=-+!*%<>&|^~?.".includes(name[0]);
  return /^[\u00a1-\u00a7\u00a9\u00ab\u00ac\u00ae\u00b0\u00b1\u00b6\u00bb\u00bf\u00d7\u00f7\u2016\u2017\u2020-\u2027\u2030-\u203e\u2041-\u2053\u2055-\u205e\u2190-\u23ff\u2500-\u2775\u2794-\u2bff\u2e00-\u2e7f\u3001-\u3003\u3008-\u3020\u3030]/.test(
    name,
  );
}

/** The name with its argument labels: `f(x:_:)`. */
export function fullName(entity: Entity): string {
  if (entity.kind !== "callable" || entity.form === "deinit" || entity.isPlainCase) return entity.name;
  let name = `${entity.name}(`;
  for (const { label } of entity.parameters) name += `${label ?? "_"}:`;
  return `${name})`;
}

export function sameLabels({ parameters: a }: Callable, { parameters: b }: Callable): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i].label !== b[i].label) return false;
  return true;
}

export function emptyNominalSyntax(kind: NominalDeclaration["kind"], name: string): NominalDeclaration {
  const contents = { genericParameters: [], inherited: [], where: [], members: [], lazyMembers: undefined };
  return { ...EMPTY_HEAD, kind, name, namePos: -1, openPos: -1, ...contents };
}
