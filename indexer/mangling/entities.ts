/** Mangles declarations and the contexts around them. */
import { createHash } from "node:crypto";
import { isMarker } from "../semantics/declarations/conformances.js";
import { callableType, variableType } from "../semantics/declarations/declared-types.js";
import { typeWithApiWrappers } from "../semantics/declarations/wrappers.js";
import { archetypeBounds } from "../semantics/generics/archetypes.js";
import { associatedTypeIn } from "../semantics/generics/equivalences.js";
import { addedRequirements, minimalRequirements } from "../semantics/generics/minimization.js";
import { nextDepth, ownGenericParams } from "../semantics/generics/parameters.js";
import { signatureOf } from "../semantics/generics/signature-builder.js";
import type { GenericSignature } from "../semantics/generics/signature.js";
import { formalAccess, isFilePrivate } from "../semantics/lookup/access.js";
import { clangNameOf } from "../semantics/lookup/clang-types.js";
import { nominalOf } from "../semantics/lookup/extensions.js";
import { membersOf } from "../semantics/lookup/members.js";
import {
  type Callable,
  type Declared,
  type Entity,
  type Nominal,
  type TypeContext,
  type ValueEntity,
  isImported,
  isLocal,
  isOfStandardLibrary,
  isOperatorName,
  isPrebuilt,
  isTypeEntity,
} from "../semantics/model/entities.js";
import type { FileUnit, Module } from "../semantics/model/modules.js";
import { containsType, mapParts } from "../semantics/model/type-structure.js";
import {
  type FunctionType,
  type Type,
  Has,
  NONE,
  functionType,
  isTypeParameter,
  metatype,
  plainParam,
} from "../semantics/model/types.js";
import { type AccessorKind, Modifier } from "../syntax/tree.js";
import { type ManglingBuffer, encodeIndex } from "./buffer.js";
import { standardCode } from "./standard-types.js";
import { type SignatureParts, TypeMangler } from "./types.js";

export const ACCESSOR_CODES: Record<AccessorKind, string> = {
  get: "g",
  set: "s",
  willSet: "w",
  didSet: "W",
  _read: "r",
  _modify: "M",
  unsafeAddress: "lu",
  unsafeMutableAddress: "au",
  init: "i",
};

const OPERATOR_CHARACTERS = "&@/=><*!|+?%-~^.";
const OPERATOR_LETTERS = "acdeglmnopqrstxz";
const NOMINAL_CODES = { struct: "V", class: "C", actor: "C", enum: "O", protocol: "P" };

/** Tells apart the private declarations of different files. It depends on the file's name, not on its folder. */
function fileDiscriminator(file: FileUnit): string {
  const name = file.path.slice(file.path.lastIndexOf("/") + 1);
  return (file.discriminator ??= `_${createHash("md5")
    .update(file.module.name + name)
    .digest("hex")
    .toUpperCase()}`);
}

/** A member of a private type needs no discriminator of its own. */
function needsFileDiscriminator(entity: Declared): boolean {
  if (isPrebuilt(entity) || entity.kind === "genericParam" || !isFilePrivate(formalAccess(entity)) || isLocal(entity))
    return false;
  for (let context = entity.context; context; context = nominalOf(context).context) {
    if (isFilePrivate(formalAccess(nominalOf(context)))) return false;
  }
  return true;
}

/** The state of a mangler that has written a context, from which the names inside that context continue. */
interface Prefix {
  out: ManglingBuffer;
  isApproximate: boolean;
}

const KEPT_BODIES = 256;

/** The prefixes that one program's names share. */
class Prefixes {
  readonly ofContexts = new Map<TypeContext, Prefix>();
  /** Of functions, accessors and closures. Their locals are named soon after them, so only the last few are kept. */
  readonly ofBodies = new Map<Entity, Prefix>();

  addBody(entity: Entity, prefix: Prefix): void {
    if (this.ofBodies.size === KEPT_BODIES) this.ofBodies.clear();
    this.ofBodies.set(entity, prefix);
  }
}

function newPrefixes(): Prefixes {
  return new Prefixes();
}

export class EntityMangler extends TypeMangler {
  /** The concurrency library counts as part of the standard one in the names of accessors. */
  usesAbiModuleNames = false;
  private readonly prefixes = this.signature.module.program.memo.cached(newPrefixes, undefined);

