/** Gives each expression a type, and the system the constraints on those types. */
import {
  type Argument,
  type BinaryExpression,
  type BindingPattern,
  type CallExpression,
  type Expression,
  type MacroExpression,
  type MemberExpression,
  type NameExpression,
  type SequenceExpression,
  type SequenceStep,
  type TypeNode,
  Modifier,
} from "../../../syntax/tree.js";
import { callableType } from "../../declarations/declared-types.js";
import { superclassOf } from "../../declarations/inheritance.js";
import { type Inference, resolveType, selfTypeIn } from "../../declarations/type-resolution.js";
import { nominalOf } from "../../lookup/extensions.js";
import { lookupMember, mayHaveUnknownMembers } from "../../lookup/member-lookup.js";
import { foldSequence, isAssignmentOperator } from "../../lookup/operators.js";
import { lookupInModule, lookupMacros } from "../../lookup/top-level-lookup.js";
import { type Variable, isOperatorName } from "../../model/entities.js";
import type { FileUnit, Module } from "../../model/modules.js";
import { enclosingTypeContext, visibleInRegion } from "../../model/scope.js";
import {
  type Type,
  NONE,
  UNKNOWN,
  VOID,
  expansionType,
  metatype,
  missingType,
  optionalPayload,
  withoutDynamicSelf,
} from "../../model/types.js";
import {
  type Application,
  type CallArgument,
  type Candidate,
  type Frame,
  type LiteralKind,
  type Use,
  TypeRelation,
} from "../constraints.js";
import { applyValue, leaveUnresolved } from "../relate/application.js";
import { inferenceFor } from "../relate/opening.js";
import { relate, unwrap } from "../relate/relations.js";
import { chooseAmong, someFitsLabels } from "../search/overloads.js";
import { resolveOperator } from "../search/search.js";
import { type System, decayed, isOpen } from "../system.js";
import type { TypedTree } from "../typed-tree.js";
import { generateCast } from "./casts.js";
import { isCertain } from "./certainty.js";
import { generateBase } from "./chains.js";
import { generateClosure } from "./closures.js";
import { generateCollection } from "./collections.js";
import { addContextual, naturalType } from "./contextual.js";
import { intrinsicType } from "./intrinsics.js";
import { generateKeyPath } from "./key-paths.js";
import { MAGIC_LITERALS, isLiteral, literalProtocol } from "./literals.js";
import { chainPrefix } from "./long-expressions.js";
import { hasLabels, resolveMember } from "./members.js";
import { hasInstanceSelf, lookupName, lookupNameExpression } from "./names.js";
import { regexType } from "./regex-literals.js";
import { generateObjectiveCName } from "./selectors.js";
import { namedModule, namesType, typeNamedBy } from "./type-expressions.js";

export function folded(tree: TypedTree, node: SequenceExpression, file: FileUnit): Expression {
  let root = tree.folded.get(node);
  if (!root) tree.folded.set(node, (root = foldSequence(node, file)));
  return root;
}

/** The operand that a postfix expression is built on. */
export function postfixBase(node: Expression): Expression | undefined {
  if (node.kind === "member") return node.base;
  if (node.kind === "call" || node.kind === "subscript") return node.callee;
  return node.kind === "forceUnwrap" || node.kind === "bindOptional" || node.kind === "optionalChain"
    ? node.operand
    : undefined;
}

export class Generator {
  private ok = true;
  /** The types of expressions that stand for something else, such as a key path's root. */
  private given: Map<Expression, Type> | undefined = undefined;
  private ifConfigBase: Type = UNKNOWN;
  implicitBase: Type = UNKNOWN;
  private chained = 0;
  private isInLongChain = false;
  private base: Expression | undefined;
  private optionalCalls: Map<Expression, CallExpression> | undefined;
  private assigned: Expression | undefined;

  constructor(
    readonly system: System,
    readonly frame: Frame,
  ) {}

  get inference(): Inference {
    return inferenceFor(this.system);
  }

  succeeded(): boolean {
    return this.ok && !this.system.failed;
  }

  require(holds: boolean): void {
    this.ok &&= holds;
  }

  /** Makes a synthetic expression stand for a value of this type. */
  assume(type: Type): Expression {
    const node: Expression = { kind: "missing", pos: -1, end: -1 };
    this.give(node, type);
    return node;
  }

