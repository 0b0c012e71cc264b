/** Generic parameter lists, inheritance clauses and `where` clauses. */
import { AttributePlace, skipAttributes } from "./attributes.js";
import { Char } from "./characters.js";
import type { Cursor } from "./cursor.js";
import { NONE, append, namedType } from "./nodes.js";
import { Token } from "./token.js";
import type { GenericParameter, RequirementNode, TypeNode } from "./tree.js";
import { closeAngleBracket, missingType, parseType, parseTypeAnnotation, parseTypeOrInteger } from "./types.js";

export function parseGenericParameters(p: Cursor): GenericParameter[] {
  if (!p.atOperatorStarting(Char.Less)) return NONE;
  let parameters: GenericParameter[] = NONE;
  p.eatFirstCharacter();
  do {
    skipAttributes(p, AttributePlace.Declaration);
    const isPack = p.word === "each" && p.peek() === Token.Identifier && p.eatWord("each");
    const isValue = p.at(Token.Let) && p.peekOnSameLine() === Token.Identifier && p.eat(Token.Let);
    if (!p.at(Token.Identifier) && !p.at(Token.SelfType)) break;
    const { value: name, pos: namePos } = p;
    p.next();
    const type = parseTypeAnnotation(p);
    const parameter: GenericParameter = { name, namePos, isPack, constraint: isValue ? undefined : type };
    if (isValue) parameter.valueType = type ?? missingType(p);
    parameters = append(parameters, parameter);
  } while (p.eat(Token.Comma));
  closeAngleBracket(p);
  return parameters;
}

export function parseInheritance(p: Cursor): TypeNode[] {
  if (!p.eat(Token.Colon)) return NONE;
  let types: TypeNode[] = NONE;
  do {
    const { pos, end } = p;
    const isClassBound = p.at(Token.Class) && p.peekOnSameLine() !== Token.Identifier && p.eat(Token.Class);
    types = append(types, isClassBound ? namedType(undefined, "AnyObject", pos, end, undefined) : parseType(p));
  } while (p.eat(Token.Comma));
  return types;
}

export function parseWhereClause(p: Cursor): RequirementNode[] {
  if (!p.eat(Token.Where)) return NONE;
  let requirements: RequirementNode[] = NONE;
  do requirements = append(requirements, parseRequirement(p));
  while (p.eat(Token.Comma) && !p.at(Token.OpenBrace));
  return requirements;
}

function parseRequirement(p: Cursor): RequirementNode {
  const left = parseTypeOrInteger(p);
  if (p.eatOperator("==")) return { kind: "sameType", left, right: parseTypeOrInteger(p) };
  const right = p.expect(Token.Colon, "':' or '=='") ? parseType(p) : missingType(p);
  const hasLayoutArguments = p.at(Token.OpenParen) && p.touchesPrevious();
  if (hasLayoutArguments) p.skip();
  return { kind: "conformance", left, right };
}
