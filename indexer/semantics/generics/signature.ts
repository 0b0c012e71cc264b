import type { GenericParam, Nominal } from "../model/entities.js";
import type { Module } from "../model/modules.js";
import { mapParts } from "../model/type-structure.js";
import { type ParameterType, type Type, Has, Invertible, isTypeParameter } from "../model/types.js";
import { Equivalences } from "./equivalences.js";
import { type Substitution, projectMember } from "./substitution.js";

export type Requirement =
  | { kind: "conformance"; subject: Type; protocol: Nominal }
  | { kind: "superclass" | "sameType"; subject: Type; type: Type }
  | { kind: "class"; subject: Type };

export interface Inverse {
  subject: ParameterType;
  protocol: Invertible;
}

export function mapRequirement(requirement: Requirement, map: (type: Type) => Type): Requirement {
  const subject = map(requirement.subject);
  if (requirement.kind === "conformance") return { kind: "conformance", subject, protocol: requirement.protocol };
  if (requirement.kind === "class") return { kind: "class", subject };
  return { kind: requirement.kind, subject, type: map(requirement.type) };
}

export function substituteRequirement(requirement: Requirement, substitution: Substitution): Requirement {
  return mapRequirement(requirement, substitution.apply);
}

/** The generic parameters and requirements in force somewhere, and the module from which types are seen there. */
export class GenericSignature {
  readonly requirements: readonly Requirement[];
  minimal: readonly Requirement[] | undefined = undefined;
  private classes: Equivalences | undefined = undefined;
  private bindsParameters: boolean | undefined = undefined;

  constructor(
    readonly module: Module,
    readonly params: readonly GenericParam[],
    /** The requirements that it adds to `outer`, as written or inferred. */
    readonly own: readonly Requirement[],
    /** Each `T: ~Copyable` and `T: ~Escapable`. */
    readonly inverses: readonly Inverse[],
    readonly outer: GenericSignature | undefined,
  ) {
    this.requirements = outer?.requirements.length ? [...outer.requirements, ...own] : own;
  }

  get noncopyable(): ParameterType[] {
    return this.inverses.filter(({ protocol }) => protocol === Invertible.Copyable).map(({ subject }) => subject);
  }

  get equivalences(): Equivalences {
    if (this.classes) return this.classes;
    if (!this.own.length && this.outer?.module === this.module) return (this.classes = this.outer.equivalences);
    // Assigned before it is filled, because filling it may ask about this signature.
    this.classes = new Equivalences(this);
    this.classes.addAll(this.requirements);
    return this.classes;
  }

  /** The canonical spelling of a type here: each type parameter becomes its concrete type, or its least equal. */
  readonly reduce = (type: Type): Type => {
    if (!(type.has & Has.Parameter)) return type;
    if (type.kind === "parameter") {
      this.bindsParameters ??= this.requirements.some(mayBindParameter);
      return this.bindsParameters ? this.equivalences.reduce(type) : type;
    }
    if (type.kind === "dependent") return projectMember(this.reduce(type.base), type.name, this);
    return mapParts(type, this.reduce);
  };
}

/** Beyond a written `==`, a protocol's own requirements can equate its `Self` only with a longer type. */
function mayBindParameter(requirement: Requirement): boolean {
  return requirement.kind === "sameType" || !isTypeParameter(requirement.subject);
}
