/** The members that the compiler adds to a type. */
import {
  type AccessLevel,
  type EnumCaseDeclaration,
  type Expression,
  type FunctionDeclaration,
  type NamedTypeNode,
  type Parameter,
  Modifier,
} from "../../syntax/tree.js";
import { ownAssociatedType } from "../generics/equivalences.js";
import { allGenericParams, declaredType, nextDepth, ownGenericParams } from "../generics/parameters.js";
import { signatureOf } from "../generics/signature-builder.js";
import { GenericSignature, substituteRequirement } from "../generics/signature.js";
import { Substitution, contextArguments, projectMember } from "../generics/substitution.js";
import { formalAccess, isFilePrivate } from "../lookup/access.js";
import { nominalOf } from "../lookup/extensions.js";
import { isDerivable, ownMembers } from "../lookup/member-lookup.js";
import { activeMembers, writtenMembers } from "../lookup/members.js";
import { macroAccessors } from "../macros/expansion.js";
import {
  type Declared,
  type Extension,
  type TypeContext,
  Callable,
  EMPTY_HEAD,
  Nominal,
  TypeAlias,
  Variable,
  emptyNominalSyntax,
  isImported,
  isInitializer,
  isValueEntity,
  sameLabels,
} from "../model/entities.js";
import type { Question } from "../model/memo.js";
import { innerScope } from "../model/scope.js";
import {
  type FunctionType,
  type Type,
  FunctionFlag,
  NONE,
  VOID,
  functionType,
  optionalPayload,
  parameterType,
  plainParam,
  withResult,
} from "../model/types.js";
import { witnessDeclaration } from "./associated-types.js";
import { allProtocols, ownConformances } from "./conformances.js";
import { callableType } from "./declared-types.js";
import { classChain, rawTypeOf } from "./inheritance.js";
import { overriddenBy } from "./overrides.js";
import { defaultsToNil, isStored } from "./storage.js";
import { witnessIn } from "./witnesses.js";
import { hasDefaultInitializer, hasUnknownWrapper, takesWrappedValue, wrappersOf } from "./wrappers.js";

const SOME_DEFAULT: Expression = { kind: "missing", pos: -1, end: -1 };

function implicitParameter(label: string, isDefaulted = false): Parameter {
  const defaultValue = isDefaulted ? SOME_DEFAULT : undefined;
  const place = { pos: -1, end: -1, labelPos: -1, namePos: -1 };
  return {
    ...place,
    attributes: [],
    label,
    name: label,
    type: undefined,
    variadic: false,
    defaultValue,
    defaultText: undefined,
  };
}

function implicitInitializer(
  context: TypeContext,
  pos: number,
  parameters: readonly Parameter[],
  access: AccessLevel,
  modifiers = 0,
  syntax?: FunctionDeclaration,
): Callable {
  const head = { ...EMPTY_HEAD, access, modifiers };
  const initializer = new Callable("init", "init", pos, head, innerScope(context), parameters, syntax, undefined);
  initializer.implicit = true;
  return initializer;
}

function storedProperties(nominal: Nominal): Variable[] {
  return activeMembers(nominal).filter(
    (member): member is Variable =>
      member.kind === "variable" &&
      !member.isStatic &&
      !member.is(Modifier.Override) &&
      macroAccessors(member) !== "computed" &&
      (isStored(member) || member.accessors.some(({ kind }) => kind === "init")),
  );
}

function hasInitialValue(property: Variable): boolean {
  if (property.binding?.initializer || hasUnknownWrapper(property)) return true;
  const wrapper = wrappersOf(property).at(0);
  if (wrapper && (wrapper.attribute.args || hasDefaultInitializer(wrapper.nominal))) return true;
  return defaultsToNil(property) && (!wrapper || takesWrappedValue(wrapper.nominal));
}

/** Memberwise and default initializers, and those that a subclass inherits. A catalog lists its types' own. */
export function implicitInitializers(nominal: Nominal): readonly Callable[] {
  return nominal.initializers ?? nominal.module.program.memo.ask(IMPLICIT_INITIALIZERS, nominal);
}

