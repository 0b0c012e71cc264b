/** Inference keeps no aliases. Where a value comes straight from a declaration, its spelling is taken from there. */
import { type Variable, isTypeEntity } from "../../indexer/semantics/model/entities.js";
import { type Scope, innerScope } from "../../indexer/semantics/model/scope.js";
import { sameType } from "../../indexer/semantics/model/type-structure.js";
import { type Type, metatype } from "../../indexer/semantics/model/types.js";
import type { Expression, TypeNode } from "../../indexer/syntax/tree.js";
import {
  type TypedTree,
  allGenericParams,
  declaredType,
  nominalOf,
  resolveType,
  signatureOf,
  underlyingType,
  variableType,
} from "../analysis/front-end.js";
import type { BaseType } from "./base-types.js";
import { type Spelling, TypeSpeller, nameOf } from "./spelling.js";
import { SyntaxSpeller } from "./written-types.js";

interface Spelled {
  type: Type;
  spelling: Spelling;
}

const MAX_STEPS = 16;

function written(node: TypeNode, scope: Scope): Spelled {
  const bare = node.kind === "attributedType" && !node.attributes.length ? node.base : node;
  return { type: resolveType(bare, scope), spelling: new SyntaxSpeller(scope, "resolved").type(bare) };
}

function typeNode(node: Expression): TypeNode | undefined {
  if (node.kind !== "name" && node.kind !== "member") return undefined;
  const base = node.kind === "member" ? node.base && typeNode(node.base) : undefined;
  if (node.kind === "member" && !base) return undefined;
  const { name, pos, end, genericArgs } = node;
  return { kind: "namedType", name, namePos: pos, pos, end, base, args: genericArgs };
}

/** For `let lock = Lock()`, the type as it is named there. It needs no checked body. */
export function constructedSpelling(variable: Variable, base: BaseType | undefined): Spelling | undefined {
  const initializer = variable.binding?.initializer;
  const node = initializer?.kind === "call" ? typeNode(initializer.callee) : undefined;
  if (!node || !sameType(resolveType(node, variable.scope), variableType(variable))) return undefined;
  return new SyntaxSpeller(variable.scope, "resolved", base).type(node);
}

export class SugarFinder {
  constructor(private readonly tree: TypedTree) {}

  /** Undefined unless the declarations behind the expression spell exactly this type. */
  ofExpression(node: Expression, type: Type): Spelling | undefined {
    const found = this.expression(node, MAX_STEPS);
    return found && sameType(found.type, type) ? found.spelling : undefined;
  }

  ofVariable(variable: Variable): Spelling | undefined {
    const found = this.variable(variable, MAX_STEPS);
    return found && sameType(found.type, variableType(variable)) ? found.spelling : undefined;
  }

  private variable(variable: Variable, steps: number): Spelled | undefined {
    const { parameter, binding, annotation, scope } = variable;
    if (parameter) return parameter.type && !parameter.variadic ? written(parameter.type, scope) : undefined;
    if (binding?.pattern.kind !== "binding") return undefined;
    return annotation ? written(annotation, scope) : binding.initializer && this.expression(binding.initializer, steps);
  }

  private expression(node: Expression, steps: number): Spelled | undefined {
    if (steps-- === 0) return undefined;
    const entity = this.tree.references.get(node)?.entity;
    switch (node.kind) {
      case "sequence": {
        const folded = this.tree.folded.get(node);
        return folded && this.expression(folded, steps);
      }

      case "try":
      case "forceTry":
      case "await":
      case "paren":
        return this.expression(node.operand, steps);
      case "forceUnwrap":
      case "bindOptional":
        return element(this.expression(node.operand, steps), "optionalType");
      case "ternary":
        return this.expression(node.then, steps);
      case "binary":
        return this.result(node.operator);
      case "call": {
        const callee = this.tree.references.get(node.callee)?.entity;
        if (!callee || !isTypeEntity(callee)) return this.result(node.callee);
        const named = this.expression(node.callee, steps);
        return named?.type.kind === "metatype" && named.spelling.kind === "metatype"
          ? { type: named.type.instance, spelling: named.spelling.base }
          : undefined;
      }
      case "subscript":
        return element(this.expression(node.callee, steps), "arrayType") ?? this.result(node);
      default: {
        if (entity?.kind === "variable") return this.variable(entity, steps);
        if (entity?.kind !== "alias" || allGenericParams(entity).length) return undefined;
        const outer =
          entity.context && new TypeSpeller(signatureOf(entity)).constraint(declaredType(nominalOf(entity.context)));
        return { type: metatype(underlyingType(entity)), spelling: { kind: "metatype", base: nameOf(entity, outer) } };
      }
    }
  }

  private result(callee: Expression): Spelled | undefined {
    const entity = this.tree.references.get(callee)?.entity;
    const result = entity?.kind === "callable" && entity.syntax?.result;
    return result ? written(result, innerScope(entity)) : undefined;
  }
}

function element(outer: Spelled | undefined, kind: "optionalType" | "arrayType"): Spelled | undefined {
  return outer?.spelling.kind === kind && outer.type.kind === "nominal"
    ? { type: outer.type.args[0], spelling: outer.spelling.base }
    : undefined;
}
