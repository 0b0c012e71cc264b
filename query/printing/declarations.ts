/** The one declaration printer. It prints a declaration's head: no members, bodies or initial values. */
import {
  type AssociatedType,
  type Callable,
  type Declared,
  type Extension,
  type GenericContext,
  type GenericParam,
  type Nominal,
  type TypeAlias,
  type ValueEntity,
  type Variable,
  isOperatorName,
  isRequirement,
} from "../../indexer/semantics/model/entities.js";
import { type Scope, innerScope } from "../../indexer/semantics/model/scope.js";
import { FunctionFlag, isTypeParameter, isVoid } from "../../indexer/semantics/model/types.js";
import {
  type Accessor,
  type Parameter,
  type RequirementNode,
  type TypeNode,
  Modifier,
} from "../../indexer/syntax/tree.js";
import {
  type Requirement,
  addedRequirements,
  allGenericParams,
  associatedTypeIn,
  callableType,
  declaredType,
  formalAccess,
  isSettable as isSettableFrom,
  isStored,
  nominalOf,
  nominalsNamedBy,
  ownAssociatedType,
  ownGenericParams,
  protocolClosure,
  signatureOf,
  substituteRequirement,
  usrOf,
  variableType,
  wrappedValueOf,
  wrappersOf,
} from "../analysis/front-end.js";
import { type BaseType, parentText } from "./base-types.js";
import { constructedType } from "./constructed-types.js";
import { rootOf, withoutOpaque } from "./generic-parameters.js";
import { isImplicitParameter } from "./implicit-parameters.js";
import { declarationKindName } from "./kinds.js";
import { type Markup, joined, keyword, plainText, reference, tagged } from "./markup.js";
import { customAttribute, printModifiers } from "./modifiers.js";
import { escapedName } from "./names.js";
import { protocolBounds } from "./protocol-bounds.js";
import { type Spelling, SugarSpeller, TypeSpeller, attributed, nameOf } from "./spelling.js";
import { type Style, QUICK_HELP } from "./style.js";
import { TypePrinter } from "./types.js";
import { SyntaxSpeller } from "./written-types.js";

/** What the place from which a declaration is seen adds to it. */
export interface View {
  /** Shows a member as this type has it: `var first: Int?` for `[Int]`. */
  base?: BaseType;
  /** It stands among other declarations, where `base` is not named just before it. */
  isListed?: boolean;
  /** It stands outside the extension that declares it. */
  isAlone?: boolean;
}

export function printDeclaration(entity: Declared, style = QUICK_HELP, view: View = {}): string {
  return plainText(declarationMarkup(entity, style, view));
}

export function declarationMarkup(entity: Declared, style = QUICK_HELP, view: View = {}): Markup {
  return tagged(`decl.${declarationKindName(entity)}`, new DeclarationPrinter(entity, style, view).print());
}

/** The requirements that a declaration adds to those around it. */
export function ownRequirements(entity: GenericContext): readonly Requirement[] {
  const signature = signatureOf(entity);
  const outer = signatureOf(entity.kind === "extension" ? nominalOf(entity) : entity.parent);
  if (signature === outer) return [];
  const added = withoutOpaque(addedRequirements(signature, outer), signature);
  if (entity.kind !== "alias" || entity.syntax.where.length) return added;
  // An alias infers nothing from the type that it stands for.
  const bounded: unknown[] = ownGenericParams(entity).flatMap((param) => (param.constraint ? param.type : []));
  return added.filter(({ subject }) => bounded.includes(rootOf(subject)));
}

/** After substitution, whether it still says something of a generic parameter. */
export function constrainsParameter(requirement: Requirement): boolean {
  return isTypeParameter(requirement.subject) || ("type" in requirement && isTypeParameter(requirement.type));
}

export function whereClause(requirements: readonly Markup[], noncopyable: readonly Markup[] = []): Markup {
  const items = [
    ...requirements.map((each) => tagged("decl.generic_type_requirement", each)),
    ...noncopyable.map((each) => [tagged("decl.generic_type_requirement", each, " : "), "~Copyable"]),
  ];
  return items.length > 0 && [" ", keyword("where"), " ", joined(items)];
}