const IMPLICIT_INITIALIZERS: Question<Nominal, readonly Callable[]> = {
  answer(nominal) {
    if (nominal.isProtocol || nominal.isMissing || isImported(nominal)) return NONE;
    const structural = nominal.isClass ? classInitializers(nominal) : structInitializers(nominal);
    // An outline states conformances, but not the initializers that the compiler derives for them.
    return nominal.origin === "catalog" ? structural : [...structural, ...derivedInitializers(nominal)];
  },
  provisional: () => NONE,
  keep: (nominal, initializers) => (nominal.initializers = initializers),
};

function atMostInternal(nominal: Nominal): AccessLevel {
  return isFilePrivate(formalAccess(nominal)) ? "fileprivate" : "internal";
}

function structInitializers(nominal: Nominal): Callable[] {
  if (nominal.syntax.kind !== "struct" || nominal.module.catalog || activeMembers(nominal).some(isInitializer))
    return [];
  const stored = storedProperties(nominal);
  const initialized = stored.flatMap(initializedByAccessor);
  const assignable = stored.filter(
    (each) =>
      !(each.isLet && each.binding?.initializer) && !initialized.includes(each.name) && !isPrivatelyWrapped(each),
  );
  const initializers: Callable[] = [];
  if (assignable.length) {
    const narrowest = ["private", "fileprivate"] as const;
    const access = narrowest.find((level) => assignable.some((each) => formalAccess(each) === level));
    const parameters = assignable.map((each) => implicitParameter(each.name, hasInitialValue(each)));
    const memberwise = implicitInitializer(nominal, nominal.pos, parameters, access ?? atMostInternal(nominal));
    memberwise.memberwise = assignable;
    initializers.push(memberwise);
  }
  if (assignable.every(hasInitialValue))
    initializers.push(implicitInitializer(nominal, nominal.pos, NONE, atMostInternal(nominal)));
  return initializers;
}

/** Such a property would make the memberwise initializer private, and so is left out of it (SE-0258). */
function isPrivatelyWrapped(property: Variable): boolean {
  return (
    isFilePrivate(formalAccess(property)) &&
    (wrappersOf(property).length > 0 || hasUnknownWrapper(property)) &&
    hasInitialValue(property)
  );
}

function initializedByAccessor(property: Variable): string[] {
  const attributes = property.accessors.flatMap((accessor) => accessor.attributes);
  const text = attributes.find(({ name }) => name === "storageRestrictions")?.argumentText ?? "";
  return (
    /initializes:([^:]*?)(?:,\s*accesses:|$)/
      .exec(text)?.[1]
      .split(",")
      .map((name) => name.trim()) ?? []
  );
}

export function isDesignated(initializer: Callable): boolean {
  return initializer.parent.kind === "nominal" && !initializer.is(Modifier.Convenience);
}

function writtenDesignated(nominal: Nominal): Callable[] {
  return activeMembers(nominal).filter(isInitializer).filter(isDesignated);
}

export function designatedInitializers(nominal: Nominal): Callable[] {
  const own = [...writtenDesignated(nominal), ...implicitInitializers(nominal).filter(isDesignated)];
  const superclass = isImported(nominal) ? classChain(nominal).at(1) : undefined;
  if (!superclass || (own.length && !nominal.attribute("_inheritsDesignatedInitializers"))) return own;
  return [...own, ...designatedInitializers(superclass).filter((base) => !own.some((each) => sameLabels(each, base)))];
}

function classInitializers(nominal: Nominal): Callable[] {
  const superclass = classChain(nominal).at(1);
  if (writtenDesignated(nominal).length) return [];
  if (!nominal.module.catalog && !storedProperties(nominal).every(hasInitialValue)) return [];
  if (!superclass) {
    if (nominal.module.catalog) return [];
    if (!nominal.is(Modifier.Distributed))
      return [implicitInitializer(nominal, nominal.pos, NONE, atMostInternal(nominal))];
    // A distributed actor's default initializer takes its actor system (SE-0344).
    const initializer = implicitInitializer(
      nominal,
      nominal.pos,
      [implicitParameter("actorSystem")],
      atMostInternal(nominal),
    );
    const self = declaredType(nominal);
    initializer.type = functionType(
      [{ label: "actorSystem", type: projectMember(self, "ActorSystem", signatureOf(nominal)), flags: 0 }],
      self,
    );
    return [initializer];
  }
  if (nominal.origin === "catalog" && !nominal.attribute("_inheritsConvenienceInitializers")) return [];
  return inheritedInitializers(nominal);
}

