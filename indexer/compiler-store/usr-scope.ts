/** What a USR tells of where its symbol is declared. The compiler's records do not say. */
import { parseCurrentGrammar } from "../mangling/demangle/current-grammar.js";
import { MalformedName } from "../mangling/demangle/cursor.js";
import type { Context, Entity, Nominal } from "../mangling/demangle/nodes.js";

export interface UsrScope {
  /** Empty for C, and where unknown. */
  module: string;
  /** The names of the declarations around it, the outermost first. An extension stands for its type. */
  containers: string[];
  /** What it is directly in. `other` is also a module. */
  parent: "protocol" | "protocol-extension" | "other";
  /** Whether only types lie around it, and none is private, so that no namesake can have the same containers. */
  isPlain: boolean;
}

const UNKNOWN: UsrScope = { module: "", containers: [], parent: "other", isPlain: false };
const C_MODULES = new Set(["__C", "__C_Synthesized"]);
/** `@M@` names the module of a Swift declaration that Objective-C can see, and `@CM@` that of its extension. */
const CLANG_MODULE = /^c:@C?M@([^@]+)/;
const OBJC_MEMBER = /objc\((cs|pl)\)([^(@]+)\((?:im|cm|py|cpy)\)/;
const C_MEMBER = /@(?:[SU]A?@([^@]+)@FI|EA?@([^@]+))@[^@]+$/;

export function scopeOfUsr(usr: string): UsrScope {
  if (usr.startsWith("c:")) return clangScope(usr);
  const node = usr.startsWith("s:") && !usr.startsWith("s:e:") ? parse(usr.slice("s:".length)) : undefined;
  if (!node) return UNKNOWN;

  const scope: UsrScope = { module: "", containers: [], parent: parentOf(node.context), isPlain: true };
  if (node.name?.discriminator) scope.isPlain = false;
  for (let context: Context = node.context; ;) {
    if (context.kind === "module") {
      scope.module ||= C_MODULES.has(context.name) ? "" : context.name;
      return scope;
    }
    if (context.kind !== "nominal" || context.name.discriminator) scope.isPlain = false;
    if (context.kind === "boundGeneric") context = context.base;
    else if (context.kind === "extension") {
      scope.module ||= context.module.name;
      context = context.type;
    } else {
      const name = context.name?.text || (context.kind === "entity" && !context.isAnonymous && context.role);
      if (name) scope.containers.unshift(name);
      context = context.context;
    }
  }
}

function parentOf(context: Context): UsrScope["parent"] {
  const type = context.kind === "extension" ? context.type : context;
  if (type.kind !== "nominal" || type.flavor !== "protocol") return "other";
  return type === context ? "protocol" : "protocol-extension";
}

function parse(mangled: string): Entity | Nominal | undefined {
  try {
    const whole = parseCurrentGrammar(mangled);
    const first = whole.kind === "symbol" ? whole.parts[0] : undefined;
    if (typeof first !== "object") return undefined;
    if (first.kind === "entity" || first.kind === "nominal") return first;
    // An associated type is mangled as a type: its protocol, then its name.
    const protocol = first.kind === "phraseType" ? first.parts[0] : undefined;
    return typeof protocol === "object" && protocol.kind === "nominal"
      ? { kind: "entity", context: protocol }
      : undefined;
  } catch (error) {
    if (error instanceof MalformedName || error instanceof RangeError) return undefined;
    throw error;
  }
}

function clangScope(usr: string): UsrScope {
  const [, flavor, objcType] = OBJC_MEMBER.exec(usr) ?? [];
  const [, record, enumeration] = C_MEMBER.exec(usr) ?? [];
  const container = objcType ?? record ?? enumeration;
  return {
    module: CLANG_MODULE.exec(usr)?.[1] ?? "",
    containers: container ? [container] : [],
    parent: flavor === "pl" ? "protocol" : "other",
    isPlain: false,
  };
}
