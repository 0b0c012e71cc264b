/** Functions and variables, at the top level or as the members that `swift_name` makes of them (SE-0044). */
import { type Declaration, Modifier, type Parameter, type TypeNode } from "../../syntax/tree.js";
import { wrapperConstantName } from "../naming/constants.js";
import { plainNameOf, refined, type SwiftName, swiftNameOf } from "../naming/swift-name.js";
import { attributeOf, type CType, type FunctionType, type Ordinary } from "../parser/tree.js";
import { ordinaryUsr } from "../usr.js";
import type { ImportContext } from "./context.js";
import { formerSelves, withoutPlace } from "./former-names.js";
import { accessor, callable, clangType, type Head, initializer, modified, parameter } from "./nodes.js";
import { standard, UNAVAILABLE, variable } from "./nodes.js";
import { classNameOf, isVoid, type TypeImporter } from "./types.js";

interface Global {
  declaration: Declaration;
  /** The type of which it is a member. */
  context: string | undefined;
}

/** `init!` and `init?` stand for the optional that the function returns. */
export function failabilityOf({ kind }: TypeNode): "?" | "!" | undefined {
  return kind === "optionalType" ? "?" : kind === "unwrappedType" ? "!" : undefined;
}

export class GlobalImporter {
  /** The `Type.name` of each property or subscript that a function is the setter of. */
  private readonly setters = new Set<string>();

  constructor(
    values: readonly Ordinary[],
    private readonly context: ImportContext,
    private readonly types: TypeImporter,
  ) {
    for (const value of values) {
      const name = swiftNameOf(value);
      if (name?.accessor === "setter") this.setters.add(`${name.context}.${name.base}`);
    }
  }

  import(value: Ordinary): void {
    const { context } = this;
    const type = context.desugared(value.type);
    const usr = ordinaryUsr(value, type.kind === "function");
    if (!context.claim(usr)) return;
    for (const each of [value, ...formerSelves(value)]) {
      const head = context.head(each, each.name, usr);
      const made = type.kind === "function" ? this.function(each, type, head) : this.variable(each, type, head);
      const { declaration, context: owner } = made ?? this.unavailable(each, type, head);
      context.add(value.name, [each === value ? declaration : withoutPlace(declaration)], owner);
    }
  }

  /** What Swift cannot use, such as a variadic function, is still declared, and Objective-C may use it. */
  private unavailable({ name }: Ordinary, { kind }: CType, written: Head): Global {
    const head = { ...written, attributes: [UNAVAILABLE] };
    const declaration =
      kind === "function" ? callable("func", head, name.text, []) : variable(head, name.text, standard("Never"), "let");
    return { declaration, context: undefined };
  }

  private variable(value: Ordinary, plain: CType, head: Head): Global | undefined {
    const { text } = value.name;
    const isConst = plain.isConst || (plain.kind === "array" && plain.of.isConst);
    const isNotification =
      classNameOf(value.type) === "NSString" && /.Notification$/.test(text) && !value.isStatic && !swiftNameOf(value);
    const wrapper =
      isNotification && this.context.knowsType("NSNotificationName") ? "NSNotificationName" : this.wrapperOf(value);
    // A constant string, or one of a wrapper type, is taken to be there.
    const isPresent = isConst && (wrapper !== undefined || classNameOf(value.type) === "NSString");
    const written: CType = isPresent ? { nullability: "nonnull", ...value.type } : value.type;
    const position = { at: value.name, bridges: isConst === true || classNameOf(value.type) === "NSString" };
    const type = wrapper ? clangType(wrapper) : this.types.declared(written, position);
    if (!type) return undefined;
    const name = plainNameOf(value, wrapper ? wrapperConstantName(text, wrapper) : text);
    const context = swiftNameOf(value) ? name.context : wrapper;
    const placed = context === undefined ? head : modified(head, Modifier.Static);
    return { declaration: variable(placed, name.base, type, isConst ? "let" : "var"), context };
  }

  /** The `swift_wrapper` typedef that is the variable's type. */
  private wrapperOf({ type }: Ordinary): string | undefined {
    if (type.kind !== "named") return undefined;
    const typedef = this.context.scope.typedefs.get(type.name);
    if (typedef) return attributeOf(typedef, "swift_wrapper") && type.name;
    const known = this.context.sdk.find(type.name);
    return known?.kind === "struct" && known.usr?.includes("@T@") ? type.name : undefined;
  }

  private function(value: Ordinary, type: FunctionType, written: Head): Global | undefined {
    const position = { at: value.name, bridges: true };
    const stated = swiftNameOf(value);
    const name: SwiftName =
      stated?.labels?.length === type.parameters.length
        ? stated
        : { accessor: undefined, context: undefined, base: refined(value.name.text, value), labels: [] };
    const { base, context, labels = [] } = name;
    const result = this.types.result(type.result, position, value.attributes);
    if (!result || type.isVariadic || name.accessor === "setter") return undefined;

    const selfIndex = context === undefined ? -1 : labels.indexOf("self");
    const parameters: Parameter[] = [];
    for (const [index, each] of type.parameters.entries()) {
      const node = this.types.parameter(each.type, position, each.attributes);
      if (!node) return undefined;
      if (index !== selfIndex) parameters.push(parameter(labels[index] ?? "", each.name?.text ?? "", node));
    }
    if (base === "init" && context !== undefined)
      return { declaration: { ...initializer(parameters, written), failable: failabilityOf(result) }, context };

    const head = context !== undefined && selfIndex < 0 ? modified(written, Modifier.Static) : written;
    if (name.accessor === "getter") {
      const accessors = [accessor("get"), ...(this.setters.has(`${context}.${base}`) ? [accessor("set")] : [])];
      const declaration =
        base === "subscript"
          ? { ...callable("subscript", head, base, parameters, result), accessors }
          : variable(head, base, result, accessors);
      return { declaration, context };
    }
    const self = type.parameters[selfIndex]?.type;
    const mutates = self?.kind === "pointer" && !self.to.isConst && !this.types.isClass(classNameOf(self) ?? "");
    const functionHead = modified(head, mutates ? Modifier.Mutating : 0);
    const neverReturns = attributeOf(value, "noreturn") !== undefined;
    const returned = neverReturns ? standard("Never") : isVoid(type.result) ? undefined : result;
    return { declaration: callable("func", functionHead, base, parameters, returned), context };
  }
}
