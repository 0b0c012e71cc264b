import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CATALOG_SUFFIX } from "../folders.js";
import { encodeCatalog } from "../format/encode.js";
import { basePathOf, openCatalog } from "../load.js";
import type { CatalogSource } from "./sources.js";

export interface GeneratedCatalog {
  module: string;
  path: string;
  bytes: number;
  warnings: string[];
}

/**
 * Writes the catalogs of `modules`, or else of the source's default modules, and of those that they export, where the
 * source has them. Yields each once it is written. With `differences`, one that the folder above has too holds only
 * what differs from that.
 */
export function* generateCatalogs(
  source: CatalogSource,
  modules: string[],
  folder: string,
  differences = false,
): Generator<GeneratedCatalog> {
  const pending = new Set(modules.length > 0 ? modules : source.defaultModules);
  for (const module of pending) {
    const conversion = source.convert(module);
    if (!conversion && modules.includes(module))
      throw new Error(`there is no module ${module} in ${source.description}`);
    if (!conversion) continue;
    for (const { name, exported } of conversion.contents.imports) if (exported) pending.add(name);
    const path = join(folder, module + CATALOG_SUFFIX);
    const base = differences && existsSync(basePathOf(path)) ? openCatalog(basePathOf(path)) : undefined;
    const bytes = encodeCatalog(conversion.contents, base);
    mkdirSync(folder, { recursive: true });
    // An indexer that runs meanwhile must not see half a file.
    writeFileSync(`${path}.partial`, bytes);
    renameSync(`${path}.partial`, path);
    yield { module, path, bytes: bytes.length, warnings: conversion.warnings };
  }
}
