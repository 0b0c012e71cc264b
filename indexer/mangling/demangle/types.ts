/** The operators for types, but for those that depend on generic parameters. */
import { fail } from "./cursor.js";
import { family, type Machine, type Operator, type Operators } from "./machine.js";
import {
  compoundType,
  type Context,
  EMPTY_TUPLE,
  existential,
  existentialMetatype,
  type FunctionType,
  joined,
  metatype,
  type Nominal,
  type Part,
  postfixOperand,
  simpleType,
  type Type,
} from "./nodes.js";
import { BUILTIN_TYPES, METATYPE_REPRESENTATIONS, REFERENCE_OWNERSHIPS, swiftType } from "./vocabulary.js";

const FUNCTION_KINDS = {
  c: "",
  XE: "",
  XU: "",
  Xf: "@convention(thin) ",
  XK: "@autoclosure ",
  XA: "@autoclosure ",
  XB: "@convention(block) ",
  XL: "@escaping @convention(block) ",
  XC: "@convention(c) ",
};

const SPECIFIERS = {
  z: "inout ",
  h: "__shared ",
  n: "__owned ",
  Yi: "isolated ",
  Yk: "@noDerivative ",
  Yt: "_const ",
  Yg: "@const ",
  Yu: "sending ",
};

const DIFFERENTIABILITIES = {
  Yjf: "@differentiable(_forward) ",
  Yjr: "@differentiable(reverse) ",
  Yjd: "@differentiable ",
  Yjl: "@differentiable(_linear) ",
};

function nominal(flavor: Nominal["flavor"]): Operator {
  return (m) => {
    const name = m.pop("name");
    return m.substitutable({ kind: "nominal", context: m.popContext(), name, flavor });
  };
}

export const TYPE_OPERATORS: Operators = {
  C: nominal("class"),
  O: nominal("other"),
  V: nominal("other"),
  a: nominal("other"),
  XY: nominal("other"),
  P: nominal("protocol"),
  G: (m) => {
    const levels = popGenericArguments(m);
    const bound = bind(m.pop("nominal"), levels);
    return m.substitutable(bound);
  },
  Sg: (m) => m.substitutable({ kind: "boundGeneric", base: swiftType("Optional"), args: [m.popType()] }),

  ...family("B", BUILTIN_TYPES, (m, name) => m.substitutable(simpleType(`Builtin.${name}`))),
  ...family("B", { f: "FPIEEE", i: "Int" }, (m, name) =>
    m.substitutable(simpleType(`Builtin.${name}${m.index() - 1}`)),
  ),
  Bv: (m) => {
    const [element] = m.pop("phraseType").parts;
    if (typeof element !== "string") fail();
    return m.substitutable(simpleType(element.replace(".", `.Vec${m.index() - 1}x`)));
  },

  BV: (m) => {
    const element = m.popType();
    return m.substitutable(simpleType("Builtin.FixedArray<", m.popType(), ", ", element, ">"));
  },

  t: (m) => ({
    kind: "tuple",
    elements: m.popList(() => {
      const isVariadic = m.popMarker("d") !== undefined;
      const label = m.popIdentifierIf()?.text;
      return { label, type: m.popType(), isVariadic };
    }),
  }),
  ...family("", FUNCTION_KINDS, popFunctionType),
  ...family("", SPECIFIERS, (m, word) => compoundType(word, m.popType())),
  ...family("X", REFERENCE_OWNERSHIPS, (m, word) => compoundType(word, m.popType())),

  m: (m) => metatype(m.popType()),
  Xp: (m) => existentialMetatype(m.popType()),
  ...family("XM", METATYPE_REPRESENTATIONS, (m, word) => simpleType(word, metatype(m.popType()))),
  ...family("Xm", METATYPE_REPRESENTATIONS, (m, word) => ({
    ...simpleType(word, existentialMetatype(m.popType())),
    isExistential: true,
  })),
  XD: (m) => (m.popType(), simpleType("Self")),
  Xe: () => simpleType("<ERROR TYPE>"),
  Xb: (m) => compoundType("@box ", m.popType()),
  Xx: (m) =>
    simpleType(
      "{",
      ...joined(
        m.popList(() => boxField(m.popType())),
        ",",
      ),
      " }",
    ),

  p: (m) => existential(popProtocols(m)),
  Xl: (m) => existential([...popProtocols(m), "Swift.AnyObject"]),
  Xc: (m) => ({ ...existential([m.popType(), ...popProtocols(m)]), isSimple: false }),
  XP: (m) => {
    const requirements = m.popNonEmptyList(() => m.pop("requirement"));
    return compoundType("any ", m.popType(), "<", ...joined(requirements, ", "), ">");
  },

  XSq: (m) => simpleType(...postfixOperand(m.popType()), "?"),
  XSa: (m) => simpleType("[", m.popType(), "]"),
  XSp: (m) => simpleType("(", m.popType(), ")"),
  XSD: (m) => {
    const value = m.popType();
    return simpleType("[", m.popType(), " : ", value, "]");
  },
  XSA: (m) => {
    const element = m.popType();
    return simpleType("[", m.popType(), " of ", element, "]");
  },
  $: (m) => simpleType(m.accept("n") ? `-${m.index()}` : `${m.index()}`),
};

