/** The macros that Swift imports as constants: a literal, another such macro, or one operator between two of those. */
import type { TypeNode } from "../../syntax/tree.js";
import { integerValue } from "../constants.js";
import { MAX_NESTING } from "../limits.js";
import type { CType } from "../parser/tree.js";
import { closingIndex, type Token } from "../preprocessor/lexer.js";
import type { Macro } from "../preprocessor/macros.js";
import { macroUsr } from "../usr.js";
import type { ImportContext } from "./context.js";
import { BUILTIN_TYPES } from "./known-types.js";
import { accessor, standard, variable } from "./nodes.js";
import { lastName } from "./sdk-types.js";
import type { TypeImporter } from "./types.js";

/** In the order of C's integer conversions. */
const INTEGERS = ["Int32", "UInt32", "Int", "UInt", "Int64", "UInt64"];
const IGNORED = /^(true|false|TRUE|FALSE|YES|NO|NULL|nil|Nil)$/;

/** The first type that holds the value (C17 6.4.4.1). */
function literalType(text: string): string | undefined {
  const value = integerValue(text);
  if (value === undefined) {
    if (!/^(\d*\.\d*(e[-+]?\d+)?|\d+e[-+]?\d+|0x[\da-f.]+p[-+]?\d+)[fl]?$/i.test(text)) return undefined;
    return /f$/i.test(text) ? "Float" : /l$/i.test(text) ? "CLongDouble" : "Double";
  }
  const suffix = /[ul]*$/i.exec(text)![0].toLowerCase();
  return INTEGERS.slice(2 * (suffix.split("l").length - 1)).find((name) => {
    const isUnsigned = name.startsWith("U");
    if (suffix.includes("u") ? !isUnsigned : isUnsigned && !text.startsWith("0")) return false;
    return value < 1n << BigInt((name.endsWith("32") ? 32 : 64) - (isUnsigned ? 0 : 1));
  });
}

function withoutParentheses(tokens: readonly Token[]): readonly Token[] {
  return tokens[0]?.text === "(" && closingIndex(tokens, 0) === tokens.length - 1 ? tokens.slice(1, -1) : tokens;
}

export class MacroImporter {
  private readonly known = new Map<Macro, TypeNode | undefined>();
  private depth = 0;

  constructor(
    private readonly lookup: (name: string) => Macro | undefined,
    private readonly context: ImportContext,
    private readonly types: TypeImporter,
  ) {}

  import(macro: Macro): void {
    const { name, body } = macro;
    const type = IGNORED.test(name.text) ? undefined : this.typeOf(macro);
    if (!type) return;
    const head = this.context.head({ first: name, last: body[body.length - 1], attributes: [] }, name, macroUsr(name));
    const pos = Math.max(name.file.text.lastIndexOf("#", name.pos), 0);
    this.context.add(name, [variable({ ...head, pos }, name.text, type, [accessor("get")])]);
  }

  private typeOf(macro: Macro): TypeNode | undefined {
    if (!this.known.has(macro) && !macro.parameters && this.depth < MAX_NESTING) {
      this.known.set(macro, undefined);
      this.depth++;
      this.known.set(macro, this.typeOfBody(withoutParentheses(macro.body)));
      this.depth--;
    }
    return this.known.get(macro);
  }

  private typeOfBody(tokens: readonly Token[]): TypeNode | undefined {
    const [first, second, third] = tokens;
    if (first?.text === "(" && third?.text === ")" && second.kind === "identifier" && tokens.length > 3) {
      const operand = this.typeOfOperation(withoutParentheses(tokens.slice(3)));
      const cast: CType = BUILTIN_TYPES.has(second.text)
        ? { kind: "builtin", name: second.text }
        : { kind: "named", name: second.text, args: [] };
      const imported = operand && this.types.import(cast, { at: second, bridges: true });
      const isNumber = imported?.form === "value" && this.context.desugared(cast).kind !== "tag";
      return isNumber ? imported.node : undefined;
    }
    return this.typeOfOperation(tokens);
  }

  private typeOfOperation(tokens: readonly Token[]): TypeNode | undefined {
    const [first, second, third] = tokens;
    if (tokens.length === 1) return this.typeOfOperand(first);
    if (tokens.length === 2 && first.text === "@" && second.kind === "string") return standard("String");
    if (tokens.length === 2 && /^[-+~]$/.test(first.text) && second.kind === "number")
      return this.typeOfOperand(second);
    if (tokens.length === 4 && first.text === "CFSTR" && third.kind === "string") return standard("String");
    if (tokens.length !== 3) return undefined;
    const [left, right] = [first, third].map((token) => INTEGERS.indexOf(lastName(this.typeOfOperand(token))));
    if (left < 0 || right < 0) return undefined;
    if (/^(<<|>>)$/.test(second.text)) return standard(INTEGERS[left]);
    if (/^[-+*/&|^]$/.test(second.text)) return standard(INTEGERS[Math.max(left, right)]);
    return /^(&&|\|\||==|[<>]=?)$/.test(second.text) ? standard("Bool") : undefined;
  }

  private typeOfOperand({ kind, text }: Token): TypeNode | undefined {
    if (kind === "string") return text.startsWith('"') ? standard("String") : undefined;
    if (kind === "number") {
      const name = literalType(text);
      return name === undefined ? undefined : standard(name);
    }
    const macro = kind === "identifier" ? this.lookup(text) : undefined;
    if (macro) return this.typeOf(macro);
    const known = this.context.sdk.topLevel(text).find(({ usr }) => usr?.includes("@macro@"));
    return known?.kind === "variable" ? known.bindings[0].type : undefined;
  }
}
