/** Describes a declaration as items. Nothing here depends on what is expected at the place of completion. */
import { type Callable, type Declared, type Variable, isLocal } from "../../indexer/semantics/model/entities.js";
import { innerScope } from "../../indexer/semantics/model/scope.js";
import {
  type Type,
  FunctionFlag,
  Has,
  ParamFlag,
  UNKNOWN,
  functionType,
  isVoid,
  optionalPayload,
} from "../../indexer/semantics/model/types.js";
import { Modifier } from "../../indexer/syntax/tree.js";
import {
  callableType,
  declaredType,
  nominalOf,
  selfTypeOf,
  signatureOf,
  underlyingType,
  usrOf,
  variableType,
} from "../analysis/front-end.js";
import { byRefinement } from "../analysis/members.js";
import { overriddenDeclarations, satisfiedRequirements } from "../analysis/overridden.js";
import { isDeprecated } from "../analysis/visibility.js";
import type { BaseType } from "../printing/base-types.js";
import { commentOf, commentText, parseComment, textOf as commentPlainText } from "../printing/comments.js";
import { constructedType } from "../printing/constructed-types.js";
import { kindName } from "../printing/kinds.js";
import { escapedName } from "../printing/names.js";
import { type Spelling, SugarSpeller, attributed, word } from "../printing/spelling.js";
import { TypePrinter } from "../printing/types.js";
import { SyntaxSpeller } from "../printing/written-types.js";
import {
  type PatternText,
  type Slot,
  patternText,
  slotsOf,
  takesBareClosure,
  variantsOf,
  withVariadicSlip,
} from "./call-patterns.js";
import type { ItemText } from "./item.js";
import { ItemSpeller, anonymous, bare, nominalName, textOf } from "./type-texts.js";

export interface Description {
  text: ItemText;
  /** What writing the item gives. For a type, an instance of it. */
  type: Type;
  isDeprecated: boolean;
  isAsync: boolean;
  /** The extra item for a call that leaves out its default arguments. */
  omitsDefaults: boolean;
}

export interface Presentation {
  printer: TypePrinter;
  base?: BaseType;
  /** `member` follows a dot; `unapplied` is an instance method named on its type; `arguments` follows a `(`. */
  form: "name" | "member" | "unapplied" | "arguments";
  /** What a derived member satisfies. */
  requirement?: Declared;
  /** It is reached on an actor from outside. */
  crossesActor?: boolean;
  likeSourceKit?: boolean;
}

const PLAIN_PRINTER = new TypePrinter();

/** A type that serves as an attribute shows that in place of its name. */
const ATTRIBUTE_ROLES = [
  ["propertyWrapper", "Property Wrapper"],
  ["resultBuilder", "Result Builder"],
  ["globalActor", "Global Actor"],
] as const;

export const DECLARATION_MACRO = "Declaration Macro";

export function isAttributeType({ typeName }: ItemText): boolean {
  return ATTRIBUTE_ROLES.some(([, role]) => role === typeName);
}

export function describeDeclaration(entity: Declared, presentation: Presentation): Description[] {
  return new Describer(entity, presentation).descriptions();
}

export function itemKind(entity: Declared): string {
  return `decl.${kindName(entity)
    .replace(/\.static$/, ".class")
    .replace("var.parameter", "var.local")}`;
}

class Describer {
  private readonly speller: ItemSpeller;

  constructor(
    private readonly entity: Declared,
    private readonly presentation: Presentation,
  ) {
    this.speller = new ItemSpeller(entity, presentation.base);
  }

  descriptions(): Description[] {
    const { entity, speller } = this;
    switch (entity.kind) {
      case "variable": {
        const named = this.named(this.variableSpelling(entity), this.applied(variableType(entity)));
        if (entity.isLet || !this.isIsolated()) return [named];
        return [{ ...named, isAsync: true, text: { ...named.text, description: `${entity.name} async` } }];
      }
      case "callable":
        if (entity.form === "macro") return this.expansions(entity);
        if (entity.isPlainCase) return [this.named(this.result(entity), this.applied(callableType(entity).result))];
        return this.presentation.form === "unapplied" ? [this.unapplied(entity)] : this.calls(entity);
      case "nominal": {
        const role = ATTRIBUTE_ROLES.find(([attribute]) => entity.attribute(attribute))?.[1];
        return [this.named(role ? word(role) : nominalName(entity, speller.types), declaredType(entity))];
      }
      case "alias": {
        const type = underlyingType(entity);
        const isBuiltin = entity.module.isStandard && type.kind === "existential" && type.protocols.length === 0;
        const declared = new SyntaxSpeller(innerScope(entity), isBuiltin ? "written" : "resolved");
        const written = entity.syntax.type;
        const spelled = isVoid(type)
          ? word("Void")
          : written
            ? declared.constraint(written)
            : declared.types.constraint(type);
        return [this.named(anonymous(spelled), this.applied(type))];
      }
      default:
        return [
          this.named(
            entity.kind === "genericParam" ? word(entity.name) : undefined,
            entity.kind === "genericParam" ? entity.type : UNKNOWN,
          ),
        ];
    }
  }

