// Starts an indexing worker when swiftdex runs from its sources, since a thread does not inherit tsx.
import { register } from "tsx/esm/api";

register();
await import("../indexer/schedule/workers/worker.ts");
