import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CATALOG_SUFFIX } from "../folders.js";
import { encodeCatalog } from "../format/encode.js";
import { openSdk } from "../load.js";
import { compileOutlines, readOutlineFolder } from "./compile.js";

/** Makes `output` hold the catalogs of the outlines in `folder`, and no others. Gives the outlines' errors. */
export function writeOutlineCatalogs(folder: string, output: string): string[] {
  const { catalogs, errors } = compileOutlines(readOutlineFolder(folder), openSdk([]));
  mkdirSync(output, { recursive: true });
  const written = new Set<string>();
  for (const contents of catalogs) {
    const file = contents.name + CATALOG_SUFFIX;
    // Another build may run meanwhile, and an indexer must not see half a file.
    const partial = join(output, `${file}.${process.pid}`);
    writeFileSync(partial, encodeCatalog(contents));
    renameSync(partial, join(output, file));
    written.add(file);
  }
  for (const file of readdirSync(output))
    if (file.endsWith(CATALOG_SUFFIX) && !written.has(file)) rmSync(join(output, file), { force: true });
  return errors;
}
