import type { Nominal, TypeAlias, ValueEntity } from "./entities.js";

/** Types are canonical in structure: an alias is only a note on the type, for printing. All but variables are immutable. */
export type Type =
  | NominalType
  | TupleType
  | FunctionType
  | Metatype
  | ExistentialType
  | ParameterType
  | DependentType
  | OpaqueType
  | DynamicSelfType
  | ExpansionType
  | PackType
  | UnknownType
  | TypeVariable;

/** What occurs anywhere inside a type, so that traversals can skip it. */
export enum Has {
  Parameter = 1,
  Variable = 2,
  Unknown = 4,
  DynamicSelf = 8,
  Opaque = 16,
}

/** The alias by which a type was named. It goes when the type is rebuilt from other parts. */
export interface Sugar {
  alias: TypeAlias;
  /** The type of which the alias is a member. */
  base: Type | undefined;
  /** For the alias's own generic parameters. */
  args: readonly Type[];
}

export interface NominalType {
  kind: "nominal";
  has: number;
  size: number;
  sugar: Sugar | undefined;
  decl: Nominal;
  /** One for each generic parameter in scope at the declaration, outermost first. */
  args: readonly Type[];
  /** An optional that came from a declaration written with `!`. It is the same type as the plain optional. */
  unwrapsImplicitly: boolean;
}

export interface TupleType {
  kind: "tuple";
  has: number;
  size: number;
  sugar: Sugar | undefined;
  elements: readonly Type[];
  labels: readonly (string | undefined)[];
}

export enum ParamFlag {
  Inout = 1 << 0,
  Variadic = 1 << 1,
  Autoclosure = 1 << 2,
  Owned = 1 << 3,
  Shared = 1 << 4,
  Consuming = 1 << 5,
  Borrowing = 1 << 6,
  Isolated = 1 << 7,
  Sending = 1 << 8,
  Defaulted = 1 << 9,
  Constant = 1 << 10,
}

/** A variadic parameter has its element's type. */
export interface Param {
  label: string | undefined;
  type: Type;
  flags: number;
}

export enum FunctionFlag {
  Async = 1 << 0,
  Throws = 1 << 1,
  Sendable = 1 << 2,
  NoEscape = 1 << 3,
  ConventionC = 1 << 4,
  ConventionBlock = 1 << 5,
  ConventionThin = 1 << 6,
  IsolatedAny = 1 << 7,
  SendingResult = 1 << 8,
  /** `nonisolated(nonsending)` */
  Nonsending = 1 << 9,
}

export interface FunctionType {
  kind: "function";
  has: number;
  size: number;
  sugar: Sugar | undefined;
  params: readonly Param[];
  result: Type;
  flags: number;
  thrown: Type | undefined;
  globalActor: Type | undefined;
}

/** `any P.Type` is existential; `(any P).Type` is not. */
export interface Metatype {
  kind: "metatype";
  has: number;
  size: number;
  instance: Type;
  existential: boolean;
}

/** `any P & Q`, `Any` and `AnyObject`; also what a constraint resolves to. */
export interface ExistentialType {
  kind: "existential";
  has: number;
  size: number;
  sugar: Sugar | undefined;
  protocols: readonly Nominal[];
  superclass: Type | undefined;
  anyObject: boolean;
  /** The arguments for primary associated types. */
  bindings: readonly { name: string; protocol: Nominal; type: Type }[];
  /** For `any ~Copyable` and the like. Only a USR shows it. */
  suppressed?: readonly Invertible[];
}

/** A protocol that every type conforms to unless it says otherwise, by its number in manglings. */
export enum Invertible {
  Copyable,
  Escapable,
}

/** Interned, so equal parameters are one object. In a body it stands for the archetype. */
export interface ParameterType {
  kind: "parameter";
  has: number;
  size: number;
  depth: number;
  index: number;
}

/** `Base.Name`, where the base is a parameter, an opaque type, a variable or another dependent type. */
export interface DependentType {
  kind: "dependent";
  has: number;
  size: number;
  base: Type;
  name: string;
}

/** `some P` in the result of `owner`, or with no owner, an opened existential. */
export interface OpaqueType {
  kind: "opaque";
  has: number;
  size: number;
  owner: ValueEntity | undefined;
  index: number;
  args: readonly Type[];
  bound: Type;
}

export interface DynamicSelfType {
  kind: "dynamicSelf";
  has: number;
  size: number;
  base: Type;
}

export interface ExpansionType {
  kind: "expansion";
  has: number;
  size: number;
  pattern: Type;
}

export interface PackType {
  kind: "pack";
  has: number;
  size: number;
  elements: readonly Type[];
}

/** Agrees with every type. `decl` stands in for a type of a missing module, and holds the project's extensions of it. */
export interface UnknownType {
  kind: "unknown";
  has: number;
  size: number;
  decl: Nominal | undefined;
  args: readonly Type[];
}

export interface TypeVariable {
  kind: "variable";
  has: number;
  size: number;
  id: number;
  /** It stands for a parameter pack, and is bound to a pack. */
  isPack: boolean;
  binding: Type | undefined;
}

export const NONE: readonly never[] = [];

function union(types: readonly Type[]): number {
  let has = 0;
  for (let i = 0; i < types.length; i++) has |= types[i].has;
  return has;
}

/** A type's `size` counts its parts as a tree. Sharing lets a few lines double it again and again. */
export const MAX_TYPE_SIZE = 20_000;

/** The work on one expression or declaration passed a stated limit, which the message names. */
export class LimitExceeded extends Error {}

