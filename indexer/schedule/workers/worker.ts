import { parentPort, workerData } from "node:worker_threads";
import { Compilation } from "../compilation.js";
import type { Job } from "./job-queue.js";
import type { SourceTexts } from "../source-texts.js";

const compilation = new Compilation(workerData as SourceTexts);

parentPort!.on("message", ({ unit, upcoming }: Job) => {
  const indexed = compilation.index(unit, upcoming);
  const { record, names, postings } = indexed.unit;
  parentPort!.postMessage(indexed, [record.buffer, names.buffer, postings.buffer] as ArrayBuffer[]);
});