  give(node: Expression, type: Type): void {
    (this.given ??= new Map<Expression, Type>()).set(node, type);
  }

  convert(node: Expression, to: Type, relation = TypeRelation.Convert): Type {
    const type = this.expression(node);
    this.require(relate(this.system, type, to, relation, node));
    return type;
  }

  written(node: TypeNode): Type {
    return this.system.env.reduce(resolveType(node, this.frame.scope, this.inference, this.system.tree.typeNames));
  }

  /** An expression that has no context: a literal takes its default type at once. */
  natural(node: Expression): Type {
    return this.defaulted(this.expression(node));
  }

  defaulted(type: Type): Type {
    const contextual = this.system.contextualOf(type);
    const natural =
      contextual && !contextual.variable.binding && contextual.form !== "keyPath"
        ? naturalType(this.system, contextual)
        : undefined;
    if (contextual && natural) this.system.bind(contextual.variable, natural);
    return type;
  }

  /** The value of the outer variable that `if let x` or `[x]` repeats. */
  shorthand(binding: BindingPattern, variable: Variable | undefined): Type {
    const name: NameExpression = {
      kind: "name",
      pos: binding.pos,
      end: binding.end,
      name: binding.name,
      labels: undefined,
      genericArgs: undefined,
    };
    const found = lookupName(this.system, binding.name, undefined, this.frame.scope).find(
      ({ entity }) => entity.kind === "variable",
    )?.entity;
    if (variable && found?.kind === "variable") variable.standsFor = found.standsFor ?? found;
    return this.name(name, undefined, binding);
  }

  /** An expression that is not the base of a longer postfix expression. */
  expression(node: Expression): Type {
    let root = node;
    for (let base = postfixBase(root); base; base = postfixBase(root)) root = base;
    if (root.kind !== "member") return this.link(node);
    const { system } = this;
    const variable = system.fresh();
    addContextual(system, { form: "implicitMember", node: root, variable });
    this.implicitBase = variable;
    this.require(relate(system, this.link(node), variable, TypeRelation.Convert, node));
    return variable;
  }

  /** An expression that may be the base of a longer postfix expression. */
  link(node: Expression): Type {
    const type = this.given?.get(node) ?? this.system.tree.probe?.expression(this, node) ?? this.typeOf(node);
    if (this.system.tree.wantsType?.(node)) this.system.decisions.push({ kind: "type", node, type });
    return type;
  }

  private typeOf(node: Expression): Type {
    const { system, frame } = this;
    switch (node.kind) {
      case "name":
      case "member":
        return this.reference(node, undefined);
      case "call":
        return this.call(node);
      case "subscript":
        return this.member(
          this.defaulted(this.link(node.callee)),
          "subscript",
          undefined,
          this.use(node, this.application(node, node.args, node.trailingCount)),
        );
      case "integer":
      case "float":
      case "string":
      case "boolean":
      case "nil":
      case "interpolation":
        return this.literal(node, node.kind);
      case "regex":
        return regexType(node.value, system.program);
      case "array":
      case "dictionary":
      case "tuple":
      case "typeExpression":
        return namesType(this, node) ? metatype(typeNamedBy(this, node)) : generateCollection(this, node);
      case "closure":
        return generateClosure(this, node);
      case "sequence":
        return node.rest.every(isAmpersand) && namesType(this, node)
          ? metatype(typeNamedBy(this, node))
          : this.expression(folded(system.tree, node, frame.scope.file));
      case "binary":
        return this.binary(node);
      case "assign":
        return this.assignment(node);
      case "prefix":
      case "postfix":
        return this.operator(node, node.operator, node.kind === "prefix" ? Modifier.Prefix : Modifier.Postfix, [
          node.operand,
        ]);
      case "ternary": {
        const result = system.fresh();
        this.convert(node.condition, system.program.standardType("Bool"));
        this.convert(node.then, result);
        this.convert(node.else, result);
        return result;
      }
      case "cast":
        return generateCast(this, node);
      case "bindOptional":
      case "forceUnwrap": {
        if (node.kind === "bindOptional" && namesType(this, node)) return metatype(typeNamedBy(this, node));
        if (node.kind === "bindOptional") this.chained++;
        const result = system.fresh();
        this.require(unwrap(system, this.link(node.operand), result, node));
        return system.shallow(result);
      }
      case "optionalChain": {
        // In `Int?.self` the question mark is part of a type, and chains nothing.
        const before = this.chained;
        const value = this.link(node.operand);
        return this.chained === before ? value : this.optionalOf(value, node);
      }
      case "optionalTry":
        return this.optionalOf(this.expression(node.operand), node);
      case "repeat":
        if (namesType(this, node)) return metatype(typeNamedBy(this, node));
        return expansionType(this.natural(node.operand));
      case "each": {
        const pack = system.shallow(this.expression(node.operand));
        const only =
          (pack.kind === "pack" || pack.kind === "tuple") && pack.elements.length === 1 ? pack.elements[0] : pack;
        return only.kind === "expansion" ? only.pattern : only;
      }
      case "paren":
      case "try":
      case "forceTry":
      case "await":
      case "inout":
      case "consume":
      case "copy":
        return this.expression(node.operand);
      case "keyPath":
        return generateKeyPath(this, node);
      case "macroExpansion":
        return this.macro(node);
      case "postfixIfConfig": {
        this.ifConfigBase = this.natural(node.base);
        const active = node.clauses.find((clause) => clause.active)?.items.at(0);
        return active ? this.expression(active) : this.ifConfigBase;
      }
      case "ifConfigBase":
        return this.ifConfigBase;
      case "super": {
        const superclass =
          superclassOf(withoutDynamicSelf(system.env.reduce(selfTypeIn(frame.scope))), system.env) ?? UNKNOWN;
        return hasInstanceSelf(frame.scope.owner) ? superclass : metatype(superclass);
      }
      case "wildcard":
        return system.fresh();
      default:
        return UNKNOWN;
    }
  }

