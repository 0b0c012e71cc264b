/** The operators for generic parameters, their member types, packs, opaque types, signatures and conformances. */
import { fail, limited } from "./cursor.js";
import { family, type Machine, type Operators } from "./machine.js";
import {
  compoundType,
  conformance,
  genericParameterName,
  isType,
  joined,
  type Node,
  type Part,
  type Phrase,
  type Signature,
  simpleType,
  symbol,
  type Type,
} from "./nodes.js";
import { popGenericArguments } from "./types.js";

type Subject = (m: Machine) => Type;

const parameter: Subject = (m) => simpleType(readParameterName(m));
const firstParameter: Subject = () => simpleType("A");
const written: Subject = (m) => m.popType();

/** `base.Name`. The name stands on the stack above the base. */
function member(base: Subject): Subject {
  return (m) => {
    const name = popAssociatedTypeName(m);
    return m.substitutable(simpleType(base(m), ".", name));
  };
}

/** `base.Name.Name...` */
function path(base: Subject): Subject {
  return (m) => {
    const names = popAssociatedTypePath(m);
    return m.substitutable(simpleType(base(m), ".", ...names));
  };
}

/** Each kind of requirement has four codes: for a parameter, a member of one, a deeper member, and any type. */
function requirements(codes: string[], build: (m: Machine, subject: Subject) => Part[]): Operators {
  const subjects = [parameter, member(parameter), path(parameter), written];
  const table = Object.fromEntries(codes.map((code, index) => [code, subjects[index]]));
  return family("R", table, (m, subject) => ({ kind: "requirement", parts: build(m, subject) }));
}

const INVERTIBLE_PROTOCOLS = ["Swift.Copyable", "Swift.Escapable"];

const LAYOUTS: Record<string, string> = {
  U: "_UnknownLayout",
  R: "_RefCountedObject",
  N: "_NativeRefCountedObject",
  C: "AnyObject",
  D: "_NativeClass",
  T: "_Trivial",
  B: "_BridgeObject",
};

const SIZED_LAYOUTS: Record<string, [name: string, numbers: number]> = {
  E: ["_Trivial", 2],
  e: ["_Trivial", 1],
  M: ["_TrivialAtMost", 2],
  m: ["_TrivialAtMost", 1],
  S: ["_TrivialStride", 1],
};

