/** The operators for what the compiler emits on a declaration's behalf: metadata, witness tables, thunks. */
import { fail } from "./cursor.js";
import { popLabels } from "./entities.js";
import { popAssociatedTypeName, popAssociatedTypePath, popConformance } from "./generics.js";
import { family, type Machine, type Operators } from "./machine.js";
import { isType, joined, type Node, type Part, type Phrase, symbol, variant } from "./nodes.js";
import { VALUE_WITNESSES } from "./vocabulary.js";

export const FOR_TYPES = {
  N: "type metadata for ",
  Mf: "full type metadata for ",
  MP: "generic type metadata pattern for ",
  Ma: "type metadata accessor for ",
  ML: "lazy cache variable for type metadata for ",
  MD: "demangling cache variable for type metadata for ",
  Mr: "type metadata completion function for ",
  Mi: "type metadata instantiation function for ",
  MI: "type metadata instantiation cache for ",
  Ml: "type metadata singleton initialization cache for ",
  Mm: "metaclass for ",
  Mn: "nominal type descriptor for ",
  Mu: "method lookup function for ",
  MU: "ObjC metadata update function for ",
  Ms: "ObjC resilient class stub for ",
  Mt: "full ObjC resilient class stub for ",
  Mo: "class metadata base offset for ",
  MF: "reflection metadata field descriptor ",
  MB: "reflection metadata builtin descriptor ",
  MC: "reflection metadata superclass descriptor ",
  Mb: "canonical specialized generic type metadata accessor for ",
  MM: "specialized generic metaclass for ",
  MN: "noncanonical specialized generic type metadata for ",
  Mz: "flag for loading of canonical specialized generic type metadata for ",
  Hn: "nominal type descriptor runtime record for ",
  WV: "value witness table for ",
  TC: "coroutine continuation prototype for ",
};

export const FOR_PROTOCOLS = {
  Mp: "protocol descriptor for ",
  MS: "protocol self-conformance descriptor for ",
  WS: "protocol self-conformance witness table for ",
  Hr: "protocol descriptor runtime record for ",
  TL: "protocol requirements base descriptor for ",
};

export const FOR_CONFORMANCES = {
  Mc: "protocol conformance descriptor for ",
  MA: "reflection metadata associated type descriptor ",
  Hc: "protocol conformance descriptor runtime record for ",
  WP: "protocol witness table for ",
  Wp: "protocol witness table pattern for ",
  Wa: "protocol witness table accessor for ",
  WG: "generic protocol witness table for ",
  Wr: "resilient protocol witness table for ",
  WI: "instantiation function for generic protocol witness table for ",
};

export const FOR_SYMBOLS = {
  MQ: "opaque type descriptor for ",
  Mg: "opaque type descriptor accessor for ",
  Ho: "opaque type descriptor runtime record for ",
  HF: "accessible function runtime record for ",
  MV: "property descriptor for ",
  MK: "metadata instantiation cache for ",
  MJ: "cache variable for noncanonical specialized generic type metadata for ",
  Mq: "uniquable ",
  MXE: "extension descriptor ",
  MXX: "anonymous descriptor ",
  WC: "enum case for ",
  Wvd: "direct field offset for ",
  Wvi: "indirect field offset for ",
  Tj: "dispatch thunk of ",
  Tq: "method descriptor for ",
  Tc: "curry thunk of ",
  TS: "protocol self-conformance witness for ",
  TO: "@nonobjc ",
  To: "@objc ",
  TD: "dynamic ",
  Td: "super ",
  Tu: "async function pointer to ",
  TwB: "back deployment fallback for ",
  Twc: "coro function pointer to ",
  Twd: "default override of ",
  TwS: "#_hasSymbol query for ",
};

/** The simplified form leaves these words out. */
const FOR_VARIANTS = {
  Tm: "merged ",
  TE: "distributed thunk ",
  TF: "distributed accessor for ",
  TI: "dynamically replaceable thunk for ",
  Tx: "dynamically replaceable key for ",
  TX: "dynamically replaceable variable for ",
  Twb: "back deployment thunk for ",
};

const OUTLINED = {
  r: "retain",
  s: "release",
  b: "init with take",
  c: "init with copy",
  C: "init with copy",
  d: "assign with take",
  D: "assign with take",
  f: "assign with copy",
  F: "assign with copy",
  h: "destroy",
  H: "destroy",
  g: "enum get tag",
};

