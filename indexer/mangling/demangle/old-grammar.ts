import { Cursor, fail, isDigit, limited } from "./cursor.js";
import { isInClass } from "./entities.js";
import { decodePunycode, operatorName } from "./identifiers.js";
import {
  compoundType,
  conformance,
  type Context,
  type Entity,
  existential,
  existentialMetatype,
  type FunctionType,
  genericParameterName,
  identifier,
  isType,
  metatype,
  type Module,
  type Name,
  type Node,
  type Nominal,
  type Phrase,
  type Signature,
  simpleType,
  SWIFT_MODULE,
  symbol,
  type Tuple,
  type Type,
  variant,
} from "./nodes.js";
import {
  FOR_CONFORMANCES,
  FOR_PROTOCOLS,
  FOR_SYMBOLS,
  FOR_TYPES,
  partialApplication,
  protocolWitness,
  valueWitness,
} from "./symbols.js";
import {
  ACCESSORS,
  BUILTIN_TYPES,
  METATYPE_REPRESENTATIONS,
  REFERENCE_OWNERSHIPS,
  standardType,
  swiftType,
  VALUE_WITNESSES,
} from "./vocabulary.js";

const { Mf, MP, Ma, ML, Mm, Mn, WV } = FOR_TYPES;
const TYPE_SYMBOLS = { Mf, MP, Ma, ML, Mm, Mn, WV };
const CONFORMANCE_SYMBOLS = {
  WP: FOR_CONFORMANCES.WP,
  Wa: FOR_CONFORMANCES.Wa,
  WG: FOR_CONFORMANCES.WG,
  WI: FOR_CONFORMANCES.WI,
};
const FIELD_OFFSETS = { Wvd: FOR_SYMBOLS.Wvd, Wvi: FOR_SYMBOLS.Wvi };
const THUNKS = { To: FOR_SYMBOLS.To, TO: FOR_SYMBOLS.TO, TD: FOR_SYMBOLS.TD, Td: FOR_SYMBOLS.Td, TV: "override " };
const CLASS_MEMBERS = { d: "deinit", E: "__ivar_destroyer", e: "__ivar_initializer" };
const CLOSURES = { U: "closure", u: "implicit closure" };
const FLAVORS: Record<string, Nominal["flavor"]> = { C: "class", V: "other", O: "other" };
const FUNCTION_KINDS = {
  F: "",
  f: "",
  b: "@convention(block) ",
  c: "@convention(c) ",
  K: "@autoclosure ",
  Xf: "@convention(thin) ",
};
const MODULES = { So: "__C", SC: "__C_Synthesized" };
const RENAMED_TYPES: Record<string, string> = { c: "UnicodeScalar", Q: "ImplicitlyUnwrappedOptional" };
const STANDARD_CODES = "abdfiVvPpqRrSu";

/** Reads what follows `_T` in the prefix grammar of Swift 3 and earlier, which Objective-C runtime names still use. */
export function parseOldGrammar(text: string): Node {
  const parser = new OldParser(text);
  const node = parser.global();
  return parser.atEnd ? node : symbol(node, variant([` with unmangled suffix ${JSON.stringify(parser.takeRest())}`]));
}

class OldParser extends Cursor {
  private readonly substitutions: (Module | Type)[] = [];

  global(): Node {
    let words: string | undefined;
    if (this.accept("t")) return this.type();
    if ((words = this.acceptKey(THUNKS))) return symbol(words, this.global());
    if ((words = this.acceptKey(TYPE_SYMBOLS))) return symbol(words, this.type());
    if ((words = this.acceptKey(CONFORMANCE_SYMBOLS))) return symbol(words, this.conformance());
    if ((words = this.acceptKey(FIELD_OFFSETS))) return symbol(words, this.entity());
    if (this.accept("Mp")) return symbol(FOR_PROTOCOLS.Mp, this.protocol());
    if (this.accept("M")) return symbol(FOR_TYPES.N, this.type());
    if (this.accept("w")) return valueWitness(this.acceptKey(VALUE_WITNESSES) ?? fail(), this.type());
    if (this.accept("TW")) return protocolWitness(this.conformance(), this.entity());
    if (this.accept("PA"))
      return partialApplication(
        this.accept("o") ? "ObjC forwarder" : "forwarder",
        this.accept("__T") ? this.global() : undefined,
      );
    return this.entity();
  }

