/** Mangles types and generic signatures. */
import { minimalProtocols } from "../semantics/declarations/compositions.js";
import { isMarker, ownConformances } from "../semantics/declarations/conformances.js";
import { isObjectiveC } from "../semantics/declarations/objective-c.js";
import { archetypeBounds } from "../semantics/generics/archetypes.js";
import { associatedTypeIn } from "../semantics/generics/equivalences.js";
import { minimalRequirements } from "../semantics/generics/minimization.js";
import { allGenericParams, ownGenericParams } from "../semantics/generics/parameters.js";
import { signatureOf } from "../semantics/generics/signature-builder.js";
import type { GenericSignature, Inverse, Requirement } from "../semantics/generics/signature.js";
import { Substitution } from "../semantics/generics/substitution.js";
import { nominalOf } from "../semantics/lookup/extensions.js";
import { resolveType } from "../semantics/declarations/type-resolution.js";
import type { Declared, Entity, GenericParam, Nominal } from "../semantics/model/entities.js";
import { compareNames, compareTypeParameters, containsType, typeKey } from "../semantics/model/type-structure.js";
import {
  type DependentType,
  type ExistentialType,
  type FunctionType,
  type NominalType,
  type UnknownType,
  type OpaqueType,
  type Param,
  type ParameterType,
  type Type,
  FunctionFlag,
  PROTOCOL_SELF,
  ParamFlag,
  isStandard,
  isVoid,
  rootOf,
} from "../semantics/model/types.js";
import { ManglingBuffer, encodeIndex } from "./buffer.js";

export interface SignatureParts {
  params: readonly GenericParam[];
  /** The depth at which the mangled parameters start. */
  depth: number;
  requirements: readonly Requirement[];
  inverses: readonly Inverse[];
}

/** The operators for a subject that is a parameter, a member, a longer path, and a substitution. */
const REQUIREMENT_OPERATORS = {
  conformance: ["R", "Rp", "RP", "RQ"],
  superclass: ["Rb", "Rc", "RC", "RB"],
  sameType: ["Rs", "Rt", "RT", "RS"],
  class: ["Rl", "Rm", "RM", "RM"],
};

function parameterIndex({ depth, index }: ParameterType): string {
  if (depth) return `d${encodeIndex(depth - 1)}${encodeIndex(index)}`;
  return index ? encodeIndex(index - 1) : "z";
}

export abstract class TypeMangler {
  protected readonly out = new ManglingBuffer();
  /** Set where a type from a missing module was mangled, so that the compiler's name would differ. */
  isApproximate = false;
  /** The declaration whose type is being mangled. Its own opaque types have a short form. */
  protected subject: Declared | undefined = undefined;
  /** `@preconcurrency` keeps `Sendable` and global actors out of a declaration's name. */
  protected stripsConcurrency = false;

  constructor(protected signature: GenericSignature) {}

  get text(): string {
    return this.out.text;
  }

  protected abstract nominal(nominal: Nominal): void;
  protected abstract protocolName(protocol: Nominal): void;
  protected abstract entity(entity: Entity): void;

  type(type: Type): void {
    const { out } = this;
    switch (type.kind) {
      case "nominal":
        return type.args.length ? this.boundGeneric(type) : this.nominal(type.decl);
      case "tuple":
        this.list(type.elements, (element, i) => {
          this.type(element);
          const label = type.labels[i];
          if (label) out.identifier(label);
        });
        return out.append("t");
      case "function":
        return this.function(type, false);
      case "metatype":
        this.type(type.instance);
        return out.append(type.existential ? "Xp" : "m");
      case "existential":
        return this.existential(type);
      case "parameter":
        return out.append(type.depth || type.index ? `q${parameterIndex(type)}` : "x");
      case "dependent":
        return this.dependent(type);
      case "opaque":
        return this.opaque(type);
      case "dynamicSelf":
        this.type(type.base);
        return out.append("XD");
      case "expansion":
        this.type(type.pattern);
        this.type(
          this.signature.params.find((param) => param.isPack && containsType(type, (part) => part === param.type))
            ?.type ?? type.pattern,
        );
        return out.append("Qp");
      case "pack":
        this.list(type.elements, (element) => this.type(element));
        return out.append("QP");
      default:
        this.isApproximate = true;
        if (type.kind !== "unknown" || !type.decl) return out.append("Xe");
        return type.args.length ? this.boundMissing(type.decl, type) : this.nominal(type.decl);
    }
  }