/** A type's name after those of the types around it, with no generic arguments. */
export function qualifiedName(nominal: Nominal, mayNameModule = false): Spelling {
  const outer = nominal.context && qualifiedName(nominalOf(nominal.context), mayNameModule);
  return { ...nameOf(nominal, outer), isWritten: !mayNameModule };
}

export function isUnderscoredInSdk({ name, module }: Declared): boolean {
  return name.startsWith("_") && module.catalog !== undefined;
}

/** What a missing module declares counts as public. */
export function isPublic(entity: Declared): boolean {
  if (entity.kind === "nominal" && entity.isMissing) return true;
  const access = formalAccess(entity);
  return (access === "public" || access === "open") && (!entity.context || isPublic(nominalOf(entity.context)));
}

function scopeInside(entity: Declared): Scope {
  const opens =
    entity.kind === "nominal" || entity.kind === "extension" || entity.kind === "alias" || entity.kind === "callable";
  return opens ? innerScope(entity) : entity.scope;
}

/** The library's older ownership words say nothing to its users. */
function withoutOwnership(type: Spelling): Spelling {
  if (type.kind !== "attributed") return type;
  return attributed(
    type.base,
    type.attributes,
    type.specifiers.filter((each) => !each.startsWith("__")),
  );
}

class DeclarationPrinter {
  private readonly types: TypePrinter;
  private readonly speller: SyntaxSpeller;
  private readonly isCompiled: boolean;

  constructor(
    private readonly entity: Declared,
    private readonly style: Style,
    private readonly view: View,
  ) {
    this.isCompiled = style.compiled === true || !entity.file.source;
    const { base } = view;
    this.types = new TypePrinter(
      style.namesModules,
      base && !view.isListed ? parentText(base) : undefined,
      style.addsSugar && this.isCompiled,
    );
    this.speller = new SyntaxSpeller(
      scopeInside(entity),
      this.isCompiled || base || entity.origin === "header" ? "resolved" : "written",
      base,
    );
  }

  print(): Markup {
    const { entity } = this;
    const modifiers = (): Markup => !this.style.signatureOnly && printModifiers(entity, this.style, this.types);
    switch (entity.kind) {
      case "nominal":
        return [modifiers(), this.nominal(entity)];
      case "extension":
        return [modifiers(), this.extension(entity)];
      case "alias":
        return [modifiers(), this.alias(entity)];
      case "associatedType":
        return [modifiers(), this.associatedType(entity)];
      case "genericParam":
        if (entity.name === "Self" && entity.context)
          return [
            this.genericParamName(entity),
            " : ",
            tagged("decl.generic_type_param.constraint", this.types.type(qualifiedName(nominalOf(entity.context)))),
          ];
        return [
          this.genericParamName(entity),
          entity.constraint && [
            " : ",
            tagged("decl.generic_type_param.constraint", this.types.type(this.speller.constraint(entity.constraint))),
          ],
        ];
      case "callable":
        return [modifiers(), this.callable(entity)];
      case "variable":
        if (entity.isParameter || isImplicitParameter(entity)) return this.parameterAlone(entity);
        return [modifiers(), this.variable(entity)];
      case "accessor":
        return tagged("decl.name", entity.form);
      case "closure":
        return undefined;
    }
  }

  private typeName(entity: Nominal | TypeAlias): Markup {
    const { context } = entity;
    const named = this.style.namesOuterTypes && (context?.kind === "nominal" || this.view.isAlone) && context;
    const types = this.view.isAlone ? new TypePrinter() : this.types;
    const outer = named && [types.type(this.outerType(nominalOf(named))), "."];
    return [outer, tagged("decl.name", escapedName(entity.name, context ? "member-type" : "declaration"))];
  }

  /** A type that is printed alone has the generic parameters of the types around it. */
  private outerType(nominal: Nominal): Spelling {
    const type = declaredType(nominal);
    if (type.kind !== "nominal" || !type.args.length) return qualifiedName(nominal, this.style.namesModules);
    return new TypeSpeller(signatureOf(nominal)).nominal(nominal, type.args);
  }

