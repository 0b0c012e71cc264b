/**
 * The types that follow from what is written, with no choice among overloads and no inferred generic argument.
 * Inference may be wrong where it has to choose, so an error is reported only on the strength of these.
 */
import {
  type Callable,
  type Declared,
  type Variable,
  isTypeEntity,
  isValueEntity,
} from "../../indexer/semantics/model/entities.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import { containsType, typeKey } from "../../indexer/semantics/model/type-structure.js";
import { type Type, Has, isStandard, tupleType, withoutOptionals } from "../../indexer/semantics/model/types.js";
import type { Node } from "../../indexer/syntax/children.js";
import type { CallExpression, Expression, MemberExpression, NameExpression } from "../../indexer/syntax/tree.js";
import { parametersOfArguments } from "../analysis/callees.js";
import type { CheckedFile } from "../analysis/checked-file.js";
import {
  allGenericParams,
  callableType,
  contextSubstitution,
  isAccessible,
  isImplicitlyUnwrapped,
  ownGenericParams,
  resolveType,
  signatureOf,
  valueType,
  variableType,
} from "../analysis/front-end.js";
import { type ActiveCode, contains } from "./active-code.js";
import { allNamed, instanceOf, mayTakeArguments, membersNamed, nearbyNamed } from "./candidates.js";
import type { Unseen } from "./unseen.js";

const LITERALS = new Set<Node["kind"]>(["string", "interpolation", "boolean", "integer", "float"]);
const PREDICATES = /^(!|[=!]==?|[<>]=?|&&|\|\|)$/;
/** How many expressions are followed back from a use. */
const MAX_DEPTH = 200;

export class EvidentTypes {
  private readonly known = new Map<Expression, boolean>();
  /** The bindings and the closures, by position. */
  private declaring: Map<number, Node> | undefined;
  private depth = 0;

  constructor(
    private readonly checked: CheckedFile,
    private readonly code: ActiveCode,
    private readonly unseen: Unseen,
  ) {}

  /** A callee is checked with its call. */
  scopeOf(node: Node): Scope | undefined {
    const parent = this.code.parentOf(node);
    return this.checked.scopeOf(node) ?? (parent?.kind === "call" ? this.checked.scopeOf(parent) : undefined);
  }

  typeOf(node: Expression): Type | undefined {
    const type = this.isEvident(node) ? this.checked.typeOf(node) : undefined;
    return type?.kind === "unknown" ? undefined : type;
  }

  /** The type that the place of an expression asks for. */
  expectedOf(node: Expression): Type | undefined {
    const parent = this.code.parentOf(node);
    switch (parent?.kind) {
      case "variable": {
        const binding = parent.bindings.find(({ initializer }) => initializer === node);
        const scope = this.scopeOf(node);
        return binding?.type && scope && resolveType(binding.type, scope);
      }
      case "assign":
        return parent.right === node ? this.typeOf(parent.left) : undefined;
      case "return": {
        const owner = this.scopeOf(node)?.owner;
        const member = owner?.kind === "accessor" ? owner.storage : owner;
        if (member?.kind === "variable") return variableType(member);
        return member?.kind === "callable" && member.form === "func" ? callableType(member).result : undefined;
      }
      case "call":
        return parent.trailingCount === 0 ? this.agreedParameter(parent, node, (type) => type) : undefined;
      default:
        return undefined;
    }
  }

  isEvident(node: Expression): boolean {
    let answer = this.known.get(node);
    if (answer !== undefined || this.depth > MAX_DEPTH) return answer ?? false;
    this.known.set(node, false);
    this.depth++;
    answer = this.decide(node);
    this.depth--;
    this.known.set(node, answer);
    return answer;
  }

  private decide(node: Expression): boolean {
    switch (node.kind) {
      case "super":
      case "typeExpression":
      case "cast":
        return true;
      case "tuple":
        return node.elements.every(({ value }) => this.isEvident(value));
      case "sequence": {
        const root = this.checked.tree.folded.get(node);
        return root !== undefined && this.isEvident(root);
      }
      case "name":
      case "member":
        return this.isEvidentReference(node);
      case "call":
      case "subscript":
        return this.isEvidentCall(node);
      case "binary":
      case "prefix":
      case "postfix": {
        // A folded node has no type of its own, but its operator has.
        const type = this.checked.tree.references.get(node.operator)?.type;
        return PREDICATES.test(node.operator.name) && type?.kind === "function" && isStandard(type.result, "Bool");
      }
      default:
        return "operand" in node ? this.isEvident(node.operand) : isPlainLiteral(node);
    }
  }