  /** It takes a substitution like any bound generic type, or every later one would name the wrong type. */
  private boundMissing(decl: Nominal, type: UnknownType): void {
    const key = `#${typeKey(type)}`;
    if (this.out.substitute(key)) return;
    this.nominal(decl);
    this.out.append("y");
    for (const arg of type.args) this.type(arg);
    this.out.append("G");
    this.out.remember(key);
  }

  private list<Item>(items: readonly Item[], write: (item: Item, index: number) => void): void {
    if (!items.length) this.out.append("y");
    items.forEach((item, index) => {
      write(item, index);
      if (!index) this.out.append("_");
    });
  }

  private boundGeneric(type: NominalType): void {
    const key = `#${typeKey(type)}`;
    if (this.out.substitute(key)) return;
    if (type.decl.isOptional) {
      this.type(type.args[0]);
      this.out.append("Sg");
    } else {
      this.nominal(type.decl);
      this.arguments(type.decl, type.args);
      this.retroactiveConformances(type);
      this.out.append("G");
    }
    this.out.remember(key);
  }

  /** A conformance that neither the type's module nor the protocol's declares is part of the type's identity. */
  private retroactiveConformances({ decl, args }: NominalType): void {
    const generic = signatureOf(decl);
    if (!generic.requirements.length || !args.some((arg) => arg.kind === "nominal")) return;
    const substitution = new Substitution(generic.params, args, this.signature);
    minimalRequirements(generic)
      .filter((each) => each.kind === "conformance")
      .filter((each) => !isMarker(each.protocol) && !isObjectiveC(each.protocol))
      .forEach(({ subject, protocol }, index) => {
        const type = substitution.apply(subject);
        const module =
          type.kind === "nominal" && type.decl.module !== protocol.module
            ? ownConformances(type.decl, this.signature.module).get(protocol)?.context.module
            : undefined;
        // An imported type belongs to the module of its overlay, which the outlines make one with it.
        if (!module || module === protocol.module || (type.kind === "nominal" && module === type.decl.module)) return;
        this.type(type);
        this.protocolName(protocol);
        this.entity(module);
        this.out.append(`yHCg${encodeIndex(index)}`);
      });
  }

  /** One list for each enclosing type, generic or not, and for each enclosing generic function. */
  private arguments(decl: Entity, args: readonly Type[]): void {
    if (decl.kind === "nominal" && decl.parent.kind === "module") {
      this.out.append("y");
      for (let i = 0; i < args.length; i++) this.type(args[i]);
      return;
    }
    const levels: number[] = [];
    for (let level = decl; level.kind !== "module"; level = level.parent) {
      if (level.kind === "extension") level = nominalOf(level);
      if (
        level.kind === "nominal" ||
        (level.kind === "callable" && (level === decl || ownGenericParams(level).length))
      ) {
        levels.unshift(allGenericParams(level).length);
      }
    }
    levels.forEach((end, i) => {
      this.out.append(i ? "_" : "y");
      for (const arg of args.slice(levels[i - 1] ?? 0, end)) this.type(arg);
    });
    if (!levels.length) this.out.append("y");
  }

