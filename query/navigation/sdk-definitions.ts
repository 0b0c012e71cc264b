/** Finds the SDK's declarations, and gives each a place in a generated interface. It loads the front end. */
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Declared } from "../../indexer/semantics/model/entities.js";
import { LineTable } from "../../indexer/syntax/lines.js";
import { explainStoreError } from "../../store/errors.js";
import type { SymbolInfo } from "../../store/record.js";
import type { HasSession } from "../analysis/files.js";
import { describe } from "../analysis/front-end.js";
import { sdkDeclarations } from "../analysis/name-search.js";
import { declarationInModule, originalUsr } from "../analysis/usr-search.js";
import { interfaceAround } from "../documentation/interface.js";
import type { Answer } from "../lookups/context.js";
import { relativePath } from "../lookups/paths.js";
import type { OccurrenceRow, Place } from "../lookups/rows.js";
import { type TargetOptions, parsePlace } from "../lookups/target.js";
import { declarationsAt } from "./type-definitions.js";

const INTERFACES_FOLDER = "swiftdex.interfaces";

/**
 * Where the generated interfaces declare these symbols; nothing for one that no catalog has.
 * The files are written into the store's folder. Paths are relative to the root.
 */
export async function sdkDefinitions(
  index: HasSession,
  symbols: readonly Pick<SymbolInfo, "usr" | "module">[],
): Promise<OccurrenceRow[]> {
  const { program } = await index.session.compilation();
  return symbols.flatMap(({ usr, module: name }) => {
    const module = usr ? program.sdkModule(name) : undefined;
    const entity = module && declarationInModule(originalUsr(usr), module);
    return (entity && interfaceRow(index, entity)) ?? [];
  });
}

/** The same for the name at a place, which needs no index. */
export async function sdkDefinitionsAt(
  index: HasSession,
  place: Place,
  options?: TargetOptions,
): Promise<OccurrenceRow[]> {
  const entities = (await declarationsAt(index, place, options)).filter(({ module }) => module.catalog);
  return entities.flatMap((entity) => interfaceRow(index, entity) ?? []);
}

/** Completes an answer that has no definition. A name or a USR need not occur in the project. */
export async function withSdkDefinitions(
  index: HasSession,
  target: string,
  { symbols }: Answer<unknown>,
): Promise<Answer<OccurrenceRow>> {
  if (symbols.length > 0 || parsePlace(target)) return { symbols, rows: await sdkDefinitions(index, symbols) };
  const entities = await sdkDeclarations(index, target);
  return { symbols: entities.map(describe), rows: entities.flatMap((entity) => interfaceRow(index, entity) ?? []) };
}

function interfaceRow({ root, session }: HasSession, declared: Declared): OccurrenceRow | undefined {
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
  const folder = join(session.store.folder.path, INTERFACES_FOLDER);
  const file = join(folder, entity.module.name, `${title}.swiftinterface`);
  try {
    mkdirSync(join(folder, entity.module.name), { recursive: true });
    writeFileSync(join(folder, ".gitignore"), "*\n");
    // An editor may be reading the last one.
    writeFileSync(`${file}.${process.pid}`, listing.text);
    renameSync(`${file}.${process.pid}`, file);
  } catch (error) {
    throw explainStoreError(error, folder);
  }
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
  };
}
