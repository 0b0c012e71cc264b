import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { medians, type Measurement } from "./measure.js";
import { coldIndex } from "./own.js";
import type { Subject } from "./subject.js";

const TOP_LEVEL_NAME = /^(?:@\S+ |[a-z]+ )*(?:struct|class|enum|protocol|actor|typealias|func) (\w+)/gm;

/** One module made of several copies of the subject's, each with top-level names of its own, against one copy. */
export async function measureEnlarged(
  { root, scratch, module }: Subject,
  times: number,
  runs: number,
): Promise<Measurement[]> {
  const texts = module.files.map((path) => readFileSync(join(root, path), "utf8"));
  const names = new Set(texts.flatMap((text) => [...text.matchAll(TOP_LEVEL_NAME)].map(([, name]) => name)));
  const folderOf = (copies: number): string => {
    const folder = join(scratch, `enlarged${copies}`);
    mkdirSync(folder, { recursive: true });
    for (let copy = 0; copy < copies; copy++) {
      texts.forEach((text, index) => {
        const renamed = text.replace(/\w+/g, (word) => (names.has(word) ? `${word}Copy${copy}` : word));
        writeFileSync(join(folder, `${copy}-${index}-${basename(module.files[index])}`), renamed);
      });
    }
    return folder;
  };
  const [one, many] = await medians(
    runs,
    [folderOf(1), folderOf(times)].map((folder) => () => coldIndex(folder)),
  );
  const against = `${module.name} alone: cold index`;
  return [
    { name: against, value: one, unit: "ms" },
    { name: `${module.name} ${times} times its size: cold index`, value: many, unit: "ms", against },
  ];
}