  private conformance(): Phrase {
    return conformance(this.type(), this.protocol(), this.context());
  }

  private context(): Context {
    if (this.accept("s")) return SWIFT_MODULE;
    if (this.peek() === "S") return asContext(this.substitution());
    if (this.peek() === "G") return asContext(this.type());
    if (this.peek() === "E" || this.peek() === "e") {
      const isConstrained = this.next() === "e";
      const module = this.context();
      const signature = isConstrained ? this.signature() : undefined;
      const type = this.context();
      return module.kind === "module" && type.kind === "nominal"
        ? { kind: "extension", module, type, signature }
        : fail();
    }
    if (isDigit(this.peek()) || this.peek() === "X")
      return this.remember({ kind: "module", name: this.identifier().text });
    return this.entity();
  }

  private entity(): Entity | Nominal {
    if (this.accept("Z")) return { ...this.member(this.next()), isStatic: true };
    const code = this.next();
    if (code === "P") return this.nominal("protocol");
    return code in FLAVORS ? this.nominal(FLAVORS[code]) : this.member(code);
  }

  /** `code` says whether it is a function, a variable, a subscript or an initial value. */
  private member(code: string): Entity {
    if (!"FviI".includes(code)) fail();
    const entity: Entity = { kind: "entity", context: this.context() };
    let role: string | undefined;
    if (code === "I") {
      role = this.accept("A")
        ? `default argument ${this.index()}`
        : this.accept("i")
          ? "variable initialization expression"
          : fail();
      return { ...entity, role, belongsToContext: true };
    }
    if (this.accept("D")) return { ...entity, role: isInClass(entity) ? "__deallocating_deinit" : "deinit" };
    if ((role = this.acceptKey(CLASS_MEMBERS))) return { ...entity, role };
    if (this.peek() === "C" || this.peek() === "c") {
      role = this.next() === "C" && isInClass(entity) ? "__allocating_init" : "init";
      return { ...entity, role, type: this.type(), isCallable: true };
    }
    if ((role = this.acceptKey(CLOSURES))) {
      return {
        ...entity,
        role: `${role} #${this.index() + 1}`,
        type: this.type(),
        isCallable: true,
        isAnonymous: true,
      };
    }
    role = this.acceptKey(ACCESSORS);
    return { ...entity, role, name: this.name(), type: this.type(), isCallable: role === undefined && code !== "v" };
  }

  private nominal(flavor: Nominal["flavor"], context = this.context()): Nominal {
    return this.remember({ kind: "nominal", context, name: this.name(), flavor });
  }

  private protocol(): Nominal {
    const context = this.context();
    return context.kind === "nominal" && context.flavor === "protocol" ? context : this.nominal("protocol", context);
  }

  private name(): Name {
    if (this.accept("L")) return { localNumber: this.index() + 1, ...this.identifier() };
    if (this.accept("P")) return { discriminator: this.identifier().text, ...this.identifier() };
    return this.identifier();
  }

  private identifier(): Name {
    const isPunycode = this.accept("X");
    const fixity = this.accept("o") ? this.next() : undefined;
    const written = this.take(this.natural());
    const text = isPunycode ? decodePunycode(written) : written;
    return fixity ? operatorName(text, fixity) : identifier(text);
  }

  private substitution(): Module | Type {
    const name = this.acceptKey(MODULES);
    if (name) return { kind: "module", name };
    this.expect("S");
    if (this.peek() in RENAMED_TYPES) return swiftType(RENAMED_TYPES[this.next()]);
    return STANDARD_CODES.includes(this.peek())
      ? standardType(this.next())
      : (this.substitutions[this.index()] ?? fail());
  }

  private remember<Value extends Module | Type>(node: Value): Value {
    this.substitutions.push(node);
    return node;
  }