  private use(node: Expression, application: Application | undefined): Use {
    return {
      node,
      application,
      result: this.system.fresh(),
      frame: this.frame,
      position: node === this.assigned ? "assigned" : node === this.base ? "base" : "value",
      laterCall: this.optionalCalls?.get(node),
    };
  }

  private application(node: Expression, args: readonly Argument[], trailingCount: number): Application {
    const typed = new Array<CallArgument>(args.length);
    for (let i = 0; i < args.length; i++) {
      const { label, value } = args[i];
      typed[i] = label?.startsWith("$")
        ? this.projectedArgument(label, value)
        : { label, value, type: this.expression(value), isInout: value.kind === "inout" };
    }
    return { node, args: typed, trailingCount, isOperator: false };
  }

  /** `$label:` passes a wrapper's projected value, whose type is not the parameter's (SE-0293). */
  private projectedArgument(label: string, value: Expression): CallArgument {
    this.convert(value, UNKNOWN);
    return { label: label.slice(1), value, type: UNKNOWN, isInout: false };
  }

  private applicationOf(call: CallExpression | undefined): Application | undefined {
    return call && this.application(call, call.args, call.trailingCount);
  }

  /** A name or a member, with the call that it is the callee of, if any. */
  reference(node: Expression, call: CallExpression | undefined): Type {
    if (node.kind === "name") return this.name(node, this.applicationOf(call), node);
    if (node.kind !== "member") return this.link(node);
    const { system } = this;
    if (!node.base)
      return this.member(
        metatype(this.implicitBase),
        node.name,
        node.labels,
        this.use(node, this.applicationOf(call)),
        true,
      );
    if (node.name === "self") return this.applied(this.defaulted(this.link(node.base)), this.applicationOf(call));
    if ((node.name === "Type" || node.name === "Protocol") && namesType(this, node))
      return metatype(typeNamedBy(this, node));
    const module = namedModule(this, node.base);
    if (!module) {
      const outer = this.base;
      const base = generateBase(this, (this.base = node.base));
      this.base = outer;
      const type = this.member(base, node.name, node.labels, this.use(node, this.applicationOf(call)));
      return node.base.kind === "super" ? this.fromSuper(node, base, type) : type;
    }
    system.refer(node.base, module, undefined, UNKNOWN);
    return this.inModule(module, node, call);
  }

