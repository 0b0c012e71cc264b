/** C and Objective-C types as Swift types: pointers, function pointers, blocks, nullability and bridging. */
import type { TypeNode } from "../../syntax/tree.js";
import { MAX_NESTING } from "../limits.js";
import {
  attributeOf,
  type CAttribute,
  type CType,
  type FunctionType,
  type Ordinary,
  type Tag,
} from "../parser/tree.js";
import type { NamedType, Nullability } from "../parser/tree.js";
import type { Token } from "../preprocessor/lexer.js";
import type { ImportContext } from "./context.js";
import { BRIDGED_CLASSES, BUILTIN_TYPES, FALLBACK_TYPEDEFS, STANDARD_TYPEDEFS } from "./known-types.js";
import { attributed, clangProtocol, clangType, composition, functionType } from "./nodes.js";
import { named, standard, tuple, wrapped } from "./nodes.js";
import { lastName, membersOf, type SdkType } from "./sdk-types.js";

/** A type before its nullability is applied. */
export interface Imported {
  node: TypeNode;
  /** All but a `value` can be null. `foreign` is a Core Foundation class. */
  form: "value" | "pointer" | "object" | "foreign" | "block" | "functionPointer";
  /** As written, here or on a typedef. */
  nullability?: Nullability;
  isBridged?: boolean;
}

/** Where a type stands. */
export interface Position {
  /** A token of the declaration, which tells its file and the pragmas in effect. */
  at: Token;
  /** Whether `NSString *` is `String`, and `BOOL` `Bool`. Not so in memory: in a field, or behind a pointer. */
  bridges: boolean;
  /** Those of the class around it. */
  typeParameters?: ReadonlyMap<string, TypeNode>;
}

/** Swift makes a tuple of no longer an array. */
const MAX_TUPLE_LENGTH = 4096;
const ANY = named("Any");

const value = (node: TypeNode): Imported => ({ node, form: "value" });

export function isVoid(type: CType): boolean {
  return type.kind === "builtin" && type.name === "void";
}

export function isErrorPointer(type: CType): boolean {
  return type.kind === "pointer" && classNameOf(type.to) === "NSError";
}

/** The `Name` of `Name *`. */
export function classNameOf(type: CType): string | undefined {
  return type.kind === "pointer" && type.to.kind === "named" ? type.to.name : undefined;
}

export function withNullability({ node, form }: Imported, nullability: Nullability, isOutermost = true): TypeNode {
  if (form === "value" || nullability === "nonnull") return node;
  return wrapped(nullability === "unspecified" && isOutermost ? "unwrappedType" : "optionalType", node);
}

/** Each method gives undefined for a type that Swift cannot import. */
export class TypeImporter {
  /** The Swift types of the unnamed structs and unions that are nested in others. */
  readonly nestedTypes = new Map<Tag, TypeNode>();
  private readonly typedefs = new Map<string, Imported | undefined>();
  private depth = 0;

  constructor(private readonly context: ImportContext) {}

  /** `assume_nonnull` covers only a pointer that points to no other. */
  nullabilityOf(type: CType, imported: Imported, { at }: Position): Nullability {
    if (imported.nullability) return imported.nullability;
    if (!at.assumesNonnull) return "unspecified";
    if (isErrorPointer(type)) return "nullable";
    return type.kind === "pointer" && type.to.kind === "pointer" ? "unspecified" : "nonnull";
  }

  /** The type of a variable, a field, a property or a result. */
  declared(type: CType, position: Position, isOutermost = true): TypeNode | undefined {
    const imported = this.import(type, position);
    return imported && withNullability(imported, this.nullabilityOf(type, imported, position), isOutermost);
  }

