import type { RequirementNode, TypeNode } from "../../syntax/tree.js";
import { MAX_CONDITION_DEPTH, ownConformances } from "../declarations/conformances.js";
import { callableType } from "../declarations/declared-types.js";
import { protocolClosure } from "../declarations/inheritance.js";
import { invertibleNamedBy, resolveType, underlyingType } from "../declarations/type-resolution.js";
import { nominalOf } from "../lookup/extensions.js";
import { membersOf } from "../lookup/members.js";
import { entityNamedBy } from "../lookup/nominal-names.js";
import { type Entity, type Extension, type GenericContext, type Nominal, isImported } from "../model/entities.js";
import type { Question } from "../model/memo.js";
import { type Scope, innerScope } from "../model/scope.js";
import { mapParts, partsOf, sameType } from "../model/type-structure.js";
import { type Type, Has, NONE, PROTOCOL_SELF, dependentType, isTypeParameter, rootOf } from "../model/types.js";
import { contracted } from "./contraction.js";
import { associatedTypeIn } from "./equivalences.js";
import { allGenericParams, constraintScope, ownGenericParams, typeNodeParts } from "./parameters.js";
import { type Inverse, type Requirement, GenericSignature, mapRequirement } from "./signature.js";
import { projectMember } from "./substitution.js";

/** The signature in force inside a declaration. */
export function signatureOf(entity: Entity): GenericSignature {
  switch (entity.kind) {
    case "module":
      return entity.emptySignature;
    case "nominal":
    case "extension":
    case "alias":
    case "callable":
      return entity.signature ?? build(entity);
    default:
      return signatureOf(entity.parent);
  }
}

function build(entity: GenericContext): GenericSignature {
  const { module } = entity;
  const params = allGenericParams(entity);
  if (!params.length) return (entity.signature = module.emptySignature);
  if (entity.kind === "nominal" && entity.isProtocol) {
    const own: Requirement[] = [{ kind: "conformance", subject: PROTOCOL_SELF, protocol: entity }];
    return (entity.signature = new GenericSignature(module, params, own, NONE, undefined));
  }
  if (entity.kind !== "extension" && !ownGenericParams(entity).length && !entity.syntax?.where.length)
    return module.program.memo.track(
      () => outerSignature(entity),
      (outer) => (entity.signature = outer),
    );
  return module.program.memo.ask(SIGNATURE, entity);
}

function outerSignature(entity: GenericContext): GenericSignature {
  return signatureOf(entity.kind === "extension" ? nominalOf(entity) : entity.parent);
}

const SIGNATURE: Question<GenericContext, GenericSignature> = {
  answer(entity) {
    const { module } = entity;
    const outer = outerSignature(entity);
    const collector = new Collector(constraintScope(entity));
    collector.declaration(entity);
    collector.inferFromConcreteParameters(outer.requirements);
    const inherited = entity.kind === "extension" ? NONE : outer.inverses;
    const inverses = [...inherited, ...collector.inverses].filter(
      (each) =>
        !collector.restored.some(({ subject, protocol }) => subject === each.subject && protocol === each.protocol),
    );
    const stated = [...outer.requirements, ...collector.requirements];
    const derived = contracted(stated, module).filter((each, i) => each !== stated[i]);
    return new GenericSignature(
      module,
      allGenericParams(entity),
      [...collector.requirements, ...derived],
      inverses,
      outer,
    );
  },
  provisional: (entity) =>
    new GenericSignature(entity.module, allGenericParams(entity), NONE, NONE, outerSignature(entity)),
  keep: (entity, signature) => (entity.signature = signature),
};

/** What `subject: constraint` requires. */
export function constraintRequirements(subject: Type, constraint: Type): Requirement[] {
  if (constraint.kind !== "existential") return [{ kind: "superclass", subject, type: constraint }];
  const requirements: Requirement[] = constraint.protocols.map((protocol) => ({
    kind: "conformance",
    subject,
    protocol,
  }));
  if (constraint.superclass) requirements.push({ kind: "superclass", subject, type: constraint.superclass });
  if (constraint.anyObject) requirements.push({ kind: "class", subject });
  for (const { name, type } of constraint.bindings) {
    requirements.push({ kind: "sameType", subject: dependentType(subject, name), type });
  }
  return requirements;
}

