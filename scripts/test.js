// `npm test` runs every suite; `npm test -- spec/store` those whose paths start so.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, normalize } from "node:path";
import { installAndBuild, packageRoot } from "./prerequisites.js";

await installAndBuild();
const flags = process.argv.slice(2).filter((argument) => argument.startsWith("-"));
const prefixes = process.argv.slice(2).filter((argument) => !argument.startsWith("-"));
const suites = readdirSync(join(packageRoot, "spec"), { recursive: true })
  .map((path) => join("spec", path))
  .filter((path) => path.endsWith(".test.ts"))
  .filter((path) => prefixes.length === 0 || prefixes.some((prefix) => path.startsWith(normalize(prefix))))
  .sort();
if (suites.length === 0) {
  console.error(`no test suite starts with ${prefixes.join(" or ")}`);
  process.exit(2);
}
const { status } = spawnSync(
  process.execPath,
  ["--import", "tsx", "--test", "--test-reporter=spec", ...flags, ...suites],
  { cwd: packageRoot, stdio: "inherit" },
);
process.exit(status ?? 1);