  /** A Core Foundation object whose ownership is not stated is `Unmanaged`. */
  result(type: CType, position: Position, attributes: CAttribute[]): TypeNode | undefined {
    const imported = this.import(type, position);
    if (!imported) return undefined;
    const isManaged = position.at.auditsOwnership || attributes.some(({ name }) => name.startsWith("cf_returns_"));
    const node = imported.form === "foreign" && !isManaged ? standard("Unmanaged", imported.node) : imported.node;
    return withNullability({ ...imported, node }, this.nullabilityOf(type, imported, position));
  }

  parameter(written: CType, position: Position, attributes: CAttribute[], isOutermost = true): TypeNode | undefined {
    const type = this.decayed(written);
    if (isErrorPointer(type) && this.context.sdk.topLevel("NSErrorPointer").length > 0)
      return named("Foundation.NSErrorPointer");
    const imported = this.import(type, position);
    if (!imported) return undefined;
    const nullability = this.nullabilityOf(type, imported, position);
    const escapes = imported.form === "block" && nullability === "nonnull" && !attributeOf({ attributes }, "noescape");
    return escapes ? attributed(imported.node, "escaping") : withNullability(imported, nullability, isOutermost);
  }

  /** An array or a function is passed as a pointer (C17 6.7.6.3). */
  private decayed(type: CType): CType {
    if (type.kind === "named" && STANDARD_TYPEDEFS.has(type.name)) return type;
    const plain = this.context.desugared(type);
    const { nullability } = type;
    if (plain.kind === "function") return { kind: "pointer", to: plain, nullability };
    if (plain.kind !== "array") return type;
    return { kind: "pointer", to: { ...plain.of, isConst: plain.isConst || plain.of.isConst }, nullability };
  }

  import(type: CType, position: Position): Imported | undefined {
    this.depth++;
    const imported = this.depth > MAX_NESTING ? undefined : this.unqualified(type, position);
    this.depth--;
    return imported && type.nullability ? { ...imported, nullability: type.nullability } : imported;
  }

  private unqualified(type: CType, position: Position): Imported | undefined {
    switch (type.kind) {
      case "builtin": {
        const name = BUILTIN_TYPES.get(type.name);
        return name === undefined ? undefined : value(standard(name));
      }
      case "named":
        return this.named(type, position);
      case "tag":
        return this.tag(this.context.definitionOf(type.tag), position);
      case "pointer":
        return this.pointer(type.to, position);
      case "block": {
        const signature = this.context.desugared(type.to);
        const node = signature.kind === "function" && this.signature(signature, { ...position, bridges: true });
        if (!node) return undefined;
        return { node: position.bridges ? node : attributed(node, "convention", "block"), form: "block" };
      }
      case "array": {
        const element = this.declared(type.of, { ...position, bridges: false }, false);
        if (!element || !type.size || type.size < 0 || type.size > MAX_TUPLE_LENGTH) return undefined;
        // The tuples of an array of arrays would multiply.
        if (element.kind === "tupleType" && element.elements.length * type.size > MAX_TUPLE_LENGTH) return undefined;
        return value(tuple(Array.from({ length: type.size }, () => element)));
      }
      case "function": {
        const node = this.signature(type, position);
        return node && value(node);
      }
      default:
        return undefined;
    }
  }

  private signature(type: FunctionType, position: Position): TypeNode | undefined {
    const parameters = type.parameters.map((each) => this.parameter(each.type, position, each.attributes, false));
    const result = this.declared(type.result, position, false);
    const isImportable = result && !type.isVariadic && parameters.every((each) => each !== undefined);
    return isImportable ? functionType(parameters, result) : undefined;
  }

  private tag(tag: Tag, position: Position): Imported | undefined {
    const name = (tag.name ?? tag.typedef?.name)?.text;
    if (name === undefined) {
      const node = tag.kind === "enum" ? this.rawType(tag, position) : this.nestedTypes.get(tag);
      return node && value(node);
    }
    return tag.isDefined || this.context.sdk.find(name) ? value(clangType(name)) : undefined;
  }

