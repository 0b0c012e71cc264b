import { fileURLToPath } from "node:url";
import yargs from "yargs";
import { demangle } from "../../indexer/mangling/demangle/index.js";
import { openSdk } from "../../indexer/sdk/load.js";
import { readOutlineFolder } from "../../indexer/sdk/outlines/compile.js";
import type { Declared } from "../../indexer/semantics/model/entities.js";
import { Program } from "../../indexer/semantics/program.js";
import { RecordedSdk, checkOutline } from "./check.js";

const options = yargs(process.argv.slice(2))
  .usage("npm run check:outlines -- STORE... [--module NAME] [--show]")
  .options({
    module: { type: "string", array: true, nargs: 1, describe: "Check only this outline" },
    show: { type: "boolean", describe: "List each USR that no store records, and each missing overload" },
    adopted: { type: "boolean", describe: "Also check what the outlines adopt from Linux's catalogs" },
  })
  .demandCommand(1, "name the folder of at least one index store that Xcode wrote")
  .strictOptions()
  .parseSync();

const recorded = new RecordedSdk();
for (const store of options._) recorded.addStore(String(store));
const program = new Program({ sdk: openSdk([]), modules: [] });
const names = options.module ?? [
  ...readOutlineFolder(fileURLToPath(new URL("../../outlines", import.meta.url))).keys(),
];
const total = { judged: 0, unrecorded: 0, missing: 0 };
const row = (name: string, judged: number, unrecorded: number, missing: number): void =>
  console.log(
    `${name}: ${judged - unrecorded} of ${judged} USRs recorded (${(100 - (100 * unrecorded) / judged).toFixed(1)}%), ${missing} overloads missing`,
  );
for (const name of names) {
  const module = program.sdkModule(name, { platform: "iOS" });
  if (!module?.isPartial) throw new Error(`there is no outline of ${name}`);
  const { judged, unrecorded, missingOverloads } = checkOutline(
    module,
    recorded,
    (entity) => !!options.adopted || !isAdopted(entity),
  );
  if (options.show) {
    for (const { name, usr } of unrecorded) console.log(`  not recorded  ${name}  ${usr}`);
    for (const { name, usr } of missingOverloads)
      console.log(`  missing  ${usr.startsWith("s:") ? (demangle(`$s${usr.slice(2)}`) ?? name) : usr}`);
  }
  if (judged) row(name, judged, unrecorded.length, missingOverloads.length);
  total.judged += judged;
  total.unrecorded += unrecorded.length;
  total.missing += missingOverloads.length;
}
if (!total.judged) throw new Error("the stores record none of these modules");
row("all", total.judged, total.unrecorded, total.missing);
process.exitCode = total.unrecorded + total.missing ? 1 : 0;

/** An interface states each declaration's access, and an outline states none. */
function isAdopted(entity: Declared): boolean {
  return entity.head.access !== undefined || (entity.context !== undefined && isAdopted(entity.context));
}
