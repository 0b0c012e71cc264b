import { installAndBuild } from "./prerequisites.js";

await installAndBuild();
const { register } = await import("tsx/esm/api");
register();
process.chdir(process.env.INIT_CWD ?? ".");
await import("../spec/outlines/main.ts");