function inheritedInitializers(nominal: Nominal): Callable[] {
  const superclass = classChain(nominal).at(1);
  if (!superclass) return [];
  const replaced = activeMembers(nominal).filter(isInitializer).flatMap(overriddenBy);
  return designatedInitializers(superclass)
    .filter((base) => !replaced.includes(base) && (base.file === nominal.file || !isFilePrivate(formalAccess(base))))
    .filter((base) => base.module === nominal.module || formalAccess(base) !== "internal")
    .map((base) => inheritedInitializer(nominal, base));
}

/** The base's initializer, with its types as the subclass sees them. */
function inheritedInitializer(nominal: Nominal, base: Callable): Callable {
  const access = isFilePrivate(formalAccess(base)) || formalAccess(base) === "internal" ? formalAccess(base) : "public";
  const modifiers = base.head.modifiers & Modifier.Required;
  const initializer = implicitInitializer(
    nominal,
    nominal.syntax.openPos,
    base.parameters,
    access,
    modifiers,
    base.syntax,
  );
  initializer.inheritedFrom = base;
  initializer.overridden = [base];
  const outer = signatureOf(nominal);
  const self = declaredType(nominal);
  const ownArgs = ownGenericParams(base).map((_, index) => parameterType(nextDepth(outer.params), index));
  const params = allGenericParams(initializer);
  const env = new GenericSignature(nominal.module, params, NONE, NONE, outer);
  const baseArgs = base.context ? contextArguments(self, base.context, outer) : NONE;
  const substitution = new Substitution(allGenericParams(base), [...baseArgs, ...ownArgs], env);
  const own = ownArgs.length ? signatureOf(base).own.map((each) => substituteRequirement(each, substitution)) : NONE;
  initializer.signature = ownArgs.length ? new GenericSignature(nominal.module, params, own, NONE, outer) : outer;
  const type = substitution.apply(callableType(base)) as FunctionType;
  initializer.type = withResult(type, optionalPayload(type.result) ? nominal.module.program.optional(self) : self);
  return initializer;
}

/** Convenience initializers are inherited by a subclass that has every designated initializer of its superclass. */
export function inheritsConvenienceInitializers(nominal: Nominal): boolean {
  const superclass = classChain(nominal).at(1);
  if (!superclass) return false;
  if (
    superclass.isMissing ||
    isImported(nominal) ||
    nominal.attribute("_inheritsConvenienceInitializers") ||
    !writtenDesignated(nominal).length
  )
    return true;
  const own = ownMembers(nominal, "init", nominal.module).filter(isInitializer);
  return designatedInitializers(superclass).every((base) => own.some((each) => sameLabels(each, base)));
}

function conformanceContext(nominal: Nominal, protocolName: string): TypeContext | undefined {
  const protocol = nominal.module.program.standardNominal(protocolName);
  return protocol && ownConformances(nominal, nominal.module).get(protocol)?.context;
}

/** Those that derived conformances bring. Unlike other derived members, the compiler indexes their uses. */
function derivedInitializers(nominal: Nominal): Callable[] {
  const { program } = nominal.module;
  const self = declaredType(nominal);
  const written = writtenMembers(nominal, "init", nominal.module).filter(isInitializer);
  const initializers: Callable[] = [];
  const derive = (protocolName: string, label: string, type: Type, result: Type, flags = 0): void => {
    const context = conformanceContext(nominal, protocolName);
    if (!context || written.some(({ parameters }) => parameters.length === 1 && parameters[0].label === label)) return;
    const initializer = implicitInitializer(
      context,
      -1,
      [implicitParameter(label)],
      formalAccess(nominal) === "private" ? "fileprivate" : formalAccess(nominal),
    );
    initializer.type = functionType([{ label, type, flags: 0 }], result, flags);
    initializers.push(initializer);
  };
  const rawType = rawTypeOf(nominal);
  if (rawType) derive("RawRepresentable", "rawValue", rawType, program.optional(self));
  const hasPayloads = activeMembers(nominal).some((each) => each.kind === "callable" && each.element?.parameters);
  if (nominal.syntax.kind === "enum" && !hasPayloads) {
    derive("CodingKey", "stringValue", program.standardType("String"), program.optional(self));
    derive("CodingKey", "intValue", program.standardType("Int"), program.optional(self));
  }
  if (!conformanceContext(nominal, "RawRepresentable") && !nominal.is(Modifier.Distributed)) {
    derive("Decodable", "from", program.standardType("Decoder"), self, FunctionFlag.Throws);
  }
  return initializers;
}

