/** Prints spelled types and generic requirements. */
import type { Entity } from "../../indexer/semantics/model/entities.js";
import type { Type } from "../../indexer/semantics/model/types.js";
import type { GenericSignature, Requirement } from "../analysis/front-end.js";
import { type Markup, builtinAttribute, joined, keyword, plainText, reference, tagged } from "./markup.js";
import { escapedName } from "./names.js";
import {
  type ElementSpelling,
  type FunctionSpelling,
  type NameSpelling,
  type Spelling,
  type TypeSpeller,
  SugarSpeller,
  attributed,
} from "./spelling.js";

/** `env` names the generic parameters: `signatureOf` the declaration in which the type was found. */
export function printType(type: Type, env: GenericSignature): string {
  return plainText(new TypePrinter().type(new SugarSpeller(env).type(type)));
}

const PREFIX_WORDS = { repeatType: "repeat", eachType: "each" };
const SUFFIXES = {
  variadic: "...",
  optionalType: "?",
  unwrappedType: "!",
  metatype: ".Type",
  protocolMetatype: ".Protocol",
};
const NEEDS_PARENTHESES = new Set<Spelling["kind"]>([
  "function",
  "composition",
  "attributed",
  "someType",
  "anyType",
  "repeatType",
  "eachType",
]);

export class TypePrinter {
  /** `namesModules` puts its module's name before each type of the project. */
  constructor(
    private readonly namesModules = false,
    /** The text of a type whose member types are named without it. */
    private readonly omittedParent?: string,
    private readonly addsSugar = false,
  ) {}

  type(type: Spelling): Markup {
    switch (type.kind) {
      case "name":
        return this.addsSugar ? this.sugared(type) : this.name(type);
      case "arrayType":
        return ["[", this.type(type.base), "]"];
      case "dictionary":
        return ["[", this.type(type.key), " : ", this.type(type.value), "]"];
      case "parenType":
        return ["(", this.type(type.base), ")"];
      case "suppressedType":
        return ["~", this.type(type.base)];
      case "variadic":
      case "optionalType":
      case "unwrappedType":
      case "metatype":
      case "protocolMetatype":
        return [this.operand(type.base), SUFFIXES[type.kind]];
      case "someType":
        return [keyword("some"), " ", this.type(type.base)];
      case "anyType":
        return [type.isWritten ? keyword("any") : "any", " ", this.type(type.base)];
      case "repeatType":
      case "eachType":
        return [PREFIX_WORDS[type.kind], " ", this.type(type.base)];
      case "tuple":
        return tagged("tuple", "(", joined(type.elements.map((each) => this.element(each))), ")");
      case "function":
        return this.function(type);
      case "composition":
        return joined(
          type.members.map((each) => this.type(each)),
          " & ",
        );
      case "pack":
        return joined(type.members.map((each) => this.type(each)));
      case "attributed":
        return [
          type.specifiers.map((each) => [keyword(each), " "]),
          type.attributes.map((each) => [this.attribute(each), " "]),
          this.type(type.base),
        ];
    }
  }

  requirement(requirement: Requirement, speller: TypeSpeller): Markup {
    const subject = this.type(speller.type(requirement.subject));
    switch (requirement.kind) {
      case "class":
        return [subject, " : AnyObject"];
      case "conformance":
        return [subject, " : ", this.type(speller.nominal(requirement.protocol, []))];
      default:
        return [subject, requirement.kind === "sameType" ? " == " : " : ", this.type(speller.type(requirement.type))];
    }
  }

  effects(isAsync: boolean, throws: string | undefined, thrown: Spelling | undefined): Markup {
    return [
      isAsync && [" ", keyword("async")],
      throws && [" ", keyword(throws)],
      thrown && ["(", this.type(thrown), ")"],
    ];
  }