  /** Mangles a whole name, after which nothing may be written. It resumes from the name of the declaration's context where that is at hand. */
  name(entity: Declared): void {
    this.entity(entity);
    if (entity.kind === "callable" && entity.syntax?.body) this.prefixes.addBody(entity, this.prefix(this.out));
  }

  private prefix(out: ManglingBuffer): Prefix {
    return { out, isApproximate: this.isApproximate };
  }

  private resume({ out, isApproximate }: Prefix): void {
    this.out.restore(out);
    this.isApproximate = isApproximate;
  }

  entity(entity: Entity): void {
    const { out } = this;
    switch (entity.kind) {
      case "module":
        return this.module(entity);
      case "nominal":
        return this.nominal(entity);
      case "extension":
        return this.typeContext(entity, entity);
      case "alias":
        if (out.substitute(entity)) return;
        this.named(entity);
        out.append("a");
        return out.remember(entity);
      case "associatedType":
        this.named(entity);
        return out.append("Qa");
      case "genericParam":
        this.named(entity);
        this.type(entity.type);
        return out.append("mfp");
      case "variable":
        return this.storage(entity, "p");
      case "accessor":
        return this.storage(entity.storage, ACCESSOR_CODES[entity.form]);
      case "callable":
        return entity.form === "subscript" ? this.storage(entity, "p") : this.callable(entity);
      case "closure":
        this.contextOf(entity);
        if (entity.implicit) return;
        this.within(entity, () => entity.type && this.type(entity.type));
        return out.append(`fU${encodeIndex(entity.discriminator)}`);
    }
  }

  private module(module: Module): void {
    if (module.isStandard || (this.usesAbiModuleNames && module.name === "_Concurrency")) this.out.append("s");
    else if (module.catalog?.isClang) this.out.append("So");
    else this.out.identifier(module.name);
  }

  protected nominal(nominal: Nominal): void {
    const code = standardCode(nominal);
    if (code) return this.out.standard(code);
    const builtin = nominal.module.name === "Builtin" && nominal.attribute("_mangledAs")?.argumentText;
    if (builtin) return this.out.append(builtin);
    if (this.out.substitute(nominal)) return;
    if (nominal.isMissing) {
      this.isApproximate = true;
      this.out.append("So");
      this.out.identifier(nominal.name.replaceAll(".", "_"));
    } else if (nominal.attribute("_cErrorStruct")) {
      // The struct that Swift makes for an error enum is named after the enum, as a related declaration.
      const code = membersOf(nominal).named("Code").at(0);
      this.out.append("SC");
      this.out.identifier((code && clangNameOf(code)) ?? nominal.name);
      this.out.append("Le");
    } else this.named(nominal);
    // A C type that only a typedef names mangles as that alias, and a C enum as a struct.
    const isTypedef = nominal.head.usr !== undefined && /^c:.*@(?:[SUE]A|T)@[^@]*$/.test(nominal.head.usr);
    const isClangEnum = nominal.syntax.kind === "enum" && isImported(nominal);
    this.out.append(isTypedef ? "a" : isClangEnum ? "V" : NOMINAL_CODES[nominal.syntax.kind]);
    this.out.remember(nominal);
  }

  protected protocolName(protocol: Nominal): void {
    const code = standardCode(protocol);
    if (code) this.out.standard(code);
    else this.named(protocol);
  }

  private named(entity: Declared): void {
    const { out } = this;
    // An imported type keeps its C name, whatever Swift calls it and wherever Swift nests it.
    const clangName = isTypeEntity(entity) ? clangNameOf(entity) : undefined;
    if (clangName) {
      out.append("So");
      return out.identifier(clangName);
    }
    this.contextOf(entity);
    const { name, parent } = entity;
    if (isOperatorName(name)) {
      out.identifier(
        [...name].map((character) => OPERATOR_LETTERS[OPERATOR_CHARACTERS.indexOf(character)] ?? character).join(""),
      );
      out.append(entity.is(Modifier.Prefix) ? "op" : entity.is(Modifier.Postfix) ? "oP" : "oi");
    } else out.identifier(name);
    if (parent.kind !== "module" && parent.kind !== "alias" && !entity.context && !belongsToOpaqueResult(entity))
      out.append(`L${encodeIndex(entity.discriminator)}`);
    else if (needsFileDiscriminator(entity)) {
      out.identifier(fileDiscriminator(entity.file));
      out.append("LL");
    }
  }