/** The `CodingKeys` of a type that lets the compiler write its coding, or half of it. */
export function synthesizedCodingKeys(nominal: Nominal): Nominal | undefined {
  if (nominal.codingKeys !== undefined) return nominal.codingKeys ?? undefined;
  nominal.codingKeys = null;
  if (nominal.module.catalog || !(conformanceContext(nominal, "Decodable") ?? conformanceContext(nominal, "Encodable")))
    return undefined;
  const names =
    nominal.syntax.kind === "enum"
      ? activeMembers(nominal).filter((each) => each.kind === "callable" && each.element)
      : storedProperties(nominal);
  const elements = names.map(({ name }) => ({ pos: -1, end: -1, name, parameters: undefined, rawValue: undefined }));
  const cases: EnumCaseDeclaration = { ...EMPTY_HEAD, kind: "enumCase", elements };
  const codingKey: NamedTypeNode = {
    kind: "namedType",
    pos: -1,
    end: -1,
    base: undefined,
    name: "CodingKey",
    namePos: -1,
    args: undefined,
  };
  const syntax = {
    ...emptyNominalSyntax("enum", "CodingKeys"),
    access: "private" as const,
    inherited: [codingKey],
    members: [cases],
  };
  const keys = new Nominal(syntax, innerScope(nominal));
  keys.implicit = true;
  for (const member of activeMembers(keys)) member.implicit = true;
  return (nominal.codingKeys = keys);
}

/** The first member that the compiler adds to an extension that only states conformances. */
export function firstDerivedMember(extension: Extension): Declared | undefined {
  const nominal = nominalOf(extension);
  const { program } = nominal.module;
  const scope = innerScope(extension);
  const self = declaredType(nominal);
  const conformances = [...ownConformances(nominal, extension.module).values()].filter(
    ({ context }) => context === extension,
  );
  for (const { protocol } of conformances) {
    for (const requirement of activeMembers(protocol)) {
      const { name } = requirement;
      if (requirement.kind === "associatedType") {
        const isKnown = allProtocols(nominal, nominal.module).some((each) => {
          const context = ownAssociatedType(each, name) && ownConformances(nominal, nominal.module).get(each)?.context;
          // A conditional conformance cannot supply a type that another conformance needs.
          const isElsewhere = context !== extension && extension.syntax.where.length > 0;
          return ownAssociatedType(each, name) && (context?.module !== extension.module || isElsewhere);
        });
        if (isKnown || self.kind !== "nominal" || witnessDeclaration(self, name, extension.module)) continue;
        return new TypeAlias({ ...requirement.syntax, ...EMPTY_HEAD, kind: "typealias" }, scope);
      }
      if (!isValueEntity(requirement) || !isDerivable(requirement)) continue;
      const witness = witnessIn(extension, requirement);
      if (witness?.implicit && witness.context === extension && protocol.standardName === "Decodable") return witness;
      if (witness) continue;
      if (name === "encode") {
        const encode = new Callable("func", name, -1, EMPTY_HEAD, scope, NONE, undefined, undefined);
        encode.type = functionType(
          [{ label: "to", type: program.standardType("Encoder"), flags: 0 }],
          VOID,
          FunctionFlag.Throws,
        );
        return encode;
      }
      if (name === "hashValue")
        return Object.assign(new Variable(name, -1, EMPTY_HEAD, scope, false), { type: program.standardType("Int") });
      if (name !== "==") continue;
      const head = { ...EMPTY_HEAD, modifiers: Modifier.Static };
      const equals = new Callable(
        "func",
        `__derived_${nominal.syntax.kind}_equals`,
        -1,
        head,
        scope,
        NONE,
        undefined,
        undefined,
      );
      equals.type = functionType([plainParam(self), plainParam(self)], program.standardType("Bool"));
      return equals;
    }
  }
  return undefined;
}

/** A subclass that has initializers of its own gets a trapping override of each one that it leaves out. */
export function stubInitializers(nominal: Nominal): Callable[] {
  return nominal.isClass && !isImported(nominal) && writtenDesignated(nominal).length
    ? inheritedInitializers(nominal)
    : [];
}