  private existential(type: ExistentialType): void {
    const { out } = this;
    const protocols = type.protocols.filter((each) => !(this.stripsConcurrency && isMarker(each)));
    this.list(protocols, (protocol) => this.protocolName(protocol));
    if (type.superclass) this.type(type.superclass);
    out.append(type.superclass ? "Xc" : type.anyObject ? "Xl" : "p");
    if (type.suppressed && !type.bindings.length) {
      this.list(type.suppressed.toSorted(), (protocol) => out.append(`Ri${encodeIndex(protocol)}s`));
      out.append("XP");
    }
    if (!type.bindings.length) return;
    const bindings = type.bindings.toSorted((a, b) => compareNames(a.name, b.name));
    this.list(bindings, ({ name, protocol, type: bound }) => {
      this.type(bound);
      // The compiler takes the existential's `Self` for the first parameter of the signature around it.

      const isQualified = !this.signature.params.length || this.hasSeveralProtocols(PROTOCOL_SELF);
      const key = `${this.dependentKey(PROTOCOL_SELF)}.${name}:${isQualified ? protocol.id : undefined}`;
      if (out.substitute(key)) return out.append("RS");
      out.identifier(name);
      if (isQualified) this.nominal(protocol);
      out.remember(key);
      out.append("Rts");
    });
    out.append("XP");
  }

  private opaque(type: OpaqueType): void {
    if (!type.owner) return this.type(type.bound);
    if (type.owner === this.subject) return this.out.append(type.index ? `QR${encodeIndex(type.index - 1)}` : "Qr");
    const key = `#${typeKey(type)}`;
    if (this.out.substitute(key)) return;
    this.entity(type.owner);
    this.out.append("QO");
    this.arguments(type.owner, type.args);
    this.out.append(`Qo${encodeIndex(type.index)}`);
    this.out.remember(key);
  }

  /** The protocol is named only where the base conforms to several. */
  private qualifier({ base, name }: DependentType): Nominal | undefined {
    if (!this.hasSeveralProtocols(base)) return undefined;
    const declaring = associatedTypeIn(archetypeBounds(base, this.signature).protocols, name)?.parent;
    return declaring?.kind === "nominal" ? declaring : undefined;
  }

  private hasSeveralProtocols(type: Type): boolean {
    const { protocols } = archetypeBounds(type, this.signature);
    return protocols.size > 1 && minimalProtocols(protocols).filter((each) => !isMarker(each)).length > 1;
  }

  private dependentKey(type: Type): string {
    return type.kind === "dependent"
      ? `${this.dependentKey(type.base)}.${type.name}:${this.qualifier(type)?.id}`
      : `#${typeKey(type)}`;
  }

  /** Writes the names after the root, and says whether there are several. */
  private memberPath(type: DependentType): boolean {
    const path: DependentType[] = [];
    for (let member: Type = type; member.kind === "dependent"; member = member.base) path.unshift(member);
    path.forEach((member, i) => {
      this.out.identifier(member.name);
      const protocol = this.qualifier(member);
      if (protocol) this.nominal(protocol);
      if (!i && path.length > 1) this.out.append("_");
    });
    return path.length > 1;
  }

  private dependent(type: DependentType): void {
    const key = this.dependentKey(type);
    if (this.out.substitute(key)) return;
    const root = rootOf(type);
    if (root.kind !== "parameter") this.type(root);
    const isLong = this.memberPath(type);
    const suffix = root.kind !== "parameter" ? "x" : root.depth || root.index ? "y" : "z";
    this.out.append(
      `Q${isLong ? suffix.toUpperCase() : suffix}${suffix === "y" && root.kind === "parameter" ? parameterIndex(root) : ""}`,
    );
    this.out.remember(key);
  }

  protected function(type: FunctionType, isAutoclosure: boolean): void {
    this.functionSignature(type, undefined);
    const escapes = !(type.flags & FunctionFlag.NoEscape);
    if (type.flags & FunctionFlag.ConventionC) this.out.append("XC");
    else if (type.flags & FunctionFlag.ConventionThin) this.out.append("Xf");
    else if (type.flags & FunctionFlag.ConventionBlock) this.out.append(escapes ? "XL" : "XB");
    else if (isAutoclosure) this.out.append(escapes ? "XA" : "XK");
    else this.out.append(escapes ? "c" : "XE");
  }