  /** An enum with no fixed type is unsigned unless a constant is negative, and grows as its constants need. */
  rawType({ underlying, enumerators }: Tag, { at }: Position): TypeNode | undefined {
    if (underlying?.kind === "named" && underlying.name === "NSUInteger") return standard("UInt");
    if (underlying) return this.import(underlying, { at, bridges: false })?.node;
    const values = enumerators.map((each) => each.value ?? 0n);
    const isSigned = values.some((each) => each < 0n);
    const isWide = values.some((each) => each !== (isSigned ? BigInt.asIntN(32, each) : BigInt.asUintN(32, each)));
    return standard(`${isSigned ? "Int" : "UInt"}${isWide ? "" : "32"}`);
  }

  private pointer(to: CType, position: Position): Imported | undefined {
    const plain = this.context.desugared(to);
    if (plain.kind === "named" && this.isClass(plain.name)) return this.object(plain, position);
    const inMemory = { ...position, bridges: false };
    const pointer = (name: string, ...args: TypeNode[]): Imported => ({
      node: standard(name, ...args),
      form: "pointer",
    });
    if (isVoid(plain)) return pointer(plain.isConst ? "UnsafeRawPointer" : "UnsafeMutableRawPointer");
    if (plain.kind === "function") {
      const node = this.signature(plain, inMemory);
      return node ? { node: attributed(node, "convention", "c"), form: "functionPointer" } : pointer("OpaquePointer");
    }
    const pointee = this.import(to, inMemory);
    if (!pointee || this.isOpaqueInSdk(plain)) return pointer("OpaquePointer");
    const node = pointee.form === "foreign" ? standard("Unmanaged", pointee.node) : pointee.node;
    const element = withNullability({ ...pointee, node }, pointee.nullability ?? "nullable", false);
    if (plain.isConst) return pointer("UnsafePointer", element);
    if (pointee.form !== "object") return pointer("UnsafeMutablePointer", element);
    return { node: named("AutoreleasingUnsafeMutablePointer", element), form: "pointer" };
  }

  /** The C library's catalog lacks only the typedefs of undefined structs. */
  private isOpaqueInSdk(type: CType): boolean {
    return type.kind === "named" && type.name === "DIR" && !this.context.sdk.find(type.name);
  }

  /** A name that nothing declares is taken for a class of an absent framework if it looks like one. */
  isClass(name: string): boolean {
    const { scope, sdk, target } = this.context;
    if (scope.classes.has(name)) return true;
    if (!target.isObjectiveC || scope.typedefs.has(name) || STANDARD_TYPEDEFS.has(name)) return false;
    if (BRIDGED_CLASSES.has(name)) return true;
    const known = sdk.find(name);
    if (known) return known.usr?.startsWith("c:objc(cs)") ?? false;
    return /^_*[A-Z]\w*[a-z]/.test(name) && !/^(Class|Boolean|CGFloat|.*Ref)$/.test(name);
  }

  /** The protocols and the type arguments in `Name<...>`. */
  splitArguments({ args }: NamedType, position: Position): { protocols: string[]; types: CType[] } {
    const isProtocol = (type: CType): type is NamedType =>
      type.kind === "named" &&
      !/^(id|Class)$/.test(type.name) &&
      !position.typeParameters?.has(type.name) &&
      !this.context.scope.typedefs.has(type.name) &&
      (this.context.scope.protocols.has(type.name) || !this.context.sdk.find(type.name)?.usr?.includes("@T@"));
    return {
      protocols: args.filter(isProtocol).map(({ name }) => name),
      types: args.filter((each) => !isProtocol(each)),
    };
  }

  private object(type: NamedType, position: Position): Imported {
    const { protocols, types } = this.splitArguments(type, position);
    const stated = this.context.scope.classes.get(type.name);
    const bridge = (stated && attributeOf(stated, "swift_bridge")?.args[0]) ?? BRIDGED_CLASSES.get(type.name);
    if (bridge && position.bridges && protocols.length === 0)
      return { node: this.bridged(bridge, types, position), form: "object", isBridged: true };
    const node = this.classType(type.name, types, position);
    if (protocols.length === 0) return { node, form: "object" };
    return { node: wrapped("anyType", composition([node, ...protocols.map(clangProtocol)])), form: "object" };
  }

