/** The declarations at file scope. Function bodies are skipped, and an error costs the declaration that holds it. */
import type { Token } from "../preprocessor/lexer.js";
import { looksLikeMacro, parseAttribute, parseTrailingAttributes, skipMacro } from "./attributes.js";
import { Cursor } from "./cursor.js";
import { parseObjectiveC } from "./objective-c.js";
import type { FileScope } from "./scope.js";
import type { CAttribute, CDeclaration, Ordinary, Tag } from "./tree.js";
import { parseDeclarator, parseSpecifiers } from "./types.js";

const SKIPPED = /^(namespace|template|using|class|_Static_assert|static_assert|(__)?asm(__)?)$/;

/** `tokens` come from the preprocessor. What they declare is added to `scope`. */
export function parseHeader(tokens: readonly Token[], scope: FileScope, report: Cursor["report"]): CDeclaration[] {
  const cursor = new Cursor(tokens, scope, report);
  let openLinkages = 0;
  do {
    while (!cursor.isAtEnd) {
      const language = cursor.at("extern") && cursor.peek(1).kind === "string" ? cursor.peek(1).text : undefined;
      if (language === '"C"') {
        cursor.index += 2;
        if (cursor.accept("{")) openLinkages++;
      } else if (language) cursor.skipConstruct();
      else if (openLinkages > 0 && cursor.accept("}")) openLinkages--;
      else cursor.recovering(() => parseDeclaration(cursor));
    }
  } while (cursor.passEnd());
  return cursor.declarations;
}

export function parseDeclaration(cursor: Cursor): void {
  if (cursor.accept(";")) return;
  if (SKIPPED.test(cursor.token.text)) return cursor.skipConstruct();
  const first = cursor.token;
  const leading: CAttribute[] = [];
  const specifiers = parseSpecifiers(cursor, leading);
  if (!specifiers) {
    if (cursor.at("@")) return parseObjectiveC(cursor, first, leading);
    // Nothing but the macros of an absent header.
    if (cursor.token !== first && (cursor.isAtEnd || cursor.at("}") || cursor.accept(";"))) return;
    return cursor.fail("a declaration");
  }

  const { storage, type: base } = specifiers;
  const tag = base.kind === "tag" ? base.tag : undefined;
  const definesTag = tag !== undefined && cursor.declarations.at(-1) === tag && tag.keyword.pos >= first.pos;
  if (definesTag && first.file === tag.keyword.file) tag.first = first;
  if (definesTag) skipMacrosAfterBody(cursor, tag, storage.has("typedef"));
  if (tag && cursor.accept(";")) return;
  do {
    const attributes = [...leading];
    const { name, type } = parseDeclarator(cursor, base, attributes);
    parseTrailingAttributes(cursor, attributes);
    if (!name) return cursor.fail("a name");
    if (cursor.accept("=")) cursor.until(",", ";");
    const kind = storage.has("typedef") ? "typedef" : "value";
    const isStatic = storage.has("static");
    const declaration: Ordinary = { kind, name, type, attributes, isStatic, first, last: cursor.previous };
    if (tag && !tag.name) {
      if (kind === "typedef" && type === base) tag.typedef ??= declaration;
      else tag.hasDeclarator = true;
    }
    declare(cursor, declaration);
    if (type.kind === "function" && cursor.at("{")) {
      cursor.bracketed();
      declaration.last = cursor.previous;
      return;
    }
  } while (cursor.accept(","));
  cursor.expect(";");
}

/** As in `enum E { ... } API_AVAILABLE(ios(13));`. A lone name in a typedef is the name that it declares. */
function skipMacrosAfterBody(cursor: Cursor, tag: Tag, isTypedef: boolean): void {
  while (looksLikeMacro(cursor.token) && (cursor.peek(1).text === "(" || (!isTypedef && tag.underlying))) {
    skipMacro(cursor);
    while (parseAttribute(cursor, tag.attributes));
  }
}

function declare({ scope, declarations }: Cursor, declaration: Ordinary): void {
  const { kind, name } = declaration;
  if (kind === "typedef") {
    if (scope.typedefs.has(name.text)) return;
    scope.typedefs.set(name.text, declaration);
  }
  declarations.push(declaration);
}
