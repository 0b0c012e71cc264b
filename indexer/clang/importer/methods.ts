/**
 * Methods as Swift's methods and initializers, with their throwing forms ("About Imported Cocoa Error Parameters")
 * and their async forms (SE-0297).
 */
import { capitalized } from "../../semantics/declarations/selectors.js";
import { KEYWORDS } from "../../syntax/token.js";
import { type FunctionDeclaration, Modifier, type Parameter, type TypeNode } from "../../syntax/tree.js";
import { type MemberName, methodName, type NamedParameter, type Owner } from "../naming/needless-words.js";
import { refined, swiftNameOf } from "../naming/swift-name.js";
import { afterLeadingTypeName, firstWord, lowercaseInitial, lowercaseWord, wordsOf } from "../naming/words.js";
import { attributeOf, type Container, type CParameter, type CType, type Method } from "../parser/tree.js";
import type { ImportContext } from "./context.js";
import { failabilityOf } from "./globals.js";
import { callable, type Head, initializer, modified, parameter, tuple, unplaced } from "./nodes.js";
import { lastName } from "./sdk-types.js";
import { typeNameOf } from "./type-names.js";
import { classNameOf, isErrorPointer, isVoid, type Position, type TypeImporter } from "./types.js";

/** The class, category or protocol whose members are being imported. */
export interface MemberContext {
  container: Container;
  /** As its class members see it, or its instance members. */
  owner(isClass: boolean): Owner;
  typeParameters: Position["typeParameters"];
  /** Whether the class has an instance method with this selector. */
  hasMethod(selector: string): boolean;
}

/** A parameter with the piece of the selector before it. */
interface Piece extends CParameter {
  label: string;
}

const HANDLER_NAME = /^(with)?(completion(Handler|Block)?|reply(To)?)$/i;
const HANDLER_SUFFIX = /(?<=.)(With)?(Completion(Handler|Block)?|(?<=With)Reply(To)?)$/;

const isNamed = (type: CType, name: string): boolean => type.kind === "named" && type.name === name;

export class MethodImporter {
  private readonly position: Position;

  constructor(
    private readonly method: Method,
    private readonly members: MemberContext,
    private readonly context: ImportContext,
    private readonly types: TypeImporter,
  ) {
    this.position = { at: method.name, bridges: true, typeParameters: members.typeParameters };
  }

  /** The method, and after it any async form. */
  import(head: Head): FunctionDeclaration[] {
    const { method } = this;
    if (method.isVariadic) return [];
    const firstLabel = this.initializerLabel();
    const pieces = method.parameters.map((each, index) => ({
      ...each,
      label: index > 0 ? method.pieces[index] : (firstLabel ?? ""),
    }));
    let base = firstLabel === undefined ? method.pieces[0] : "init";
    const errorIndex = this.errorIndex(pieces);
    if (errorIndex === 0 && base !== "init") {
      const stem = base.replace(/(?<=.)(AndReturn|With)Error$/, "");
      if (!this.members.hasMethod(stem)) base = stem;
    }
    const kept = pieces.filter((_, index) => index !== errorIndex);
    const plain = base === "init" ? this.initializer(head, kept, firstLabel ?? "") : this.function(head, base, kept);
    if (!plain) return [];
    if (errorIndex >= 0) return [this.throwing(plain)];
    const asynchronous = base === "init" ? undefined : this.asynchronous(unplaced(head), base, pieces);
    return asynchronous ? [plain, asynchronous] : [plain];
  }

  private get returnsOwner(): boolean {
    const { result } = this.method;
    return isNamed(result, "instancetype") || classNameOf(result) === this.members.container.name.text;
  }

  /** Undefined if it is no initializer. A class method is one if it is named after its class, and returns that. */
  private initializerLabel(): string | undefined {
    const { method, members } = this;
    const [first] = method.pieces;
    const stated = swiftNameOf(method)?.base;
    let rest: string | undefined;
    if (stated !== undefined && method.isClass) return stated === "init" ? "" : undefined;
    if (!method.isClass) {
      const returnsObject =
        this.returnsOwner || isNamed(method.result, "id") || classNameOf(method.result) !== undefined;
      rest = firstWord(first) === "init" && returnsObject ? first.slice(4) : undefined;
    } else if (this.returnsOwner && members.container.kind !== "protocol") {
      rest = afterLeadingTypeName(first, members.container.name.text);
      if (rest && method.parameters.length === 0) return undefined;
    }
    if (rest === undefined) return undefined;
    const label = lowercaseWord(firstWord(rest) === "With" ? rest.slice(4) : rest);
    return Object.hasOwn(KEYWORDS, label) ? lowercaseWord(rest) : label;
  }