function popProtocols(m: Machine): Part[] {
  return m.popList(() => m.popProtocol());
}

/** A box's mutable field is mangled as `inout`. */
function boxField(type: Type): Part {
  const isMutable = type.kind === "phraseType" && type.parts[0] === SPECIFIERS.z;
  return isMutable ? simpleType(" var ", type.parts[1]) : simpleType(" let ", type);
}

export function popFunctionType(m: Machine, convention: string): FunctionType {
  const sendsResult = m.popMarker("YT");
  const actor = m.popMarker("Yc")?.operand;
  const attributes: Part[] = [convention];
  if (actor) attributes.push("@", actor, " ");
  if (m.popMarker("YA")) attributes.push("@isolated(any) ");
  if (m.popMarker("YC")) attributes.push("nonisolated(nonsending) ");
  for (const [code, attribute] of Object.entries(DIFFERENTIABILITIES))
    if (m.popMarker(code)) attributes.push(attribute);
  const thrown = m.popMarker("YK")?.operand;
  const effects: Part[] = thrown ? [" throws(", thrown, ")"] : m.popMarker("K") ? [" throws"] : [];
  if (m.popMarker("Yb")) attributes.push("@Sendable ");
  if (m.popMarker("Ya")) effects.unshift(" async");
  const parameters = m.popMarker("y") ? EMPTY_TUPLE : m.popType();
  const result = m.popMarker("y") ? EMPTY_TUPLE : m.popType();
  return {
    kind: "function",
    attributes,
    parameters,
    effects,
    result: sendsResult ? compoundType("sending ", result) : result,
    isPlain: convention === "",
  };
}

/** One list for each level of nesting, the innermost first. */
export function popGenericArguments(m: Machine): Type[][] {
  while (m.popIf("retroactive"));
  const levels = [m.popTypes()];
  while (m.popMarker("_")) levels.push(m.popTypes());
  return m.popMarker("y") ? levels : fail();
}

/** Hands each level of arguments to the declaration that it belongs to, from `context` outwards. */
function bind(context: Context, levels: Type[][]): Context {
  if (levels.length === 0) return context;
  const [args, ...outer] = levels;
  switch (context.kind) {
    case "nominal": {
      const base = { ...context, context: bind(context.context, outer) };
      return args.length === 0 ? base : { kind: "boundGeneric", base, args };
    }
    case "extension": {
      const type = bind(context.type, levels);
      return type.kind === "nominal" || type.kind === "boundGeneric" ? { ...context, type } : fail();
    }
    case "entity":
      if (!context.takesGenericArguments) return { ...context, context: bind(context.context, levels) };
      return {
        ...context,
        context: bind(context.context, outer),
        genericArguments: args.length > 0 ? args : undefined,
      };
    default:
      return fail();
  }
}
