/** Finds declarations, Swift's and the headers', by the names that Objective-C knows them by. */
import { valueType } from "../../semantics/declarations/declared-types.js";
import { classChain } from "../../semantics/declarations/inheritance.js";
import { accessorSelector, isObjectiveC, objectiveCName } from "../../semantics/declarations/objective-c.js";
import { findClangType } from "../../semantics/lookup/clang-types.js";
import { nominalOf } from "../../semantics/lookup/extensions.js";
import { lookupInNominal } from "../../semantics/lookup/member-lookup.js";
import { membersOf } from "../../semantics/lookup/members.js";
import { type Declared, isValueEntity, type Nominal, type ValueEntity } from "../../semantics/model/entities.js";
import { append, type Module } from "../../semantics/model/modules.js";
import { optionalPayload, type Type } from "../../semantics/model/types.js";
import { lowercaseInitial, wordsOf } from "../naming/words.js";
import type { Token } from "../preprocessor/lexer.js";

const firstPiece = (selector: string): string => selector.split(":")[0];

/** The Swift names that a selector or a property may have come from, or been imported as. */
export function likelyNames(selector: string): string[] {
  const words = wordsOf(firstPiece(selector));
  const prefixes = words.map((_, index) => words.slice(0, index + 1).join(""));
  const rest = words.slice(1).join("");
  const property = words[0] === "set" && rest ? [rest, lowercaseInitial(rest), `is${rest}`] : [];
  const getter = `is${selector.charAt(0).toUpperCase()}${selector.slice(1)}`;
  return [...new Set([...prefixes, ...prefixes.map(lowercaseInitial), ...property, getter])];
}

/** Whether a message with this selector reaches the member. A property is also reached by its name. */
function answers(member: ValueEntity, selector: string): boolean {
  if (!isObjectiveC(member)) return false;
  if (objectiveCName(member) === selector) return true;
  return member.kind === "variable" && accessorSelector(member, selector.endsWith(":") ? "set" : "get") === selector;
}

/** In `<A, B>`, or after `@protocol`. */
export function standsForProtocol(tokens: readonly Token[], index: number): boolean {
  const isListed = /^[<,]$/.test(tokens[index - 1]?.text ?? "") && /^(>>?|[,;])$/.test(tokens[index + 1]?.text ?? "");
  return isListed || tokens[index - 1]?.text === "protocol" || tokens[index - 2]?.text === "protocol";
}

function isClassMember(member: ValueEntity): boolean {
  return member.isStatic || member.head.usr?.includes("(cm)") === true;
}

/** The names of one module's own declarations. Nothing is type-checked to make it. */
class ModuleNames {
  /** Types, functions, variables, constants and macros. */
  readonly globals = new Map<string, Declared[]>();
  /** By their Swift names, and by the first piece of any selector that is stated for them. */
  readonly members = new Map<string, ValueEntity[]>();

  constructor(module: Module) {
    for (const name of module.topLevelNames()) for (const entity of module.topLevel(name)) this.add(entity);
    for (const extension of module.writtenExtensions) this.add(extension);
  }

  private add(entity: Declared): void {
    const { usr } = entity.head;
    if (entity.kind === "nominal" || entity.kind === "extension")
      for (const each of membersOf(entity).all) this.add(each);
    if (entity.kind === "extension" || (entity.origin === "header" && entity.pos < 0)) return;
    const stated = usr ? objectiveCName(entity) : entity.attribute("objc")?.argumentText?.trim();
    if (isValueEntity(entity) && entity.context && (usr ? usr.startsWith("c:objc(") : !isCase(entity))) {
      for (const name of new Set([entity.name, firstPiece(stated ?? entity.name)])) append(this.members, name, entity);
    } else if (usr ? !usr.includes("@FI@") : entity.kind === "nominal")
      append(this.globals, stated ?? entity.name, entity);
    else if (isCase(entity) && entity.context?.attribute("objc")) append(this.globals, objectiveCName(entity), entity);
  }
}

function isCase(entity: Declared): boolean {
  return entity.kind === "callable" && entity.form === "case";
}

/** One for each `Program`. */
export class NameTables {
  private readonly tables = new Map<Module, ModuleNames>();

  of(module: Module): ModuleNames {
    if (!this.tables.has(module)) this.tables.set(module, new ModuleNames(module));
    return this.tables.get(module)!;
  }
}

