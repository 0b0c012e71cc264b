import { fail } from "./cursor.js";
import {
  type BoundGeneric,
  type Context,
  type Entity,
  type FunctionType,
  type Name,
  type Nominal,
  type Part,
  postfixOperand,
  type Signature,
  type TupleElement,
  type Type,
} from "./nodes.js";

export interface PrintOptions {
  /** No modules, no types of parameters or results, no requirements, and sugar. */
  simplified?: boolean;
  /** `[T]`, `[K : V]` and `T?`, as `swift-demangle` prints them and SourceKit does not. */
  sugar?: boolean;
}

/** Back-references let a short name stand for a text of exponential length. */
const MOST_PARTS = 200_000;

/** A context's text, split into what goes before a name that it holds and the context to name after it. */
interface Qualifier {
  prefix: string;
  trailing: Context | undefined;
}

export class Printer {
  private readonly simplified: boolean;
  private readonly sugar: boolean;
  private partsLeft = MOST_PARTS;
  private saidSpecialized = false;

  /** `demangle` gives the text of a name within the name. */
  constructor(
    options: PrintOptions,
    private readonly demangle: (name: string) => string | undefined,
  ) {
    this.simplified = options.simplified ?? false;
    this.sugar = options.sugar ?? this.simplified;
  }

  print(part: Part): string {
    if (typeof part === "string") return part;
    if (this.partsLeft-- === 0) fail();
    switch (part.kind) {
      case "variant":
        return this.all(this.simplified ? part.simplified : part.full);
      case "specialization":
        return this.simplified ? this.specializedOnce() : this.all(part.parts);
      case "mangled":
        return this.demangle(part.name) ?? part.name;
      case "marker":
        return fail();
      case "module":
        return this.simplified ? "" : part.name;
      case "name":
        return this.name(part);
      case "extension": {
        const module = this.simplified ? "" : `(extension in ${part.module.name}):`;
        return module + this.print(part.type) + this.print(part.signature ?? "");
      }
      case "nominal":
      case "entity": {
        const { prefix, trailing } = this.declaration(part);
        if (!trailing) return prefix;
        return `${prefix} ${part.kind === "entity" && part.belongsToContext ? "of" : "in"} ${this.print(trailing)}`;
      }
      case "boundGeneric":
        return this.sugared(part) ?? `${this.print(part.base)}<${this.list(part.args)}>`;
      case "tuple":
        return `(${part.elements.map((element) => this.element(element)).join(", ")})`;
      case "function":
        return this.functionType(part, part.labels);
      case "generic":
        return this.signature(part.signature) + spaceBefore(part.type) + this.print(part.type);
      case "signature":
        return this.signature(part);
      default:
        return this.all(part.parts);
    }
  }

  private all(parts: Part[]): string {
    return parts.map((part) => this.print(part)).join("");
  }

  private list(parts: Part[]): string {
    return parts.map((part) => this.print(part)).join(", ");
  }

  private specializedOnce(): string {
    if (this.saidSpecialized) return "";
    this.saidSpecialized = true;
    return "specialized ";
  }

  private name({ text, localNumber, discriminator }: Name): string {
    if (localNumber !== undefined) return `${text} #${localNumber}`;
    if (discriminator === undefined || this.simplified) return text;
    return text ? `(${text} in ${discriminator})` : `(in ${discriminator})`;
  }

  /** A name of several words, or one with a type, would not read as a qualifier: it comes after what it holds. */
  private qualifier(context: Context): Qualifier {
    if (context.kind !== "nominal" && context.kind !== "entity")
      return { prefix: this.print(context), trailing: undefined };
    if (context.kind === "entity" && context.isStatic) return { prefix: this.print(context), trailing: undefined };
    const isTyped = context.kind === "entity" && context.type !== undefined;
    return isTyped || hasSeveralWords(context) ? { prefix: "", trailing: context } : this.declaration(context);
  }

  private declaration(node: Nominal | Entity): Qualifier {
    const isPhrase = hasSeveralWords(node);
    const { prefix, trailing } = isPhrase ? { prefix: "", trailing: node.context } : this.qualifier(node.context);
    const name = node.name ? this.name(node.name) : "";
    const qualifier = prefix && `${prefix}.`;
    if (node.kind === "nominal") return { prefix: qualifier + name, trailing };
    const words = (isPhrase ? [node.role, name] : [name, node.role]).filter(Boolean).join(isPhrase ? " of " : ".");
    return { prefix: (node.isStatic ? "static " : "") + qualifier + words + this.entityType(node, isPhrase), trailing };
  }

  private entityType(entity: Entity, isPhrase: boolean): string {
    const { type, labels, genericArguments } = entity;
    if (!type || (this.simplified && entity.isAnonymous)) return "";
    const callable = type.kind === "generic" ? type.type : type;
    const isCall = entity.isCallable && callable.kind === "function" && !isClosureOnly(callable);
    if (!isCall && this.simplified) return "";
    const separator = !isCall ? " : " : isPhrase ? " " : spaceBefore(type);
    if (callable.kind !== "function") return separator + this.print(type);
    let generics = type.kind === "generic" ? this.signature(type.signature) + spaceBefore(callable) : "";
    if (genericArguments) generics = `<${this.list(genericArguments)}>`;
    return separator + generics + this.functionType(callable, labels);
  }

  private functionType(type: FunctionType, labels: string[] = []): string {
    const { parameters } = type;
    const elements = parameters.kind === "tuple" ? parameters.elements : undefined;
    const attributes = this.all(type.attributes);
    if (this.simplified) {
      return `${attributes}(${elements?.map(({ label }, index) => `${labels[index] ?? label ?? "_"}:`).join("") ?? "_:"})`;
    }
    const list = elements?.map((element, index) => this.element(element, labels[index]));
    return `${attributes}(${list?.join(", ") ?? this.print(parameters)})${this.all(type.effects)} -> ${this.print(type.result)}`;
  }

  private element({ label: own, type, isVariadic }: TupleElement, label = own): string {
    return (label === undefined ? "" : `${label}: `) + this.print(type) + (isVariadic ? "..." : "");
  }

  private signature({ parameters, requirements }: Signature): string {
    const where = requirements.length > 0 && !this.simplified ? ` where ${this.list(requirements)}` : "";
    return `<${parameters.map((names) => names.join(", ")).join("><")}${where}>`;
  }

  private sugared({ base, args }: BoundGeneric): string | undefined {
    if (!this.sugar || base.context.kind !== "module" || base.context.name !== "Swift") return undefined;
    switch (`${base.name.text}/${args.length}`) {
      case "Optional/1":
        return `${this.all(postfixOperand(args[0]))}?`;
      case "ImplicitlyUnwrappedOptional/1":
        return `${this.all(postfixOperand(args[0]))}!`;
      case "Array/1":
        return `[${this.print(args[0])}]`;
      case "Dictionary/2":
        return `[${this.print(args[0])} : ${this.print(args[1])}]`;
      default:
        return undefined;
    }
  }
}

function hasSeveralWords(node: Nominal | Entity): boolean {
  return node.name?.localNumber !== undefined || (node.kind === "entity" && node.role?.includes(" ") === true);
}

/** No declaration has such a type as its own signature. */
function isClosureOnly({ attributes: [convention] }: FunctionType): boolean {
  return typeof convention === "string" && /autoclosure|block/.test(convention);
}

function spaceBefore(type: Type): string {
  return type.kind === "generic" || (type.kind === "function" && type.isPlain) ? "" : " ";
}
