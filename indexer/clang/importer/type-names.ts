/** The name of a type, as the name of a method may repeat it. */
import { MAX_NESTING } from "../limits.js";
import type { TypeName } from "../naming/needless-words.js";
import { lastWord } from "../naming/words.js";
import { attributeOf, type CType, type NamedType } from "../parser/tree.js";
import type { ImportContext } from "./context.js";
import { BUILTIN_TYPES, STANDARD_TYPEDEFS } from "./known-types.js";
import { lastName } from "./sdk-types.js";

const RUNTIME_TYPES: ReadonlyMap<string, TypeName> = new Map<string, TypeName>([
  ["id", { name: "Object" }],
  ["Class", { name: "Class" }],
  ["SEL", { name: "Selector" }],
  ["BOOL", { name: "Bool", isBoolean: true }],
  ["bool", { name: "Bool", isBoolean: true }],
  ["NSInteger", { name: "NSInteger" }],
  ["NSUInteger", { name: "NSUInteger" }],
  ["CGFloat", { name: "CGFloat" }],
]);

export function typeNameOf(type: CType, context: ImportContext, depth = 0): TypeName {
  if (depth > MAX_NESTING) return { name: "" };
  const inner = (each: CType): TypeName => typeNameOf(each, context, depth + 1);
  switch (type.kind) {
    case "builtin":
      return { name: BUILTIN_TYPES.get(type.name) ?? "", isBoolean: type.name === "_Bool" };
    case "tag":
      return { name: (type.tag.name ?? type.tag.typedef?.name)?.text ?? "" };
    case "block":
      return { name: "Block", isFunction: true };
    case "function":
      return { name: "Function", isFunction: true };
    case "array":
      return { name: "Array", element: inner(type.of).name };
    case "pointer":
      return inner(type.to);
    case "named":
      return nameOfNamed(type, context, inner);
    default:
      return { name: "" };
  }
}

function nameOfNamed({ name, args }: NamedType, context: ImportContext, inner: (type: CType) => TypeName): TypeName {
  if (name === "id" && args.length === 1) return { name: inner(args[0]).name };
  const runtime = RUNTIME_TYPES.get(name);
  if (runtime) return runtime;
  const typedef = context.scope.typedefs.get(name);
  if (typedef) {
    const keepsName =
      attributeOf(typedef, "swift_wrapper") ?? (name.endsWith("Ref") && typedef.type.kind === "pointer");
    return keepsName ? { name } : inner(typedef.type);
  }
  if (STANDARD_TYPEDEFS.has(name)) return { name: STANDARD_TYPEDEFS.get(name)! };
  const known = context.sdk.find(name);
  if (known?.kind === "typealias" && known.type?.kind === "functionType") return { name: "Block", isFunction: true };
  if (known?.kind === "typealias" && !name.endsWith("Ref")) return { name: lastName(known.type) };
  if (!/^(Array|Set)$/.test(lastWord(name))) return { name };
  return { name, element: args.length > 0 ? inner(args[0]).name : "Object" };
}