/** What the Objective-C files and storyboards of one module can name. */
export class ObjectiveCNames {
  private readonly types = new Map<string, Nominal | undefined>();

  /** `modules` are the project's modules that it can reach, itself first. */
  constructor(
    private readonly modules: readonly Module[],
    private readonly tables: NameTables,
  ) {}

  /** A class or a protocol, of the project or of the SDK. */
  type(name: string, isProtocol = false, moduleName?: string): Nominal | undefined {
    const key = `${name} ${isProtocol} ${moduleName}`;
    if (!this.types.has(key)) {
      const fits = (each: Declared | undefined): each is Nominal =>
        each?.kind === "nominal" && (isProtocol ? each.isProtocol : each.isClass) && isVisibleType(each);
      const own = this.declared(name).filter(fits);
      const found =
        own.find(({ module }) => module.name === moduleName) ??
        own[0] ??
        findClangType(name, isProtocol, this.modules[0]);
      this.types.set(key, fits(found) ? found : undefined);
    }
    return this.types.get(key);
  }

  /** The class or protocol that a token names. Where there are both, as for `NSObject`, its neighbours decide. */
  typeAt(tokens: readonly Token[], index: number): Nominal | undefined {
    const { text } = tokens[index];
    if (!/^_*[A-Z]/.test(text)) return undefined;
    return (standsForProtocol(tokens, index) ? this.type(text, true) : undefined) ?? this.type(text);
  }

  /** Anything else of the project that C names by one word. */
  global(name: string): Declared | undefined {
    return this.declared(name).find((each) =>
      each.kind === "nominal"
        ? !each.isClass && !each.isProtocol && (each.origin === "header" || isObjectiveC(each))
        : true,
    );
  }

  /** The member that a message to this class or protocol, or to an instance of it, means. */
  member(receiver: Nominal, selector: string, isClass: boolean): ValueEntity | undefined {
    const [module] = this.modules;
    const viewer = module.view.reaches(receiver.module) ? module : receiver.module;
    const names = new Set([...this.candidates(selector).map(({ name }) => name), ...likelyNames(selector)]);
    if (isClass) names.add("init");
    return [...names]
      .flatMap((name) => lookupInNominal(receiver, name, viewer))
      .filter(isValueEntity)
      .find((each) => isClassMember(each) === isClass && answers(each, selector));
  }

  /** The project's members that a message to an unknown receiver may mean. */
  candidates(selector: string): ValueEntity[] {
    const names = likelyNames(selector);
    const found = this.modules.flatMap((module) =>
      names.flatMap((name) => this.tables.of(module).members.get(name) ?? []),
    );
    return [...new Set(found)].filter((each) => answers(each, selector));
  }

  /** The class or protocol of a property, or of a method's result. `self` is the receiver's own. */
  resultOf(member: ValueEntity): Nominal | "self" | undefined {
    if (member.name === "init") return "self";
    const declared = valueType(member);
    const result: Type = member.kind === "callable" && declared.kind === "function" ? declared.result : declared;
    const type = optionalPayload(result) ?? result;
    if (type.kind === "dynamicSelf") return "self";
    if (type.kind === "existential") return type.protocols.length === 1 ? type.protocols[0] : undefined;
    if (type.kind !== "nominal" || type.decl.isMissing) return undefined;
    // A value type that Objective-C sees is bridged to the Foundation class of its name.
    return type.decl.isClass ? type.decl : this.type(`NS${type.decl.name}`);
  }

  /** Whether it is declared in the type itself, or in an extension or a category of it. */
  isOwnMember({ context }: ValueEntity, type: Nominal): boolean {
    return context !== undefined && nominalOf(context) === type;
  }

  superclassOf(type: Nominal): Nominal | undefined {
    const parent = classChain(type).at(1);
    return parent?.isMissing ? undefined : parent;
  }

  nameOf(type: Nominal): string {
    return objectiveCName(type);
  }

  private declared(name: string): Declared[] {
    return this.modules.flatMap((module) => this.tables.of(module).globals.get(name) ?? []);
  }
}

/** A class whose superclass is unknown may well descend from `NSObject`. */
function isVisibleType(nominal: Nominal): boolean {
  return isObjectiveC(nominal) || hasMissingSuperclass(nominal);
}

export function hasMissingSuperclass(nominal: Nominal): boolean {
  return classChain(nominal).some(({ isMissing }) => isMissing);
}