export const SYMBOL_OPERATORS: Operators = {
  ...family("", FOR_TYPES, (m, words) => symbol(words, m.popType())),
  ...family("", FOR_PROTOCOLS, (m, words) => symbol(words, m.popProtocol())),
  ...family("", FOR_CONFORMANCES, (m, words) => symbol(words, popConformance(m))),
  ...family("", FOR_SYMBOLS, (m, words) => symbol(words, popSymbol(m))),
  ...family("", FOR_VARIANTS, (m, words) => symbol(variant([words]), popSymbol(m))),
  ...family("w", VALUE_WITNESSES, (m, name) => valueWitness(name, m.popType())),
  D: (m) => {
    const type = m.popType();
    return m.stack.length === 0
      ? symbol(type)
      : symbol(type.kind === "function" ? { ...type, labels: popLabels(m, type) } : fail());
  },
  MXM: (m) => symbol("module descriptor ", m.popModule()),
  MXY: (m) => (m.popIdentifier(), symbol("anonymous descriptor ", m.popContext())),

  ...family("W", { l: "accessor", L: "cache variable" }, (m, word) => {
    const conformance = popConformance(m);
    return symbol(`lazy protocol witness table ${word} for type `, m.popType(), " and conformance ", conformance);
  }),
  Wb: (m) => symbol("base witness table accessor for ", m.popProtocol(), " in ", popConformance(m)),
  Wt: (m) => symbol("associated type metadata accessor for ", m.popIdentifier(), " in ", popConformance(m)),
  WT: (m) => {
    const protocol = m.popType();
    return symbol(
      "associated type witness table accessor for ",
      ...popAssociatedTypePath(m),
      " : ",
      protocol,
      " in ",
      popConformance(m),
    );
  },
  ...family("W", { Z: "function", z: "token" }, (m, word) => {
    const names: Node[] = [];
    while (m.popMarker("_")) names.push(m.pop("name"));
    m.popContext();
    return symbol(
      `one-time initialization ${word} for `,
      ...(names.length === 1 ? names : ["(", ...joined(names, ", "), ")"]),
    );
  }),
  ...family("WO", OUTLINED, (m, words) => (m.popIf("signature"), symbol(`outlined ${words} of `, m.popType()))),
  ...family("WO", { y: "copy", e: "consume" }, (m, word) => {
    const signature = m.popIf("signature");
    return symbol(`outlined ${word} of `, m.popType(), signature ?? "");
  }),
  ...family("WO", { i: "tag store", j: "project data for load" }, (m, words) => {
    m.index();
    m.popIf("signature");
    return symbol(`outlined enum ${words} of `, m.popType());
  }),

  Tl: (m) => symbol("associated type descriptor for ", popAssociatedTypeName(m)),
  TM: (m) => symbol("default associated type metadata accessor for ", popAssociatedTypeName(m)),
  ...family(
    "T",
    { n: "associated conformance descriptor", N: "default associated conformance accessor" },
    (m, words) => {
      const protocol = m.popProtocol();
      const path = popAssociatedTypePath(m);
      return symbol(`${words} for `, m.popType(), ".", ...path, ": ", protocol);
    },
  ),
  Tb: (m) => {
    const protocol = m.popProtocol();
    return symbol("base conformance descriptor for ", m.popType(), ": ", protocol);
  },
  TW: (m) => {
    const witness = popSymbol(m);
    return protocolWitness(popConformance(m), witness);
  },
  TV: (m) => symbol("vtable thunk for ", popSymbol(m), " dispatching to ", popSymbol(m)),
  TA: (m) => partialApplication("forwarder", m.top && popSymbol(m)),
  Ta: (m) => partialApplication("ObjC forwarder", m.top && popSymbol(m)),
  ...family("T", { Q: "await", Y: "suspend" }, (m, word) =>
    symbol(variant([`(${m.index()}) ${word} resume partial function for `]), popSymbol(m)),
  ),
  Tv: (m) => {
    const number = m.index();
    return symbol(`outlined ${m.accept("r") ? "read-only object" : "variable"} #${number} of `, popSymbol(m));
  },
  ...family("T", { R: "helper ", r: "" }, (m, word) => {
    const signature = m.popIf("signature");
    const to = m.popType();
    const from = m.popType();
    return symbol(
      variant(
        [`reabstraction thunk ${word}`, ...(signature ? [signature, " "] : []), "from ", from, " to ", to],
        ["thunk for ", from],
      ),
    );
  }),
  ...family("T", { K: "getter", k: "setter" }, (m, word) => {
    const serialized = m.accept("q") ? ", serialized" : "";
    const types = m.popTypes();
    const signature = m.popIf("signature") ?? "";
    return symbol(`key path ${word} for `, popSymbol(m), " : ", signature, ...types, serialized);
  }),
  ...family("T", { H: "equality", h: "hash" }, (m, word) => {
    m.accept("q");
    const signature = m.popIf("signature") ?? "";
    return symbol(`key path index ${word} operator for `, signature, "(", ...joined(m.popTypes(), ", "), ")");
  }),
};

/** A whole name so far, as the operand of a suffix. */
export function popSymbol(m: Machine): Node {
  return m.popIf("symbol") ?? m.popIdentifierIf() ?? (isType(m.top) ? m.popType() : m.popContext());
}

export function valueWitness(name: string, type: Node): Phrase {
  return symbol(name, variant([" value witness"]), " for ", type);
}

export function protocolWitness(conformance: Phrase, witness: Node): Phrase {
  return symbol("protocol witness for ", witness, " in conformance ", conformance);
}

export function partialApplication(words: string, applied: Node | undefined): Phrase {
  const target: Part[] = applied ? [" for ", applied] : [];
  return symbol("partial apply", variant([` ${words}`]), ...target);
}
