/** `Module::name` (SE-0491). */
import type { Cursor } from "./cursor.js";
import { Token } from "./token.js";
import type { ModuleSelector } from "./tree.js";

export function atModuleSelector(p: Cursor): boolean {
  return p.at(Token.Identifier) && p.isBeforeDoubleColon();
}

/** Consumes `Module::`, if that comes next with a name after it. A keyword is a name there, as after a period. */
export function parseModuleSelector(p: Cursor): ModuleSelector | undefined {
  if (!atModuleSelector(p)) return undefined;
  const { value: name, pos, previousEnd } = p;
  p.next();
  p.seek(p.pos + 2);
  if ((p.atWord() || p.atOperator()) && !p.startsLine) return { name, pos };
  p.seek(previousEnd);
  return undefined;
}

/** Few names have a selector, so the others' nodes go without the field. */
export function selecting<Node extends { module?: ModuleSelector }>(
  node: Node,
  module: ModuleSelector | undefined,
): Node {
  if (module) node.module = module;
  return node;
}
