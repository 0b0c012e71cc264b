/** Replaces a declaration's generic parameters with the base's arguments and with fresh variables. */
import { valueType } from "../../declarations/declared-types.js";
import { type Inference, groupPack } from "../../declarations/type-resolution.js";
import { allGenericParams, identityArgument, ownGenericParams } from "../../generics/parameters.js";
import { signatureOf } from "../../generics/signature-builder.js";
import { type Requirement, substituteRequirement } from "../../generics/signature.js";
import { Substitution, contextArguments } from "../../generics/substitution.js";
import { nominalOf } from "../../lookup/extensions.js";
import type { GenericContext, TypeContext, ValueEntity } from "../../model/entities.js";
import { type Type, Has, NONE, nominalType, opaqueType, optionalPayload, withResult } from "../../model/types.js";
import { type System, isImplicitlyUnwrapped } from "../system.js";
import { conforms, impose } from "./relations.js";

export function inferenceFor(system: System): Inference {
  return {
    placeholder: (isPack) => system.fresh(isPack),
    opened: (generic, args) => {
      const { params, requirements } = signatureOf(generic);
      if (!imposeAll(system, requirements, new Substitution(params, args, system.env))) system.failed = true;
    },
  };
}

export function imposeAll(system: System, requirements: readonly Requirement[], substitution: Substitution): boolean {
  for (let i = 0; i < requirements.length; i++)
    if (!impose(system, substituteRequirement(requirements[i], substitution))) return false;
  return true;
}

/** The type of a context with a variable for each argument, for a member that is named with no base. */
function openContext(system: System, context: TypeContext): Type | undefined {
  const nominal = nominalOf(context);
  const { params, requirements } = signatureOf(nominal);
  const args = params.map(({ isPack }) => system.fresh(isPack));
  if (!imposeAll(system, requirements, new Substitution(params, args, system.env))) return undefined;
  return nominal.isProtocol ? args[0] : nominalType(nominal, args);
}

/** The requirements that a member adds to those of its type. */
export function memberRequirements(entity: GenericContext): readonly Requirement[] {
  const signature = signatureOf(entity);
  return signature === signatureOf(entity.parent) ? NONE : signature.own;
}

function enclosingArguments({ env }: System, entity: ValueEntity): readonly Type[] {
  return allGenericParams(entity.parent).map((param) => env.reduce(identityArgument(param)));
}

/** The declaration's type at this use. Undefined where its requirements cannot hold. Only a macro takes `explicit` arguments. */
export function openDeclaration(
  system: System,
  entity: ValueEntity,
  base: Type | undefined,
  explicit?: readonly Type[],
): Type | undefined {
  const declared = valueType(entity);
  const { context } = entity;
  if (!context && entity.kind === "variable") return system.env.reduce(declared);
  const params = allGenericParams(entity);
  const isInit = entity.kind === "callable" && entity.form === "init";
  if (!params.length && !(isInit && (!context || nominalOf(context).isClass)) && !(declared.has & Has.DynamicSelf))
    return declared;
  const self = base
    ? system.resolve(base.kind === "metatype" && context ? base.instance : base)
    : context && openContext(system, context);
  if (context && !self) return undefined;
  const outer = context && self ? contextArguments(self, context, system.env) : enclosingArguments(system, entity);
  const own = entity.kind === "callable" ? ownGenericParams(entity) : NONE;
  const args = outer.slice();
  if (explicit) args.push(...groupPack(own, explicit));
  else for (let i = 0; i < own.length; i++) args.push(system.fresh(own[i].isPack));
  const substitution = new Substitution(params, args, system.env, self);
  if (context && self && base) {
    const nominal = nominalOf(context);
    // The member may have been found through a conditional conformance.
    if (
      nominal.isProtocol &&
      self.kind === "nominal" &&
      self.args.length &&
      !conforms(system, self, nominal) &&
      !system.recoverFrom({ reason: "conformance", node: undefined, type: self, protocol: nominal })
    )
      return undefined;
  }
  if (context?.kind === "extension" && params.length) {
    const { own: conditions } = signatureOf(context);
    const subject =
      self?.kind === "existential"
        ? new Substitution(params, [opaqueType(undefined, 0, NONE, self)], system.env)
        : substitution;
    if (!imposeAll(system, conditions, subject)) return undefined;
  }
  if (entity.kind === "callable" && params.length && !imposeAll(system, memberRequirements(entity), substitution))
    return undefined;
  // `any Clock<Duration>` fixes `Duration`, and with it the `Instant.Duration` that is required to be the same.
  const isConstrained = self?.kind === "existential" && self.bindings.length > 0;
  const type = substitution.apply(isConstrained ? signatureOf(entity).reduce(declared) : declared);
  if (!isInit || type.kind !== "function" || !self || !context || !nominalOf(context).isClass) return type;
  // An inherited convenience initializer makes the subclass.
  return withResult(
    type,
    optionalPayload(type.result) ? system.program.optional(self, isImplicitlyUnwrapped(type.result)) : self,
  );
}
