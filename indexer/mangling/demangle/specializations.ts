/** The operators for the copies of a function that the optimizer makes. */
import { fail, isDigit } from "./cursor.js";
import { family, type Machine, type Operators } from "./machine.js";
import { joined, type Part, type Phrase, simpleType, symbol } from "./nodes.js";
import { popSymbol } from "./symbols.js";

const GENERIC_KINDS = {
  g: "generic specialization",
  B: "generic specialization",
  G: "generic not re-abstracted specialization",
  s: "generic pre-specialization",
  i: "inlined generic function",
};

const PARTIAL_KINDS = { p: "generic partial specialization", P: "generic not-reabstracted partial specialization" };

/** An argument can have several of these, the first in lower case. */
const ARGUMENT_CHANGES = {
  e: "Existential To Protocol Constrained Generic",
  d: "Dead",
  g: "Owned To Guaranteed",
  o: "Guaranteed To Owned",
  x: "Exploded",
};

const SOLE_ARGUMENT_CHANGES = {
  i: "Value Promoted from Box",
  s: "Stack Promoted from Box",
  r: "InOut Converted to Out",
};

const STRING_ENCODINGS = { b: "u8", w: "u16", c: "objc" };

/** Describes an argument once its operands are on top of the stack. */
type ArgumentChange = () => Part[];

export const SPECIALIZATION_OPERATORS: Operators = {
  ...family("T", GENERIC_KINDS, (m, words) => specialized(m, words, [...readPass(m), ...m.popList(() => m.popType())])),
  ...family("T", PARTIAL_KINDS, (m, words) =>
    specialized(m, words, [...readPass(m), symbol("Signature = ", m.popType())]),
  ),
  Tf: (m) => {
    const notes = readPass(m);
    const changes: [string, ArgumentChange | undefined][] = [];
    while (!m.accept("_")) changes.push([`Arg[${changes.length}] = `, readChange(m)]);
    changes.push(["Return = ", readChange(m)]);
    const described = changes.toReversed().flatMap(([place, change]) => (change ? [symbol(place, ...change())] : []));
    return specialized(m, "function signature specialization", [...notes, ...described.reverse()]);
  },
};

function specialized(m: Machine, words: string, details: Part[]): Phrase {
  return symbol({ kind: "specialization", parts: [words, " <", ...joined(details, ", "), "> of "] }, popSymbol(m));
}

/** Of the flags and the number of the optimizer's pass, only one is shown. */
function readPass(m: Machine): string[] {
  m.accept("m");
  const notes = m.accept("q") ? ["serialized"] : [];
  m.accept("a");
  return isDigit(m.next()) ? notes : fail();
}

function readChange(m: Machine): ArgumentChange | undefined {
  if (m.accept("n")) return undefined;
  if (m.accept("c")) {
    return () => {
      const types = m.popTypes();
      return [
        "[Closure Propagated : ",
        { kind: "mangled", name: m.popIdentifier().text },
        ", Argument Types : [",
        ...types,
        "]",
      ];
    };
  }
  if (m.accept("p")) return readConstant(m);
  const words = [m.acceptKey(SOLE_ARGUMENT_CHANGES) ?? m.acceptKey(ARGUMENT_CHANGES) ?? fail()];
  for (const [code, more] of Object.entries(ARGUMENT_CHANGES)) if (m.accept(code.toUpperCase())) words.push(more);
  return () => [words.join(" and ")];
}

function readConstant(m: Machine): ArgumentChange {
  const constant = (what: string, ...value: Part[]): Part[] => [`[Constant Propagated ${what} : `, ...value, "]"];
  const code = m.next();
  switch (code) {
    case "f":
    case "g":
      return () => constant(code === "f" ? "Function" : "Global", { kind: "mangled", name: m.popIdentifier().text });
    case "i":
    case "d": {
      const digits = m.digits();
      return () => constant(code === "i" ? "Integer" : "Float", digits);
    }
    case "s": {
      const encoding = m.acceptKey(STRING_ENCODINGS) ?? fail();
      return () => constant("String", `${encoding}'${m.popIdentifier().text.replace(/^_/, "")}'`);
    }
    case "k":
      return () => {
        const value = m.popType();
        const types = simpleType("<", m.popType(), ",", value, ">");
        return constant("KeyPath", m.popIdentifier(), types);
      };
    default:
      return fail();
  }
}