  private isEvidentReference(node: NameExpression | MemberExpression): boolean {
    const { references, dynamicLookups } = this.checked.tree;
    const reference = references.get(node);
    const scope = this.scopeOf(node);
    if (!reference || !scope || dynamicLookups.has(node)) return false;
    const { entity, base } = reference;
    if (node.kind === "member" && !(node.base && this.isEvident(node.base))) return false;
    if (!entity || entity.kind === "module") return true;
    if (entity.origin === "outline") return false;
    if (isTypeEntity(entity)) return this.isOnlyType(node, entity, scope);
    if (!isValueEntity(entity) || (entity.kind === "callable" && !entity.isPlainCase)) return false;
    if (entity.kind === "variable" && !this.isEvidentVariable(entity)) return false;
    if (!base) return !this.mayBeHidden(entity, scope);
    const rivals = membersNamed(instanceOf(base), node.name, scope).filter(
      (each) => isValueEntity(each) && each.isStatic === entity.isStatic && each.kind === entity.kind,
    );
    return (
      this.agreed(rivals, base, scope, (each) => (isValueEntity(each) ? valueType(each) : undefined)) !== undefined
    );
  }

  private isOnlyType(node: NameExpression | MemberExpression, entity: Declared, scope: Scope): boolean {
    const isInferred =
      (entity.kind === "nominal" || entity.kind === "alias") &&
      ownGenericParams(entity).length > 0 &&
      !node.genericArgs;
    if (node.name === "Self") return true;
    if (isInferred || node.kind === "member") return !isInferred;
    const rivals = entity.parent.kind === "module" ? allNamed(node.name, scope) : [];
    return (
      rivals.every((each) => each === entity || (each.module.catalog && !entity.module.catalog)) &&
      !this.mayBeHidden(entity, scope)
    );
  }

  /** A member that we cannot see would hide a global. */
  private mayBeHidden(entity: Declared, scope: Scope): boolean {
    return entity.parent.kind === "module" && this.unseen.mayHideGlobal(entity, scope);
  }

  private isEvidentVariable(variable: Variable): boolean {
    if (variable.annotation || variable.parameter?.type || variable.name === "self") return true;
    if (variable.standsFor) return !variable.implicit && this.isEvidentVariable(variable.standsFor);
    const { parent, file, binding } = variable;
    if (file === this.checked.file) {
      if (parent.kind === "closure" && variable.isParameter) return this.hasEvidentParameters(parent.pos);
      const source = this.sourceOf(variable.pos);
      return source !== undefined && this.isEvident(source);
    }
    // Another file's bodies are not at hand, so only its syntax can tell.
    const [value, type] = [binding?.initializer, variableType(variable)];
    if (value?.kind !== "call") return value !== undefined && isPlainLiteral(value);
    return (
      value.callee.kind === "name" &&
      type.kind === "nominal" &&
      !type.args.length &&
      type.decl.name === value.callee.name
    );
  }

  private nodeAt(pos: number): Node | undefined {
    this.declaring ??= new Map(
      this.code.nodes.filter(({ kind }) => kind === "binding" || kind === "closure").map((node) => [node.pos, node]),
    );
    return this.declaring.get(pos);
  }

  /** The value that the pattern around a binding is matched against. */
  private sourceOf(pos: number): Expression | undefined {
    const binding = this.nodeAt(pos);
    for (const node of binding?.kind === "binding" ? this.code.ancestorsOf(binding) : []) {
      if (node.kind === "variable") return node.bindings.find((each) => contains(each, pos))?.initializer;
      if (node.kind === "for") return node.sequence;
      if (node.kind === "switch") return node.subject;
      if (node.kind === "closure" || node.kind === "do") return undefined;
      if ("conditions" in node)
        return node.conditions.flatMap((each) => ("pattern" in each && contains(each.pattern, pos) ? each : [])).at(0)
          ?.value;
    }
    return undefined;
  }

