import { cpSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { SwiftIndex, type OccurrenceRow } from "../../index.js";
import { run, SWIFTDEX } from "./measure.js";

/** A copy of the project, which the benchmark may edit, and what to ask of it. */
export interface Subject {
  root: string;
  scratch: string;
  /** The module that is compared with the compiler. */
  module: { name: string; files: string[]; languageMode: number };
  /** The definitions of the module's most used type, and of its median one. */
  popular: OccurrenceRow;
  typical: OccurrenceRow;
  /** A reference to the median type, in another file than its definition if there is one. */
  use: OccurrenceRow;
  /** The most used type that at most ten files mention. */
  rare: { name: string; files: number } | undefined;
  /** The start of a function's body, in the file of the median type or else in the first that has one. */
  body: { path: string; offset: number };
}

export function copyProject(from: string, to: string): void {
  const isLeftOut = (path: string) => /[\\/](\.git|\.swiftdex|\.build[\\/](?!checkouts)[^\\/]+)$/.test(path);
  cpSync(from, to, { recursive: true, verbatimSymlinks: true, filter: (path) => !isLeftOut(path) });
}

export async function prepareSubject(folder: string, scratch: string, moduleName?: string): Promise<Subject> {
  const root = join(scratch, basename(resolve(folder)));
  copyProject(folder, root);
  await run([...SWIFTDEX, "index", root]);
  const index = new SwiftIndex({ root });
  try {
    const modules = (await index.status()).modules.filter(({ name, role }) =>
      moduleName ? name === moduleName : role === "source",
    );
    const [largest] = modules.sort((a, b) => b.occurrences - a.occurrences);
    if (!largest) throw new Error(`${folder} has no module ${moduleName ?? "with sources"}`);
    const compilation = await index.session.compilation();
    const { name, files, conditions } = compilation.texts.project.modules.find(({ id }) => id === largest.id)!;

    const types = await typesByUse(index, new Set(files));
    if (types.length === 0) throw new Error(`the module ${name} has no type that is used`);
    const [popular, typical] = [types[0], types[types.length >> 1]];
    const bodies = [typical.path, ...files].flatMap((path) =>
      compilation
        .tree({ path, moduleId: largest.id })
        .statements.flatMap((statement) => ("members" in statement ? statement.members : statement))
        .flatMap((member) => (member.kind === "func" && member.body ? { path, offset: member.body.pos + 1 } : [])),
    );
    if (bodies.length === 0) throw new Error(`the module ${name} has no function to edit`);
    const module = { name, files, languageMode: conditions.languageMode };
    const { rows } = await index.references(typical.usr!);
    const use = rows.find(({ path, roles }) => path !== typical.path && !roles.includes("implicit")) ?? rows[0];
    const rare = rarelyMentioned(root, [...compilation.texts.digests.keys()], types);
    return { root, scratch, module, popular, typical, use, rare, body: bodies[0] };
  } finally {
    await index.close();
  }
}

function rarelyMentioned(root: string, paths: string[], types: OccurrenceRow[]): Subject["rare"] {
  const words = paths.map((path) => new Set(readFileSync(join(root, path), "utf8").match(/\w+/g)));
  return types
    .map(({ name }) => ({ name, files: words.filter((each) => each.has(name)).length }))
    .find(({ files }) => files <= 10);
}

async function typesByUse(index: SwiftIndex, files: Set<string>): Promise<OccurrenceRow[]> {
  const uses = new Map<string | undefined, number>();
  const definitions: OccurrenceRow[] = [];
  for await (const rows of index.export()) {
    for (const row of rows) {
      if (!["class", "struct", "enum", "protocol"].includes(row.kind) || row.inactive) continue;
      if (row.roles.includes("reference")) uses.set(row.usr, (uses.get(row.usr) ?? 0) + 1);
      else if (row.roles.includes("definition") && files.has(row.path)) definitions.push(row);
    }
  }
  return definitions.filter(({ usr }) => uses.has(usr)).sort((a, b) => uses.get(b.usr)! - uses.get(a.usr)!);
}
