/** Finds the SDK's declarations, and gives each a place in a generated interface. It loads the front end. */
import type { Declared } from "../../indexer/semantics/model/entities.js";
import { LineTable } from "../../indexer/syntax/lines.js";
import { type HasSession, pathOfSource } from "../analysis/files.js";
import { describe } from "../analysis/front-end.js";
import { declarationsAt } from "../analysis/mentions.js";
import { sdkDeclarations } from "../analysis/name-search.js";
import { declarationInModule, originalUsr } from "../analysis/usr-search.js";
import { interfaceAround } from "../documentation/interface.js";
import type { Answer } from "../lookups/context.js";
import { relativePath } from "../lookups/paths.js";
import type { DefinitionRow } from "../lookups/references.js";
import type { Target, TargetOptions, TargetSymbol } from "../lookups/target.js";

const INTERFACES_FOLDER = "swiftdex.interfaces";

/**
 * Where the generated interfaces declare a target's symbols. A name or a USR need not occur in the project, and then
 * has none yet. The files are written into the store's folder.
 */
export async function sdkDefinitions(
  index: HasSession,
  target: Target,
  symbols: TargetSymbol[],
  options: TargetOptions,
): Promise<Answer<DefinitionRow>> {
  const rowsOf = (entities: readonly Declared[]): DefinitionRow[] =>
    entities.filter(({ module }) => module.catalog).flatMap((entity) => interfaceRow(index, entity) ?? []);
  if (typeof target === "string" && symbols.length === 0) {
    const entities = await sdkDeclarations(index, target);
    return { symbols: entities.map(describe), rows: rowsOf(entities) };
  }
  const { program } = await index.session.compilation();
  const found = symbols.flatMap(({ usr, module: name }) => {
    const module = program.sdkModule(name);
    return (module && declarationInModule(originalUsr(usr), module)) ?? [];
  });
  if (found.length > 0 || typeof target === "string") return { symbols, rows: rowsOf(found) };
  // The USR may be another compiler's, or another platform's, which the catalogs do not have.
  const path = await pathOfSource(index, target.path);
  return { symbols, rows: path === undefined ? [] : rowsOf(await declarationsAt(index, { ...target, path }, options)) };
}

export function interfaceRow({ root, session }: HasSession, declared: Declared): DefinitionRow | undefined {
  const entity =
    declared.kind === "accessor"
      ? declared.storage
      : declared.implicit || declared.kind === "genericParam"
        ? declared.context
        : declared;
  if (!entity) return undefined;
  const { title, listing } = interfaceAround(entity);
  const pos = listing.find((each) => each === entity)?.name.pos;
  if (pos === undefined) return undefined;
  const file = session.store.folder.writeFile(
    `${INTERFACES_FOLDER}/${entity.module.name}/${title}.swiftinterface`,
    listing.text,
  );
  const lines = new LineTable(listing.text);
  const { usr, name, kind, subkind } = describe(declared);
  return {
    path: relativePath(root, file),
    line: lines.line(pos),
    column: lines.column(pos),
    usr,
    name,
    kind,
    subkind,
    roles: ["definition"],
    relations: [],
    ...(entity.module.isPartial && { partial: true }),
  };
}
