import { spawnSync } from "node:child_process";
import { installAndBuild, packageRoot } from "./prerequisites.js";

await installAndBuild();
const words = ["--import", "tsx", "--test-reporter=spec", "spec/rules/main.ts", ...process.argv.slice(2)];
process.exit(spawnSync(process.execPath, words, { cwd: packageRoot, stdio: "inherit" }).status ?? 1);