  private contextOf(entity: Declared): void {
    const { parent } = entity;
    // The constants that C macros become live in a module of their own.
    if (entity.head.usr?.includes("@macro@")) return this.out.append("SC");
    if (parent.kind === "nominal" || parent.kind === "extension") {
      const isReusable = this.out.isEmpty && !this.usesAbiModuleNames;
      const known = isReusable ? this.prefixes.ofContexts.get(parent) : undefined;
      if (known) return this.resume(known);
      this.typeContext(parent, entity);
      if (isReusable && !signatureOf(parent).inverses.length)
        this.prefixes.ofContexts.set(parent, this.prefix(this.out.copy()));
      return;
    }
    if (isOfStandardLibrary(entity)) return this.out.append("s");
    if (parent.kind === "module" && isImported(entity)) return this.out.append("So");
    this.bodyContext(parent);
    if (parent.kind === "variable") this.out.append("fi");
    // Closures are numbered by file, so those of a top-level macro need an anonymous context to keep files apart.
    if (parent.kind === "module" && entity.kind === "closure" && !/(^|\/)main\.swift$/.test(entity.file.path)) {
      this.out.identifier(fileDiscriminator(entity.file));
      this.out.append("yXZ");
    }
    if (belongsToOpaqueResult(entity)) this.out.append("QO");
  }

  private bodyContext(parent: Entity): void {
    if (parent.kind === "module" || !this.out.isEmpty || this.usesAbiModuleNames) return this.entity(parent);
    const known = this.prefixes.ofBodies.get(parent);
    if (known) return this.resume(known);
    this.entity(parent);
    this.prefixes.addBody(parent, this.prefix(this.out.copy()));
  }

  /** An extension shows only where it is constrained, in another module, or of a protocol. */
  private typeContext(context: TypeContext, member: Declared): void {
    const nominal = nominalOf(context);
    const signature = signatureOf(context);
    const remaining = member.kind === "callable" && member.form === "case" ? NONE : signatureOf(member).inverses;
    const innermost = ownGenericParams(nominal).length || context.kind === "extension" ? signature.inverses : NONE;
    const inverses = innermost.filter((each) => remaining.includes(each));
    const requirements = context.kind === "extension" ? addedRequirements(signature, signatureOf(nominal)) : NONE;
    this.nominal(nominal);
    const isConstrained = requirements.length > 0 || inverses.length > 0;
    // SwiftUICore's types bear SwiftUI's name, but SwiftUI's extensions of them count as another module's.
    const isInTypesModule = isImported(nominal)
      ? isImported(context)
      : context.module === nominal.module && !context.attribute("_separateModule");
    if (!isConstrained && (context.kind === "nominal" || (isInTypesModule && !nominal.isProtocol))) return;
    this.module(context.module);
    if (isConstrained) {
      const parts = { params: NONE, depth: nextDepth(signature.params), requirements, inverses };
      this.within(context, () => this.genericSignature(shortened(parts, signature, signatureOf(nominal))));
    }
    this.out.append("E");
  }

  /** Mangles in the generic signature of a declaration. */
  protected within(entity: Declared, write: () => void): void {
    const { signature, subject, stripsConcurrency } = this;
    this.signature = signatureOf(entity);
    this.subject = entity;
    this.stripsConcurrency = entity.kind !== "extension" && entity.attribute("preconcurrency") !== undefined;
    write();
    this.signature = signature;
    this.subject = subject;
    this.stripsConcurrency = stripsConcurrency;
  }

  protected labels(type: Type): void {
    if (type.kind !== "function" || !type.params.length) return;
    if (type.params.every(({ label }) => !label)) return this.out.append("y");
    for (const { label } of type.params) {
      if (label) this.out.identifier(label);
      else this.out.append("_");
    }
  }