  private nominal(nominal: Nominal): Markup {
    const { syntax } = nominal;
    const head = [keyword(syntax.kind), " ", this.typeName(nominal)];
    if (!nominal.isProtocol)
      return [head, this.genericParams(nominal), this.inherited(syntax.inherited), this.where(nominal)];
    const primary = syntax.genericParameters.map(({ name }): Markup => {
      const entity = ownAssociatedType(nominal, name) ?? associatedTypeIn(protocolClosure(nominal), name);
      return entity ? { tag: "decl.generic_type_param", usr: usrOf(entity), content: reference(entity, name) } : name;
    });
    return [
      head,
      primary.length > 0 && ["<", joined(primary), ">"],
      this.bounds(syntax.inherited),
      this.writtenWhere(syntax.where),
    ];
  }

  private extension(extension: Extension): Markup {
    const extended = this.types.type(qualifiedName(nominalOf(extension)));
    return [
      keyword("extension"),
      " ",
      tagged("decl.name", extended),
      this.inherited(extension.syntax.inherited),
      this.where(extension),
    ];
  }

  private alias(alias: TypeAlias): Markup {
    const { type } = alias.syntax;
    const isBuiltin = !this.style.compiled && alias.module.isStandard && alias.name === "AnyObject";
    const underlying = type && !isBuiltin && [" = ", this.types.type(this.speller.constraint(type))];
    return [keyword("typealias"), " ", this.typeName(alias), this.genericParams(alias), underlying, this.where(alias)];
  }

  private associatedType({ name, syntax }: AssociatedType): Markup {
    const initial = syntax.type && [" = ", this.types.type(this.speller.type(syntax.type))];
    const head = [keyword("associatedtype"), " ", tagged("decl.name", escapedName(name, "member-type"))];
    return [head, this.bounds(syntax.inherited), initial, this.writtenWhere(syntax.where)];
  }

  private shownBases(nodes: readonly TypeNode[]): TypeNode[] {
    const isHidden = (base: Nominal): boolean =>
      isUnderscoredInSdk(base) || (this.style.hidesInternalBases === true && !isPublic(base));
    return nodes.filter((node) => !this.style.compiled || !nominalsNamedBy(node, this.entity.scope).some(isHidden));
  }

  private inherited(nodes: readonly TypeNode[]): Markup {
    const bases = this.shownBases(nodes).map((node): Markup => {
      const base = this.speller.constraint(node);
      if (base.kind !== "attributed" || !this.isCompiled) return this.types.type(base);
      return [base.attributes.map((name) => typeof name === "string" && `@${name} `), this.types.type(base.base)];
    });
    return bases.length > 0 && [" : ", joined(bases)];
  }

  private bounds(nodes: readonly TypeNode[]): Markup {
    const bounds = protocolBounds(this.shownBases(nodes), new SyntaxSpeller(scopeInside(this.entity), "resolved"));
    return bounds.length > 0 && [" : ", joined(bounds.map((each) => this.types.type(each)))];
  }

  private genericParamName({ name, isPack }: GenericParam): Markup {
    return [isPack && "each ", tagged("decl.generic_type_param.name", name)];
  }

  private genericParams(entity: GenericContext): Markup {
    const params = ownGenericParams(entity)
      .filter((param) => param.name)
      .map((param) =>
        this.view.base && allGenericParams(entity.parent).length
          ? this.types.type(this.speller.inferred(param.type))
          : { tag: "decl.generic_type_param", usr: usrOf(param), content: this.genericParamName(param) },
      );
    return params.length > 0 && ["<", joined(params), ">"];
  }

  private where(entity: GenericContext): Markup {
    const { substitution } = this.speller;
    const requirements = ownRequirements(entity)
      .map((each) => (substitution ? substituteRequirement(each, substitution) : each))
      .filter(constrainsParameter);
    const own = ownGenericParams(entity).map(({ type }) => type);
    const noncopyable = signatureOf(entity)
      .noncopyable.filter((type) => own.includes(type))
      .map((type) => substitution?.apply(type) ?? type);
    const speller = new TypeSpeller(this.speller.types.env);
    return whereClause(
      requirements.map((each) => this.types.requirement(each, speller)),
      noncopyable.map((type) => this.types.type(speller.type(type))),
    );
  }