export const GENERIC_OPERATORS: Operators = {
  x: firstParameter,
  q: parameter,
  Qz: member(firstParameter),
  Qy: member(parameter),
  Qx: member(written),
  Qa: member(written),
  QZ: path(firstParameter),
  QY: path(parameter),
  QX: path(written),

  Qp: (m) => (m.popType(), compoundType("repeat ", m.popType())),
  Qe: (m) => compoundType(`/* level: ${m.index()} */ each `, m.popType()),
  QP: (m) =>
    simpleType(
      "Pack{",
      ...joined(
        m.popList(() => m.popType()),
        ", ",
      ),
      "}",
    ),
  ...family("QS", { d: "@direct", i: "@indirect" }, (m, word) =>
    simpleType(
      word,
      " Pack{",
      ...joined(
        m.popList(() => m.popType()),
        ", ",
      ),
      "}",
    ),
  ),

  Qr: () => compoundType("some"),
  QR: (m) => (m.index(), compoundType("some")),
  QO: (m) => symbol("<<opaque return type of ", m.popContext(), ">>"),
  Qo: (m) => {
    popGenericArguments(m);
    return m.substitutable(compoundType(m.pop("symbol"), `.${m.index()}`));
  },

  ...requirements(["", "p", "P", "Q"], (m, subject) => [subject(m), ": ", m.popProtocol()]),
  ...requirements(["b", "c", "C", "B"], (m, subject) => [subject(m), ": ", m.popType()]),
  ...requirements(["s", "t", "T", "S"], (m, subject) => [subject(m), " == ", m.popType()]),
  ...requirements(["l", "m", "M", "L"], (m, subject) => [subject(m), ": ", readLayout(m)]),
  ...requirements(["h"], (m, subject) => [subject(m), ".shape == ", m.popType(), ".shape"]),
  ...requirements(["i", "j", "J", "I"], (m, subject) => {
    const bit = m.index();
    return [subject(m), ": ~", INVERTIBLE_PROTOCOLS[bit] ?? `Swift.<bit ${bit}>`];
  }),
  Rv: (m) => ({ kind: "marker", code: "Rv", operand: parameter(m) }),
  RV: (m) => {
    const operand = parameter(m);
    m.popType();
    return { kind: "marker", code: "RV", operand };
  },
  l: (m) => popSignature(m, [1]),
  r: (m) => {
    const counts: number[] = [];
    while (!m.accept("l")) counts.push(m.accept("z") ? 0 : limited(m.index() + 1));
    return popSignature(m, counts);
  },
  u: (m) => ({ kind: "generic", signature: m.pop("signature"), type: m.popType() }),

  // These say where a conformance of a generic argument comes from. No form of the output shows that.
  HP: (m) => unshown(m.popProtocol()),
  Hp: (m) => unshown(m.popProtocol()),
  HC: (m) => unshown(popConformances(m), m.popIf("conformance") ?? [m.popModule(), m.popProtocol()], m.popType()),
  HD: (m) => unshown(m.index(), m.popProtocol(), m.popType()),
  HI: (m) => unshown(m.index(), m.popProtocol(), m.pop("conformance")),
  HA: (m) => unshown(m.index(), m.popProtocol(), m.popType(), m.pop("conformance")),
  HO: (m) => unshown(m.popType(), m.pop("conformance")),
  HX: (m) => unshown(popConformances(m)),
  g: (m) => ({ ...unshown(m.index(), m.pop("conformance")), kind: "retroactive" }),
};

function unshown(..._operands: unknown[]): Phrase {
  return { kind: "conformance", parts: [] };
}

function popConformances(m: Machine): Phrase[] {
  return m.popList(() => m.pop("conformance"));
}

export function popConformance(m: Machine): Phrase {
  const signature = m.popIf("signature");
  const module = m.popModule();
  const protocol = m.popProtocol();
  const type = m.popType();
  return conformance(signature ? { kind: "generic", signature, type } : type, protocol, module);
}

function readParameterName(m: Machine): string {
  if (m.accept("s")) return "Self";
  if (m.accept("z")) return genericParameterName(0, 0);
  return m.accept("d") ? genericParameterName(m.index() + 1, m.index()) : genericParameterName(0, m.index() + 1);
}

export function popAssociatedTypeName(m: Machine): Node {
  const protocol = isType(m.top) ? m.popProtocol() : undefined;
  const { text } = m.popIdentifier();
  return protocol ? symbol(protocol, ".", text) : symbol(text);
}

export function popAssociatedTypePath(m: Machine): Part[] {
  return joined(
    m.popNonEmptyList(() => popAssociatedTypeName(m)),
    ".",
  );
}

function readLayout(m: Machine): string {
  const code = m.next();
  if (code in LAYOUTS) return LAYOUTS[code];
  const [name, numbers] = SIZED_LAYOUTS[code] ?? fail();
  return `${name}(${Array.from({ length: numbers }, () => m.index()).join(", ")})`;
}

function popSignature(m: Machine, counts: number[]): Signature {
  const keywords = new Map<Part, string>();
  const requirements: Phrase[] = [];
  for (;;) {
    const marker = m.popMarker("Rv") ?? m.popMarker("RV");
    if (marker?.operand?.kind === "phraseType")
      keywords.set(marker.operand.parts[0], marker.code === "Rv" ? "each " : "let ");
    else if (m.top?.kind === "requirement") requirements.unshift(m.pop("requirement"));
    else break;
  }
  const parameters = counts.map((count, depth) =>
    Array.from({ length: count }, (_, index) => genericParameterName(depth, index)).map(
      (name) => (keywords.get(name) ?? "") + name,
    ),
  );
  return { kind: "signature", parameters, requirements };
}