  /** A missing type argument is the parameter's bound. Foundation's collections are not generic in Swift. */
  classType(name: string, args: readonly CType[], position: Position): TypeNode {
    const inMemory = { ...position, bridges: false };
    const read = this.context.scope.classes.get(name);
    const bounds = read
      ? this.typeParametersOf(name).map(({ bound }) => bound && this.import(bound, inMemory)?.node)
      : (this.context.sdk.find(name)?.genericParameters.map(() => undefined) ?? []);
    const nodes = bounds.map((bound, index) => (args[index] && this.import(args[index], inMemory)?.node) ?? bound);
    return clangType(name, ...nodes.map((node) => node ?? standard("AnyObject")));
  }

  /** Those that Swift keeps. */
  typeParametersOf(className: string): { name: Token; bound: CType | undefined }[] {
    const { read, unread } = this.context.lineage(className);
    const isCollection = [...read.map(({ name }) => name.text), unread].some((name) =>
      /^NS(Mutable)?(Array|Dictionary|Set|OrderedSet|Enumerator)$/.test(name ?? ""),
    );
    const isErased = isCollection || read.some((each) => attributeOf(each, "swift_import_as_non_generic"));
    return isErased ? [] : (read[0]?.typeParameters ?? []);
  }

  private bridged(bridge: string, args: readonly CType[], position: Position): TypeNode {
    const [first, second] = args.map((type) => this.import(type, position)?.node);
    const isHashable =
      first?.kind === "namedType" ? !/^(Any|AnyClass|NSObject)$/.test(first.name) : first?.kind === "arrayType";
    const key = first && isHashable ? first : standard("AnyHashable");
    if (bridge === "Swift.Array") return wrapped("arrayType", first ?? ANY);
    if (bridge === "Swift.Dictionary") return { kind: "dictionaryType", pos: -1, end: -1, key, value: second ?? ANY };
    if (bridge === "Swift.Set") return standard("Set", key);
    return bridge === "Swift.Error" ? wrapped("anyType", named(bridge)) : named(bridge);
  }

  private named(type: NamedType & CType, position: Position): Imported | undefined {
    const { name } = type;
    const { scope, sdk, target } = this.context;
    const parameter = position.typeParameters?.get(name);
    if (parameter) return { node: parameter, form: "object" };
    // Apple's frameworks count with NSUInteger what Swift counts with Int.
    if (name === "NSUInteger" && position.at.file.isSystem) return value(standard("Int"));
    if (STANDARD_TYPEDEFS.has(name)) return value(standard(STANDARD_TYPEDEFS.get(name)!));
    const special = target.isObjectiveC ? this.runtimeType(type, position) : undefined;
    if (special) return special;
    const typedef = scope.typedefs.get(name);
    if (typedef) return this.typedef(typedef, position);
    if (FALLBACK_TYPEDEFS.has(name)) return value(standard(FALLBACK_TYPEDEFS.get(name)!));
    const known = sdk.find(name);
    if (known) return this.sdkType(name, known, position);
    return { node: clangType(name), form: type.nullability ? "pointer" : "value" };
  }

  private runtimeType({ name, args }: NamedType, { bridges }: Position): Imported | undefined {
    const protocols = args.flatMap((each) => (each.kind === "named" ? clangProtocol(each.name) : []));
    const existential = protocols.length > 0 ? composition(protocols) : undefined;
    switch (name) {
      case "id":
        if (existential) return { node: wrapped("anyType", existential), form: "object" };
        return { node: bridges ? ANY : standard("AnyObject"), form: "object", isBridged: bridges };
      case "Class":
        return {
          node: existential ? wrapped("anyType", wrapped("metatype", existential)) : standard("AnyClass"),
          form: "object",
        };
      case "instancetype":
        return { node: named("Self"), form: "object" };
      case "SEL":
        return { node: named("ObjectiveC.Selector"), form: "pointer" };
      case "BOOL":
      case "Boolean":
        if (bridges) return { ...value(standard("Bool")), isBridged: true };
        return value(named(name === "BOOL" ? "ObjectiveC.ObjCBool" : "Darwin.DarwinBoolean"));
      case "CGFloat":
        return value(named("CGFloat"));
      default:
        return undefined;
    }
  }

