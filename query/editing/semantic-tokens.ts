/**
 * Tells what each name of a file is. An editor's grammar colors the rest, except in inactive `#if` branches: there
 * keywords and literals get tokens too, so that a theme can dim the whole branch.
 */
import { type Entity, isOperatorName } from "../../indexer/semantics/model/entities.js";
import { type Span, Modifier } from "../../indexer/syntax/tree.js";
import { Role } from "../../store/vocabulary.js";
import { type CheckedFile, checkFile } from "../analysis/checked-file.js";
import { type HasSession, projectFile } from "../analysis/files.js";
import { lexemesOf } from "../analysis/lexemes.js";
import { extentOf } from "../analysis/lines.js";
import { isDeprecated } from "../analysis/visibility.js";
import { Token } from "../../indexer/syntax/token.js";
import { nameLength } from "../lookups/tokens.js";
import { type SemanticToken, TOKEN_MODIFIERS } from "./token-types.js";

type Classified = Span & Pick<SemanticToken, "type" | "modifiers">;

const NOMINAL_TYPES = {
  class: "class",
  actor: "class",
  enum: "enum",
  protocol: "interface",
  struct: "struct",
} as const;

/** In order, and none overlaps another. Undefined for a file that is in no module. */
export async function semanticTokens(index: HasSession, path: string): Promise<SemanticToken[] | undefined> {
  const file = (await projectFile(index, path))?.file;
  if (!file) return undefined;
  const checked = checkFile(file);
  const tokens = namesIn(checked);
  const inactive = inactiveMask(checked);
  if (inactive) {
    for (const token of lexicalTokens(checked, inactive)) if (!tokens.has(token.pos)) tokens.set(token.pos, token);
    for (const token of tokens.values()) if (inactive[token.pos]) token.modifiers.push("inactive");
  }
  const ordered = [...tokens.values()].sort((a, b) => a.pos - b.pos);
  return ordered
    .filter(({ pos }, at) => at === 0 || ordered[at - 1].end <= pos)
    .map((token) => ({ ...extentOf(checked.source, token), type: token.type, modifiers: token.modifiers }));
}

/** By offset. */
function namesIn({ record, entities, lines, text, tree }: CheckedFile): Map<number, Classified> {
  const tokens = new Map<number, Classified>();
  const add = (entity: Entity | null | undefined, at: number, roles: number): void => {
    const type = entity && typeOf(entity);
    if (!type || tokens.has(at)) return;
    // A use of `$x` or `_x` has its place after the sigil.
    const pos = /[$_]/.test(text[at - 1] ?? "") ? at - 1 : at;
    const end = pos + nameLength(text, pos, entity.name);
    const bare = (name: string): string => name.replace(/^[$_`]+|`$/g, "");
    if (bare(text.slice(pos, end)) !== bare(entity.name) || tokens.has(pos)) return;
    tokens.set(pos, { pos, end, type, modifiers: modifiersOf(entity, roles) });
  };
  for (const { symbol, line, column, roles } of record.occurrences)
    if (!(roles & Role.Implicit)) add(entities.get(symbol), lines.offset(line, column), roles);
  for (const [node, { entity }] of tree.references)
    if (node.kind === "name" && /^\$\d/.test(node.name)) add(entity, node.pos, 0);
  return tokens;
}

/** Undefined for what is written as a keyword or a bracket. */
function typeOf(entity: Entity): SemanticToken["type"] | undefined {
  switch (entity.kind) {
    case "module":
      return "namespace";
    case "nominal":
      return NOMINAL_TYPES[entity.syntax.kind];
    case "alias":
      return "type";
    case "associatedType":
    case "genericParam":
      return "typeParameter";
    case "variable":
      return entity.name === "self"
        ? undefined
        : entity.isParameter
          ? "parameter"
          : entity.context
            ? "property"
            : "variable";
    case "callable":
      if (entity.form !== "func")
        return entity.form === "case" ? "enumMember" : entity.form === "macro" ? "macro" : undefined;
      return isOperatorName(entity.name) ? "operator" : entity.context ? "method" : "function";
    default:
      return undefined;
  }
}

function modifiersOf(entity: Entity, roles: number): SemanticToken["modifiers"] {
  if (entity.kind === "module") return entity.input ? [] : ["defaultLibrary"];
  const isConstant = entity.kind === "variable" && entity.isLet;
  const holds: Record<Exclude<SemanticToken["modifiers"][number], "inactive">, unknown> = {
    declaration: roles & Role.Definition,
    readonly: isConstant,
    static: entity.is(Modifier.Static | Modifier.Class),
    deprecated: isDeprecated(entity),
    async: entity.kind === "callable" && entity.syntax?.effects.async,
    // The index counts a constant as written where one of its members is.
    modification: roles & Role.Write && !isConstant,
    defaultLibrary: !entity.module.input,
  };
  return TOKEN_MODIFIERS.filter((name) => name !== "inactive" && holds[name]);
}

/** 1 at each offset of inactive code. Undefined if there is none. */
function inactiveMask(checked: CheckedFile): Uint8Array | undefined {
  let mask: Uint8Array | undefined;
  checked.forEachNode((node) => {
    for (const { active, items, end } of "clauses" in node ? node.clauses : [])
      if (!active && items.length > 0) (mask ??= new Uint8Array(checked.text.length)).fill(1, items[0].pos, end);
  });
  return mask;
}

function lexicalTokens(checked: CheckedFile, inactive: Uint8Array): Classified[] {
  const { text } = checked;
  const interpolations = new Map<number, readonly Span[]>();
  checked.forEachNode(
    (node) => void (node.kind === "interpolation" && interpolations.set(node.pos, node.interpolations)),
  );
  return lexemesOf(text).flatMap(({ kind, pos, end }) => {
    const type = kind !== "comment" && inactive[pos] ? lexicalType(kind) : undefined;
    if (!type) return [];
    const holes = interpolations.get(pos) ?? [];
    const parts = [...holes, { pos: end, end }].map((hole, at) => ({ pos: holes[at - 1]?.end ?? pos, end: hole.pos }));
    return parts.flatMap((part) =>
      [...text.slice(part.pos, part.end).matchAll(/[^\r\n]+/g)].map(({ 0: line, index }): Classified => ({
        pos: part.pos + index,
        end: part.pos + index + line.length,
        type,
        modifiers: [],
      })),
    );
  });
}

/** A word that is no keyword and no resolved name, such as a label, counts as a variable. */
function lexicalType(token: Token): SemanticToken["type"] | undefined {
  if (token === Token.Identifier) return "variable";
  if (token >= Token.PoundIf) return "keyword";
  if (token === Token.Integer || token === Token.Float) return "number";
  if (token === Token.String || token === Token.Regex) return "string";
  return token >= Token.Equal && token <= Token.PostfixOperator ? "operator" : undefined;
}