  /** The last parameter but for blocks, if it is an `NSError **` and the result can tell of a failure. */
  private errorIndex(pieces: readonly Piece[]): number {
    const { method, context } = this;
    const index = pieces.findLastIndex(({ type }) => context.desugared(type).kind !== "block");
    const convention = attributeOf(method, "swift_error")?.args[0];
    if (index < 0 || !isErrorPointer(pieces[index].type) || convention === "none") return -1;
    if (convention !== undefined || isNamed(method.result, "BOOL") || isNamed(method.result, "Boolean")) return index;
    const result = this.types.import(method.result, this.position);
    const canBeNull = result && result.form !== "value";
    return canBeNull && this.types.nullabilityOf(method.result, result, this.position) !== "nonnull" ? index : -1;
  }

  private throwing(plain: FunctionDeclaration): FunctionDeclaration {
    const effects = { ...plain.effects, throws: "throws" as const };
    const convention = attributeOf(this.method, "swift_error")?.args[0];
    if (convention === "nonnull_error") return { ...plain, effects };
    let { result } = plain;
    if (result?.kind === "optionalType" || result?.kind === "unwrappedType") result = result.base;
    else if (lastName(result) === "Bool" || convention === "nonzero_result") result = undefined;
    return { ...plain, effects, result, failable: undefined };
  }

  private initializer(head: Head, pieces: Piece[], firstLabel: string): FunctionDeclaration | undefined {
    const { method } = this;
    const name = this.nameOf("init", pieces);
    const parameters = this.parameters(pieces, name, "init");
    const result = this.types.declared(method.result, this.position);
    if (!parameters || !result) return undefined;
    // `initToMemory` is `init(toMemory: ())`.
    const lone = swiftNameOf(method)?.labels?.[0] ?? (method.parameters.length > 0 ? "" : lowercaseInitial(firstLabel));
    if (pieces.length === 0 && lone) parameters.push(parameter(lone, lone, tuple([])));
    if (attributeOf(method, "swift_private") && !swiftNameOf(method)) {
      if (parameters.length === 0) parameters.push(parameter("", "", tuple([])));
      parameters[0] = { ...parameters[0], label: `__${parameters[0].label ?? ""}` };
    }
    const made = initializer(parameters, modified(head, method.isClass ? Modifier.Convenience : 0));
    return { ...made, failable: failabilityOf(result) };
  }

  private function(head: Head, base: string, pieces: Piece[], attribute?: string): FunctionDeclaration | undefined {
    const { method } = this;
    const name = this.nameOf(base, pieces, attribute);
    const parameters = this.parameters(pieces, name, base);
    // The methods that make an object return their receiver's type, even where they say `id`.
    const isRelated = method.isClass && isNamed(method.result, "id") && /^(new|alloc)$/.test(firstWord(base));
    const written = isRelated ? { ...method.result, name: "instancetype" } : method.result;
    const result = this.types.result(written, this.position, method.attributes);
    if (!parameters || !result) return undefined;
    const placed = modified(head, method.isClass ? Modifier.Class : 0);
    return callable("func", placed, name.base, parameters, isVoid(method.result) ? undefined : result);
  }

  private nameOf(base: string, pieces: readonly Piece[], attribute?: string): MemberName {
    const { method, context } = this;
    const stated = swiftNameOf(method, attribute);
    if (stated?.labels && stated.labels.length >= pieces.length) return { base: stated.base, labels: stated.labels };
    const named = pieces.map((piece, index): NamedParameter => ({
      label: piece.label,
      name: piece.name?.text ?? "",
      type: typeNameOf(piece.type, context),
      hasDefault: this.defaultOf(pieces, index, base, piece.label) !== undefined,
    }));
    const name = methodName(base, named, this.members.owner(method.isClass), this.returnsOwner && base !== "init");
    return base === "init" ? name : { ...name, base: refined(name.base, method) };
  }