  /** What a protocol requires is in no generic signature. */
  private writtenWhere(nodes: readonly RequirementNode[]): Markup {
    const speller = new SyntaxSpeller(scopeInside(this.entity), "resolved");
    return whereClause(
      nodes.map(({ kind, left, right }) => [
        this.types.type(speller.type(left)),
        kind === "sameType"
          ? [" == ", this.types.type(speller.type(right))]
          : [" : ", this.types.type(speller.constraint(right))],
      ]),
    );
  }

  private callable(callable: Callable): Markup {
    const { form, syntax, name } = callable;
    if (form === "deinit") return keyword(form);
    const parameters = ["(", joined(callable.parameters.map((each, i) => this.parameter(callable, each, i))), ")"];
    if (form === "case") {
      const { rawValue } = callable.element ?? {};
      const raw =
        !this.isCompiled &&
        rawValue &&
        rawValue.pos >= 0 &&
        callable.file.source?.text.slice(rawValue.pos, rawValue.end);
      const tag = rawValue?.kind === "string" ? "syntaxtype.string" : "syntaxtype.number";
      return [
        keyword(form),
        " ",
        tagged("decl.name", escapedName(name)),
        !callable.isPlainCase && parameters,
        raw && [" = ", tagged(tag, raw)],
      ];
    }
    const type = callableType(callable);
    const isNamed = form === "func" || form === "macro";
    const failable =
      syntax?.failable ??
      (form === "init" && type.result.kind === "nominal" && callable.implicit && type.result.decl.isOptional && "?");
    const definition =
      syntax?.definition && callable.file.source?.text.slice(syntax.definition.pos, syntax.definition.end);
    const effects = syntax?.effects;
    const thrown = effects?.thrownType && this.speller.type(effects.thrownType);
    const result = syntax?.result && form !== "init" && !isVoid(type.result) && this.speller.type(syntax.result);
    return [
      !(isNamed && this.style.signatureOnly) && [keyword(form), isNamed && " "],
      isNamed && [tagged("decl.name", isOperatorName(name) ? `${name} ` : escapedName(name))],
      failable,
      this.genericParams(callable),
      parameters,
      this.types.effects(
        effects?.async ?? false,
        effects?.throws ?? (type.flags & FunctionFlag.Throws ? "throws" : undefined),
        thrown,
      ),
      result && [" -> ", tagged("decl.function.returntype", this.types.type(result))],
      this.where(callable),
      form === "subscript" && this.accessors(callable),
      definition && ` = ${definition}`,
    ];
  }

  private parameter(callable: Callable, parameter: Parameter, index: number): Markup {
    const { label, name, variadic } = parameter;
    const labelText = tagged("decl.var.parameter.argument_label", escapedName(label ?? "_", "label"));
    const nameText = tagged("decl.var.parameter.name", escapedName(name, "label"));
    const hasLabels = callable.form !== "subscript" && !isOperatorName(callable.name);
    let names: Markup = [labelText, " ", nameText, ": "];
    if (callable.form === "case" && (name === "_" || name === label)) names = label !== undefined && [labelText, ": "];
    else if (this.style.signatureOnly) names = [labelText, ": "];
    else if (!this.style.bothParameterNames) {
      if (label === undefined && !hasLabels) names = [nameText, ": "];
      else if (hasLabels && (label ?? "_") === name) names = [labelText, ": "];
    }

    const param = callableType(callable).params[index];
    const written = callable.inheritedFrom ? undefined : parameter.type;
    const type = written
      ? this.speller.parameter(written, callable)
      : this.speller.types.param(param, this.propertyType(callable, index) ?? this.speller.inferred(param.type));
    return tagged(
      "decl.var.parameter",
      this.parameterAttributes(parameter),
      names,
      this.types.parameterType(
        this.isCompiled && !this.style.signatureOnly ? withoutOwnership(type) : type,
        variadic,
        !!written && !this.isCompiled && !this.view.base,
      ),
      this.defaultValue(parameter, callable.memberwise?.[index]),
    );
  }