  /** Whether the typedef only names a tag, which then is the one Swift type of that name. */
  namesItsTag(typedef: Ordinary): boolean {
    const { type, name } = typedef;
    return type.kind === "tag" && (type.tag.typedef === typedef || type.tag.name?.text === name.text);
  }

  /** A pointer to a struct that is bridged to a class is a Core Foundation type. */
  isForeignClass({ type, name }: Ordinary): boolean {
    const tag = type.kind === "pointer" && type.to.kind === "tag" ? type.to.tag : undefined;
    return name.text.endsWith("Ref") && !!tag?.attributes.some((each) => each.name.startsWith("objc_bridge"));
  }

  /** What a typealias for the typedef stands for. Only a block's is bridged. */
  underlying(typedef: Ordinary): Imported | undefined {
    const isBridged = attributeOf(typedef, "swift_bridged_typedef") ?? attributeOf(typedef, "swift_wrapper");
    const bridges = isBridged !== undefined || this.context.desugared(typedef.type).kind === "block";
    return this.cachedUnderlying(typedef, bridges);
  }

  private cachedUnderlying({ name, type }: Ordinary, bridges: boolean): Imported | undefined {
    const key = `${bridges} ${name.text}`;
    if (!this.typedefs.has(key)) {
      this.typedefs.set(key, undefined);
      this.typedefs.set(key, this.import(type, { at: name, bridges }));
    }
    return this.typedefs.get(key);
  }

  private typedef(typedef: Ordinary, position: Position): Imported | undefined {
    const node = clangType(typedef.name.text);
    if (this.isForeignClass(typedef)) return { node, form: "foreign" };
    const aliased = this.underlying(typedef);
    if (!aliased || this.namesItsTag(typedef)) return aliased;
    if (attributeOf(typedef, "swift_wrapper")) return { node, form: aliased.form === "value" ? "value" : "object" };
    const here = this.cachedUnderlying(typedef, position.bridges);
    const isSame = !here?.isBridged === !aliased.isBridged && (aliased.form !== "block" || position.bridges);
    return isSame ? { ...aliased, node } : here;
  }

  private sdkType(name: string, known: SdkType, position: Position): Imported {
    const node = clangType(name);
    let current: SdkType | undefined = known;
    for (let depth = 0; current?.kind === "typealias" && depth < MAX_NESTING; depth++) {
      const aliased: TypeNode | undefined = current.type;
      if (aliased?.kind === "functionType" && this.context.target.isObjectiveC) return { node, form: "block" };
      if (aliased?.kind === "functionType" || aliased?.kind === "attributedType")
        return { node, form: "functionPointer" };
      if (lastName(aliased).endsWith("Pointer")) return { node, form: "pointer" };
      if (lastName(aliased) === "NSString" && position.bridges)
        return { node: standard("String"), form: "object", isBridged: true };
      if (/^(String|AnyObject)$/.test(lastName(aliased))) return { node, form: "object" };
      current = this.context.sdk.resolve(aliased);
    }
    if (current?.kind === "class") return { node, form: current.usr?.includes("@T@") ? "foreign" : "object" };
    const [raw] = current?.kind === "struct" && current.usr?.includes("@T@") ? membersOf(current, /^rawValue$/) : [];
    const wrapsObject = raw?.kind === "variable" && /String$/.test(lastName(raw.bindings[0].type));
    return { node, form: wrapsObject ? "object" : "value" };
  }
}
