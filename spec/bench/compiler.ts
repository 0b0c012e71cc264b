import { cpSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { folderSize, medians, run, time, type Measurement } from "./measure.js";
import { coldIndex } from "./own.js";
import type { Subject } from "./subject.js";

/** One module's files alone, against the compiler's fastest way to an index: type checking only, on every core. */
export async function measureCompiler(subject: Subject, runs: number, extra: string[]): Promise<Measurement[]> {
  const { name, languageMode } = subject.module;
  const [folder, store] = [join(subject.scratch, "module"), join(subject.scratch, "compiler-store")];
  // A module's files include the manifest and the resources from which code is generated.
  const sources = subject.module.files.filter(
    (path) => path.endsWith(".swift") && !/(^|\/)Package(@.*)?\.swift$/.test(path),
  );
  const files = sources.map((path) => join(folder, path.replaceAll("../", "")));
  sources.forEach((path, index) => cpSync(join(subject.root, path), files[index], { dereference: true }));

  const cores = Math.min(availableParallelism(), files.length);
  const command = (core: number): string[] => [
    ...["swiftc", "-frontend", "-typecheck", "-parse-as-library", "-suppress-warnings", "-module-name", name],
    ...["-swift-version", `${languageMode}`, "-index-store-path", store, ...extra],
    ...files.flatMap((file, n) =>
      n % cores === core ? ["-index-unit-output-path", `${n}.o`, "-primary-file", file] : file,
    ),
  ];
  const compile = (): Promise<number> => {
    rmSync(store, { recursive: true, force: true });
    return time(() => Promise.all(Array.from({ length: cores }, (_, core) => run(command(core)))));
  };
  // The first run fills the compiler's module cache.
  await compile();
  const [compiler, own] = await medians(runs, [compile, () => coldIndex(folder, ["--module", name])]);
  const [timeName, sizeName] = [`${name}: the compiler's index`, `${name}: the compiler's store`];
  return [
    { name: timeName, value: compiler, unit: "ms" },
    { name: `${name}: cold index`, value: own, unit: "ms", against: timeName },
    { name: sizeName, value: folderSize(store), unit: "MB" },
    { name: `${name}: store size`, value: folderSize(join(folder, ".swiftdex")), unit: "MB", against: sizeName },
  ];
}
