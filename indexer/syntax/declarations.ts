import { atConditionalAttributes } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { parseIfConfigClauses } from "./directives.js";
import { Context, parseExpression } from "./expressions.js";
import { declaredNamePos, parseDeclaredName, parseFunction } from "./functions.js";
import { parseGenericParameters, parseInheritance, parseWhereClause } from "./generics.js";
import { type Head, atContextualIntroducer, isModifierWord, modifiesDeclaration, parseHead } from "./modifiers.js";
import { parseModuleSelector } from "./module-selectors.js";
import { NONE, append } from "./nodes.js";
import { parseOperatorDeclaration, parsePrecedenceGroup } from "./operator-declarations.js";
import { ParameterStyle, parseParameters } from "./parameters.js";
import { parseMacroExpansion } from "./primaries.js";
import { parseVariable } from "./properties.js";
import { Until, atListEnd } from "./statements.js";
import { Token } from "./token.js";
import type { Declaration, EnumElement, ImportDeclaration, NominalDeclaration, TypeAliasDeclaration } from "./tree.js";
import { parseType } from "./types.js";

/** Whether a statement that starts here is a declaration. */
export function atDeclaration(p: Cursor): boolean {
  if (!p.at(Token.Identifier)) return p.token >= Token.Associatedtype || p.at(Token.At);
  return isModifierWord(p.word) ? p.lookAhead(modifiesDeclaration) : atContextualIntroducer(p);
}

/** Undefined where no declaration's keyword follows the attributes and modifiers. */
export function parseDeclaration(p: Cursor, isMember: boolean): Declaration | undefined {
  const head = parseHead(p);
  switch (p.token) {
    case Token.Var:
    case Token.Let:
      return parseVariable(p, head);
    case Token.Func:
      return parseFunction(p, head, "func");
    case Token.Init:
      return parseFunction(p, head, "init");
    case Token.Deinit:
      return parseFunction(p, head, "deinit");
    case Token.Subscript:
      return parseFunction(p, head, "subscript");
    case Token.Case:
      if (isMember) return parseEnumCase(p, head);
      break;
    case Token.Struct:
      return parseNominal(p, head, "struct");
    case Token.Class:
      return parseNominal(p, head, "class");
    case Token.Enum:
      return parseNominal(p, head, "enum");
    case Token.Protocol:
      return parseNominal(p, head, "protocol");
    case Token.Extension:
      return parseExtension(p, head);
    case Token.Typealias:
      return parseTypeAlias(p, head, "typealias");
    case Token.Associatedtype:
      return parseTypeAlias(p, head, "associatedtype");
    case Token.Import:
      return parseImport(p, head);
    case Token.Operator:
      return parseOperatorDeclaration(p, head);
    case Token.Precedencegroup:
      return parsePrecedenceGroup(p, head);
    case Token.PoundName: {
      const expansion = parseMacroExpansion(p, Context.Plain);
      return {
        kind: "macroDeclaration",
        pos: head.pos,
        end: p.previousEnd,
        attributes: head.attributes,
        modifiers: head.modifiers,
        access: head.access,
        setterAccess: head.setterAccess,
        usr: undefined,
        expansion,
      };
    }
    case Token.Identifier:
      if (p.word === "actor") return parseNominal(p, head, "actor");
      if (p.word === "macro") return parseFunction(p, head, "macro");
  }
  if (p.pos === head.pos) p.error("expected a declaration", p.pos);
  else p.expected("a declaration");
  return undefined;
}

function parseImport(p: Cursor, head: Head): Declaration {
  p.next();
  let scope: string | undefined;
  if (p.token >= Token.Associatedtype && !p.startsLine) {
    scope = p.value;
    p.next();
  }
  const path: ImportDeclaration["path"] = [];
  for (;;) {
    if (p.startsLine && !p.at(Token.Identifier)) break;
    if (!p.atWord() && !p.atOperator()) break;
    const module = parseModuleSelector(p);
    if (module) path.push(module);
    path.push({ name: p.value, pos: p.pos });
    p.next();
    // In `import func M.+`, the period is lexed as part of the operator.
    if (!p.touchesPrevious() || p.text[p.pos] !== "." || p.at(Token.End)) break;
    p.eatFirstCharacter();
  }
  if (path.length === 0) {
    p.expected("a module name");
    path.push({ name: "", pos: p.previousEnd });
  }
  return {
    kind: "import",
    pos: head.pos,
    end: p.previousEnd,
    attributes: head.attributes,
    modifiers: head.modifiers,
    access: head.access,
    setterAccess: head.setterAccess,
    usr: undefined,
    scope,
    path,
  };
}