  /** `declared` is set for a declaration's own type, to the ownership that its parameters have by default. */
  protected functionSignature(type: FunctionType, declared: "borrowing" | "consuming" | undefined): void {
    const { out } = this;
    const { params, flags, thrown } = type;
    if (isVoid(type.result)) out.append("y");
    else this.type(type.result);
    const [first] = params;
    const isBare =
      params.length === 1 && !first.label && !(first.flags & ParamFlag.Variadic) && first.type.kind !== "tuple";
    if (isBare) this.param(first, declared);
    else {
      this.list(params, (param) => this.param(param, declared));
      if (params.length) out.append("t");
    }
    if (flags & FunctionFlag.Async) out.append("Ya");
    if (flags & FunctionFlag.Sendable && !this.stripsConcurrency) out.append("Yb");
    if (thrown && !(thrown.kind === "existential" && thrown.protocols[0]?.standardName === "Error")) {
      if (!isStandard(thrown, "Never")) {
        this.type(thrown);
        out.append("YK");
      }
    } else if (flags & FunctionFlag.Throws) out.append("K");
    if (flags & FunctionFlag.IsolatedAny && !this.stripsConcurrency) out.append("YA");
    if (flags & FunctionFlag.Nonsending) out.append("YC");
    if (type.globalActor && !this.stripsConcurrency) {
      this.type(type.globalActor);
      out.append("Yc");
    }
    if (flags & FunctionFlag.SendingResult && !declared) out.append("YT");
  }

  private param({ type, flags }: Param, declared: "borrowing" | "consuming" | undefined): void {
    if (type.kind === "function") this.function(type, (flags & ParamFlag.Autoclosure) !== 0);
    else this.type(type);
    const owns = flags & ParamFlag.Consuming ? declared !== "consuming" : flags & (ParamFlag.Owned | ParamFlag.Sending);
    if (declared && flags & ParamFlag.Shared && flags & ParamFlag.Sending) return;
    const shares = flags & ParamFlag.Shared || (flags & ParamFlag.Borrowing && declared === "consuming");
    this.out.append(
      (flags & ParamFlag.Inout ? "z" : shares ? "h" : owns ? "n" : "") +
        (flags & ParamFlag.Isolated ? "Yi" : "") +
        (flags & ParamFlag.Sending && !declared ? "Yu" : "") +
        (flags & ParamFlag.Constant ? "Yt" : "") +
        (flags & ParamFlag.Variadic ? "d" : ""),
    );
  }

  protected genericSignature({ params, depth, requirements, inverses }: SignatureParts): void {
    const { out } = this;
    for (const param of params) {
      if (param.valueType) this.type(resolveType(param.valueType, param.scope));
      if (param.isPack || param.valueType) out.append(`R${param.isPack ? "v" : "V"}${parameterIndex(param.type)}`);
    }
    for (const requirement of requirements) this.requirement(requirement);
    const ordered = inverses.toSorted((a, b) => compareTypeParameters(a.subject, b.subject) || a.protocol - b.protocol);
    for (const { subject, protocol } of ordered) out.append(`Ri${encodeIndex(protocol)}${parameterIndex(subject)}`);
    if (params.length === 1 && params[0].type.depth === depth) return out.append("l");
    const counts: number[] = [];
    for (const { type } of params) counts[type.depth - depth] = type.index + 1;
    out.append(`r${Array.from(counts, (count) => (count ? encodeIndex(count - 1) : "z")).join("")}l`);
  }

  private requirement(requirement: Requirement): void {
    const { out } = this;
    const { subject, kind } = requirement;
    if (requirement.kind === "conformance") this.protocolName(requirement.protocol);
    else if (requirement.kind !== "class") this.type(requirement.type);
    const [onParameter, onMember, onPath, onSubstitution] = REQUIREMENT_OPERATORS[kind];
    const root = rootOf(subject);
    const index = root.kind === "parameter" ? parameterIndex(root) : "z";
    if (subject.kind !== "dependent") out.append(onParameter + index);
    else if (out.substitute(this.dependentKey(subject))) out.append(onSubstitution);
    else {
      out.append((this.memberPath(subject) ? onPath : onMember) + index);
      out.remember(this.dependentKey(subject));
    }
    if (kind === "class") out.append("C");
  }
}
