/** Matches a pattern against a value of known type, and declares the variables that it binds. */
import { type Node, forEachChild } from "../../../syntax/children.js";
import type { Argument, BindingPattern, MemberExpression, NameExpression, Pattern } from "../../../syntax/tree.js";
import { valueType } from "../../declarations/declared-types.js";
import { type Callable, EMPTY_HEAD, Variable } from "../../model/entities.js";
import { signatureOf } from "../../generics/signature-builder.js";
import { contextSubstitution } from "../../generics/substitution.js";
import { lookupMember } from "../../lookup/member-lookup.js";
import { visibleInRegion } from "../../model/scope.js";
import { resolveType } from "../../declarations/type-resolution.js";
import {
  type Param,
  type Type,
  Has,
  UNKNOWN,
  metatype,
  optionalPayload,
  tupleType,
  withoutOptionals,
} from "../../model/types.js";
import type { Frame } from "../constraints.js";
import { folded } from "./expressions.js";
import { type Solver, solveExpression } from "../solving.js";
import { decayed } from "../system.js";
import { namesType, typeNamedBy } from "./type-expressions.js";

const MATCH_OPERATOR: NameExpression = {
  kind: "name",
  pos: -1,
  end: -1,
  name: "~=",
  labels: undefined,
  genericArgs: undefined,
};

export class PatternMatcher {
  readonly variables: Variable[] = [];

  constructor(
    private readonly solver: Solver,
    private readonly frame: Frame,
  ) {}

  bind(pattern: BindingPattern, type: Type): Variable {
    const variable = new Variable(pattern.name, pattern.pos, EMPTY_HEAD, this.frame.scope, pattern.isLet);
    variable.type = decayed(type);
    this.variables.push(variable);
    this.solver.tree.declared.set(pattern, [variable]);
    return variable;
  }

  match(pattern: Pattern, type: Type): void {
    const { scope } = this.frame;
    if (this.solver.tree.probe?.takesPattern(pattern))
      return void solveExpression(this.solver, this.frame, pattern, (generator) => generator.convert(pattern, type));
    switch (pattern.kind) {
      case "binding":
        this.bind(pattern, type);
        return;
      case "wildcard":
        return;
      case "paren":
      case "optionalChain":
        return this.match(pattern.operand, type);
      case "bindOptional":
        return this.match(pattern.operand, optionalPayload(type) ?? UNKNOWN);
      case "typedPattern":
      case "isPattern":
        return this.match(
          pattern.pattern,
          signatureOf(scope.owner).reduce(resolveType(pattern.type, scope, undefined, this.solver.tree.typeNames)),
        );
      case "tuple": {
        const tuple = withoutOptionals(type);
        if (!pattern.elements.length) return;
        return this.matchElements(pattern.elements, tuple.kind === "tuple" ? tuple.elements : []);
      }
      case "sequence": {
        const root = folded(this.solver.tree, pattern, scope.file);
        return root.kind === "cast" && root.operator === "as" ? this.match(root, type) : this.matchValue(pattern, type);
      }
      case "cast":
        return this.match(
          pattern.operand,
          signatureOf(scope.owner).reduce(resolveType(pattern.type, scope, undefined, this.solver.tree.typeNames)),
        );
      case "nil": {
        const none = optionalPayload(type) && lookupMember(type, "none", signatureOf(scope.owner)).at(0);
        if (!none) return this.matchValue(pattern, type);
        this.solver.tree.references.set(pattern, { entity: none, base: metatype(type), type });
        return;
      }
      case "member":
        return this.matchCase(pattern, undefined, type) ? undefined : this.matchValue(pattern, type);
      case "call":
        if (pattern.callee.kind === "member" && this.matchCase(pattern.callee, pattern.args, type)) return;
        return pattern.args.some(({ value }) => bindsNames(value))
          ? this.matchElements(pattern.args, [])
          : this.matchValue(pattern, type);
      default:
        return this.matchValue(pattern, type);
    }
  }

  private matchElements(elements: readonly Argument[], types: readonly Type[]): void {
    elements.forEach(({ value }, i) => this.match(value, types[i] ?? UNKNOWN));
  }

  private matchValue(pattern: Pattern, type: Type): void {
    solveExpression(this.solver, this.frame, pattern, (generator) =>
      type.kind === "unknown"
        ? generator.convert(pattern, type)
        : generator.operator(pattern, MATCH_OPERATOR, 0, [pattern, generator.assume(type)]),
    );
  }

  private matchCase(member: MemberExpression, args: readonly Argument[] | undefined, subject: Type): boolean {
    const { scope } = this.frame;
    const env = signatureOf(scope.owner);
    const { base } = member;
    const written =
      base &&
      solveExpression(this.solver, this.frame, base, (generator) =>
        namesType(generator, base) ? typeNamedBy(generator, base) : UNKNOWN,
      );
    const holders: Type[] = [];
    for (let type: Type | undefined = subject; type; type = optionalPayload(type)) holders.push(type);
    if (written) {
      const same = holders.find(
        (each) => each.kind === "nominal" && written.kind === "nominal" && each.decl === written.decl,
      );
      holders.splice(0, holders.length, same && written.has & Has.Unknown ? same : written);
    }
    for (const holder of holders) {
      const cases = visibleInRegion(lookupMember(holder, member.name, env), scope.region).filter(
        (each): each is Callable => each.kind === "callable" && each.form === "case",
      );
      const found = cases.find((each) => !args || each.parameters.length === args.length) ?? cases.at(0);
      if (!found?.context) continue;
      const type = contextSubstitution(holder, found.context, env).apply(valueType(found));
      this.solver.tree.references.set(member, { entity: found, base: metatype(holder), type });
      this.solver.tree.casePatterns.add(member);
      if (args) this.matchPayload(args, type.kind === "function" ? type.params : []);
      return true;
    }
    return false;
  }

  private matchPayload(args: readonly Argument[], params: readonly Param[]): void {
    const types = params.map((param) => param.type);
    if (args.length === 1 && params.length > 1)
      return this.match(
        args[0].value,
        tupleType(
          types,
          params.map((param) => param.label),
        ),
      );
    const [only] = types;
    this.matchElements(args, args.length > 1 && types.length === 1 && only.kind === "tuple" ? only.elements : types);
  }
}

function bindsNames(node: Node): boolean {
  let found = node.kind === "binding" || node.kind === "wildcard";
  if (node.kind !== "closure") {
    forEachChild(node, (child) => {
      found ||= bindsNames(child);
    });
  }
  return found;
}
