import type { BindingPattern, Pattern, Statement, TypeNode, VariableDeclaration } from "../../syntax/tree.js";
import { AssociatedType, Callable, type Declared, Nominal, TypeAlias, Variable } from "./entities.js";
import type { Scope } from "./scope.js";
import { NONE } from "./types.js";

/** The named entities that one declaration introduces. */
export function declare(syntax: Statement, scope: Scope): readonly Declared[] {
  switch (syntax.kind) {
    case "struct":
    case "class":
    case "enum":
    case "protocol":
    case "actor":
      return [new Nominal(syntax, scope)];
    case "typealias":
      return [new TypeAlias(syntax, scope)];
    case "associatedtype":
      return [new AssociatedType(syntax, scope)];
    case "func":
    case "init":
    case "deinit":
    case "subscript":
    case "macro":
      return [
        new Callable(syntax.kind, syntax.name, syntax.namePos, syntax, scope, syntax.parameters, syntax, undefined),
      ];
    case "enumCase":
      return syntax.elements.map(
        (element) =>
          new Callable(
            "case",
            element.name,
            element.pos,
            syntax,
            scope,
            element.parameters ?? NONE,
            undefined,
            element,
          ),
      );
    case "variable":
      return declareVariables(syntax, scope);
    default:
      return NONE;
  }
}

export function declareVariables(syntax: VariableDeclaration, scope: Scope): Variable[] {
  const variables: Variable[] = [];
  syntax.bindings.forEach((binding, index) => {
    for (const { name, pos } of boundNames(binding.pattern)) {
      const variable = new Variable(name, pos, syntax, scope, syntax.isLet);
      variable.binding = binding;
      variable.annotation = annotationOf(syntax, index);
      variables.push(variable);
    }
  });
  return variables;
}

/** In `var a, b: Int` the type of `b` is that of `a` too. */
export function annotationOf(syntax: VariableDeclaration, index: number): TypeNode | undefined {
  for (let i = index; i < syntax.bindings.length; i++) {
    const { type, initializer } = syntax.bindings[i];
    if (type || initializer) return type;
  }
  return undefined;
}

/** The names of an irrefutable pattern. */
export function boundNames(pattern: Pattern): readonly BindingPattern[] {
  switch (pattern.kind) {
    case "binding":
      return [pattern];
    case "tuple":
      return pattern.elements.flatMap((element) => boundNames(element.value));
    case "paren":
      return boundNames(pattern.operand);
    case "typedPattern":
      return boundNames(pattern.pattern);
    default:
      return NONE;
  }
}