  private hasEvidentParameters(pos: number): boolean {
    const closure = this.nodeAt(pos);
    const call = closure && this.code.parentOf(closure);
    const parametersOf = (type: Type): Type | undefined => {
      const plain = withoutOptionals(type);
      return plain.kind === "function" ? tupleType(plain.params.map((param) => param.type)) : undefined;
    };
    return closure?.kind === "closure" && call?.kind === "call" && !!this.agreedParameter(call, closure, parametersOf);
  }

  private isEvidentCall(call: CallExpression): boolean {
    const overloads = this.overloadsOf(call);
    if (!overloads) return false;
    const { candidates, base, scope } = overloads;
    // Whichever initializer is chosen, it makes this type, though it may make it optional.
    const result = (each: Callable): Type => callableType(each).result;
    return (
      this.agreed(candidates, base, scope, (each) => (each.kind === "callable" ? result(each) : undefined)) !==
      undefined
    );
  }

  /** What `part` gives for the type of an argument's parameter, if that is the same in every overload. */
  private agreedParameter(
    call: CallExpression,
    argument: Expression,
    part: (type: Type) => Type | undefined,
  ): Type | undefined {
    const overloads = this.overloadsOf(call);
    const index = call.args.findIndex(({ value }) => value === argument);
    if (!overloads || index < 0) return undefined;
    return this.agreed(overloads.candidates, overloads.base, overloads.scope, (each) => {
      const position =
        each.kind === "callable" ? parametersOfArguments(each, call.args, call.trailingCount)?.[index] : undefined;
      return position === undefined ? undefined : part(callableType(each as Callable).params[position].type);
    });
  }

  /** Those whose labels fit. Undefined if there may be others. */
  private overloadsOf(
    call: CallExpression,
  ): { candidates: Declared[]; base: Type | undefined; scope: Scope } | undefined {
    const { callee } = call;
    const scope = this.scopeOf(call);
    if (!scope) return undefined;
    const fitting = (all: readonly Declared[]): Declared[] =>
      all.filter((each) => each.region === undefined && isAccessible(each, scope.file) && mayTakeArguments(each, call));
    const of = (base: Type | undefined, name: string): ReturnType<EvidentTypes["overloadsOf"]> => {
      if (!base || isImplicitlyUnwrapped(base)) return undefined;
      return { candidates: fitting(membersNamed(instanceOf(base), name, scope)), base, scope };
    };
    if (call.kind === "subscript") return of(this.typeOf(callee), "subscript");
    if (callee.kind !== "name" && callee.kind !== "member") return undefined;
    const reference = this.checked.tree.references.get(callee);
    const { entity } = reference ?? {};
    if (entity && isTypeEntity(entity)) return of(this.typeOf(callee), "init");
    if (callee.kind === "member") return of(callee.base && this.typeOf(callee.base), callee.name);
    const nearby = nearbyNamed(callee.name, scope);
    if (nearby.length === 0 && this.unseen.mayDeclare(callee.name)) return undefined;
    return {
      candidates: fitting(nearby.length > 0 ? nearby : allNamed(callee.name, scope)),
      base: reference?.base,
      scope,
    };
  }

  /** The one type that `part` gives for all the candidates, as members of `base`. */
  private agreed(
    candidates: readonly Declared[],
    base: Type | undefined,
    scope: Scope,
    part: (candidate: Declared) => Type | undefined,
  ): Type | undefined {
    const env = signatureOf(scope.owner);
    const types = new Map<string, Type>();
    for (const candidate of candidates) {
      const declared = candidate.origin === "outline" ? undefined : part(candidate);
      const own = candidate.kind === "callable" ? ownGenericParams(candidate).map(({ type }): Type => type) : [];
      if (!declared || (own.length > 0 && containsType(declared, (each) => own.includes(each)))) return undefined;
      const { context } = candidate;
      const isGeneric = context && declared.has & Has.Parameter && allGenericParams(context).length > 0;
      if (isGeneric && !base) return undefined;
      const type = isGeneric && base ? contextSubstitution(instanceOf(base), context, env).apply(declared) : declared;
      types.set(typeKey(type), type);
    }
    return types.size === 1 ? [...types.values()][0] : undefined;
  }
}

/** One whose default type needs no joining of element types. */
function isPlainLiteral(node: Expression): boolean {
  if (node.kind !== "array") return LITERALS.has(node.kind);
  const [first] = node.elements;
  return node.elements.length > 0 && node.elements.every(({ kind }) => kind === first.kind && LITERALS.has(kind));
}
