import {
  type Param,
  type Type,
  FunctionFlag,
  ParamFlag,
  dependentType,
  dynamicSelfType,
  existentialType,
  expansionType,
  functionType,
  metatype,
  missingType,
  nominalType,
  opaqueType,
  packType,
  tupleType,
  type ExistentialType,
  NONE,
} from "./types.js";

/** Rebuilds a type from its mapped parts. A pack that lands in a tuple or a parameter list is spliced in. */
export function mapParts(type: Type, map: (part: Type) => Type): Type {
  switch (type.kind) {
    case "nominal":
      return nominalType(
        type.decl,
        type.args.length === 1 ? [map(type.args[0])] : type.args.map(map),
        type.unwrapsImplicitly,
      );
    case "tuple": {
      const elements = type.elements.map(map);
      if (!elements.some(isPack)) return tupleType(elements, type.labels);
      const spliced = elements.flatMap(packElements);
      return spliced.length === 1 && spliced[0].kind !== "expansion" ? spliced[0] : tupleType(spliced);
    }
    case "function":
      return functionType(
        mapParams(type.params, map),
        map(type.result),
        type.flags,
        type.thrown && map(type.thrown),
        type.globalActor,
      );
    case "metatype":
      return metatype(map(type.instance), type.existential);
    case "existential":
      return mapExistential(type, map);
    case "dependent":
      return dependentType(map(type.base), type.name);
    case "opaque":
      return opaqueType(type.owner, type.index, type.args.map(map), map(type.bound));
    case "dynamicSelf":
      return dynamicSelfType(map(type.base));
    case "expansion":
      return expansionType(map(type.pattern));
    case "pack":
      return packType(type.elements.map(map).flatMap(packElements));
    case "unknown":
      return missingType(type.decl, type.args.map(map));
    default:
      return type;
  }
}

function mapParams(declared: readonly Param[], map: (part: Type) => Type): Param[] {
  const params: Param[] = [];
  for (let i = 0; i < declared.length; i++) {
    const param = declared[i];
    const { label, flags } = param;
    const type = map(param.type);
    if (type.kind !== "pack") params.push(type === param.type ? param : { label, type, flags });
    else
      for (const [at, each] of type.elements.entries())
        params.push({ label: at ? undefined : label, type: each, flags });
  }
  return params;
}

function mapExistential(
  { protocols, superclass, anyObject, bindings }: ExistentialType,
  map: (part: Type) => Type,
): Type {
  return existentialType(
    protocols,
    superclass && map(superclass),
    anyObject,
    bindings.map((binding) => ({ ...binding, type: map(binding.type) })),
  );
}

function isPack(type: Type): boolean {
  return type.kind === "pack";
}

function packElements(type: Type): readonly Type[] {
  return type.kind === "pack" ? type.elements : [type];
}

export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "nominal":
    case "unknown":
      return type.args;
    case "opaque":
      return [...type.args, type.bound];
    case "tuple":
    case "pack":
      return type.elements;
    case "function": {
      const parts = type.params.map((param) => param.type);
      parts.push(type.result);
      if (type.thrown) parts.push(type.thrown);
      return parts;
    }
    case "metatype":
      return [type.instance];
    case "existential": {
      const parts = type.bindings.map((binding) => binding.type);
      if (type.superclass) parts.push(type.superclass);
      return parts;
    }
    case "dependent":
    case "dynamicSelf":
      return [type.base];
    case "expansion":
      return [type.pattern];
    default:
      return NONE;
  }
}

export function containsType(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  const parts = partsOf(type);
  for (let i = 0; i < parts.length; i++) if (containsType(parts[i], test)) return true;
  return false;
}

const DISTINGUISHING_EFFECTS = FunctionFlag.Async | FunctionFlag.Throws;
const DISTINGUISHING_PARAM_FLAGS = ParamFlag.Inout | ParamFlag.Variadic;

/** Whether two types agree but for their parts. */
export function sameShape(a: Type, b: Type): boolean {
  switch (a.kind) {
    case "nominal":
    case "unknown":
      return b.kind === a.kind && a.decl === b.decl && a.args.length === b.args.length;
    case "tuple":
      return (
        b.kind === "tuple" &&
        a.elements.length === b.elements.length &&
        a.elements.every((_, i) => a.labels[i] === b.labels[i])
      );
    case "function":
      return (
        b.kind === "function" &&
        !((a.flags ^ b.flags) & DISTINGUISHING_EFFECTS) &&
        !a.thrown === !b.thrown &&
        a.params.length === b.params.length &&
        a.params.every((param, i) => !((param.flags ^ b.params[i].flags) & DISTINGUISHING_PARAM_FLAGS))
      );
    case "existential":
      return (
        b.kind === "existential" &&
        a.anyObject === b.anyObject &&
        !a.superclass === !b.superclass &&
        a.bindings.length === b.bindings.length &&
        a.protocols.length === b.protocols.length &&
        a.protocols.every((protocol, i) => protocol === b.protocols[i])
      );
    case "dependent":
      return b.kind === "dependent" && a.name === b.name;
    case "opaque":
      return b.kind === "opaque" && a.owner === b.owner && a.index === b.index;
    case "pack":
      return b.kind === "pack" && a.elements.length === b.elements.length;
    case "parameter":
    case "variable":
      return a === b;
    default:
      return a.kind === b.kind;
  }
}

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (!sameShape(a, b)) return false;
  const parts = partsOf(a);
  const others = partsOf(b);
  for (let i = 0; i < parts.length; i++) if (!sameType(parts[i], others[i])) return false;
  return true;
}

/** Equal exactly for identical types, attributes included. */
export function typeKey(type: Type): string {
  const parts = partsOf(type);
  let key = shapeKey(type);
  for (let i = 0; i < parts.length; i++) key += `<${typeKey(parts[i])}>`;
  return key;
}

function shapeKey(type: Type): string {
  switch (type.kind) {
    case "nominal":
      return `n${type.decl.id}`;
    case "unknown":
      return `?${type.decl?.id}`;
    case "tuple":
      return `(${type.labels.some(Boolean) ? type.labels.join(":") : ""}`;
    case "function":
      return `f${type.flags}${type.globalActor ? "@" : ""}:${type.params.map((param) => param.flags).join(":")}`;
    case "metatype":
      return type.existential ? "M" : "m";
    case "existential":
      return `${type.anyObject ? "E" : "e"}${type.protocols.map((protocol) => protocol.id).join("&")}`;
    case "parameter":
      return `p${type.depth}_${type.index}`;
    case "dependent":
      return `.${type.name}`;
    case "opaque":
      return `o${type.owner?.id}_${type.index}`;
    case "variable":
      return `$${type.id}`;
    default:
      return type.kind;
  }
}

/** The language's order of type parameters: the shorter first, then by root, then by names. */
export function compareTypeParameters(a: Type, b: Type): number {
  if (a.kind === "dependent" && b.kind === "dependent") {
    return compareTypeParameters(a.base, b.base) || compareNames(a.name, b.name);
  }
  if (a.kind === "parameter" && b.kind === "parameter") return a.depth - b.depth || a.index - b.index;
  return a.kind === "parameter" ? -1 : 1;
}

export function compareNames(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
