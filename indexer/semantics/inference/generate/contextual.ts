/** Literals, closures, key paths and `.member` expressions take their type from where they are used. */
import { projectMember } from "../../generics/substitution.js";
import { type Type, UNKNOWN, isStandard, optionalPayload } from "../../model/types.js";
import type { Contextual } from "../constraints.js";
import { Penalty } from "../rank/score.js";
import { conforms, equate } from "../relate/relations.js";
import { type System, decayed, isOpen } from "../system.js";
import { closureTypeIn, settleClosure } from "./closures.js";
import { keyPathTypeIn, naturalKeyPathType, settleKeyPath } from "./key-paths.js";
import { defaultLiteralType, literalProtocol, makesInlineArray } from "./literals.js";

export function addContextual(system: System, contextual: Contextual): Type {
  system.contextuals[contextual.variable.id] = contextual;
  system.suspend({ kind: "contextual", contextual });
  return contextual.variable;
}

/** The type that the expression has where nothing asks for another. */
export function naturalType(system: System, contextual: Contextual): Type | undefined {
  switch (contextual.form) {
    case "literal":
      return defaultLiteralType(contextual.node, system.program);
    case "array":
      return system.program.standardType("Array", contextual.element);
    case "dictionary":
      return system.program.standardType("Dictionary", contextual.key, contextual.value);
    case "closure":
      return contextual.own;
    case "keyPath":
      return naturalKeyPathType(system, contextual);
    case "implicitMember":
      return undefined;
  }
}

/** Binds the expression's variable to suit a type that it is converted to. False where that is too early to say. */
export function adoptContext(system: System, contextual: Contextual, target: Type): boolean {
  const type = typeInContext(system, contextual, decayed(target));
  if (type) system.bind(contextual.variable, type);
  if (type?.kind === "unknown" && type.decl) system.penalize(Penalty.Assumption, contextual.node);
  return type !== undefined;
}

function typeInContext(system: System, contextual: Contextual, target: Type): Type | undefined {
  const { node } = contextual;
  if (node.kind === "nil") return target.kind === "existential" ? system.program.optional(target) : target;
  let wanted = target;
  for (let payload = optionalPayload(wanted); payload; payload = optionalPayload(wanted))
    wanted = system.shallow(payload);
  if (contextual.form === "implicitMember") {
    const isOptionalsOwn = node.kind === "member" && (node.name === "none" || node.name === "some");
    return isOpen(wanted) && !isOptionalsOwn ? undefined : target;
  }
  if (isOpen(wanted)) return undefined;
  if (contextual.form === "closure") return closureTypeIn(system, contextual, wanted);
  if (wanted.kind === "unknown") return wanted;
  if (contextual.form === "keyPath") return keyPathTypeIn(system, contextual, wanted);
  return literalProtocol(node, wanted, system.env) || makesInlineArray(node, wanted)
    ? wanted
    : naturalType(system, contextual);
}

/** Checks an expression against the type that its variable was bound to. */
export function settleContextual(system: System, contextual: Contextual): boolean {
  const type = system.shallow(contextual.variable);
  if (isOpen(type)) return system.suspend({ kind: "contextual", contextual });
  switch (contextual.form) {
    case "closure":
      return settleClosure(system, contextual, type);
    case "keyPath":
      return settleKeyPath(system, contextual, type);
    case "implicitMember":
      return true;
    default:
      return settleLiteral(system, contextual, type);
  }
}

function settleLiteral(system: System, contextual: Contextual, type: Type): boolean {
  const { node } = contextual;
  if (contextual.form === "array" && node.kind === "array" && type.kind === "nominal" && makesInlineArray(node, type)) {
    system.penalize(Penalty.NonDefaultLiteral, node);
    const count = system.program.integerType(String(node.elements.length));
    return equate(system, type.args[0], count, node) && equate(system, contextual.element, type.args[1], node);
  }
  const found = type.kind === "unknown" ? undefined : literalProtocol(node, type, system.env);
  if (
    found &&
    !conforms(system, type, found.protocol) &&
    !system.recoverFrom({ reason: "conformance", node, type, protocol: found.protocol })
  )
    return false;
  if (!found && type.kind !== "unknown" && !system.recoverFrom({ reason: "literal", node, type })) return false;
  if (found) system.decisions.push({ kind: "type", node, type });
  const member = (name: string): Type => (found ? projectMember(system.resolve(type), name, system.env) : UNKNOWN);
  switch (contextual.form) {
    case "array":
      if (!isStandard(type, "Array")) system.penalize(Penalty.NonDefaultLiteral, node);
      return equate(system, contextual.element, member("ArrayLiteralElement"), node);
    case "dictionary":
      if (!isStandard(type, "Dictionary")) system.penalize(Penalty.NonDefaultLiteral, node);
      return (
        equate(system, contextual.key, member("Key"), node) && equate(system, contextual.value, member("Value"), node)
      );
    case "literal": {
      if (node.kind === "interpolation")
        system.decisions.push({ kind: "interpolation", node, type, frame: contextual.frame });
      const natural = defaultLiteralType(node, system.program);
      const isDefault =
        !natural || (natural.kind === "nominal" && type.kind === "nominal" && natural.decl === type.decl);
      return isDefault || system.penalize(Penalty.NonDefaultLiteral, node);
    }
    default:
      return true;
  }
}
