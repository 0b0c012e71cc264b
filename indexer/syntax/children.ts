import type {
  Accessor,
  Argument,
  Attribute,
  Block,
  Body,
  CaseClause,
  Condition,
  Effects,
  Expression,
  GenericParameter,
  Parameter,
  RequirementNode,
  Statement,
  SwitchIfConfig,
  TypeNode,
} from "./tree.js";

/** Whatever has a `kind` and a span, but for accessors, whose parts count as their declaration's. */
export type Node = Statement | Expression | TypeNode | Block | CaseClause | SwitchIfConfig;

type Visit = (child: Node) => void;

/**
 * Visits the nodes directly inside `node`, in source order. Operators are visited as names. Every clause of an `#if`
 * is visited, condition first. Skipped bodies and a catalog's lazy members are not.
 */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case "namedType":
      visitOptional(node.base, visit);
      return visitAll(node.args, visit);
    case "arrayType":
    case "optionalType":
    case "unwrappedType":
    case "metatype":
    case "protocolMetatype":
    case "someType":
    case "anyType":
    case "repeatType":
    case "eachType":
    case "suppressedType":
    case "parenType":
      return visit(node.base);
    case "dictionaryType":
      visit(node.key);
      return visit(node.value);
    case "tupleType":
      for (const element of node.elements) visit(element.type);
      return;
    case "functionType":
      for (const parameter of node.parameters) visit(parameter.type);
      return visitResult(node.effects, node.result, visit);
    case "compositionType":
      return visitAll(node.types, visit);
    case "attributedType":
      visitAttributes(node.attributes, visit);
      return visit(node.base);

    case "name":
      return visitAll(node.genericArgs, visit);
    case "member":
      visitOptional(node.base, visit);
      return visitAll(node.genericArgs, visit);
    case "call":
    case "subscript":
      if (!("callee" in node)) return visitDeclaration(node, visit);
      visit(node.callee);
      return visitArguments(node.args, visit);
    case "interpolation":
      for (const interpolation of node.interpolations) visitArguments(interpolation.args, visit);
      return;
    case "array":
      return visitAll(node.elements, visit);
    case "dictionary":
      for (const entry of node.entries) {
        visit(entry.key);
        visit(entry.value);
      }
      return;
    case "tuple":
      return visitArguments(node.elements, visit);
    case "closure":
      visitAttributes(node.attributes, visit);
      for (const capture of node.captures) {
        visit(capture.binding);
        visitOptional(capture.initializer, visit);
      }
      visitParameters(node.parameters, visit);
      visitResult(node.effects, node.result, visit);
      return visitAll(node.statements, visit);
    case "sequence":
      visit(node.first);
      for (const step of node.rest) {
        visit(step.kind === "operator" ? step.operator : step.kind === "ternary" ? step.then : step.type);
        if (step.kind !== "cast") visit(step.operand);
      }
      return;
    case "prefix":
      visit(node.operator);
      return visit(node.operand);
    case "postfix":
      visit(node.operand);
      return visit(node.operator);
    case "paren":
    case "try":
    case "optionalTry":
    case "forceTry":
    case "await":
    case "inout":
    case "forceUnwrap":
    case "bindOptional":
    case "optionalChain":
    case "consume":
    case "copy":
    case "repeat":
    case "each":
      return visit(node.operand);
    case "keyPath":
      return visit(node.path);
    case "typeExpression":
      return visit(node.type);
    case "macroExpansion":
      visitAll(node.genericArgs, visit);
      return visitArguments(node.args, visit);
    case "postfixIfConfig":
    case "ifConfig":
      if (node.kind === "postfixIfConfig") visit(node.base);
      for (const clause of node.clauses) {
        visitOptional(clause.condition, visit);
        visitAll(clause.items, visit);
      }
      return;
    case "if":
      visitConditions(node.conditions, visit);
      visit(node.then);
      return visitOptional(node.else, visit);
    case "switch":
      visit(node.subject);
      return visitAll(node.cases, visit);
    case "case":
      for (const item of node.items) {
        visit(item.pattern);
        visitOptional(item.where, visit);
      }
      return visitAll(node.statements, visit);
    case "typedPattern":
    case "isPattern":
      visit(node.pattern);
      return visit(node.type);
    case "binary":
    case "assign":
      visit(node.left);
      visit(node.operator);
      return visit(node.right);
    case "ternary":
      visit(node.condition);
      visit(node.then);
      return visit(node.else);
    case "cast":
      visit(node.operand);
      return visit(node.type);

    case "block":
      return visitAll(node.statements, visit);
    case "expression":
    case "return":
    case "throw":
    case "yield":
    case "discard":
      return visitOptional(node.value, visit);
    case "guard":
      visitConditions(node.conditions, visit);
      return visit(node.else);
    case "while":
      visitConditions(node.conditions, visit);
      return visit(node.body);
    case "repeatWhile":
      visit(node.body);
      return visitConditions(node.conditions, visit);
    case "for":
      visit(node.pattern);
      visitOptional(node.type, visit);
      visit(node.sequence);
      visitOptional(node.where, visit);
      return visit(node.body);
    case "do":
      visitOptional(node.thrownType, visit);
      visit(node.body);
      return visitAll(node.catches, visit);
    case "defer":
      return visit(node.body);
    default:
      if ("modifiers" in node) visitDeclaration(node, visit);
  }
}

