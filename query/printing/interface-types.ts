/** A declaration's own type, as `key.typename` and `key.typeusr` give it. */
import type { Callable, Declared } from "../../indexer/semantics/model/entities.js";
import { innerScope } from "../../indexer/semantics/model/scope.js";
import {
  type Type,
  ANY_OBJECT,
  FunctionFlag,
  PROTOCOL_SELF,
  ParamFlag,
  dependentType,
  metatype,
} from "../../indexer/semantics/model/types.js";
import { Modifier } from "../../indexer/syntax/tree.js";
import {
  callableType,
  declaredType,
  minimalRequirements,
  selfTypeOf,
  signatureOf,
  typeUsr,
  underlyingType,
  variableType,
} from "../analysis/front-end.js";
import { withoutOpaque } from "./generic-parameters.js";
import { joined, plainText } from "./markup.js";
import { type FunctionSpelling, type Spelling, TypeSpeller, attributed } from "./spelling.js";
import { valueTypeUsr } from "./type-usrs.js";
import { TypePrinter, inverseRequirements } from "./types.js";
import { SyntaxSpeller } from "./written-types.js";

const printer = new TypePrinter();

/** With no `self`. For a type, its metatype. */
function ownType(entity: Declared): Type | undefined {
  switch (entity.kind) {
    case "nominal":
      return metatype(declaredType(entity));
    case "alias":
      return metatype(entity.module.isStandard && entity.name === "AnyObject" ? ANY_OBJECT : underlyingType(entity));
    case "associatedType":
      return metatype(dependentType(PROTOCOL_SELF, entity.name));
    case "genericParam":
      return metatype(entity.type);
    case "variable":
      return variableType(entity);
    case "callable":
      return callableType(entity);
    default:
      return undefined;
  }
}

/** Aliases are replaced by what they stand for, and a method has its `self` as a first parameter list. */
export function typeName(entity: Declared): string | undefined {
  const type = ownType(entity);
  if (!type) return undefined;
  if (entity.kind === "callable") return genericClause(entity) + plainText(printer.type(curried(entity)));
  return plainText(printer.type(spellOwnType(entity, type)));
}

function spellOwnType(entity: Declared, type: Type): Spelling {
  const speller = new SyntaxSpeller(entity.kind === "alias" ? innerScope(entity) : entity.scope, "underlying");
  if (type.kind === "metatype" && entity.kind !== "variable") {
    const { instance } = type;
    const own = new TypeSpeller(signatureOf(entity));
    if (entity.kind === "nominal")
      return { kind: "metatype", base: own.nominal(entity, instance.kind === "nominal" ? instance.args : []) };
    const written = entity.kind === "alias" && instance.kind !== "existential" && entity.syntax.type;
    return { kind: "metatype", base: written ? speller.type(written) : own.constraint(instance) };
  }
  const written =
    entity.kind === "variable" &&
    (entity.parameter?.type ?? (entity.binding?.pattern.kind === "binding" && entity.annotation));
  if (!written) return speller.inferred(type);
  const spelled = withoutParameterAttributes(speller.type(written));
  return entity.parameter?.variadic ? { kind: "variadic", base: spelled } : spelled;
}

function withoutParameterAttributes(type: Spelling): Spelling {
  if (type.kind !== "attributed") return type;
  return attributed(
    type.base,
    type.attributes.filter((each) => each !== "escaping" && each !== "autoclosure"),
    [],
  );
}

function genericClause(callable: Callable): string {
  const signature = signatureOf(callable);
  const named = signature.params.filter(({ name }) => name);
  if (!named.length) return "";
  const speller = new TypeSpeller(signature);
  const requirements = [
    ...withoutOpaque(minimalRequirements(signature), signature).map((each) => printer.requirement(each, speller)),
    ...inverseRequirements(signature.noncopyable, speller, printer),
  ];
  const params = named.map(({ type }) => printer.type(speller.type(type)));
  return plainText(["<", joined(params), requirements.length > 0 && [" where ", joined(requirements)], "> "]);
}

function curried(callable: Callable): Spelling {
  const { context, form, syntax } = callable;
  const type = callableType(callable);
  const speller = new SyntaxSpeller(innerScope(callable), "underlying");
  const isWritten = !callable.implicit;
  const isGenericFunction = (!context || form === "subscript") && signatureOf(callable).params.length > 0;
  const parameters = callable.parameters.map(({ label, type: node, variadic }, index) => {
    const spelled = node && isWritten ? withoutParameterAttributes(speller.parameter(node, callable)) : undefined;
    return {
      label: isGenericFunction ? label : undefined,
      type: speller.types.param(type.params[index], spelled),
      variadic,
    };
  });
  const result =
    syntax?.result && isWritten
      ? speller.type(syntax.result)
      : form === "init" || form === "case"
        ? constructed(callable, speller.types)
        : speller.inferred(type.result);
  const own: FunctionSpelling = {
    kind: "function",
    parameters,
    async: !!(type.flags & FunctionFlag.Async),
    throws: !!(type.flags & FunctionFlag.Throws),
    thrown: type.thrown && speller.inferred(type.thrown),
    result,
  };
  if (!context || form === "subscript") return own;
  const instance = selfSpelling(callable, speller.types);
  const flags = callable.is(Modifier.Mutating)
    ? ParamFlag.Inout
    : callable.is(Modifier.LegacyConsuming)
      ? ParamFlag.Owned
      : 0;
  const self: Spelling = callable.isStatic || form === "init" ? { kind: "metatype", base: instance } : instance;
  const parameter = { type: speller.types.param({ label: undefined, type: PROTOCOL_SELF, flags }, self) };
  return {
    ...own,
    parameters: [parameter],
    async: false,
    throws: false,
    thrown: undefined,
    result: callable.isPlainCase ? result : own,
  };
}

function selfSpelling({ context }: Callable, speller: TypeSpeller): Spelling {
  const type = selfTypeOf(context!);
  return type.kind === "nominal" ? speller.nominal(type.decl, type.args) : speller.type(type);
}

function constructed(callable: Callable, speller: TypeSpeller): Spelling {
  const { result } = callableType(callable);
  if (!callable.context) return speller.type(result);
  const self = selfSpelling(callable, speller);
  const isFailable = callable.syntax
    ? callable.syntax.failable
    : callable.implicit &&
      result !== selfTypeOf(callable.context) &&
      result.kind === "nominal" &&
      result.decl.isOptional;
  return isFailable ? { kind: "optionalType", base: self } : self;
}

export function declarationTypeUsr(entity: Declared): string | undefined {
  const type = ownType(entity);
  if (!type) return undefined;
  return entity.kind === "callable" || entity.kind === "variable"
    ? valueTypeUsr(entity)
    : typeUsr(type, signatureOf(entity));
}
