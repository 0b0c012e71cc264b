/** The operators for declarations that are not types. */
import { fail } from "./cursor.js";
import { family, type Machine, type Operators } from "./machine.js";
import { type Entity, identifier, isType, type Name, type Type } from "./nodes.js";
import { popFunctionType } from "./types.js";
import { ACCESSORS } from "./vocabulary.js";

const CLASS_MEMBERS = {
  D: "__deallocating_deinit",
  Z: "__isolated_deallocating_deinit",
  d: "deinit",
  E: "__ivar_destroyer",
  e: "__ivar_initializer",
};

const INITIAL_VALUES = {
  i: "variable initialization expression",
  P: "property wrapper backing initializer",
  W: "property wrapper init from projected value",
};

const ATTACHED_MACROS = {
  a: "accessor",
  r: "memberAttribute",
  m: "member",
  p: "peer",
  c: "conformance",
  e: "extension",
  q: "preamble",
  b: "body",
};

export const ENTITY_OPERATORS: Operators = {
  E: (m) => {
    const signature = m.popIf("signature");
    const module = m.popModule();
    return { kind: "extension", module, type: m.pop("nominal"), signature };
  },
  F: (m) => {
    const signature = m.popIf("signature");
    const plain = popFunctionType(m, "");
    const type: Type = signature ? { kind: "generic", signature, type: plain } : plain;
    return { ...popNamed(m, type), isCallable: true, takesGenericArguments: true };
  },
  Z: (m) => ({ ...m.pop("entity"), isStatic: true }),
  v: (m) => readAccessor(m, popNamed(m, m.popType())),
  i: (m) => {
    const { context, type, labels } = popUnnamed(m);
    return readAccessor(m, { kind: "entity", context, name: identifier("subscript"), type, labels, isCallable: true });
  },
  fC: (m) => {
    const entity = popUnnamed(m);
    return { ...entity, name: undefined, role: isInClass(entity) ? "__allocating_init" : "init" };
  },
  fc: (m) => ({ ...popUnnamed(m), role: "init", takesGenericArguments: true }),
  fp: (m) => ({ ...popNamed(m, m.popType()), type: undefined }),
  fm: (m) => {
    const entity = popNamed(m, m.popType());
    return { ...entity, isCallable: entity.labels !== undefined };
  },
  ...family("f", CLASS_MEMBERS, (m, role) => {
    const entity: Entity = { kind: "entity", context: m.popContext(), role };
    return role === CLASS_MEMBERS.D && !isInClass(entity) ? { ...entity, role: CLASS_MEMBERS.d } : entity;
  }),
  ...family("f", INITIAL_VALUES, (m, role) => ({
    kind: "entity",
    context: m.popContext(),
    role,
    belongsToContext: true,
  })),
  fA: (m) => ({
    kind: "entity",
    role: `default argument ${m.index()}`,
    context: m.popContext(),
    belongsToContext: true,
  }),
  ...family("f", { U: "closure", u: "implicit closure" }, (m, word) => {
    const type = isType(m.top) ? m.popType() : undefined;
    return {
      kind: "entity",
      role: `${word} #${m.index() + 1}`,
      context: m.popContext(),
      type,
      isCallable: true,
      isAnonymous: true,
    };
  }),
  ...family("fM", { f: "freestanding macro expansion", u: "unique name" }, (m, words) => {
    const name = m.popIdentifier();
    m.popMarker("Ll");
    return { kind: "entity", role: `${words} #${m.index() + 1}`, name, context: m.popContext() };
  }),
  ...family("fM", ATTACHED_MACROS, (m, word) => {
    const role = `${word} macro @${m.popIdentifier().text} expansion #${m.index() + 1}`;
    return { kind: "entity", role, name: m.pop("name"), context: m.popContext() };
  }),
};

export function isInClass({ context }: Entity): boolean {
  return context.kind === "nominal" && context.flavor === "class";
}

function popNamed(m: Machine, type: Type): Entity {
  const labels = popLabels(m, type);
  const name = m.pop("name");
  return { kind: "entity", context: m.popContext(), name, type, labels };
}

/** An initializer or a subscript. A private one has the discriminator for its only name. */
function popUnnamed(m: Machine): Entity {
  const file = m.popMarker("Ll")?.operand;
  const name: Name | undefined = file?.kind === "name" ? { ...identifier(""), discriminator: file.text } : undefined;
  const type = m.popType();
  const labels = popLabels(m, type);
  return { kind: "entity", context: m.popContext(), name, type, labels, isCallable: true };
}

function readAccessor(m: Machine, storage: Entity): Entity {
  return m.accept("p") ? storage : { ...storage, role: m.acceptKey(ACCESSORS) ?? fail(), isCallable: false };
}

/** Empty where no parameter has a label, and undefined where the type has no parameters to label. */
export function popLabels(m: Machine, type: Type): string[] | undefined {
  if (m.hasLabelLists && m.popMarker("y")) return [];
  const callable = type.kind === "generic" ? type.type : type;
  if (callable.kind !== "function" || !callable.isPlain) return undefined;
  const { parameters } = callable;
  const written = parameters.kind === "tuple" ? parameters.elements.map(({ label }) => label ?? "_") : ["_"];
  if (written.length === 0) return undefined;
  const labels = m.hasLabelLists
    ? written.map(() => (m.popMarker("_") ? "_" : m.popIdentifier().text)).reverse()
    : written;
  return labels.every((label) => label === "_") ? [] : labels;
}
