import { createRequire } from "node:module";
import { installAndBuild } from "./prerequisites.js";

await installAndBuild();
// npm runs scripts in the package's folder, but the user's paths are relative to their own.
process.chdir(process.env.INIT_CWD ?? ".");
createRequire(import.meta.url)("../dist/swiftdex.cjs");
