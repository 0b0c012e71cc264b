import { typeWitness } from "../declarations/associated-types.js";
import type { GenericParam, TypeContext } from "../model/entities.js";
import { nominalOf } from "../lookup/extensions.js";
import { upcast } from "../declarations/inheritance.js";
import { containsType, mapParts } from "../model/type-structure.js";
import {
  type ExpansionType,
  type Type,
  Has,
  NONE,
  UNKNOWN,
  dependentType,
  expansionType,
  packType,
  rootOf,
  withoutDynamicSelf,
} from "../model/types.js";
import { erasedMember, opaqueMember } from "./archetypes.js";
import { allGenericParams } from "./parameters.js";
import type { GenericSignature } from "./signature.js";

/** Replaces generic parameters with types that are valid in `env`. A parameter that it lacks stays itself. */
export class Substitution {
  constructor(
    readonly params: readonly GenericParam[],
    readonly args: readonly Type[],
    readonly env: GenericSignature,
    /** What dynamic `Self` becomes. */
    readonly self?: Type,
  ) {}

  readonly apply = (type: Type): Type => {
    if (!(type.has & (Has.Parameter | Has.DynamicSelf))) return type;
    switch (type.kind) {
      case "parameter":
        return this.argumentFor(type) ?? this.env.reduce(type);
      case "dependent":
        return projectMember(this.apply(type.base), type.name, this.env);
      case "dynamicSelf":
        return this.self ?? mapParts(type, this.apply);
      case "expansion":
        return this.expand(type);
      default:
        return mapParts(type, this.apply);
    }
  };

  private argumentFor(type: Type): Type | undefined {
    const { params } = this;
    for (let i = 0; i < params.length; i++) if (params[i].type === type) return this.args[i];
    return undefined;
  }

  private expand(type: ExpansionType): Type {
    const packs = this.args.map((arg, i) =>
      arg.kind === "pack" && containsType(type, (part) => part === this.params[i]?.type) ? arg : undefined,
    );
    const first = packs.find((pack) => pack !== undefined);
    if (!first) return expansionType(this.apply(type.pattern));
    return packType(
      first.elements.map((element, index) => {
        const args = this.args.map((arg, i) => patternOf(packs[i]?.elements[index] ?? arg));
        const each = new Substitution(this.params, args, this.env, this.self).apply(type.pattern);
        return element.kind === "expansion" ? expansionType(each) : each;
      }),
    );
  }
}

function patternOf(type: Type): Type {
  return type.kind === "expansion" ? type.pattern : type;
}

/** `base.name`, for an associated type or any other member type that takes no arguments. */
export function projectMember(base: Type, name: string, env: GenericSignature): Type {
  switch (base.kind) {
    case "nominal":
      return typeWitness(base, name, env) ?? UNKNOWN;
    case "dynamicSelf":
      return projectMember(base.base, name, env);
    case "existential":
      return erasedMember(base, name, env);
    case "pack":
      return packType(base.elements.map((element) => projectMember(element, name, env)));
    case "expansion":
      return expansionType(projectMember(base.pattern, name, env));
    default: {
      const root = rootOf(base);
      if (root.kind === "variable") return dependentType(base, name);
      if (root.kind === "parameter") return env.equivalences.reduce(dependentType(base, name));
      return root.kind === "opaque" ? opaqueMember(base, root, name, env) : UNKNOWN;
    }
  }
}

/** The arguments for the generic parameters of a type or extension, when its member is used on `base`. */
export function contextArguments(base: Type, context: TypeContext, env: GenericSignature): readonly Type[] {
  const nominal = nominalOf(context);
  if (nominal.isProtocol) return [base];
  const params = allGenericParams(nominal);
  if (!params.length) return NONE;
  return upcast(withoutDynamicSelf(base), nominal, env)?.args ?? params.map(() => UNKNOWN);
}

export function contextSubstitution(base: Type, context: TypeContext, env: GenericSignature): Substitution {
  return new Substitution(allGenericParams(context), contextArguments(base, context, env), env, base);
}