export const TYPE_TOO_LARGE = `a type has more than ${MAX_TYPE_SIZE} parts`;

function sizeOf(parts: readonly Type[], more = 0): number {
  let size = 1 + more;
  for (let i = 0; i < parts.length; i++) size += parts[i].size;
  if (size > MAX_TYPE_SIZE) throw new LimitExceeded(TYPE_TOO_LARGE);
  return size;
}

/** `Any` and what is unknown are told by identity, and so keep no sugar. */
export function withSugar(type: Type, sugar: Sugar): Type {
  return "sugar" in type && type !== ANY && type !== ANY_OBJECT ? { ...type, sugar } : type;
}

export function nominalType(decl: Nominal, args: readonly Type[], unwrapsImplicitly = false): NominalType {
  return { kind: "nominal", has: union(args), size: sizeOf(args), sugar: undefined, decl, args, unwrapsImplicitly };
}

export function tupleType(elements: readonly Type[], labels: readonly (string | undefined)[] = NONE): TupleType {
  return { kind: "tuple", has: union(elements), size: sizeOf(elements), sugar: undefined, elements, labels };
}

export function functionType(
  params: readonly Param[],
  result: Type,
  flags = 0,
  thrown?: Type,
  globalActor?: Type,
): FunctionType {
  let has = result.has | (thrown?.has ?? 0);
  let size = result.size;
  for (let i = 0; i < params.length; i++) {
    has |= params[i].type.has;
    size += params[i].type.size;
  }
  return {
    kind: "function",
    has,
    size: sizeOf(NONE, size),
    sugar: undefined,
    params,
    result,
    flags,
    thrown,
    globalActor,
  };
}

export function withResult(type: FunctionType, result: Type): FunctionType {
  return functionType(type.params, result, type.flags, type.thrown, type.globalActor);
}

export function withFlags(type: FunctionType, flags: number): FunctionType {
  return flags === type.flags ? type : functionType(type.params, type.result, flags, type.thrown, type.globalActor);
}

export function plainParam(type: Type): Param {
  return { label: undefined, type, flags: 0 };
}

export function metatype(instance: Type, existential = false): Metatype {
  return { kind: "metatype", has: instance.has, size: instance.size + 1, instance, existential };
}

export function existentialType(
  protocols: readonly Nominal[],
  superclass?: Type,
  anyObject = false,
  bindings: ExistentialType["bindings"] = NONE,
): ExistentialType {
  let has = superclass?.has ?? 0;
  let size = superclass?.size ?? 0;
  for (const { type } of bindings) {
    has |= type.has;
    size += type.size;
  }
  return {
    kind: "existential",
    has,
    size: sizeOf(NONE, size),
    sugar: undefined,
    protocols,
    superclass,
    anyObject,
    bindings,
  };
}

const parameterTypes: ParameterType[][] = [];

export function parameterType(depth: number, index: number): ParameterType {
  return ((parameterTypes[depth] ??= [])[index] ??= { kind: "parameter", has: Has.Parameter, size: 1, depth, index });
}

export function dependentType(base: Type, name: string): DependentType {
  return { kind: "dependent", has: base.has, size: base.size + 1, base, name };
}

export function opaqueType(
  owner: ValueEntity | undefined,
  index: number,
  args: readonly Type[],
  bound: Type,
): OpaqueType {
  return {
    kind: "opaque",
    has: union(args) | bound.has | Has.Opaque,
    size: sizeOf(args, bound.size),
    owner,
    index,
    args,
    bound,
  };
}

export function dynamicSelfType(base: Type): DynamicSelfType {
  return { kind: "dynamicSelf", has: base.has | Has.DynamicSelf, size: base.size, base };
}

export function expansionType(pattern: Type): ExpansionType {
  return { kind: "expansion", has: pattern.has, size: pattern.size + 1, pattern };
}

export function packType(elements: readonly Type[]): PackType {
  return { kind: "pack", has: union(elements), size: sizeOf(elements), elements };
}

export function missingType(decl: Nominal | undefined, args: readonly Type[] = NONE): UnknownType {
  return { kind: "unknown", has: Has.Unknown | union(args), size: sizeOf(args), decl, args };
}

export const UNKNOWN = missingType(undefined);
export const VOID = tupleType(NONE);
export const ANY = existentialType(NONE);
export const ANY_OBJECT = existentialType(NONE, undefined, true);
export const PROTOCOL_SELF = parameterType(0, 0);

export function isVoid(type: Type): boolean {
  return type.kind === "tuple" && type.elements.length === 0;
}

/** The wrapped type, if this is an optional. */
export function optionalPayload(type: Type): Type | undefined {
  return type.kind === "nominal" && type.decl.isOptional ? type.args[0] : undefined;
}

export function withoutOptionals(type: Type): Type {
  for (let payload = optionalPayload(type); payload; payload = optionalPayload(type)) type = payload;
  return type;
}

export function isStandard(type: Type, name: string): boolean {
  return type.kind === "nominal" && type.decl.standardName === name;
}

export function rootOf(type: Type): Type {
  while (type.kind === "dependent") type = type.base;
  return type;
}

/** A generic parameter, or a member type of one. */
export function isTypeParameter(type: Type): type is ParameterType | DependentType {
  return rootOf(type).kind === "parameter";
}

/** A type known only by its constraints. */
export function isArchetype(type: Type): boolean {
  const root = rootOf(type).kind;
  return root === "parameter" || root === "opaque";
}

export function withoutDynamicSelf(type: Type): Type {
  return type.kind === "dynamicSelf" ? type.base : type;
}
