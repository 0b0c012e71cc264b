import type { Expression } from "../../../syntax/tree.js";
import { conformanceConditions, conformsTo } from "../../declarations/conformances.js";
import type { Nominal } from "../../model/entities.js";
import type { GenericSignature } from "../../generics/signature.js";
import type { Program } from "../../program.js";
import { type Type, NONE, isStandard } from "../../model/types.js";

interface LiteralTraits {
  protocol: string;
  /** The label of the protocol's initializer. */
  label: string;
  defaultType: string | undefined;
}

const traits = (protocol: string, label: string, defaultType?: string): LiteralTraits => ({
  protocol: `ExpressibleBy${protocol}`,
  label,
  defaultType,
});

const LITERALS: Partial<Record<Expression["kind"], LiteralTraits>> = {
  integer: traits("IntegerLiteral", "integerLiteral", "Int"),
  float: traits("FloatLiteral", "floatLiteral", "Double"),
  string: traits("StringLiteral", "stringLiteral", "String"),
  interpolation: traits("StringInterpolation", "stringInterpolation", "String"),
  boolean: traits("BooleanLiteral", "booleanLiteral", "Bool"),
  nil: traits("NilLiteral", "nilLiteral"),
  array: traits("ArrayLiteral", "arrayLiteral"),
  dictionary: traits("DictionaryLiteral", "dictionaryLiteral"),
};
const PLAIN_TRAITS = new Map(Object.entries(LITERALS).map(([kind, each]) => [kind, [each]]));
const GRAPHEME = traits("ExtendedGraphemeClusterLiteral", "extendedGraphemeClusterLiteral", "String");
const SCALAR = traits("UnicodeScalarLiteral", "unicodeScalarLiteral", "String");

/** `#line` is an integer literal and `#file` a string literal. */
export const MAGIC_LITERALS = new Map<string, "integer" | "string">([
  ["line", "integer"],
  ["column", "integer"],
  ["file", "string"],
  ["fileID", "string"],
  ["filePath", "string"],
  ["function", "string"],
]);

let graphemes: Intl.Segmenter | undefined;

function isOneGrapheme(text: string): boolean {
  if (text.length < 2 || text === "\r\n") return text.length > 0;
  // The segmenter takes milliseconds to make, and nothing in these ranges joins the character before it.
  if (text.length > 32 || /^[^][^]*?[\0-\u02ff\u3041-\u3096\u4e00-\u9fff]/.test(text)) return false;
  if ([...text].length === 1) return true;
  return [...(graphemes ??= new Intl.Segmenter()).segment(text)].length === 1;
}

/** The literal protocols through which a literal can make a value, the preferred first. */
function literalTraits(node: Expression): readonly LiteralTraits[] {
  const kind = node.kind === "macroExpansion" ? MAGIC_LITERALS.get(node.name) : node.kind;
  const plain = (kind && PLAIN_TRAITS.get(kind)) ?? NONE;
  if (node.kind !== "string" || !isOneGrapheme(node.value)) return plain;
  return [...node.value].length === 1 ? [...plain, GRAPHEME, SCALAR] : [...plain, GRAPHEME];
}

export function isLiteral(node: Expression): boolean {
  return PLAIN_TRAITS.has(node.kind);
}

export function defaultLiteralType(node: Expression, program: Program): Type | undefined {
  const name = literalTraits(node).at(0)?.defaultType;
  return name ? program.standardType(name) : undefined;
}

/** `InlineArray` takes an array literal of its own length, through no protocol (SE-0453). */
export function makesInlineArray(node: Expression, type: Type): boolean {
  return node.kind === "array" && isStandard(type, "InlineArray");
}

/** The protocol through which a type is made from this literal, and the label of its initializer. */
export function literalProtocol(
  node: Expression,
  type: Type,
  env: GenericSignature,
): { protocol: Nominal; label: string } | undefined {
  for (const { protocol: name, label } of literalTraits(node)) {
    const protocol = env.module.program.standardNominal(name);
    if (!protocol) continue;
    const fits =
      type.kind === "nominal"
        ? conformanceConditions(type, protocol, env)
        : type.kind !== "existential" && conformsTo(type, protocol, env);
    if (fits) return { protocol, label };
  }
  return undefined;
}