  private inModule(module: Module, node: MemberExpression, call: CallExpression | undefined): Type {
    const found = visibleInRegion(lookupInModule(module, node.name, this.frame.scope.file), this.frame.scope.region);
    return this.choose(
      found
        .filter((each) => hasLabels(each, node.labels))
        .map((entity) => ({ entity, base: undefined, penalties: NONE })),
      this.use(node, this.applicationOf(call)),
    );
  }

  /** `Self` in a member of `super` is still the type of `self`. */
  private fromSuper(node: MemberExpression, superclass: Type, type: Type): Type {
    const { system, frame } = this;
    const instance = superclass.kind === "metatype" ? superclass.instance : superclass;
    const returnsSelf =
      type.kind === "nominal" &&
      lookupMember(instance, node.name, system.env).some(
        (each) => each.kind === "callable" && each.form === "func" && callableType(each).result.kind === "dynamicSelf",
      );
    return returnsSelf ? withoutDynamicSelf(system.env.reduce(selfTypeIn(frame.scope))) : type;
  }

  private choose(candidates: readonly Candidate[], use: Use): Type {
    const intrinsic = candidates.length && use.application ? intrinsicType(this, candidates[0].entity, use) : undefined;
    if (intrinsic) return intrinsic;
    this.require(candidates.length ? chooseAmong(this.system, candidates, use) : leaveUnresolved(this.system, use));
    return this.system.shallow(use.result);
  }

  private applied(callee: Type, application: Application | undefined): Type {
    if (!application) return callee;
    const use = this.use(application.node, application);
    this.require(applyValue(this.system, callee, use));
    return this.system.shallow(use.result);
  }

  private name(node: NameExpression, application: Application | undefined, site: Expression): Type {
    const { system, frame } = this;
    const { name, labels } = node;
    if (name === "Self") {
      const type = metatype(withoutDynamicSelf(system.env.reduce(selfTypeIn(frame.scope))));
      const context = enclosingTypeContext(frame.scope.owner);
      system.refer(node, context ? nominalOf(context) : null, undefined, type);
      return this.applied(type, application);
    }
    const use = this.use(site, application);
    if (isOperatorName(name)) {
      system.suspend({ kind: "operator", name, fixity: 0, use });
      return use.result;
    }
    const candidates = lookupNameExpression(system, node, frame.scope, application);
    // By convention a type, which the project may have extended.
    if (!candidates.length && /^_*[A-Z]/.test(name))
      return this.applied(metatype(this.missingTypeNamedBy(node)), application);
    const receiver = candidates.length ? candidates[0].base : undefined;
    // A global that does not fit the call is hidden by a member that we cannot see, if there may be one.
    const holder =
      receiver ??
      (application &&
        system.env.module.view.isIncomplete &&
        !someFitsLabels(candidates, application) &&
        enclosingTypeContext(frame.scope.owner) &&
        selfTypeIn(frame.scope));
    const isDoubtful =
      holder &&
      mayHaveUnknownMembers(holder.kind === "metatype" ? holder.instance : holder, system.env, name) &&
      !isCertain(system, candidates, use, labels);
    return this.choose(isDoubtful ? [] : candidates, use);
  }

  private missingTypeNamedBy({ name, genericArgs }: NameExpression): Type {
    return missingType(
      this.system.program.standIn(name),
      genericArgs?.map((arg) => this.written(arg)),
    );
  }

  member(base: Type, name: string, labels: readonly string[] | undefined, use: Use, isImplicit = false): Type {
    this.require(resolveMember(this.system, { kind: "member", base, name, labels, isImplicit, use }));
    return this.system.shallow(use.result);
  }

  /** A call of a member that is not written, such as a builder's `buildBlock`. */
  implicitCall(base: Type, name: string, args: readonly Argument[], node: Expression): Type {
    return this.member(base, name, undefined, this.use(node, this.application(node, args, 0)));
  }

  implicitProperty(base: Type, name: string): Type {
    return this.member(base, name, undefined, this.use({ kind: "missing", pos: -1, end: -1 }, undefined));
  }

