/** Tells how the type of an item fits the types that the place of completion could take. */
import { sameType } from "../../indexer/semantics/model/type-structure.js";
import {
  type Type,
  Has,
  existentialType,
  isTypeParameter,
  isVoid,
  optionalPayload,
  withoutOptionals,
} from "../../indexer/semantics/model/types.js";
import { converts } from "../analysis/conversions.js";
import {
  type GenericSignature,
  allProtocols,
  archetypeBounds,
  conformsTo,
  superclassOf,
  typeUsr,
} from "../analysis/front-end.js";
import type { TypeFit } from "./item.js";

/** Whether a call that gives `Void` can stand at the place. A lone expression may be the start of a longer body. */
export type VoidPolicy = "allowed" | "by-type" | "refused";

export class Expectation {
  private readonly types: readonly Type[];
  private readonly wantsValue: boolean;
  private readonly isImpliedVoid: boolean;
  private usrs: readonly string[] | undefined;

  constructor(
    types: readonly Type[],
    private readonly env: GenericSignature,
    emptiness: VoidPolicy,
    private readonly opensParameters: boolean,
  ) {
    this.types = types.filter((type) => type.kind !== "unknown" && !isVoid(type));
    this.isImpliedVoid = emptiness === "allowed" && types.some(isVoid);
    this.wantsValue =
      emptiness === "refused" || (emptiness === "by-type" && this.types.length > 0 && !types.some(isVoid));
  }

  get takesNil(): boolean {
    return this.types.some((type) => optionalPayload(type));
  }

  fitOf(type: Type): TypeFit {
    if (isVoid(type) && this.wantsValue) return "invalid";
    if (type.kind === "unknown") return "unknown";
    if (this.types.length === 0) return this.isImpliedVoid ? "unrelated" : "unknown";
    if (this.types.some((expected) => this.fits(type, expected))) return "convertible";
    return this.wantsValue && type.kind === "function" && isVoid(type.result) ? "invalid" : "unrelated";
  }

  /** That everything converts to `Any`, or to some optional, tells no item from another. */
  private fits(type: Type, expected: Type): boolean {
    if (sameType(this.env.reduce(type), expected)) return true;
    if (withoutOptionals(expected).kind === "unknown") return optionalPayload(type) !== undefined;
    const takesAll =
      expected.kind === "existential"
        ? expected.protocols.length === 0 && !expected.superclass && !expected.anyObject
        : isTypeParameter(expected) && archetypeBounds(expected, this.env).protocols.size === 0;
    return !takesAll && converts(type, expected, this.env, this.opensParameters);
  }

  /** The set leaves out what only the place can know, such as its own conformances, so a miss proves nothing. */
  fitOfSupertypes(supertypes: ReadonlySet<string>): TypeFit {
    this.usrs ??= this.types.flatMap(withPayloads).flatMap((type) => (isClosed(type) ? typeUsr(type, this.env) : []));
    for (const usr of this.usrs) if (supertypes.has(usr)) return "convertible";
    return "unknown";
  }
}

export function withPayloads(type: Type): Type[] {
  const payload = optionalPayload(type);
  return payload ? [type, ...withPayloads(payload)] : [type];
}

function isClosed(type: Type): boolean {
  return !(type.has & (Has.Parameter | Has.Unknown | Has.Variable | Has.Opaque));
}

/** The USRs of a type and of all that it converts to by inheritance or conformance. */
export function supertypeUsrs(type: Type, env: GenericSignature): string[] {
  if (!isClosed(type) || isVoid(type)) return [];
  const supertypes: Type[] = [];
  for (let each: Type | undefined = type; each && supertypes.length < MAX_CLASS_DEPTH; each = superclassOf(each, env))
    supertypes.push(each);
  const protocols =
    type.kind === "nominal"
      ? allProtocols(type.decl, env.module).filter((protocol) => conformsTo(type, protocol, env))
      : type.kind === "existential"
        ? type.protocols.flatMap((protocol) => allProtocols(protocol, env.module))
        : [];
  return [
    ...new Set(
      [...supertypes.filter(isClosed), ...protocols.map((protocol) => existentialType([protocol]))].map((each) =>
        typeUsr(each, env),
      ),
    ),
  ];
}

/** Bounds the walk up a class that inherits from itself. */
const MAX_CLASS_DEPTH = 64;
