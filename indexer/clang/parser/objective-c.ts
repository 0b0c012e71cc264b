/** Classes, categories and protocols, with their methods and properties. */
import { spell, type Token } from "../preprocessor/lexer.js";
import { looksLikeMacro, parseAttribute, parseTrailingAttributes, skipMacro } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { parseDeclaration } from "./parser.js";
import type { CAttribute, Container, CParameter, CType, Method, Nullability, Property } from "./tree.js";
import { parseDeclarator, parseTypeArguments, parseTypeName, requireSpecifiers } from "./types.js";

const ID: CType = { kind: "named", name: "id", args: [] };
const NULLABILITY: ReadonlyMap<string, Nullability> = new Map([
  ["nonnull", "nonnull"],
  ["nullable", "nullable"],
  ["null_unspecified", "unspecified"],
  ["null_resettable", "unspecified"],
]);
const PASSING = /^(in|out|inout|bycopy|byref|oneway)$/;

/** At an `@`. `first` and `attributes` are of what stood before it. */
export function parseObjectiveC(cursor: Cursor, first: Token, attributes: CAttribute[]): void {
  const { scope, directive } = cursor;
  if (!/^(class|import|compatibility_alias|interface|protocol|implementation)$/.test(directive ?? ""))
    cursor.fail("a declaration");
  cursor.index += 2;
  if (directive === "class") {
    do {
      const { text } = cursor.identifier();
      parseTypeParameters(cursor);
      if (!scope.classes.has(text)) scope.classes.set(text, undefined);
    } while (cursor.accept(","));
    cursor.expect(";");
  } else if (directive === "compatibility_alias") {
    const name = cursor.identifier();
    const last = cursor.identifier();
    const type: CType = { kind: "named", name: last.text, args: [] };
    scope.typedefs.set(name.text, { kind: "typedef", name, type, attributes, isStatic: false, first, last });
  } else if (directive === "implementation") {
    while (!cursor.isAtEnd && !(cursor.next().text === "@" && cursor.accept("end")));
  } else if (directive === "import" || (directive === "protocol" && /^[;,]$/.test(cursor.peek(1).text))) {
    cursor.until(";");
  } else {
    const container = parseContainerHead(cursor, directive === "protocol", first, attributes);
    register(cursor, container);
    parseMembers(cursor, container);
  }
}

function register({ scope, declarations }: Cursor, container: Container): void {
  const { kind, name } = container;
  const table = kind === "class" ? scope.classes : scope.protocols;
  if (kind === "category") scope.addCategory(container);
  else if (table.get(name.text)) return;
  else table.set(name.text, container);
  declarations.push(container);
}

function parseTypeParameters(cursor: Cursor): Container["typeParameters"] {
  const parameters: Container["typeParameters"] = [];
  if (!cursor.accept("<")) return parameters;
  do {
    if (/^__(co|contra)variant$/.test(cursor.token.text)) cursor.next();
    parameters.push({ name: cursor.identifier(), bound: cursor.accept(":") ? parseTypeName(cursor) : undefined });
  } while (cursor.accept(","));
  cursor.closeAngle();
  return parameters;
}

/** From the name up to any instance variables. */
export function parseContainerHead(
  cursor: Cursor,
  isProtocol: boolean,
  first: Token,
  attributes: CAttribute[],
): Container {
  const name = cursor.identifier();
  const container: Container = {
    kind: isProtocol ? "protocol" : "class",
    name,
    first,
    last: name,
    attributes,
    categoryName: "",
    typeParameters: [],
    superclass: undefined,
    protocols: [],
    members: [],
  };
  const listed = parseTypeParameters(cursor);
  if (cursor.at("(") || cursor.at(":")) container.typeParameters = listed;
  else container.protocols = listed.map((each) => each.name.text);
  let superclass: string | undefined;
  if (cursor.accept(":")) superclass = cursor.identifier().text;
  else if (cursor.at("(")) Object.assign(container, { kind: "category", categoryName: spell(cursor.bracketed()) });

  const args: CType[] = [];
  for (const type of parseTypeArguments(cursor)) {
    const isArgument = (text: string): boolean =>
      text === "id" || cursor.scope.typedefs.has(text) || listed.some((each) => each.name.text === text);
    if (type.kind === "named" && !isArgument(type.name)) container.protocols.push(type.name);
    else args.push(type);
  }
  if (superclass !== undefined) container.superclass = { kind: "named", name: superclass, args };
  return container;
}