  private call(node: CallExpression): Type {
    const { callee, args } = node;
    const { system } = this;
    if (
      args.length === 1 &&
      args[0].label === undefined &&
      isLiteral(args[0].value) &&
      !isCollection(args[0].value) &&
      namesType(this, callee)
    ) {
      // `T(literal)` is `literal as T` where the type takes that literal.
      const type = system.shallow(typeNamedBy(this, callee));
      if (type.kind !== "nominal" || !literalProtocol(args[0].value, type, system.env))
        return this.applied(metatype(type), this.application(node, args, 0));
      this.convert(args[0].value, type);
      system.refer(node, null, undefined, type);
      return type;
    }
    if (callee.kind === "name" || callee.kind === "member") return this.reference(callee, node);
    if ((callee.kind === "bindOptional" || callee.kind === "forceUnwrap") && callee.operand.kind === "member")
      (this.optionalCalls ??= new Map<Expression, CallExpression>()).set(callee.operand, node);
    const isSugar = isCollection(callee) && namesType(this, callee, true);
    return this.applied(
      isSugar ? metatype(typeNamedBy(this, callee)) : this.defaulted(this.link(callee)),
      this.application(node, args, node.trailingCount),
    );
  }

  private literal(node: Expression, literal: LiteralKind): Type {
    return addContextual(this.system, {
      form: "literal",
      literal,
      node,
      variable: this.system.fresh(),
      frame: this.frame,
    });
  }

  /** The type of an optional chain or a `try?`, which wrap a value only if it is not optional already. */
  optionalOf(value: Type, node: Expression): Type {
    const { system } = this;
    const type = system.shallow(value);

    if (!isOpen(type)) return optionalPayload(type) ? decayed(type) : system.program.optional(type);
    const result = system.program.optional(system.fresh());
    this.require(relate(system, type, result, TypeRelation.Flatten, node));
    return result;
  }

  operator(node: Expression, operator: NameExpression, fixity: number, operands: readonly Expression[]): Type {
    const args = operands.map((value): CallArgument => ({
      label: undefined,
      value,
      type: this.expression(value),
      isInout: false,
    }));
    const use = this.use(operator, { node, args, trailingCount: 0, isOperator: true });
    this.require(resolveOperator(this.system, { kind: "operator", name: operator.name, fixity, use }));
    return this.system.shallow(use.result);
  }

  private binary(node: BinaryExpression): Type {
    const { left, operator, right } = node;
    const { system } = this;
    const long = system.options.greedy && !this.isInLongChain ? chainPrefix(node) : undefined;
    if (long) {
      // The chain is taken to keep its type from term to term. If it does not, it is solved again in full.
      system.tookShortcut = true;
      const type = system.fresh();
      system.decisions.push({ kind: "parts", nodes: [long.prefix], type, frame: this.frame });
      this.give(long.prefix, type);
      this.convert(long.first, type);
      this.isInLongChain = true;
      const whole = this.operator(node, operator, 0, [left, right]);
      this.isInLongChain = false;
      this.require(relate(system, whole, type, TypeRelation.Convert, node));
      return type;
    }
    if (left.kind !== "optionalChain" || !isAssignmentOperator(operator.name, this.frame.scope.file))
      return this.operator(node, operator, 0, [left, right]);
    return this.optionalOf(this.operator(node, operator, 0, [left.operand, right]), node);
  }

  /** The type of what is assigned to, inside any optional chain. */
  destination(node: Expression): Type {
    if (node.kind === "try" || node.kind === "await" || node.kind === "optionalTry" || node.kind === "forceTry")
      return this.destination(node.operand);
    return this.expression((this.assigned = node.kind === "optionalChain" ? node.operand : node));
  }

  private assignment({ left, right }: BinaryExpression): Type {
    if (left.kind === "wildcard") this.expression(right);
    else this.convert(right, this.destination(left));
    return left.kind === "optionalChain" ? this.system.program.optional(VOID) : VOID;
  }

  private macro(node: MacroExpression): Type {
    const magic = MAGIC_LITERALS.get(node.name);
    if (magic) return this.literal(node, magic);
    if (node.name === "selector" || node.name === "keyPath") return generateObjectiveCName(this, node);
    const macros = lookupMacros(node.name, this.frame.scope, node.module);
    const use = this.use(node, this.application(node, node.args, node.trailingCount));
    return this.choose(
      macros.map((entity) => ({ entity, base: undefined, penalties: NONE })),
      use,
    );
  }
}

function isAmpersand(step: SequenceStep): boolean {
  return step.kind === "operator" && step.operator.name === "&";
}

function isCollection(node: Expression): boolean {
  return node.kind === "array" || node.kind === "dictionary";
}