  /** In a checked type, what belongs to the parameter stands outside the type's tag. */
  parameterType(type: Spelling, isVariadic: boolean, isWritten: boolean): Markup {
    const inTag = (inner: Spelling): Markup => tagged("decl.var.parameter.type", this.type(inner), isVariadic && "...");
    if (isWritten || type.kind !== "attributed") return inTag(type);
    const own = type.attributes.filter((each) => each === "autoclosure" || each === "escaping");
    return [
      own.includes("autoclosure") && tagged("syntaxtype.attribute.name", "@autoclosure "),
      type.specifiers.map((each) => [keyword(each), " "]),
      own.includes("escaping") && [keyword("@escaping"), " "],
      inTag(
        attributed(
          type.base,
          type.attributes.filter((each) => !own.includes(each as never)),
          [],
        ),
      ),
    ];
  }

  private attribute(attribute: string | Spelling): Markup {
    if (typeof attribute !== "string") return ["@", this.type(attribute)];
    const [name, argument] = attribute.split(/(?=\()/, 2);
    return builtinAttribute(name, argument && attribute.slice(name.length));
  }

  private operand(type: Spelling): Markup {
    return NEEDS_PARENTHESES.has(type.kind) ? ["(", this.type(type), ")"] : this.type(type);
  }

  private sugared(type: NameSpelling): Markup {
    const [base, value] = type.args ?? [];
    const name = base && type.entity?.kind === "nominal" ? type.entity.standardName : undefined;
    if (name === "Array" || name === "Optional")
      return this.type({ kind: name === "Array" ? "arrayType" : "optionalType", base });
    return name === "Dictionary" && value ? this.type({ kind: "dictionary", key: base, value }) : this.name(type);
  }

  private name({ name, entity, base, args, isWritten }: NameSpelling): Markup {
    const text = name === "Self" || name === "Any" ? name : escapedName(name, base ? "member-type" : "declaration");
    const isOmitted =
      base && this.omittedParent !== undefined && this.omittedParent === plainText(new TypePrinter().type(base));
    const qualifier = base
      ? !isOmitted && this.operand(base)
      : this.namesModules && !isWritten && entity && moduleQualifier(entity);
    return [
      qualifier && [qualifier, "."],
      entity ? reference(entity, text) : name === "Any" ? keyword(name) : text,
      !!args?.length && ["<", joined(args.map((each) => this.type(each))), ">"],
    ];
  }

  private element({ label, type }: ElementSpelling): Markup {
    return tagged(
      "tuple.element",
      label !== undefined && [tagged("tuple.element.argument_label", escapedName(label, "label")), ": "],
      tagged("tuple.element.type", this.type(type)),
    );
  }

  private function({ parameters, async, throws, thrown, result }: FunctionSpelling): Markup {
    const printed = parameters.map(({ label, name, type, variadic, isWritten }) =>
      tagged(
        "decl.var.parameter",
        name === undefined && label !== undefined && label !== "_" && `${label}: `,
        name !== undefined &&
          name !== "_" && [
            isWritten ? tagged("decl.var.parameter.argument_label", "_") : "_",
            " ",
            tagged("decl.var.parameter.name", escapedName(name, "label")),
            ": ",
          ],
        this.parameterType(type, !!variadic && !!isWritten, !!isWritten),
        variadic && !isWritten && "...",
      ),
    );
    const effects = this.effects(async, throws ? "throws" : undefined, thrown);
    return ["(", joined(printed), ")", effects, " -> ", tagged("decl.function.returntype", this.type(result))];
  }
}

export function inverseRequirements(
  noncopyable: readonly Type[],
  speller: TypeSpeller,
  printer: TypePrinter,
): Markup[] {
  return noncopyable.map((type) => [printer.type(speller.type(type)), " : ~Copyable"]);
}

function moduleQualifier(entity: Entity): Markup {
  if (entity.kind !== "nominal" && entity.kind !== "alias") return undefined;
  const { module, parent } = entity;
  return parent.kind === "module" && entity.origin === "swift" && reference(module, module.name);
}
