import { isatty } from "node:tty";
import { parentPort, workerData } from "node:worker_threads";
import { permitEngineTuning } from "../indexer/schedule/workers/engine.js";
import { COMMANDS } from "./commands.js";
import { invoke, reporting } from "./invoke.js";
import { Output } from "./output.js";
import type { ThreadData } from "./thread.js";

const { name, values } = workerData as ThreadData;
const output = new Output(isatty);

permitEngineTuning();
// Signals reach only the main thread, which passes them on.
parentPort!.on("message", (signal: NodeJS.Signals) => process.emit(signal)).unref();
void reporting(output, async () => invoke((await COMMANDS[name]()).command, values, output)).then((status) =>
  process.exit(status),
);