  /** A memberwise initializer's parameter is spelled as its property is. */
  private propertyType({ memberwise }: Callable, index: number): Spelling | undefined {
    const property = memberwise?.[index];
    if (!property?.annotation || property.binding?.pattern.kind !== "binding" || wrappersOf(property).length)
      return undefined;
    return new SyntaxSpeller(property.scope, "resolved", this.view.base).type(property.annotation);
  }

  private parameterAttributes({ attributes }: Parameter): Markup {
    return attributes.map(({ type }) => type && [customAttribute(type, this.speller, this.types), " "]);
  }

  private defaultValue({ defaultValue, defaultText }: Parameter, property: Variable | undefined): Markup {
    if (!defaultValue) return undefined;
    const initial = property?.binding?.initializer;
    const text = defaultText ?? (initial && property.file.source?.text.slice(initial.pos, initial.end)) ?? "nil";
    return [" = ", /^#\w+$/.test(text) ? keyword(text) : text];
  }

  private parameterAlone(variable: Variable): Markup {
    const { parameter } = variable;
    // The generic parameters in the type of `self` are the type's own, and not its extension's.
    const speller = new TypeSpeller(signatureOf(variable), variable.name === "self" ? undefined : variable);
    const type = parameter?.type ? this.speller.type(parameter.type) : speller.type(variableType(variable));
    return [
      parameter && this.parameterAttributes(parameter),
      keyword(variable.isLet ? "let" : "var"),
      " ",
      tagged("decl.var.parameter.name", variable.name === "self" ? "`self`" : escapedName(variable.name, "label")),
      ": ",
      tagged("decl.var.parameter.type", this.types.type(type), parameter?.variadic && "..."),
    ];
  }

  private variable(variable: Variable): Markup {
    const { annotation, binding } = variable;
    const isWhole = annotation && binding?.pattern.kind === "binding";
    const constructed = isWhole ? undefined : constructedType(variable);
    const type = isWhole
      ? this.speller.type(annotation)
      : constructed
        ? new SyntaxSpeller(variable.scope, "resolved", this.view.base).type(constructed)
        : variable.context || this.style.compiled
          ? this.speller.inferred(variableType(variable))
          : new SugarSpeller(signatureOf(variable), variable).type(variableType(variable));
    return [
      keyword(variable.isLet ? "let" : "var"),
      " ",
      tagged("decl.name", escapedName(variable.name)),
      ": ",
      tagged("decl.var.type", this.types.type(type)),
      this.accessors(variable),
    ];
  }

  private accessors(storage: ValueEntity): Markup {
    const { setterAccess } = storage.head;
    const hidesSetter = setterAccess !== undefined && setterAccess !== "public" && setterAccess !== "open";
    const isPlain =
      storage.kind === "variable" &&
      isStored(storage) &&
      !storage.accessors.length &&
      !storage.is(Modifier.Lazy) &&
      !wrappersOf(storage).length;
    if (isPlain) return hidesSetter && " { get }";
    const find = (...kinds: Accessor["kind"][]): Accessor | undefined =>
      storage.accessors.find(({ kind }) => kinds.includes(kind));
    const getter = find("get", "_read", "unsafeAddress");
    const setter = find("set", "_modify", "unsafeMutableAddress");
    const thrown = getter?.effects.thrownType && this.speller.type(getter.effects.thrownType);
    const isMutating = storage.is(Modifier.Lazy)
      ? !!storage.context && !nominalOf(storage.context).isClass
      : !!getter && !!(getter.modifiers & Modifier.Mutating);
    const wrapped = storage.kind === "variable" ? wrappedValueOf(storage) : undefined;
    const isSettable = wrapped ? isSettableFrom(wrapped, storage.file) : setter !== undefined || !getter;
    const isNonmutating = !!setter && !!(setter.modifiers & Modifier.Nonmutating);
    if (this.style.hidesPlainAccessors && isSettable && !isMutating && !isNonmutating && !isRequirement(storage))
      return undefined;
    return [
      " { ",
      isMutating && [keyword("mutating"), " "],
      keyword("get"),
      getter && this.types.effects(getter.effects.async, getter.effects.throws, thrown),
      isSettable && [" ", isNonmutating && [keyword("nonmutating"), " "], keyword("set")],
      " }",
    ];
  }
}