  private isIsolated(): boolean {
    const { entity, presentation } = this;
    const isInActor = !!entity.context && nominalOf(entity.context).syntax.kind === "actor";
    return !!presentation.crossesActor && isInActor && !entity.is(Modifier.Nonisolated | Modifier.NonisolatedUnsafe);
  }

  private applied(type: Type): Type {
    return this.speller.substitution?.apply(type) ?? type;
  }

  private variableSpelling(variable: Variable): Spelling {
    const { parameter, annotation, binding } = variable;
    const written = parameter
      ? !parameter.variadic && parameter.type
      : binding?.pattern.kind === "binding" && annotation;
    if (written && !variable.implicit) {
      const spelled = this.speller.type(written);
      const specifiers = spelled.kind === "attributed" ? spelled.specifiers.filter((each) => each === "inout") : [];
      return attributed(anonymous(bare(spelled)), [], specifiers);
    }
    const constructed = constructedType(variable);
    if (constructed) return anonymous(this.speller.type(constructed));
    const type = variableType(variable);
    return variable.context ? this.speller.inferred(type) : new SugarSpeller(signatureOf(variable)).type(type);
  }

  private named(type: Spelling | undefined, result: Type): Description {
    const { name } = this.entity;
    return this.description(
      { name, sourceText: this.writtenName(), description: name },
      type ? textOf(type, this.presentation.printer) : "",
      result,
    );
  }

  private writtenName(): string {
    const { name, kind, implicit } = this.entity;
    const isInitializer = kind === "callable" && name === "init";
    const needsEscape = this.presentation.form === "name" ? !implicit : name === "self" || name === "init";
    return needsEscape && !isInitializer && !(kind === "genericParam" && name === "Self") ? escapedName(name) : name;
  }

  private calls(callable: Callable): Description[] {
    const { printer, base, form } = this.presentation;
    const { flags, result } = callableType(callable);
    const typeName = textOf(anonymous(this.result(callable)), printer);
    const throws = flags & FunctionFlag.Throws ? ` ${callable.syntax?.effects.throws ?? "throws"}` : "";
    const isAsync = (flags & FunctionFlag.Async) !== 0 || this.isIsolated();
    const effects = (isAsync ? " async" : "") + throws;
    const type = callable.form === "init" && base && !optionalPayload(result) ? base.type : this.applied(result);
    const textFor = (slots: Slot[]): PatternText => {
      const pattern = patternText(slots, printer, base);
      const [open, close] = callable.form === "subscript" ? "[]" : "()";
      return form === "arguments"
        ? { ...pattern, description: open + pattern.description + close }
        : this.call(pattern);
    };
    const describe = (text: PatternText, omitsDefaults: boolean): Description => {
      return {
        ...this.description({ ...text, description: text.description + effects }, typeName, type),
        omitsDefaults,
        isAsync,
      };
    };
    const slots = slotsOf(callable, this.speller);
    const { full, short } = variantsOf(callable, this.presentation.likeSourceKit ? slots.map(withVariadicSlip) : slots);
    const trails = form !== "arguments" && takesBareClosure(callable);
    return [
      ...(trails ? [describe(this.trailingCall(), false)] : []),
      ...(short ? [describe(textFor(short), true)] : []),
      describe(textFor(full), false),
    ];
  }

  /** One that takes nothing needs no parentheses. In place of a type, one that is no expression shows its roles. */
  private expansions(macro: Callable): Description[] {
    const roles = macro.head.attributes
      .filter(({ name }) => name === "attached" || name === "freestanding")
      .map(({ argumentText = "" }) => /\w+/.exec(argumentText)?.[0] ?? "")
      .filter((role) => role !== "expression" && role !== "")
      .map((role) => `${role[0].toUpperCase()}${role.slice(1).replace(/[A-Z]/g, " $&")} Macro`);
    return this.calls(macro).map(({ text, ...rest }) => {
      const bareName = text.sourceText.endsWith("()") && {
        name: macro.name,
        sourceText: macro.name,
        description: macro.name,
      };
      return { ...rest, text: { ...text, ...bareName, typeName: [...new Set(roles)].join(", ") || text.typeName } };
    });
  }

  private trailingCall(): PatternText {
    const name = this.writtenName();
    return { name, sourceText: `${name} {\n<#code#>\n}`, description: `${name} { code }` };
  }

