/** From a USR back to its declaration. */
import { demangle } from "../../indexer/mangling/demangle/index.js";
import { usrOf } from "../../indexer/mangling/usr.js";
import { implicitInitializers } from "../../indexer/semantics/declarations/synthesis.js";
import { ownGenericParams } from "../../indexer/semantics/generics/parameters.js";
import { membersOf } from "../../indexer/semantics/lookup/members.js";
import type { Declared } from "../../indexer/semantics/model/entities.js";
import type { FileUnit, Module } from "../../indexer/semantics/model/modules.js";
import type { FileRecord } from "../../store/record.js";
import { Role } from "../../store/vocabulary.js";
import { type OccurrenceRow, DEFINING_ROLES } from "../lookups/rows.js";
import { checkAround, checkFile } from "./checked-file.js";
import { activeDeclarations, extensionsOf } from "./file-declarations.js";
import { type HasSession, projectFile } from "./files.js";
import { linesOf } from "./lines.js";

export const SYNTHESIZED = "::SYNTHESIZED::";

/** Among the file's own symbols, locals included, and then in every module that its module can reach. */
export function declarationWithUsr(usr: string, file: FileUnit): Declared | undefined {
  const { record, entities } = checkFile(file);
  const own = entities.get(record.symbols.findIndex((symbol) => symbol.usr === usr));
  if (own && own.kind !== "module" && usr) return own;
  for (const module of file.module.view.modules) {
    const found = declarationInModule(usr, module);
    if (found) return found;
  }
  return undefined;
}

/** The declarations that a file's record has, by the numbers of its symbols. No body is checked. */
export function declarationsOf({ symbols, occurrences }: FileRecord, file: FileUnit): Map<number, Declared> {
  const own = activeDeclarations(file);
  const declarations = new Map<number, Declared>();
  for (const { symbol, roles } of occurrences) {
    if (roles & Role.Reference) continue;
    const { usr, module: name } = symbols[symbol];
    // A witness from elsewhere is recorded at the conformance.
    const module = roles & Role.Implicit ? file.module.view.modules.find((each) => each.name === name) : undefined;
    const entity = own.get(usr) ?? (module && declarationInModule(usr, module));
    if (entity) declarations.set(symbol, entity);
  }
  return declarations;
}

export function declarationInModule(usr: string, module: Module): Declared | undefined {
  // Only declarations whose name is in the demangled USR are mangled to compare.
  const text = demangle(usr, { sugar: false }) ?? usr;
  const mayBe = (name: string): boolean => text.includes(name);
  const search = (entities: readonly Declared[]): Declared | undefined => {
    for (const entity of entities) {
      if (usrOf(entity) === usr) return entity;
      if (entity.kind !== "nominal" && entity.kind !== "extension") continue;
      const table = membersOf(entity);
      const members = [...new Set(table.names)].filter(mayBe).flatMap((name) => table.named(name));
      const implied = entity.kind === "nominal" ? [...ownGenericParams(entity), ...implicitInitializers(entity)] : [];
      const found = search([...members, ...implied]);
      if (found) return found;
    }
    return undefined;
  };
  const topLevel = module
    .topLevelNames()
    .filter(mayBe)
    .flatMap((name) => module.topLevel(name));
  return search(topLevel) ?? search(extensionsOf(module, mayBe));
}

export function originalUsr(usr: string): string {
  return usr.split(SYNTHESIZED)[0];
}

/** The declaration behind a definition of the index. */
export async function declarationAt(
  index: HasSession,
  { path, line, column, usr }: OccurrenceRow,
): Promise<Declared | undefined> {
  const file = (await projectFile(index, path))?.file;
  if (!file) return undefined;
  const { record, entities } = checkAround(file, linesOf(file.source!).offset(line, column));
  const here = record.occurrences.filter(
    (each) => each.line === line && each.column === column && each.roles & DEFINING_ROLES,
  );
  // A compiler's record may have another USR for it.
  const definition = here.find(({ symbol }) => record.symbols[symbol].usr === usr) ?? here.at(0);
  const entity = definition && entities.get(definition.symbol);
  return entity?.kind === "module" ? undefined : entity;
}
