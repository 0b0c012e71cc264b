import type { SymbolKind, SymbolSubkind } from "../../store/vocabulary.js";

const BY_SUBKIND: Record<SymbolSubkind, string> = {
  getter: "function.accessor.getter",
  setter: "function.accessor.setter",
  "will-set": "function.accessor.willset",
  "did-set": "function.accessor.didset",
  addressor: "function.accessor.address",
  "mutable-addressor": "function.accessor.mutableaddress",
  "read-accessor": "function.accessor.read",
  "modify-accessor": "function.accessor.modify",
  "init-accessor": "function.accessor.init",
  "extension-of-struct": "extension.struct",
  "extension-of-class": "extension.class",
  "extension-of-enum": "extension.enum",
  "extension-of-protocol": "extension.protocol",
  "prefix-operator": "function.operator.prefix",
  "postfix-operator": "function.operator.postfix",
  "infix-operator": "function.operator.infix",
  subscript: "function.subscript",
  "associated-type": "associatedtype",
  "generic-type-parameter": "generic_type_param",
};

const BY_KIND: Partial<Record<SymbolKind, string>> = {
  "type-alias": "typealias",
  function: "function.free",
  variable: "var.global",
  field: "var.instance",
  parameter: "var.parameter",
  "enum-constant": "enumelement",
  "instance-method": "function.method.instance",
  "class-method": "function.method.class",
  "static-method": "function.method.static",
  "instance-property": "var.instance",
  "class-property": "var.class",
  "static-property": "var.static",
  constructor: "function.constructor",
  destructor: "function.destructor",
};

/** SourceKit's name for a kind of symbol: what follows `source.lang.swift.decl.` or `source.lang.swift.ref.`. */
export function symbolKindName(kind: SymbolKind, subkind: SymbolSubkind | undefined): string {
  return subkind ? BY_SUBKIND[subkind] : (BY_KIND[kind] ?? kind);
}
