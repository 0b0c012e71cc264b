/** Finds the SDK's declarations, and gives each a place in a generated interface. It loads the front end. */
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isUnavailable } from "../../indexer/semantics/lookup/availability.js";
import { type Declared, fullName, isRequirement } from "../../indexer/semantics/model/entities.js";
import { nominalOf } from "../../indexer/semantics/lookup/extensions.js";
import { declaredType } from "../../indexer/semantics/generics/parameters.js";
import { lookupInNominal } from "../../indexer/semantics/lookup/member-lookup.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { underlyingType } from "../../indexer/semantics/declarations/type-resolution.js";
import { LineTable } from "../../indexer/syntax/lines.js";
import { describe } from "../../indexer/walk/symbols.js";
import { explainStoreError } from "../../store/errors.js";
import { baseName } from "../../store/names.js";
import type { SymbolInfo } from "../../store/record.js";
import { declarationsAt } from "../meanings.js";
import { relativePath } from "../paths.js";
import type { OccurrenceRow, Place } from "../rows.js";
import { declarationInModule } from "../sourcekit/find-declaration.js";
import type { Answer, SwiftIndex } from "../swift-index.js";
import { parsePlace } from "../target.js";
import { interfaceAround } from "./interface.js";
import { originalUsr } from "./synthesized-extensions.js";

const INTERFACES_FOLDER = "swiftdex.interfaces";

/**
 * Where the generated interfaces declare these symbols; nothing for one that no catalog has.
 * The files are written into the store's folder. Paths are relative to the root.
 */
export async function sdkDefinitions(
  index: SwiftIndex,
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
export async function sdkDefinitionsAt(index: SwiftIndex, place: Place): Promise<OccurrenceRow[]> {
  const entities = (await declarationsAt(index, place)).filter(({ module }) => module.catalog);
  return entities.flatMap((entity) => interfaceRow(index, entity) ?? []);
}

/** Completes an answer that has no definition. A name or a USR need not occur in the project. */
export async function withSdkDefinitions(
  index: SwiftIndex,
  target: string,
  { symbols }: Answer<unknown>,
): Promise<Answer<OccurrenceRow>> {
  if (symbols.length > 0 || parsePlace(target)) return { symbols, rows: await sdkDefinitions(index, symbols) };
  const entities = await sdkDeclarations(index, target);
  return { symbols: entities.map(describe), rows: entities.flatMap((entity) => interfaceRow(index, entity) ?? []) };
}

/** What a USR, or a name such as `Array.map` or `Foundation.URL`, means in the SDK modules that the project imports. */
export async function sdkDeclarations(index: SwiftIndex, target: string): Promise<Declared[]> {
  const { program, texts } = await index.session.compilation();
  const [, path = "", name = target] = /^((?:[\w$\P{ASCII}]+\.)*)(.+)$/su.exec(target.replaceAll("`", "")) ?? [];
  const names = [...path.split(".").slice(0, -1), name];
  const named = names.length > 1 ? program.sdkModule(names[0]) : undefined;
  const isUsr = /^[a-z]:/.test(target);
  const search = (viewer: Module | undefined, path: string[]): Declared[] => {
    const modules = viewer?.view.modules.filter(({ catalog }) => catalog) ?? [];
    if (!isUsr) return viewer ? declarationsNamed(path, modules, viewer) : [];
    return modules.flatMap((module) => declarationInModule(originalUsr(target), module) ?? []).slice(0, 1);
  };
  let found = named ? search(named, names.slice(1)) : [];
  if (!found.length) found = search(program.sdkModule("Swift"), names);
  for (const { id } of texts.project.modules) if (!found.length) found = search(program.sourceModule(id), names);
  return found;
}

/** A path's last name may have labels. Of members, those of the nearest type or protocol that has any. */
export function declarationsNamed(path: readonly string[], modules: readonly Module[], viewer: Module): Declared[] {
  let found: readonly Declared[] = modules.flatMap((module) => module.topLevel(baseName(path[0])));
  for (const name of path.slice(1)) {
    const type = found
      .flatMap((each) =>
        each.kind === "nominal" ? declaredType(each) : each.kind === "alias" ? underlyingType(each) : [],
      )
      .at(0);
    const nominal =
      type?.kind === "nominal" ? type.decl : type?.kind === "existential" ? type.protocols.at(0) : undefined;
    found = nominal ? lookupInNominal(nominal, baseName(name), viewer) : [];
  }
  const last = path[path.length - 1];
  const matching = found.filter(
    (each) =>
      modules.includes(each.module) && !isUnavailable(each) && (last === baseName(last) || fullName(each) === last),
  );
  const holder = (entity: Declared): unknown =>
    [entity.context && nominalOf(entity.context).id, isRequirement(entity)].join();
  return matching.filter((each) => holder(each) === holder(matching[0]));
}

function interfaceRow({ root, session }: SwiftIndex, declared: Declared): OccurrenceRow | undefined {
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