  private parameters(pieces: readonly Piece[], name: MemberName, base: string): Parameter[] | undefined {
    const parameters = pieces.map((piece, index) => {
      const type = this.types.parameter(piece.type, this.position, piece.attributes);
      const label = name.labels[index];
      return type && parameter(label, piece.name?.text ?? "", type, this.defaultOf(pieces, index, base, label));
    });
    return parameters.every((each) => each !== undefined) ? parameters : undefined;
  }

  /** SE-0005, "Add Default Arguments". */
  private defaultOf(pieces: readonly Piece[], index: number, base: string, label: string): string | undefined {
    const { context } = this;
    const { type } = pieces[index];
    if (index === 0 && firstWord(base) === "set") return undefined;
    const isNullable = type.nullability === "nullable";
    const typeName = typeNameOf(type, context);
    if (isNullable && ((typeName.isFunction && index === pieces.length - 1) || typeName.name.endsWith("NSZone")))
      return "nil";
    const plain = context.desugared(type);
    if (wordsOf(typeName.name).includes("Options")) {
      if (plain.kind === "tag" && attributeOf(plain.tag, "flag_enum")) return "[]";
      if (
        plain.kind === "named" &&
        context.sdk.find(plain.name)?.inherited.some((each) => lastName(each) === "OptionSet")
      )
        return "[]";
    }
    if (classNameOf(plain) !== "NSDictionary" || !/(options|attributes|userInfo)$/i.test(label || base))
      return undefined;
    return isNullable ? "nil" : "[:]";
  }

  private handlerIndex(base: string, pieces: readonly Piece[]): number {
    const stated = attributeOf(this.method, "swift_async")?.args;
    if (stated) return stated[0] === "none" ? -1 : Number(stated[1]) - 1;
    const index = pieces.length - 1;
    if (index < 0 || this.members.owner(this.method.isClass).hasProperty(lowercaseInitial(base.replace(/^set/, ""))))
      return -1;
    const { label, name } = pieces[index];
    const isHandler =
      HANDLER_NAME.test(label) ||
      HANDLER_NAME.test(name?.text ?? "") ||
      HANDLER_SUFFIX.test(index === 0 ? base : label);
    return isHandler || swiftNameOf(this.method, "swift_async_name") ? index : -1;
  }

  private asynchronous(head: Head, written: string, pieces: Piece[]): FunctionDeclaration | undefined {
    const { method, context, types, position } = this;
    const index = this.handlerIndex(written, pieces);
    const handler = pieces[index] && context.desugared(pieces[index].type);
    const signature = handler?.kind === "block" ? context.desugared(handler.to) : undefined;
    if (signature?.kind !== "function" || !isVoid(signature.result) || !isVoid(method.result)) return undefined;

    const [convention, flag] = attributeOf(method, "swift_async_error")?.args ?? [];
    const isError = ({ type }: CParameter): boolean =>
      convention !== "none" &&
      classNameOf(type) === "NSError" &&
      (type.nullability ? type.nullability !== "nonnull" : !method.name.assumesNonnull);
    const error = signature.parameters.find(isError);
    const results: TypeNode[] = [];
    for (const [place, each] of signature.parameters.entries()) {
      if (each === error || place + 1 === Number(flag)) continue;
      const isPresent = error !== undefined && each.type.nullability !== "nullableResult";
      const node = types.declared(isPresent ? { ...each.type, nullability: "nonnull" } : each.type, position, false);
      if (!node) return undefined;
      results.push(node);
    }

    const stated = swiftNameOf(method);
    const kept = pieces
      .map((piece, place) => ({ ...piece, label: stated?.labels?.[place] ?? piece.label }))
      .filter((_, place) => place !== index);
    let base = stated?.base ?? written;
    // What the handler's label says besides its usual ending goes to the base name.
    const { label } = pieces[index];
    if (index === 0) base = base.replace(HANDLER_SUFFIX, "");
    else if (!HANDLER_NAME.test(label) && HANDLER_SUFFIX.test(label))
      base += capitalized(label.replace(HANDLER_SUFFIX, ""));
    base = lowercaseInitial(base.replace(/^get(?=[A-Z])/, "")).replace(/(?<=.)Asynchronously$/, "");
    const made = this.function(head, base, kept, "swift_async_name");
    const effects = { async: true, throws: error && ("throws" as const), thrownType: undefined };
    return made && { ...made, effects, result: results.length > 0 ? tuple(results) : undefined };
  }
}
