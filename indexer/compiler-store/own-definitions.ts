/** What our front end makes of a file's declarations, without checking any body. */
import { hasApproximateUsr, usrOf } from "../mangling/usr.js";
import { fullName, isStorage, isValueEntity, type Declared } from "../semantics/model/entities.js";
import { membersOf } from "../semantics/lookup/members.js";
import type { FileUnit } from "../semantics/model/modules.js";
import { accessorOf } from "../semantics/declarations/storage.js";
import { implicitInitializers } from "../semantics/declarations/synthesis.js";
import { LineTable } from "../syntax/lines.js";
import type { Declaration, Statement } from "../syntax/tree.js";

export interface OwnDefinition {
  name: string;
  line: number;
  column: number;
  usr: string;
  isApproximate: boolean;
  /** Whether every build records it: it is written, outside any `#if`, and available. */
  isCertain: boolean;
  isActive: boolean;
  /** For a property or a subscript. */
  accessorUsr: ((form: "get" | "set") => string) | undefined;
}

/** In source order. */
export function ownDefinitions(file: FileUnit): OwnDefinition[] {
  const lines = new LineTable(file.source?.text ?? "");
  const found: OwnDefinition[] = [];
  const define = (entity: Declared, isCertain: boolean): void => {
    const hasAccessors = isValueEntity(entity) && isStorage(entity);
    found.push({
      name: fullName(entity),
      line: lines.line(entity.pos),
      column: lines.column(entity.pos),
      usr: usrOf(entity),
      isApproximate: hasApproximateUsr(entity),
      isCertain,
      isActive: entity.region === undefined,
      accessorUsr: hasAccessors ? (form) => usrOf(accessorOf(entity, form)) : undefined,
    });
  };
  const add = (entity: Declared, isInCertain: boolean): void => {
    const isCertain = isInCertain && !entity.attribute("available");
    try {
      if (entity.kind !== "extension") define(entity, isCertain && entity.name !== "_");
      for (const initializer of entity.kind === "nominal" ? implicitInitializers(entity) : [])
        if (initializer.pos >= 0) define(initializer, false);
    } catch {
      // Indexing the file reports such a fault. Here it costs one alias at most.
    }
    if (entity.kind === "nominal" || entity.kind === "extension")
      visit(entity.syntax.members, membersOf(entity).declared, isCertain);
  };
  const visit = (statements: readonly Statement[], declared: FileUnit["declared"], isCertain: boolean): void => {
    for (const statement of statements) {
      if (statement.kind === "ifConfig") for (const { items } of statement.clauses) visit(items, declared, false);
      else for (const entity of declared.get(statement as Declaration) ?? []) add(entity, isCertain);
    }
  };
  visit(file.source?.statements ?? [], file.declared, true);
  return found;
}
