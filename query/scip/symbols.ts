/** Names symbols in SCIP's grammar. A name depends on nothing but the symbol, so two repositories agree on it. */
import { createHash } from "node:crypto";
import { scopeOfUsr } from "../../indexer/compiler-store/usr-scope.js";
import { Kind } from "../../proto/generated/scip.js";
import { baseName } from "../../store/names.js";
import type { SymbolInfo } from "../../store/record.js";
import type { SymbolKind, SymbolSubkind } from "../../store/vocabulary.js";

const PREFIX = "swiftdex swift";
/** SCIP's word for an empty package name or version. */
const NONE = ".";
const MODULE_USR = /^c:@M@([^@]+)$/;
const HASH_LENGTH = 12;
export const TYPE_KINDS = new Set<SymbolKind>(["class", "struct", "enum", "protocol", "type-alias", "union"]);
const STATIC_KINDS = new Set<SymbolKind>(["static-property", "class-property", "enum-constant"]);

const KINDS: Partial<Record<SymbolKind | SymbolSubkind, Kind>> = {
  module: Kind.Module,
  namespace: Kind.Namespace,
  macro: Kind.Macro,
  enum: Kind.Enum,
  struct: Kind.Struct,
  class: Kind.Class,
  protocol: Kind.Protocol,
  union: Kind.Union,
  "type-alias": Kind.TypeAlias,
  function: Kind.Function,
  variable: Kind.Variable,
  field: Kind.Field,
  "enum-constant": Kind.EnumMember,
  "instance-method": Kind.Method,
  "class-method": Kind.StaticMethod,
  "static-method": Kind.StaticMethod,
  "instance-property": Kind.Property,
  "class-property": Kind.StaticProperty,
  "static-property": Kind.StaticProperty,
  constructor: Kind.Constructor,
  destructor: Kind.Method,
  parameter: Kind.Parameter,
  "prefix-operator": Kind.Operator,
  "postfix-operator": Kind.Operator,
  "infix-operator": Kind.Operator,
  subscript: Kind.Subscript,
  "associated-type": Kind.AssociatedType,
  "generic-type-parameter": Kind.TypeParameter,
};

export function scipKind({ kind, subkind }: SymbolInfo): Kind {
  return (subkind && KINDS[subkind]) ?? KINDS[kind] ?? Kind.UnspecifiedKind;
}

export function globalSymbol(symbol: SymbolInfo): string {
  const { usr, kind, subkind } = symbol;
  const imported = MODULE_USR.exec(usr)?.[1];
  if (imported) return inModule(imported, `${escapeName(imported)}/`);
  const { module, containers, isPlain } = scopeOfUsr(usr);
  // Swift and Clang give a C symbol different names and kinds. They agree only on the USR.
  if (!usr.startsWith("s:")) return inModule(module, `${escapeName(usr)}.`);

  const path = containers.map((container) => `${escapeName(container)}#`).join("");
  const name = escapeName(baseName(symbol.name) || usr);
  const hash = (): string => createHash("sha1").update(usr).digest("hex").slice(0, HASH_LENGTH);
  if (symbol.name.endsWith(")") || kind === "destructor") return inModule(module, `${path}${name}(${hash()}).`);
  // Only a method has a place for a disambiguator, so anything else gets a descriptor of its own for it.
  const scope = path + (!isPlain ? `${hash()}:` : STATIC_KINDS.has(kind) ? "static:" : "");
  if (kind === "parameter") return inModule(module, `${scope}(${name})`);
  if (subkind === "generic-type-parameter") return inModule(module, `${scope}[${name}]`);
  return inModule(module, scope + name + (TYPE_KINDS.has(kind) ? "#" : "."));
}

function inModule(module: string, descriptors: string): string {
  return `${PREFIX} ${module.replaceAll(" ", "  ") || NONE} ${NONE} ${descriptors}`;
}

function escapeName(name: string): string {
  return /^[\w+$-]+$/.test(name) ? name : `\`${name.replaceAll("`", "``")}\``;
}
