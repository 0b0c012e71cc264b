import { AttributePlace, parseAttributes } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { Context, parseElement } from "./expressions.js";
import { NONE, append } from "./nodes.js";
import { Token } from "./token.js";
import type { Attribute, Parameter, TypeNode } from "./tree.js";
import { atElementNames, missingType, parseType, parseTypeAnnotation } from "./types.js";

export const enum ParameterStyle {
  /** A lone name is the label too. */
  Function,
  /** A lone name is no label, as in a subscript or an operator function. */
  Unlabeled,
  /** The type may be left out. */
  Closure,
  /** The names may be left out. */
  EnumCase,
}

export function parseParameters(p: Cursor, style: ParameterStyle): Parameter[] {
  if (!p.at(Token.OpenParen)) {
    p.expected("'('");
    return NONE;
  }
  let parameters: Parameter[] = NONE;
  const group = p.open();
  if (!p.atCloserOrEnd() && !p.at(Token.OpenBrace) && !p.at(Token.Arrow)) {
    do {
      const parameter = parseParameter(p, style, group < 0 ? Context.BeforeBlock : Context.Plain);
      if (parameter !== undefined) parameters = append(parameters, parameter);
    } while (p.continuesList(Token.CloseParen, group));
  }
  p.close(Token.CloseParen, group);
  return parameters;
}

function parseParameter(p: Cursor, style: ParameterStyle, context: Context): Parameter | undefined {
  const { pos } = p;
  const isCase = style === ParameterStyle.EnumCase;
  const attributes: Attribute[] = isCase ? NONE : parseAttributes(p, AttributePlace.Declaration);
  if (p.word === "_const" && !atElementNames(p)) p.next();
  const labelPos = p.pos;
  let namePos = labelPos;
  let label: string | undefined;
  let name = "_";
  let type: TypeNode | undefined;
  if (isCase && !atElementNames(p)) {
    type = parseType(p);
  } else if (p.atWord()) {
    name = p.value;
    p.next();
    const hasTwoNames = (p.atWord() && !p.at(Token.In)) || p.atLabel();
    const isLabel = style !== ParameterStyle.Closure && (hasTwoNames || style !== ParameterStyle.Unlabeled);
    if (isLabel && name !== "_") label = name;
    if (hasTwoNames) {
      name = p.value;
      namePos = p.pos;
      p.next();
    }
    type = parseTypeAnnotation(p) ?? (style === ParameterStyle.Closure ? undefined : missingType(p));
  } else {
    p.expected("a parameter name");
    return undefined;
  }
  const variadic = p.eatOperator("...");
  const defaultValue = p.eat(Token.Equal) ? parseElement(p, context) : undefined;
  const end = p.previousEnd;
  const defaultText = defaultValue === undefined ? undefined : p.text.slice(defaultValue.pos, end);
  return { pos, end, attributes, label, labelPos, name, namePos, type, variadic, defaultValue, defaultText };
}

/** A name and nothing else, as in `{ x in` and `set(value)`. */
export function parseBareParameter(p: Cursor): Parameter {
  const { pos, end, value: name } = p;
  p.next();
  return {
    pos,
    end,
    attributes: NONE,
    label: undefined,
    labelPos: pos,
    name,
    namePos: pos,
    type: undefined,
    variadic: false,
    defaultValue: undefined,
    defaultText: undefined,
  };
}