function visitDeclaration(node: Extract<Statement, { modifiers: number }>, visit: Visit): void {
  visitAttributes(node.attributes, visit);
  switch (node.kind) {
    case "struct":
    case "class":
    case "enum":
    case "protocol":
    case "actor":
    case "extension":
      if (node.kind === "extension") visit(node.extended);
      else visitGenericParameters(node.genericParameters, visit);
      visitAll(node.inherited, visit);
      visitRequirements(node.where, visit);
      return visitAll(node.members, visit);
    case "typealias":
    case "associatedtype":
      visitGenericParameters(node.genericParameters, visit);
      visitAll(node.inherited, visit);
      visitOptional(node.type, visit);
      return visitRequirements(node.where, visit);
    case "func":
    case "init":
    case "deinit":
    case "subscript":
    case "macro":
      visitGenericParameters(node.genericParameters, visit);
      visitParameters(node.parameters, visit);
      visitResult(node.effects, node.result, visit);
      visitOptional(node.definition, visit);
      visitRequirements(node.where, visit);
      visitBody(node.body, visit);
      return visitAccessors(node.accessors, visit);
    case "variable":
      for (const binding of node.bindings) {
        visit(binding.pattern);
        visitOptional(binding.type, visit);
        visitOptional(binding.initializer, visit);
        visitAccessors(binding.accessors, visit);
      }
      return;
    case "enumCase":
      for (const element of node.elements) {
        visitParameters(element.parameters, visit);
        visitOptional(element.rawValue, visit);
      }
      return;
    case "macroDeclaration":
      return visit(node.expansion);
  }
}

function visitOptional(node: Node | undefined, visit: Visit): void {
  if (node !== undefined) visit(node);
}

function visitAll(nodes: readonly Node[] | undefined, visit: Visit): void {
  if (nodes !== undefined) for (const node of nodes) visit(node);
}

function visitArguments(args: Argument[] | undefined, visit: Visit): void {
  if (args !== undefined) for (const argument of args) visit(argument.value);
}

function visitAttributes(attributes: Attribute[], visit: Visit): void {
  for (const attribute of attributes) {
    visitOptional(attribute.type, visit);
    visitArguments(attribute.args, visit);
  }
}

function visitParameters(parameters: Parameter[] | undefined, visit: Visit): void {
  if (parameters === undefined) return;
  for (const parameter of parameters) {
    visitAttributes(parameter.attributes, visit);
    visitOptional(parameter.type, visit);
    visitOptional(parameter.defaultValue, visit);
  }
}

function visitResult(effects: Effects, result: TypeNode | undefined, visit: Visit): void {
  visitOptional(effects.thrownType, visit);
  visitOptional(result, visit);
}

function visitGenericParameters(parameters: GenericParameter[], visit: Visit): void {
  for (const parameter of parameters) visitOptional(parameter.constraint ?? parameter.valueType, visit);
}

function visitRequirements(requirements: RequirementNode[], visit: Visit): void {
  for (const requirement of requirements) {
    visit(requirement.left);
    visit(requirement.right);
  }
}

function visitConditions(conditions: Condition[], visit: Visit): void {
  for (const condition of conditions) {
    if (condition.kind === "availability") continue;
    if (condition.kind !== "boolean") {
      visit(condition.pattern);
      visitOptional(condition.type, visit);
    }
    visitOptional(condition.value, visit);
  }
}

function visitBody(body: Body | undefined, visit: Visit): void {
  visitAll(body?.statements, visit);
}

function visitAccessors(accessors: Accessor[], visit: Visit): void {
  for (const accessor of accessors) {
    visitAttributes(accessor.attributes, visit);
    visitOptional(accessor.effects.thrownType, visit);
    visitBody(accessor.body, visit);
  }
}
