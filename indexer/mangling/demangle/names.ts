/** The operators for names, back-references and markers. */
import { fail, isDigit, limited } from "./cursor.js";
import { operatorName } from "./identifiers.js";
import { family, type Machine, type Operator, type Operators } from "./machine.js";
import { identifier, type Node, SWIFT_MODULE } from "./nodes.js";
import { standardType } from "./vocabulary.js";

const LETTERED_SUBSTITUTIONS = 26;

export const readIdentifier: Operator = (m) => m.substitutable(identifier(m.identifiers.read()));

function markers(codes: string[]): Operators {
  return Object.fromEntries(codes.map((code) => [code, (): Node => ({ kind: "marker", code })]));
}

export const NAME_OPERATORS: Operators = {
  ...markers(["y", "_", "d", "K", "Ya", "Yb", "YA", "YC", "YT", "Yjf", "Yjr", "Yjd", "Yjl"]),
  Yc: (m) => ({ kind: "marker", code: "Yc", operand: m.popType() }),
  YK: (m) => ({ kind: "marker", code: "YK", operand: m.popType() }),
  Ll: (m) => ({ kind: "marker", code: "Ll", operand: m.popIdentifier() }),

  s: () => SWIFT_MODULE,
  ...family("S", { o: "__C", C: "__C_Synthesized" }, (_, name) => ({ kind: "module", name })),
  S: (m) => {
    const count = isDigit(m.peek()) ? m.natural() : 1;
    return repeated(m, standardType(m.take(m.peek() === "c" ? 2 : 1)), count);
  },
  A: readSubstitutions,

  o: (m) => operatorName(m.popIdentifier().text, m.next()),
  LL: (m) => {
    const discriminator = m.popIdentifier().text;
    return { ...m.pop("name"), isIdentifier: false, discriminator };
  },
  L: (m) => {
    const name = { ...m.pop("name"), isIdentifier: false };
    if (/[a-j]/i.test(m.peek())) return { ...name, text: `related decl '${m.next()}' for ${name.text}` };
    return { ...name, localNumber: m.index() + 1 };
  },
};

/** Pushes all the copies but the last, which is the operator's result. */
function repeated(m: Machine, node: Node, count: number): Node {
  for (let left = limited(count); left > 1; left--) m.stack.push(node);
  return node;
}

function readSubstitutions(m: Machine): Node {
  for (;;) {
    const number = isDigit(m.peek()) ? m.natural() : undefined;
    const letter = m.next();
    if (letter === "_") return m.substitutions[LETTERED_SUBSTITUTIONS + (number ?? -1) + 1] ?? fail();
    if (!/[a-z]/i.test(letter)) fail();
    const node = repeated(m, m.substitutions[letter.toLowerCase().charCodeAt(0) - 97] ?? fail(), number ?? 1);
    if (letter < "a") return node;
    m.stack.push(node);
  }
}
