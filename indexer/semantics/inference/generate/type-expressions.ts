/** Types written where an expression stands: `[Int]()`, `(String, Int).self`, `Foo?.none`. */
import type { Expression } from "../../../syntax/tree.js";
import { compose } from "../../declarations/compositions.js";
import { isTypeEntity, isValueParameter } from "../../model/entities.js";
import type { Module } from "../../model/modules.js";
import { lookupInModule, lookupModule } from "../../lookup/top-level-lookup.js";
import { memberTypeEntity } from "../../declarations/type-resolution.js";
import { type Type, expansionType, metatype, tupleType } from "../../model/types.js";
import type { Generator } from "./expressions.js";
import { lookupName, lookupNameExpression } from "./names.js";

/** Whether an expression can only mean a type. It adds no constraints. `mayBeMissing` takes an unknown capitalized name for one. */
export function namesType(generator: Generator, node: Expression, mayBeMissing = false): boolean {
  const { system, frame } = generator;
  switch (node.kind) {
    case "typeExpression":
      return true;
    case "name": {
      if (node.name === "Self") return true;
      const found = lookupNameExpression(system, node, frame.scope);
      return found.length
        ? found.every(({ entity }) => isTypeEntity(entity) && !isValueParameter(entity))
        : /^[A-Z]/.test(node.name) && (mayBeMissing || node.genericArgs !== undefined);
    }
    case "member":
      return (
        node.base !== undefined &&
        node.name !== "self" &&
        ((mayBeMissing && /^[A-Z]/.test(node.name)) || isTypeMember(generator, node.base, node.name))
      );
    case "array":
      return node.elements.length === 1 && namesType(generator, node.elements[0], mayBeMissing);
    case "dictionary":
      return (
        node.entries.length === 1 &&
        namesType(generator, node.entries[0].key, mayBeMissing) &&
        namesType(generator, node.entries[0].value, mayBeMissing)
      );
    case "tuple":
      return node.elements.length > 0 && node.elements.every(({ value }) => namesType(generator, value, mayBeMissing));
    case "paren":
    case "bindOptional":
    case "optionalChain":
    case "repeat":
    case "each":
      return namesType(generator, node.operand, mayBeMissing);
    case "sequence":
      return (
        namesType(generator, node.first) &&
        node.rest.every(
          (step) => step.kind === "operator" && step.operator.name === "&" && namesType(generator, step.operand),
        )
      );
    default:
      return false;
  }
}

function isTypeMember(generator: Generator, base: Expression, name: string): boolean {
  const { system, frame } = generator;
  const module = namedModule(generator, base);
  if (module) return lookupInModule(module, name, frame.scope.file).some(isTypeEntity);
  if (!namesType(generator, base)) return false;
  if (name === "Type" || name === "Protocol") return true;
  const checkpoint = system.checkpoint();
  const pending = system.pending.length;
  const type = system.resolve(typeNamedBy(generator, base));
  system.rollBack(checkpoint);
  system.pending.length = pending;
  const member = memberTypeEntity(type, name, frame.scope);
  return member !== undefined && !isValueParameter(member);
}

export function namedModule({ system, frame }: Generator, node: Expression): Module | undefined {
  const module = node.kind === "name" && !node.module ? lookupModule(node.name, frame.scope) : undefined;
  return module && !lookupName(system, module.name, undefined, frame.scope).length ? module : undefined;
}

/** The type that an expression names, for one of which `namesType` holds. */
export function typeNamedBy(generator: Generator, node: Expression): Type {
  const { system } = generator;
  const { program } = system;
  const part = (inner: Expression): Type => typeNamedBy(generator, inner);
  switch (node.kind) {
    case "typeExpression":
      return generator.written(node.type);
    case "array":
      return program.standardType("Array", part(node.elements[0]));
    case "dictionary":
      return program.standardType("Dictionary", part(node.entries[0].key), part(node.entries[0].value));
    case "tuple":
      return tupleType(
        node.elements.map(({ value }) => part(value)),
        node.elements.map(({ label }) => label),
      );
    case "bindOptional":
      return program.optional(part(node.operand));
    case "repeat":
      return tupleType([expansionType(part(node.operand))]);
    case "each":
    case "paren":
    case "optionalChain":
      return part(node.operand);
    case "sequence":
      return compose(
        [node.first, ...node.rest.flatMap((step) => (step.kind === "operator" ? step.operand : []))].map(part),
      );
    default: {
      if (node.kind === "member" && node.base && (node.name === "Type" || node.name === "Protocol")) {
        const instance = part(node.base);
        return metatype(instance, node.name === "Type" && instance.kind === "existential");
      }
      const type = system.shallow(generator.reference(node, undefined));
      return type.kind === "metatype" ? type.instance : type;
    }
  }
}