  private call(pattern: PatternText): PatternText {
    const name = this.entity.name === "self" ? this.writtenName() : this.entity.name;
    return {
      name: `${name}(${pattern.name})`,
      sourceText: `${this.writtenName()}(${pattern.sourceText})`,
      description: `${name}(${pattern.description})`,
    };
  }

  private unapplied(method: Callable): Description {
    const { printer, base } = this.presentation;
    const type = callableType(method);
    const self: Slot = {
      label: undefined,
      name: "self",
      type: this.selfSpelling(method),
      flags: method.is(Modifier.Mutating) ? ParamFlag.Inout : 0,
    };
    const parameters = slotsOf(method, this.speller).map(({ label, type: spelled, flags }, index) => {
      const shown = this.speller.types.param(
        { ...type.params[index], flags: flags & (ParamFlag.Inout | ParamFlag.Autoclosure) },
        anonymous(bare(spelled)),
      );
      return `${label === undefined ? "" : `${label}: `}${textOf(shown, PLAIN_PRINTER)}${flags & ParamFlag.Variadic ? "..." : ""}`;
    });
    const typeName = `(${parameters.join(", ")}) -> ${textOf(anonymous(this.result(method)), printer)}`;
    const result = isVoid(type.result)
      ? type.result
      : functionType(
          type.params.map((param) => ({ ...param, type: this.applied(param.type) })),
          this.applied(type.result),
        );
    return this.description(this.call(patternText([self], printer, base)), typeName, result);
  }

  /** The type's own name, where it is not a protocol's `Self`. */
  private selfSpelling({ context }: Callable): Spelling {
    const self = selfTypeOf(context!);
    if (self.kind !== "nominal") return this.speller.inferred(self);
    const whole = this.speller.types.nominal(self.decl, (this.applied(self) as typeof self).args);
    const own = self.args.slice(self.args.length - (whole.args?.length ?? 0));
    return { ...whole, args: own.map((arg) => this.speller.inferred(arg)) };
  }

  private result(callable: Callable): Spelling {
    const { result } = callableType(callable);
    const { base } = this.presentation;
    if (callable.form === "case") return this.selfSpelling(callable);
    if (callable.form === "init") {
      const isFailable = callable.syntax ? callable.syntax.failable : optionalPayload(result) && "?";
      if (isFailable)
        return { kind: isFailable === "!" ? "unwrappedType" : "optionalType", base: this.selfSpelling(callable) };
      return base?.spelling && base.type.kind === "nominal" && !(base.type.has & Has.Parameter)
        ? base.spelling
        : this.selfSpelling(callable);
    }
    const written = callable.syntax?.result;
    if (isVoid(result) && written?.kind !== "namedType") return word("Void");
    return written ? bare(this.speller.type(written)) : this.speller.inferred(result);
  }

  private description(pattern: PatternText, typeName: string, type: Type): Description {
    const { entity } = this;
    const isLocalValue = isLocal(entity) || (entity.kind === "variable" && entity.isParameter);
    const text: ItemText = {
      kind: itemKind(entity),
      ...pattern,
      typeName,
      usrs: isLocalValue ? undefined : this.associatedUsrs(),
      module: entity.module.name,
      isSystem: entity.module.catalog !== undefined,
      ...(entity.module.isPartial && { partial: true }),
      ...documentationOf(entity),
    };
    return { text, type, isDeprecated: isDeprecated(entity), isAsync: hasAsyncGetter(entity), omitsDefaults: false };
  }

  private associatedUsrs(): string[] {
    const { entity, presentation } = this;
    if (presentation.requirement) return [entity, presentation.requirement].map(usrOf);
    const all = new Set([entity]);
    for (let each: Declared | undefined = entity; each; each = overriddenDeclarations(each).at(0)) {
      all.add(each);
      const requirements = satisfiedRequirements(each).sort((a, b) =>
        byRefinement(nominalOf(a.context!), nominalOf(b.context!)),
      );
      for (const requirement of requirements) all.add(requirement);
    }
    return [...all].map(usrOf).filter((usr) => !usr.startsWith("c:@macro@"));
  }
}

function hasAsyncGetter(entity: Declared): boolean {
  return entity.kind === "variable" && entity.accessors.some(({ effects }) => effects.async);
}

function documentationOf(entity: Declared): Pick<ItemText, "brief" | "keywords"> {
  const comment = entity.file.source && !entity.implicit && commentOf(entity);
  if (!comment) return {};
  const { abstract, body } = parseComment(commentText(comment.raw));
  const keywords = body.flatMap((part) =>
    "blocks" in part && part.name === "Keyword" ? commentPlainText(part.blocks).split(",") : [],
  );
  return {
    brief: abstract && commentPlainText([abstract]),
    keywords: keywords.map((each) => each.trim()).filter(Boolean),
  };
}