function parseNominal(p: Cursor, head: Head, kind: NominalDeclaration["kind"]): Declaration {
  p.next();
  const namePos = declaredNamePos(p);
  const name = parseDeclaredName(p);
  const genericParameters = parseGenericParameters(p);
  const inherited = parseInheritance(p);
  const where = parseWhereClause(p);
  const openPos = findMemberBlock(p);
  const members = parseMemberBlock(p);
  return {
    kind,
    pos: head.pos,
    end: p.previousEnd,
    attributes: head.attributes,
    modifiers: head.modifiers,
    access: head.access,
    setterAccess: head.setterAccess,
    usr: undefined,
    inherited,
    where,
    members,
    lazyMembers: undefined,
    openPos,
    name,
    namePos,
    genericParameters,
  };
}

function parseExtension(p: Cursor, head: Head): Declaration {
  p.next();
  const extended = parseType(p);
  const inherited = parseInheritance(p);
  const where = parseWhereClause(p);
  const openPos = findMemberBlock(p);
  const members = parseMemberBlock(p);
  return {
    kind: "extension",
    pos: head.pos,
    end: p.previousEnd,
    attributes: head.attributes,
    modifiers: head.modifiers,
    access: head.access,
    setterAccess: head.setterAccess,
    usr: undefined,
    inherited,
    where,
    members,
    lazyMembers: undefined,
    openPos,
    extended,
  };
}

/** Skips what is left of a broken header's line, so that the members keep their parent. */
function findMemberBlock(p: Cursor): number {
  if (!p.at(Token.OpenBrace)) p.expected("'{'");
  while (!p.at(Token.OpenBrace) && !p.startsLine && !p.atCloserOrEnd()) p.skip();
  return p.at(Token.OpenBrace) ? p.pos : p.previousEnd;
}

function parseMemberBlock(p: Cursor): Declaration[] {
  if (!p.at(Token.OpenBrace)) return NONE;
  const { shorthandCount, awaits } = p;
  p.descend();
  const group = p.open();
  const members = parseMembers(p, Until.Brace);
  p.close(Token.CloseBrace, group);
  p.ascend();
  p.shorthandCount = shorthandCount;
  p.awaits = awaits;
  return members;
}

function parseMembers(p: Cursor, until: Until): Declaration[] {
  let members: Declaration[] = NONE;
  while (!atListEnd(p, until)) {
    if (p.eat(Token.Semicolon)) continue;
    const { pos } = p;
    if (p.at(Token.PoundIf) && !atConditionalAttributes(p)) {
      const clauses = parseIfConfigClauses(p, parseConditionalMembers);
      members = append(members, { kind: "ifConfig", pos, end: p.previousEnd, clauses });
      continue;
    }
    const member = parseDeclaration(p, true);
    if (member !== undefined) members = append(members, member);
    else if (p.pos === pos) skipToNextMember(p);
  }
  return members;
}

function parseConditionalMembers(p: Cursor): Declaration[] {
  return parseMembers(p, Until.Brace | Until.ClauseEnd);
}

function skipToNextMember(p: Cursor): void {
  do p.skip();
  while (!p.startsLine && !p.atCloserOrEnd() && !p.at(Token.Semicolon));
}

function parseTypeAlias(p: Cursor, head: Head, kind: TypeAliasDeclaration["kind"]): Declaration {
  p.next();
  const namePos = declaredNamePos(p);
  const name = parseDeclaredName(p);
  const genericParameters = parseGenericParameters(p);
  const inherited = parseInheritance(p);
  const type = p.eat(Token.Equal) ? parseType(p) : undefined;
  if (type === undefined && kind === "typealias") p.expected("'='");
  const where = parseWhereClause(p);
  return {
    kind,
    pos: head.pos,
    end: p.previousEnd,
    attributes: head.attributes,
    modifiers: head.modifiers,
    access: head.access,
    setterAccess: head.setterAccess,
    usr: undefined,
    name,
    namePos,
    genericParameters,
    inherited,
    where,
    type,
  };
}

function parseEnumCase(p: Cursor, head: Head): Declaration {
  p.next();
  let elements: EnumElement[] = NONE;
  do {
    const pos = declaredNamePos(p);
    const name = parseDeclaredName(p);
    const parameters = p.atOnSameLine(Token.OpenParen) ? parseParameters(p, ParameterStyle.EnumCase) : undefined;
    const rawValue = p.eat(Token.Equal) ? parseExpression(p, Context.Plain) : undefined;
    if (name !== "") elements = append(elements, { pos, end: p.previousEnd, name, parameters, rawValue });
  } while (p.eat(Token.Comma));
  return {
    kind: "enumCase",
    pos: head.pos,
    end: p.previousEnd,
    attributes: head.attributes,
    modifiers: head.modifiers,
    access: head.access,
    setterAccess: head.setterAccess,
    usr: undefined,
    elements,
  };
}
