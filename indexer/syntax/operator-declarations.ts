import type { Cursor } from "./cursor.js";
import { declaredNamePos, parseDeclaredName } from "./functions.js";
import type { Head } from "./modifiers.js";
import { Token } from "./token.js";
import type { OperatorDeclaration, PrecedenceGroupDeclaration } from "./tree.js";

export function parseOperatorDeclaration(p: Cursor, head: Head): OperatorDeclaration {
  p.next();
  const namePos = declaredNamePos(p);
  let name = "";
  if (p.atOperator()) {
    name = p.value;
    p.next();
  } else {
    p.expected("an operator");
  }
  const precedenceGroup = p.eat(Token.Colon) ? parseGroupNames(p)[0] : undefined;
  return {
    kind: "operator",
    pos: head.pos,
    end: p.previousEnd,
    attributes: head.attributes,
    modifiers: head.modifiers,
    access: head.access,
    setterAccess: head.setterAccess,
    usr: undefined,
    name,
    namePos,
    precedenceGroup,
  };
}

/** A module's name before a group's is dropped. */
function parseGroupNames(p: Cursor): string[] {
  const names: string[] = [];
  do {
    let name = parseDeclaredName(p);
    while (p.eat(Token.Period)) name = parseDeclaredName(p);
    names.push(name);
  } while (p.eat(Token.Comma));
  return names;
}

export function parsePrecedenceGroup(p: Cursor, head: Head): PrecedenceGroupDeclaration {
  p.next();
  const namePos = declaredNamePos(p);
  const name = parseDeclaredName(p);
  let associativity: PrecedenceGroupDeclaration["associativity"] = "none";
  let assignment = false;
  let higherThan: string[] = [];
  let lowerThan: string[] = [];
  if (p.at(Token.OpenBrace)) {
    const group = p.open();
    while (p.atLabel()) {
      const { value: key, pos } = p;
      p.next();
      p.next();
      const values = parseGroupNames(p);
      const [first] = values;
      if (key === "higherThan") higherThan = values;
      else if (key === "lowerThan") lowerThan = values;
      else if (key === "assignment") assignment = first === "true";
      else if (key === "associativity") associativity = first === "left" || first === "right" ? first : "none";
      else p.error(`'${key}' is not an attribute of a precedence group`, pos);
    }
    p.close(Token.CloseBrace, group);
  } else {
    p.expected("'{'");
  }
  return {
    kind: "precedenceGroup",
    pos: head.pos,
    end: p.previousEnd,
    attributes: head.attributes,
    modifiers: head.modifiers,
    access: head.access,
    setterAccess: head.setterAccess,
    usr: undefined,
    name,
    namePos,
    associativity,
    assignment,
    higherThan,
    lowerThan,
  };
}
