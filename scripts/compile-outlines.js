// Compiles outlines/ into the catalogs of dist/outlines/, unless those are current.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "./prerequisites.js";

const output = join(packageRoot, "dist/outlines");
const stamp = join(output, "inputs.cache");
const INPUTS = ["outlines", "catalogs", "indexer/sdk", "indexer/syntax", "indexer/semantics/declarations/selectors.ts"];

function digestOfInputs() {
  const hash = createHash("sha256");
  for (const input of INPUTS.map((name) => join(packageRoot, name))) {
    const names = fs.statSync(input).isDirectory() ? fs.readdirSync(input, { recursive: true }).sort() : [""];
    for (const name of names)
      if (fs.statSync(join(input, name)).isFile()) hash.update(name).update(fs.readFileSync(join(input, name)));
  }
  return hash.digest("hex");
}

export async function compileOutlines() {
  const digest = digestOfInputs();
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === digest) return;
  const { tsImport } = await import("tsx/esm/api");
  const entry = pathToFileURL(join(packageRoot, "indexer/sdk/outlines/write.ts")).href;
  const { writeOutlineCatalogs } = await tsImport(entry, import.meta.url);
  const errors = writeOutlineCatalogs(join(packageRoot, "outlines"), output);
  for (const error of errors) console.error(`outlines/${error}`);
  if (errors.length === 0) fs.writeFileSync(stamp, digest);
}
