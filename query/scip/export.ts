import { readFileSync, realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { isOutsideRoot } from "../../indexer/project/paths.js";
import { decodeSource } from "../../indexer/project/source-text.js";
import { locate } from "../../indexer/schedule/freshness.js";
import type { Session } from "../../indexer/schedule/session.js";
import { decodeSourceSet, digestOf } from "../../indexer/schedule/source-set.js";
import * as scip from "../../proto/generated/scip.js";
import { unitName } from "../../store/keys.js";
import type { StoreReader } from "../../store/reader.js";
import type { SymbolInfo } from "../../store/record.js";
import { Property } from "../../store/vocabulary.js";
import type { ExportOptions } from "../lookups/export.js";
import { DISPATCH_LINKS } from "../lookups/links.js";
import { relativePath } from "../lookups/paths.js";
import { documentOf, type Relationship } from "./document.js";
import { globalSymbol, scipKind } from "./symbols.js";

export interface ScipOptions extends ExportOptions {
  onWarning?: (message: string) => void;
}

/** A file to export. SCIP allows no links, so `path` is the real one; the index may know it under several. */
interface PlannedDocument {
  path: string;
  indexedPaths: Set<string>;
  digest: string | undefined;
  isTest: boolean;
  isStale: boolean;
}

/** What each symbol conforms to, inherits from, overrides or implements. By USR, then by the other symbol. */
type Implementations = Map<string, { symbol: SymbolInfo; relationships: Map<string, Relationship> }>;

/** The pieces of one SCIP index, in order. Only one document is in memory at a time. */
export async function* exportScip(session: Session, options: ScipOptions = {}): AsyncGenerator<Uint8Array> {
  const { root, store } = session;
  const names = new Map<string, string>();
  const nameOf = (symbol: SymbolInfo): string =>
    names.get(symbol.usr) ?? names.set(symbol.usr, globalSymbol(symbol)).get(symbol.usr)!;
  const documents = await session.readStored((reader) => planDocuments(reader, root, options));
  const implementations = await store.read((reader) => implementationsIn(reader, documents, nameOf));
  const described = new Set<string>();
  const relationshipsOf = (usr: string): Relationship[] => {
    if (implementations.has(usr)) described.add(usr);
    return [...(implementations.get(usr)?.relationships.values() ?? [])];
  };

  const toolInfo = { name: "swiftdex", version: ownVersion() };
  const projectRoot = pathToFileURL(root).href;
  yield encode({ metadata: { toolInfo, projectRoot, textDocumentEncoding: scip.TextEncoding.UTF8 } });

  for (const { path, indexedPaths, digest, isTest, isStale } of documents) {
    const bytes = readFileSync(locate(root, path));
    if (isStale || digestOf(bytes) !== digest) {
      options.onWarning?.(`${path} is left out, since its index is out of date; run swiftdex index first`);
      continue;
    }
    const records = await store.read(async (reader) =>
      (await Promise.all([...indexedPaths].map((indexed) => reader.recordsOf(indexed)))).flat(),
    );
    const { text } = decodeSource(bytes);
    const locals = options.locals ?? false;
    yield encode({ documents: [documentOf({ path, text, records, isTest, locals, nameOf, relationshipsOf })] });
  }

  // A conformance that the project gives to another module's type has no definition here to go with.
  const external = [...implementations.values()].filter(({ symbol }) => !described.has(symbol.usr));
  yield encode({
    externalSymbols: external.map(({ symbol, relationships }) => ({
      symbol: nameOf(symbol),
      displayName: symbol.name,
      kind: scipKind(symbol),
      relationships: [...relationships.values()],
    })),
  });
}

function encode(part: scip.Index.$Properties): Uint8Array {
  return scip.Index.encode(part).finish();
}

function ownVersion(): string {
  const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

/** Checked-out dependencies are left out, so that a reference into one meets the definition in its own repository. */
async function planDocuments(
  reader: StoreReader,
  root: string,
  { onWarning }: ScipOptions,
): Promise<PlannedDocument[]> {
  const stored = await reader.sources();
  if (!stored) return [];
  const { project, entries } = decodeSourceSet(root, stored);
  const roles = new Map(project.modules.map(({ id, role }) => [id, role]));
  const stale = new Set(await reader.staleUnits());
  const units = await reader.units();
  const unindexed = stale.size - units.filter((unit) => stale.has(unitName(unit))).length;
  if (unindexed > 0)
    onWarning?.(`files that are not indexed yet are left out (${unindexed}); run swiftdex index first`);

  const documents = new Map<string, PlannedDocument>();
  for (const unit of units) {
    const role = roles.get(unit.moduleId);
    if (role === "dependency" || (role === undefined && unit.path.startsWith(".build/"))) continue;
    const path = realPathOf(root, unit.path);
    if (path === undefined) onWarning?.(`${unit.path} is left out, since it is gone; run swiftdex index first`);
    if (path === undefined || isOutsideRoot(path)) continue;
    const digest = entries.get(unit.path)?.digest;
    const document = documents.get(path) ?? { path, indexedPaths: new Set(), digest, isTest: true, isStale: false };
    document.indexedPaths.add(unit.path);
    document.isTest &&= role === "test";
    document.isStale ||= stale.has(unitName(unit));
    documents.set(path, document);
  }
  return [...documents.values()];
}

function realPathOf(root: string, path: string): string | undefined {
  try {
    return relativePath(root, realpathSync.native(locate(root, path)));
  } catch {
    return undefined;
  }
}

/** A conformance may be stated in any file, but SCIP has it with the type's definition. */
async function implementationsIn(
  reader: StoreReader,
  documents: PlannedDocument[],
  nameOf: (symbol: SymbolInfo) => string,
): Promise<Implementations> {
  const paths = new Set(documents.flatMap(({ indexedPaths }) => [...indexedPaths]));
  const found: Implementations = new Map();
  for (const { number } of (await reader.units()).filter(({ path }) => paths.has(path))) {
    const record = await reader.record(number);
    for (const { kind, from, to } of record.links()) {
      const [symbol, base] = [record.symbol(from), record.symbol(to)];
      if (kind === "extends" || !symbol.usr || !base.usr || (symbol.properties | base.properties) & Property.Local)
        continue;
      const entry = found.get(symbol.usr) ?? { symbol, relationships: new Map() };
      // A call to a requirement may reach its witness, but a use of a protocol is no use of its conforming types.
      const isReference = DISPATCH_LINKS.includes(kind);
      entry.relationships.set(base.usr, { symbol: nameOf(base), isImplementation: true, isReference });
      found.set(symbol.usr, entry);
    }
  }
  return found;
}
