/** Structs, unions and enums (C17 6.7.2), with Clang's fixed underlying types. */
import { evaluate } from "../constants.js";
import type { Token } from "../preprocessor/lexer.js";
import { looksLikeMacro, parseAttribute, parseTrailingAttributes, skipMacro } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import type { CAttribute, Tag } from "./tree.js";
import { parseDeclarator, requireSpecifiers } from "./types.js";

function newTag(keyword: Token, name: Token | undefined): Tag {
  return {
    kind: keyword.text as Tag["kind"],
    name,
    keyword,
    first: keyword,
    last: name ?? keyword,
    attributes: [],
    typedef: undefined,
    parent: undefined,
    hasDeclarator: false,
    isDefined: false,
    fields: [],
    enumerators: [],
    underlying: undefined,
  };
}

export function parseTag(cursor: Cursor): Tag {
  const keyword = cursor.next();
  const attributes: CAttribute[] = [];
  for (;;) {
    if (parseAttribute(cursor, attributes)) continue;
    const hasArguments = cursor.peek(1).text === "(" && !"*^".includes(cursor.peek(2).text);
    if (!looksLikeMacro(cursor.token) || !(hasArguments || cursor.peek(2).text === "{")) break;
    skipMacro(cursor);
  }
  const name = cursor.token.kind === "identifier" ? cursor.next() : undefined;
  const isFixed = keyword.text === "enum" && cursor.at(":") && cursor.peek(1).kind === "identifier";
  const underlying = isFixed && cursor.next() ? requireSpecifiers(cursor).type : undefined;
  const hasBody = cursor.at("{");
  if (!name && !hasBody) cursor.fail("a name or '{'");

  let tag = name && cursor.scope.tags.get(name.text);
  const isRepeated = hasBody && tag?.isDefined;
  if (!tag || isRepeated) tag = newTag(keyword, name);
  if (name && !isRepeated) cursor.scope.tags.set(name.text, tag);
  if (!tag.isDefined) tag.attributes.push(...attributes);
  tag.underlying ??= underlying;
  if (!hasBody) return tag;

  Object.assign(tag, { kind: keyword.text, name, keyword, first: keyword, isDefined: true });
  cursor.next();
  while (!cursor.at("}") && !cursor.isAtEnd && !cursor.at("@")) {
    if (tag.kind === "enum") parseEnumerator(cursor, tag);
    else cursor.recovering(() => parseFields(cursor, tag));
  }
  tag.last = cursor.token;
  if (!isRepeated) cursor.declarations.push(tag);
  cursor.expect("}");
  while (parseAttribute(cursor, tag.attributes));
  return tag;
}

function parseEnumerator(cursor: Cursor, tag: Tag): void {
  const name = cursor.identifier();
  const attributes: CAttribute[] = [];
  parseTrailingAttributes(cursor, attributes);
  const previous = tag.enumerators.at(-1);
  let value = previous ? (previous.value === undefined ? undefined : previous.value + 1n) : 0n;
  if (cursor.accept("=")) value = evaluate(cursor.until(",", "}", ";"), (each) => cursor.scope.enumerators.get(each));
  tag.enumerators.push({ name, value, attributes, first: name, last: cursor.previous });
  cursor.scope.enumerators.set(name.text, value);
  if (!cursor.at("}")) cursor.expect(",");
}

function parseFields(cursor: Cursor, record: Tag): void {
  if (cursor.accept(";")) return;
  if (/^(_Static_assert|static_assert)$/.test(cursor.token.text)) return cursor.skipConstruct();
  const first = cursor.token;
  const specifiers = requireSpecifiers(cursor);
  const inner = specifiers.type.kind === "tag" && !specifiers.type.tag.name ? specifiers.type.tag : undefined;
  if (inner) Object.assign(inner, { parent: record, hasDeclarator: !cursor.at(";") });
  do {
    const attributes = [...specifiers.attributes];
    const { name, type } = parseDeclarator(cursor, specifiers.type, attributes);
    if (cursor.accept(":")) cursor.until(",", ";", "}");
    parseTrailingAttributes(cursor, attributes);
    if (name || (inner && inner.kind !== "enum"))
      record.fields.push({ name, type, attributes, first, last: cursor.previous });
  } while (cursor.accept(","));
  if (!cursor.at("}")) cursor.expect(";");
}
