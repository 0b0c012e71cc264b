import { permitEngineTuning } from "../indexer/schedule/workers/engine.js";
import { run } from "./run.js";

permitEngineTuning();
void run(process.argv.slice(2)).then((status) => (process.exitCode = status));
