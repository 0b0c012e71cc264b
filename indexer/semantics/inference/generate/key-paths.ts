import type { Expression, KeyPathExpression } from "../../../syntax/tree.js";
import { hasMutatingSetter, isSettable } from "../../declarations/storage.js";
import { type ValueEntity, isValueEntity } from "../../model/entities.js";
import type { FileUnit } from "../../model/modules.js";
import { type Type, type TypeVariable, UNKNOWN, functionType, plainParam } from "../../model/types.js";
import { type Contextual, TypeRelation } from "../constraints.js";
import { Penalty } from "../rank/score.js";
import { equate, relate } from "../relate/relations.js";
import type { System } from "../system.js";
import { addContextual } from "./contextual.js";
import { type Generator, postfixBase } from "./expressions.js";
import { namesType, typeNamedBy } from "./type-expressions.js";

type KeyPath = Contextual & { form: "keyPath" };

const CLASSES = ["AnyKeyPath", "PartialKeyPath", "KeyPath", "WritableKeyPath", "ReferenceWritableKeyPath"];
const READ_ONLY = CLASSES.indexOf("KeyPath");
const WRITABLE = CLASSES.indexOf("WritableKeyPath");
const REFERENCE_WRITABLE = CLASSES.indexOf("ReferenceWritableKeyPath");

export function keyPathRank(type: Type): number {
  return type.kind === "nominal" ? CLASSES.indexOf(type.decl.standardName ?? "") : -1;
}

export function isKeyPath(type: Type): boolean {
  return keyPathRank(type) >= 0;
}

export function storageRank(storage: ValueEntity, from: FileUnit): number {
  if (!isSettable(storage, from)) return READ_ONLY;
  return hasMutatingSetter(storage) ? WRITABLE : REFERENCE_WRITABLE;
}

/** The most capable class that the components allow; undefined while one is unresolved. */
function capability(system: System, { components, frame }: KeyPath): number | undefined {
  let rank = WRITABLE;
  for (const component of components) {
    if (component.kind === "bindOptional") return READ_ONLY;
    if (component.kind === "forceUnwrap" || (component.kind === "member" && component.name === "self")) continue;
    const entity = system.resolvedEntity(component);
    if (entity === undefined) return undefined;
    if (!entity || !isValueEntity(entity)) continue;
    const allowed = storageRank(entity, frame.scope.file);
    if (allowed !== WRITABLE) rank = allowed;
  }
  return rank;
}

export function naturalKeyPathType(system: System, keyPath: KeyPath): Type {
  return system.program.standardType(CLASSES[capability(system, keyPath) ?? READ_ONLY], keyPath.root, keyPath.value);
}

export function keyPathTypeIn(system: System, keyPath: KeyPath, wanted: Type): Type {
  if (wanted.kind === "function") return functionType([plainParam(keyPath.root)], keyPath.value);
  const rank = keyPathRank(wanted);
  return rank < READ_ONLY
    ? naturalKeyPathType(system, keyPath)
    : system.program.standardType(CLASSES[rank], keyPath.root, keyPath.value);
}

export function settleKeyPath(system: System, keyPath: KeyPath, type: Type): boolean {
  const { node, root, value } = keyPath;
  if (type.kind === "unknown") return system.shallow(root).kind !== "variable" || equate(system, root, UNKNOWN);
  if (type.kind === "function") {
    if (type.params.length !== 1) return system.recoverFrom({ reason: "key-path", node, type });
    system.penalize(Penalty.FunctionConversion, node);
    return (
      relate(system, type.params[0].type, root, TypeRelation.Subtype, node) &&
      relate(system, value, type.result, TypeRelation.Subtype, node)
    );
  }
  if (type.kind !== "nominal" || !isKeyPath(type)) return system.recoverFrom({ reason: "key-path", node, type });
  if (!type.args.every((arg, i) => equate(system, arg, i ? value : root, node))) return false;
  if (keyPathRank(type) <= READ_ONLY) return true;
  const rank = capability(system, keyPath);
  if (rank !== undefined) return rank >= keyPathRank(type) || system.recoverFrom({ reason: "key-path", node, type });
  // Only what is still free can wake it; with nothing free, the components will never be known.
  const free: TypeVariable[] = [];
  for (const part of [root, value]) system.collectFree(part, free);
  return !free.length || system.suspend({ kind: "contextual", contextual: keyPath });
}

export function generateKeyPath(generator: Generator, node: KeyPathExpression): Type {
  const { system } = generator;
  const components: Expression[] = [];
  let start = node.path;
  for (let base = postfixBase(start); base && !namesType(generator, start); base = postfixBase(start)) {
    components.unshift(start);
    start = base;
  }
  const root =
    start.kind === "keyPathRoot"
      ? system.fresh()
      : namesType(generator, start)
        ? typeNamedBy(generator, start)
        : UNKNOWN;
  generator.give(start, root);
  let value = generator.link(node.path);
  if (components.some(({ kind }) => kind === "bindOptional")) value = generator.optionalOf(value, node);
  return addContextual(system, {
    form: "keyPath",
    node,
    variable: system.fresh(),
    root,
    value,
    components,
    frame: generator.frame,
  });
}
