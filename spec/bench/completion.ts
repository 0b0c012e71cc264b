import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Library from "../../index.js";
import { medians, time, type Measurement } from "./measure.js";

const { SwiftIndex } = createRequire(import.meta.url)("../../dist/library.cjs") as typeof Library;

const TEXT = "import Foundation\nfunc f() {\nlet value: CustomStringConvertible =\n\n}\n";
const PLACE = { path: "Use.swift", line: 4, column: 1 };
const WARM_RUNS = 101;
const WITHOUT = "global completion, without type relations";

/** In one process, at a place that sees all of Foundation and expects a type. */
export async function measureCompletion(scratch: string): Promise<Measurement[]> {
  const root = join(scratch, "Completing");
  mkdirSync(root);
  writeFileSync(join(root, PLACE.path), TEXT);
  const once = async (): Promise<number> => {
    const index = new SwiftIndex({ root });
    return time(() => index.complete(PLACE)).finally(() => index.close());
  };
  const [cold, stored] = [await once(), await once()];
  const index = new SwiftIndex({ root });
  const sample = (typeRelations: boolean) => time(() => index.complete(PLACE, { typeRelations }));
  // The difference is smaller than the machine's drift, so each sample is set against its neighbour, in either order.
  let turn = 0;
  const paired = async (): Promise<number> =>
    turn++ % 2 ? (await sample(true)) / (await sample(false)) : 1 / ((await sample(false)) / (await sample(true)));
  const [without, ratio] = await medians(WARM_RUNS, [() => sample(false), paired]).finally(() => index.close());
  return [
    { name: "global completion, with no cache", value: cold, unit: "ms" },
    { name: "global completion, from the store's cache", value: stored, unit: "ms" },
    { name: WITHOUT, value: without, unit: "ms" },
    { name: "global completion, with type relations", value: without * ratio, unit: "ms", against: WITHOUT },
  ];
}
