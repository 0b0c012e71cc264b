import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Library from "../../index.js";
import { medians, time, type Measurement } from "./measure.js";
import { COLD } from "./own.js";
import type { Subject } from "./subject.js";

const { SwiftIndex } = createRequire(import.meta.url)("../../dist/library.cjs") as typeof Library;

const WANTED_LINES = 1000;
const RUNS = 15;

/** In one process that watches, as a language server does. Each sample follows an edit of its own, inside a method. */
export async function measureTyping({ root, module }: Subject): Promise<Measurement[]> {
  const index = new SwiftIndex({ root });
  try {
    await index.session.watch();
    const compilation = await index.session.compilation();
    const moduleId = compilation.texts.project.modules.find(({ name }) => name === module.name)!.id;
    const distance = (path: string) => Math.abs(lineCount(readFileSync(join(root, path), "utf8")) - WANTED_LINES);
    const paths = module.files.filter((path) => path.endsWith(".swift")).sort((a, b) => distance(a) - distance(b));
    const methodsOf = (path: string) =>
      compilation
        .tree({ path, moduleId })
        .statements.flatMap((statement) => ("members" in statement ? statement.members : []))
        .flatMap((member) => (member.kind === "func" && member.body ? member.body.pos + 1 : []));
    const path = paths.find((each) => methodsOf(each).length > 0);
    if (!path) throw new Error(`the module ${module.name} has no method to edit`);
    const { text } = compilation.tree({ path, moduleId });
    const [offset] = methodsOf(path);
    const line = lineCount(text.slice(0, offset)) + 1;

    let edits = 0;
    const after = (written: string, ask: (column: number) => Promise<unknown>) => () => {
      const added = `let edit${++edits} = ${written}`;
      index.session.setUnsavedText(path, `${text.slice(0, offset)}\n${added}\n${text.slice(offset)}`);
      return time(() => ask(added.length + 1));
    };
    const complete = async (column: number) => {
      if (!(await index.complete({ path: join(root, path), line, column }))?.items.length)
        throw new Error(`nothing completes in ${path}`);
    };
    const [completion, diagnostics] = await medians(RUNS, [
      after("self.", complete),
      after("0", () => index.check([join(root, path)])),
    ]);
    const size = `a file of ${lineCount(text)} lines`;
    return [
      { name: `edit ${size}, then complete members`, value: completion, unit: "ms", against: COLD },
      { name: `edit ${size}, then diagnostics`, value: diagnostics, unit: "ms", against: COLD },
    ];
  } finally {
    await index.close();
  }
}

function lineCount(text: string): number {
  return text.split("\n").length;
}