function parseMembers(cursor: Cursor, container: Container): void {
  if (cursor.at("{")) cursor.recovering(() => void cursor.bracketed());
  let isOptional = false;
  for (;;) {
    const { directive, token } = cursor;
    if (cursor.isAtEnd && token.file !== container.name.file && cursor.index + 1 < cursor.tokens.length)
      cursor.passEnd();
    else if (cursor.isAtEnd || /^(interface|protocol|implementation)$/.test(directive ?? "")) {
      container.last = cursor.previous;
      return cursor.report(token, "expected '@end'");
    } else if (directive === "end" || directive === "optional" || directive === "required") {
      cursor.index += 2;
      container.last = cursor.previous;
      if (directive === "end") return;
      isOptional = directive === "optional";
    } else cursor.recovering(() => parseMember(cursor, container, isOptional));
  }
}

function parseMember(cursor: Cursor, { members }: Container, isOptional: boolean): void {
  if (cursor.directive === "property") members.push(...parseProperties(cursor, isOptional));
  else if (cursor.at("-") || cursor.at("+")) {
    members.push(parseMethodHead(cursor, isOptional));
    if (cursor.directive !== "end") cursor.expect(";");
  } else if (looksLikeMacro(cursor.token) && standsAlone(cursor)) skipMacro(cursor);
  else if (!parseAttribute(cursor, [])) parseDeclaration(cursor);
}

/** Whether the macro at hand is no part of a C declaration. */
function standsAlone(cursor: Cursor): boolean {
  const next = cursor.peek(1);
  return next.startsLine || /^[(@+-]$/.test(next.text);
}

/** A method's result or parameter type, in parentheses. */
function parseMethodType(cursor: Cursor, attributes: CAttribute[]): CType {
  if (!cursor.accept("(")) return ID;
  let nullability: Nullability | undefined;
  while (NULLABILITY.has(cursor.token.text) || PASSING.test(cursor.token.text))
    nullability = NULLABILITY.get(cursor.next().text) ?? nullability;
  const type = parseTypeName(cursor, attributes);
  cursor.expect(")");
  return nullability ? { ...type, nullability } : type;
}

/** Up to the `;` or the body. */
export function parseMethodHead(cursor: Cursor, isOptional: boolean): Method {
  const first = cursor.next();
  const attributes: CAttribute[] = [];
  const result = parseMethodType(cursor, attributes);
  while (parseAttribute(cursor, attributes));
  const name = cursor.token;
  const pieces: string[] = [];
  const parameters: CParameter[] = [];
  while (cursor.at(":") || (cursor.token.kind === "identifier" && cursor.peek(1).text === ":")) {
    pieces.push(cursor.at(":") ? "" : cursor.next().text);
    cursor.next();
    const own: CAttribute[] = [];
    const type = parseMethodType(cursor, own);
    while (parseAttribute(cursor, own));
    if (cursor.at("__unused")) cursor.next();
    parameters.push({ name: cursor.identifier(), type, attributes: own });
  }
  if (pieces.length === 0) pieces.push(cursor.identifier().text);
  const isVariadic = cursor.accept(",");
  if (isVariadic) cursor.expect("...");
  parseTrailingAttributes(cursor, attributes);
  const isClass = first.text === "+";
  const last = cursor.previous;
  return { kind: "method", name, pieces, parameters, result, isClass, isOptional, isVariadic, attributes, first, last };
}

export function parseProperties(cursor: Cursor, isOptional: boolean): Property[] {
  const first = cursor.next();
  cursor.next();
  const list = cursor.at("(") ? cursor.bracketed().map(({ text }) => text) : [];
  const entries = list.join("").split(",");
  const traits = new Map(entries.map((entry) => entry.split("=")).map(([key, value = ""]) => [key, value]));
  const nullability = entries.map((entry) => NULLABILITY.get(entry)).find(Boolean);
  const specifiers = requireSpecifiers(cursor);
  const properties: Property[] = [];
  do {
    const attributes = [...specifiers.attributes];
    const declarator = parseDeclarator(cursor, specifiers.type, attributes);
    parseTrailingAttributes(cursor, attributes);
    const name = declarator.name ?? cursor.fail("a name");
    const type = nullability ? { ...declarator.type, nullability } : declarator.type;
    const isClass = traits.has("class");
    properties.push({
      kind: "property",
      name,
      type,
      traits,
      isClass,
      isOptional,
      attributes,
      first,
      last: cursor.previous,
    });
  } while (cursor.accept(","));
  cursor.expect(";");
  return properties;
}