  private type(): Type {
    if (this.peek() === "S") return asType(this.substitution());
    const convention = this.acceptKey(FUNCTION_KINDS);
    if (convention !== undefined) return this.functionType(convention);
    const code = this.next();
    if (code in FLAVORS) return this.nominal(FLAVORS[code]);
    switch (code) {
      case "a":
        return this.nominal("other");
      case "B":
        if (this.accept("i")) return simpleType(`Builtin.Int${this.index() - 1}`);
        if (this.accept("f")) return simpleType(`Builtin.FPIEEE${this.index() - 1}`);
        return simpleType(`Builtin.${this.acceptKey(BUILTIN_TYPES) ?? fail()}`);
      case "D":
        this.type();
        return simpleType("Self");
      case "G": {
        const base = this.type();
        return base.kind === "nominal" ? this.bound(base) : fail();
      }
      case "M":
        return metatype(this.type());
      case "P":
        return this.accept("M")
          ? existentialMetatype(this.type())
          : existential(this.until("_", () => this.protocol()));
      case "R":
        return compoundType("inout ", this.type());
      case "T":
      case "t":
        return this.tuple(code === "t");
      case "u":
        return { kind: "generic", signature: this.signature(), type: this.type() };
      case "x":
        return simpleType("A");
      case "q":
        return this.parameter();
      case "w":
      case "W":
        return this.memberType(code);
      case "X":
        if (this.accept("M"))
          return simpleType(this.acceptKey(METATYPE_REPRESENTATIONS) ?? fail(), metatype(this.type()));
        return compoundType(this.acceptKey(REFERENCE_OWNERSHIPS) ?? fail(), this.type());
      default:
        return fail();
    }
  }

  /** One list of arguments follows for each level of nesting, the outermost first. */
  private bound(type: Nominal): Type {
    const context = type.context.kind === "nominal" ? asContext(this.bound(type.context)) : type.context;
    const args = this.until("_", () => this.type());
    return args.length === 0 ? { ...type, context } : { kind: "boundGeneric", base: { ...type, context }, args };
  }

  private functionType(convention: string): FunctionType {
    const effects = this.accept("z") ? [" throws"] : [];
    return {
      kind: "function",
      attributes: [convention],
      effects,
      parameters: this.type(),
      result: this.type(),
      isPlain: convention === "",
    };
  }

  private tuple(endsInVariadic: boolean): Tuple {
    const elements = this.until("_", () => {
      const label = isDigit(this.peek()) ? this.identifier().text : undefined;
      return { label, type: this.type(), isVariadic: endsInVariadic && this.peek() === "_" };
    });
    return { kind: "tuple", elements };
  }

  private parameter(): Type {
    if (this.accept("x")) return simpleType("A");
    return simpleType(
      this.accept("d")
        ? genericParameterName(this.index() + 1, this.index())
        : genericParameterName(0, this.index() + 1),
    );
  }

  /** `w` has one name after its parameter, and `W` a list of them. */
  private memberType(code: string): Type {
    const base = this.parameter();
    const names = code === "w" ? [this.associatedTypeName()] : this.until("_", () => this.associatedTypeName());
    return simpleType(base, ...names.flatMap((name) => [".", name]));
  }

  private associatedTypeName(): Type {
    if (this.peek() === "S") return asType(this.substitution());
    const protocol = this.accept("P") ? [this.protocol(), "."] : [];
    return this.remember(simpleType(...protocol, this.identifier()));
  }

  private signature(): Signature {
    const counts: number[] = [];
    while (this.peek() !== "R" && this.peek() !== "r") counts.push(this.accept("z") ? 0 : limited(this.index() + 1));
    const parameters = (counts.length > 0 ? counts : [1]).map((count, depth) =>
      Array.from({ length: count }, (_, index) => genericParameterName(depth, index)),
    );
    this.accept("R");
    return { kind: "signature", parameters, requirements: this.until("r", () => this.requirement()) };
  }

  private requirement(): Phrase {
    const subject = this.peek() === "w" || this.peek() === "W" ? this.memberType(this.next()) : this.parameter();
    if (this.accept("z")) return { kind: "requirement", parts: [subject, " == ", this.type()] };
    const context = this.context();
    return {
      kind: "requirement",
      parts: [subject, ": ", context.kind === "module" ? this.nominal("protocol", context) : context],
    };
  }

  private until<Item>(terminator: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(terminator)) items.push(read());
    return items;
  }
}

function asContext(node: Module | Type): Context {
  return node.kind === "module" || node.kind === "nominal" || node.kind === "boundGeneric" ? node : fail();
}

function asType(node: Module | Type): Type {
  return isType(node) ? node : fail();
}
