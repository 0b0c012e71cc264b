/** Shows a member in terms of the type on which it is used. */
import { type Entity, GenericParam } from "../../indexer/semantics/model/entities.js";
import { enclosingTypeContext } from "../../indexer/semantics/model/scope.js";
import { type Type, isTypeParameter, parameterType } from "../../indexer/semantics/model/types.js";
import {
  GenericSignature,
  Substitution,
  allGenericParams,
  contextArguments,
  mapRequirement,
  nextDepth,
  signatureOf,
  usrOf,
} from "../analysis/front-end.js";
import { plainText } from "./markup.js";
import { type Spelling, TypeSpeller } from "./spelling.js";
import { TypePrinter } from "./types.js";

export interface BaseType {
  type: Type;
  /** The signature in which `type` is valid. */
  env: GenericSignature;

  /** The type with its sugar, where that is known. */
  spelling?: Spelling;
  /** A generic parameter is substituted too, and function types keep the names of their parameters. */
  isForCompletion?: boolean;
}

/** Undefined where there is nothing to substitute. The member's own parameters follow those of the base's signature. */
export function substitutionFor(member: Entity, { type, env, isForCompletion }: BaseType): Substitution | undefined {
  const context = member.kind === "module" ? undefined : enclosingTypeContext(member);
  const outer = context ? allGenericParams(context) : [];
  if (!context || !outer.length || (isForCompletion ? type.kind === "existential" : type.kind !== "nominal"))
    return undefined;
  const params = allGenericParams(member);
  const depth = nextDepth(env.params);
  const own = params.slice(outer.length).map((param, index) => {
    const moved = new GenericParam(
      param.name,
      param.pos,
      param.scope,
      parameterType(depth, index),
      param.constraint,
      param.isPack,
    );
    moved.usr = usrOf(param);
    return moved;
  });
  const args = [...contextArguments(type, context, env), ...own.map((param) => param.type)];
  if (!own.length) return new Substitution(params, args, env, type);
  const allParams = [...env.params, ...own];
  // Only conformances, so that member types resolve but no parameter is replaced by its equal.
  const { apply } = new Substitution(params, args, new GenericSignature(env.module, allParams, [], [], env));
  const bounds = signatureOf(member)
    .own.filter((each) => each.kind === "conformance")
    .map((each) => mapRequirement(each, apply));
  const inner = new GenericSignature(
    env.module,
    allParams,
    bounds.filter(({ subject }) => isTypeParameter(subject)),
    [],
    env,
  );
  return new Substitution(params, args, inner, type);
}

/** The base's own spelling of the argument for a generic parameter. */
export function spelledArgument(type: Type, { params }: Substitution, { spelling }: BaseType): Spelling | undefined {
  const index = params.findIndex((param) => param.type === type);
  if (index < 0 || !spelling) return undefined;
  if (params[index].name === "Self") return spelling.kind === "name" ? spelling : undefined;
  const { parent } = params[index];
  if (parent.kind !== "nominal") return undefined;
  if (spelling.kind === "arrayType" || spelling.kind === "optionalType") return spelling.base;
  if (spelling.kind === "dictionary") return [spelling.key, spelling.value][index];
  return spelling.kind === "name" && !spelling.base && spelling.entity === parent ? spelling.args?.[index] : undefined;
}

/** A member type of the base is named without it. */
export function parentText({ type, env }: BaseType): string | undefined {
  return type.kind === "nominal"
    ? plainText(new TypePrinter().type(new TypeSpeller(env).nominal(type.decl, type.args)))
    : "Self";
}
