/** The types that a file leaves to inference. */
import type { Variable } from "../../indexer/semantics/model/entities.js";
import { containsType } from "../../indexer/semantics/model/type-structure.js";
import { Has } from "../../indexer/semantics/model/types.js";
import type { Pattern, Span, TypeNode } from "../../indexer/syntax/tree.js";
import { checkFile } from "../analysis/checked-file.js";
import { type HasSession, projectFile } from "../analysis/files.js";
import { signatureOf, variableType } from "../analysis/front-end.js";
import type { Place } from "../lookups/rows.js";
import { nameLength } from "../lookups/tokens.js";
import { printType } from "../printing/types.js";

/** The place is just after the variable's name. */
export interface TypeHint extends Omit<Place, "path"> {
  name: string;
  type: string;
  /** Whether `: Type` can be written there. */
  canBeWritten: boolean;
}

/** In order. A type with a part that is not known gets none. Undefined for a file that is in no module. */
export async function typeHints(index: HasSession, path: string): Promise<TypeHint[] | undefined> {
  const file = (await projectFile(index, path))?.file;
  if (!file) return undefined;
  const checked = checkFile(file);
  const { text, lines } = checked;
  const annotated: Span[] = [];
  const annotatable = new Set<number>();
  const note = ({ pattern, type }: { pattern: Pattern; type: TypeNode | undefined }): void => {
    if (type) annotated.push(pattern);
    else if (pattern.kind === "binding") annotatable.add(pattern.pos);
  };
  checked.forEachNode((node) => {
    if (node.kind === "variable") node.bindings.forEach(note);
    else if (node.kind === "for" || node.kind === "typedPattern") note(node);
    else if (node.kind === "closure") annotated.push(...node.captures.map(({ binding }) => binding));
    else if ("conditions" in node)
      for (const each of node.conditions) if (each.kind === "optionalBinding" && (each.value ?? each.type)) note(each);
  });
  const variables = new Map<number, Variable>();
  for (const entity of [...checked.entities.values(), ...[...checked.tree.declared.values()].flat()]) {
    if (entity.kind !== "variable" || entity.file !== file || entity.implicit || entity.pos < 0 || entity.name === "_")
      continue;
    const hasType =
      entity.annotation ??
      entity.parameter?.type ??
      annotated.find(({ pos, end }) => pos <= entity.pos && entity.pos < end);
    if (
      !hasType &&
      !entity.standsFor &&
      nameLength(text, entity.pos, entity.name) >= entity.name.length &&
      !/^\$\d/.test(entity.name)
    )
      variables.set(entity.pos, entity);
  }
  return [...variables]
    .sort(([a], [b]) => a - b)
    .flatMap(([pos, variable]) => {
      const type = variableType(variable);
      if (containsType(type, (part) => part.kind === "variable" || (part.kind === "unknown" && !part.decl))) return [];
      const end = pos + nameLength(text, pos, variable.name);
      return {
        line: lines.line(end),
        column: lines.column(end),
        name: variable.name,
        type: printType(type, signatureOf(variable)),
        canBeWritten: annotatable.has(pos) && !(type.has & (Has.Opaque | Has.Unknown)),
      };
    });
}