class Collector {
  readonly requirements: Requirement[] = [];
  readonly inverses: Inverse[] = [];
  /** The inverses that a written `T: Copyable` or `T: Escapable` takes back. */
  readonly restored: Inverse[] = [];
  private depth = 0;

  constructor(private readonly scope: Scope) {}

  declaration(entity: GenericContext): void {
    for (const { type, constraint } of ownGenericParams(entity)) {
      if (constraint) this.constrain(type, constraint.kind === "someType" ? constraint.base : constraint);
    }
    this.where(entity.syntax?.where ?? NONE);
    if (entity.kind === "extension") this.extendedType(entity);
    for (const requirement of [...this.requirements]) if ("type" in requirement) this.inferFrom(requirement.type);
    if (entity.kind === "alias" && ownGenericParams(entity).length) this.inferFrom(underlyingType(entity));
    if (entity.kind === "callable") {
      const type = callableType(entity);
      for (const param of type.params) this.inferFrom(param.type);
      if (entity.form !== "init") this.inferFrom(type.result);
      const error = entity.module.program.standardNominal("Error");
      if (type.thrown && isTypeParameter(type.thrown) && error) {
        this.requirements.push({ kind: "conformance", subject: type.thrown, protocol: error });
      }
      for (const node of [...entity.parameters.map((each) => each.type), entity.syntax?.result]) {
        if (node) this.inferFromAliases(node);
      }
    }
  }

  where(nodes: readonly RequirementNode[]): void {
    for (const { kind, left, right } of nodes) {
      const subject = withoutExpansion(resolveType(left, this.scope));
      if (kind === "conformance") this.constrain(subject, right);
      else
        this.requirements.push({ kind: "sameType", subject, type: withoutExpansion(resolveType(right, this.scope)) });
    }
  }

  constrain(subject: Type, node: TypeNode): void {
    if (node.kind === "compositionType") return node.types.forEach((member) => this.constrain(subject, member));
    const isInverse = node.kind === "suppressedType";
    const protocol = invertibleNamedBy(isInverse ? node.base : node);
    if (protocol !== undefined && subject.kind === "parameter")
      (isInverse ? this.inverses : this.restored).push({ subject, protocol });
    if (isInverse) return;
    this.requirements.push(...constraintRequirements(subject, resolveType(node, this.scope)));
  }

  /** `extension Array<Int>`, and an extension of an alias for it, bind the parameters. */
  private extendedType(extension: Extension): void {
    const node = extension.syntax.extended;
    const named = entityNamedBy(node, extension.scope);
    const isPlain = named?.kind === "nominal" || (named?.kind === "alias" && allGenericParams(named).length > 0);
    if (isPlain && !hasArguments(node)) return;
    const type = resolveType(node, extension.scope);
    if (type.kind === "existential") this.requirements.push(...constraintRequirements(PROTOCOL_SELF, type).slice(1));
    if (type.kind !== "nominal") return;
    allGenericParams(extension).forEach((param, i) => {
      if (!(type.args[i].has & (Has.Unknown | Has.Parameter))) {
        this.requirements.push({ kind: "sameType", subject: param.type, type: type.args[i] });
      }
    });
  }

  /** Writing `Set<T>` requires `T: Hashable`. */
  private inferFrom(type: Type): void {
    if (!(type.has & Has.Parameter) || type.kind === "opaque") return;
    if (type.kind === "nominal") this.inferFromArguments(type.decl, type.args);
    if (type.kind === "function" && type.thrown && isTypeParameter(type.thrown)) {
      const protocol = this.scope.file.module.program.standardNominal("Error");
      if (protocol) this.requirements.push({ kind: "conformance", subject: type.thrown, protocol });
    }
    for (const part of partsOf(type)) this.inferFrom(part);
  }

  private inferFromAliases(node: TypeNode): void {
    const alias = node.kind === "namedType" && node.args ? entityNamedBy(node, this.scope) : undefined;
    if (node.kind === "namedType" && node.args && alias?.kind === "alias") {
      const outer = allGenericParams(alias.parent).map((param) => param.type);
      if (!outer.length)
        this.inferFromArguments(
          alias,
          node.args.map((arg) => resolveType(arg, this.scope)),
        );
    }
    for (const part of typeNodeParts(node)) this.inferFromAliases(part);
  }