  private storage(storage: ValueEntity, accessor: string): void {
    if (storage.kind === "variable") {
      this.named(storage);
      this.within(storage, () => {
        const declared = variableType(storage);
        const type = storage.isParameter ? asSpelled(declared, this.signature) : this.signature.reduce(declared);
        this.labels(type);
        this.type(type);
      });
      this.out.append(`v${accessor}`);
    } else {
      this.contextOf(storage);
      this.unnamedFunction(storage);
      this.out.append(`i${accessor}`);
    }
    if (storage.isStatic) this.out.append("Z");
  }

  private callable(callable: Callable): void {
    const { out } = this;
    if (callable.form === "init" || callable.form === "deinit") {
      this.contextOf(callable);
      if (callable.form === "init") this.unnamedFunction(callable);
      return out.append(callable.form === "init" ? "fc" : "fd");
    }
    this.named(callable);
    this.within(callable, () => {
      const type = this.signature.reduce(typeWithApiWrappers(callable)) as FunctionType;
      if (callable.form === "case") {
        // A case is a function from its enum's metatype to its value or its constructor.
        out.append("y");
        this.functionSignature(
          functionType([plainParam(metatype(type.result))], callable.isPlainCase ? type.result : type),
          "borrowing",
        );
      } else {
        this.labels(type);
        this.functionSignature(type, "borrowing");
        if (callable.form === "macro") out.append("c");
      }
      if (this.ownSignature(callable) && callable.form === "macro") out.append("u");
    });
    out.append(callable.form === "macro" ? "fm" : callable.isStatic && callable.form === "func" ? "FZ" : "F");
  }

  private unnamedFunction(callable: Callable): void {
    this.within(callable, () => {
      const type = this.signature.reduce(typeWithApiWrappers(callable)) as FunctionType;
      this.labels(type);
      this.functionSignature(type, callable.form === "init" ? "consuming" : "borrowing");
      this.out.append("c");
      if (this.ownSignature(callable)) this.out.append("u");
    });
    if (!needsFileDiscriminator(callable)) return;
    this.out.identifier(fileDiscriminator(callable.file));
    this.out.append("Ll");
  }

  /** Writes what a declaration adds to its context's signature, and says whether there was any. */
  protected ownSignature(callable: Callable): boolean {
    const { signature } = this;
    // A case and a local function repeat the signature around them.
    const isWhole = callable.form === "case" || !callable.context;
    const outer = isWhole ? callable.module.emptySignature : signatureOf(callable.parent);
    if (signature === outer || !signature.params.length) return false;
    const added = isWhole ? minimalRequirements(signature) : addedRequirements(signature, outer);
    const requirements = added.filter(
      (each) => !(this.stripsConcurrency && each.kind === "conformance" && isMarker(each.protocol)),
    );
    const params = signature.params.slice(outer.params.length);
    if (!params.length && !requirements.length) return false;
    const inverses = signature.inverses.filter(
      ({ subject }) => params.some((each) => each.type === subject) && callable.form !== "case",
    );
    this.genericSignature(
      shortened({ params, depth: nextDepth(outer.params), requirements, inverses }, signature, outer),
    );
    return true;
  }
}

/** Constraints on a lone, otherwise free parameter are written as a whole signature, which has a shorter form. */
function shortened(parts: SignatureParts, signature: GenericSignature, outer: GenericSignature): SignatureParts {
  if (parts.params.length || parts.inverses.length || outer.params.length !== 1 || minimalRequirements(outer).length)
    return parts;
  return { ...parts, params: signature.params, depth: 0 };
}

/** A parameter's type is not reduced by its signature: only aliases are looked through. */
function asSpelled(type: Type, signature: GenericSignature): Type {
  if (!(type.has & Has.Parameter) || type.kind === "parameter") return type;
  if (type.kind !== "dependent") return mapParts(type, (part) => asSpelled(part, signature));
  const base = asSpelled(type.base, signature);
  const isAssociated =
    isTypeParameter(signature.reduce(base)) && associatedTypeIn(archetypeBounds(base, signature).protocols, type.name);
  return isAssociated ? { ...type, base } : signature.reduce(type);
}

/** The generic parameters of a function that returns `some P` count as those of that opaque type. */
export function belongsToOpaqueResult({ kind, parent }: Declared): boolean {
  if (kind !== "genericParam" || parent.kind !== "callable") return false;
  return containsType(callableType(parent).result, (part) => part.kind === "opaque" && part.owner === parent);
}