  private inferFromArguments(generic: GenericContext, args: readonly Type[]): void {
    const { params, requirements } = signatureOf(generic);
    const env = this.scope.file.module.emptySignature;
    const replace = (type: Type): Type => {
      if (type.kind === "parameter") return args[params.findIndex((param) => param.type === type)] ?? type;
      if (type.kind !== "dependent") return type.has & Has.Parameter ? mapParts(type, replace) : type;
      const base = replace(type.base);
      return rootOf(base).kind === "parameter" ? dependentType(base, type.name) : projectMember(base, type.name, env);
    };
    for (const requirement of requirements) {
      const inferred = mapRequirement(requirement, replace);
      const isUseful =
        inferred.kind === "sameType"
          ? (inferred.subject.has | inferred.type.has) & Has.Parameter
          : isTypeParameter(inferred.subject);
      if (isUseful) this.requirements.push(inferred);
      else if (inferred.kind === "conformance") this.inferConditions(inferred.subject, inferred.protocol);
    }
  }

  /** `T == [U]` requires `U: Hashable` where `T` is `Hashable`. */
  inferFromConcreteParameters(outer: readonly Requirement[]): void {
    for (const binding of [...this.requirements]) {
      if (binding.kind !== "sameType" || binding.type.kind !== "nominal") continue;
      for (const each of [...outer, ...this.requirements]) {
        if (each.kind === "conformance" && sameType(each.subject, binding.subject))
          this.inferConditions(binding.type, each.protocol);
      }
    }
  }

  /** `Set<[T]>` requires `T: Hashable`, which is the condition of the array's conformance. */
  private inferConditions(type: Type, protocol: Nominal): void {
    if (type.kind !== "nominal" || !(type.has & Has.Parameter) || this.depth > MAX_CONDITION_DEPTH) return;
    const context = ownConformances(type.decl, this.scope.file.module).get(protocol)?.context;
    if (context?.kind !== "extension") return;
    this.depth++;
    this.inferFromArguments(context, type.args);
    this.depth--;
  }
}

function withoutExpansion(type: Type): Type {
  return type.kind === "expansion" ? type.pattern : type;
}

/** What conforming to a protocol requires of `Self` and its associated types. */
export function protocolRequirements(protocol: Nominal): readonly Requirement[] {
  return protocol.protocolRequirements ?? protocol.module.program.memo.ask(PROTOCOL_REQUIREMENTS, protocol);
}

const PROTOCOL_REQUIREMENTS: Question<Nominal, readonly Requirement[]> = {
  answer: collectProtocolRequirements,
  provisional: () => NONE,
  keep: (protocol, requirements) => (protocol.protocolRequirements = requirements),
};

function collectProtocolRequirements(protocol: Nominal): readonly Requirement[] {
  const collector = new Collector(innerScope(protocol));
  for (const node of protocol.syntax.inherited) collector.constrain(PROTOCOL_SELF, node);
  collector.where(protocol.syntax.where);
  if (isImported(protocol) || protocol.attribute("objc"))
    collector.requirements.push({ kind: "class", subject: PROTOCOL_SELF });
  const table = membersOf(protocol);
  for (const name of new Set(table.names)) {
    // Skipping names that cannot be types keeps a catalog from decoding every requirement.
    if (protocol.syntax.lazyMembers && !/^_*[A-Z]/.test(name)) continue;
    for (const member of table.named(name)) {
      if (member.region !== protocol.region) continue;
      const subject = dependentType(PROTOCOL_SELF, name);
      if (member.kind === "associatedType") {
        for (const node of member.syntax.inherited) collector.constrain(subject, node);
        collector.where(member.syntax.where);
      } else if (
        member.kind === "alias" &&
        !member.syntax.genericParameters.length &&
        fixesAssociatedType(protocol, name)
      ) {
        collector.requirements.push({ kind: "sameType", subject, type: underlyingType(member) });
      }
    }
  }
  return collector.requirements;
}

/** An alias in a protocol that bears the name of an inherited associated type fixes that type. */
function fixesAssociatedType(protocol: Nominal, name: string): boolean {
  return associatedTypeIn(protocolClosure(protocol), name) !== undefined;
}

function hasArguments(node: TypeNode): boolean {
  return node.kind !== "namedType" || node.args !== undefined || (node.base !== undefined && hasArguments(node.base));
}
