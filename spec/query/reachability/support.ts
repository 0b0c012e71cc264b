import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { basename, join } from "node:path";
import { scratchFolder, type Files } from "../../support/scratch.js";

export const SEEDED_OPTIONS = { count: { type: "string" }, seed: { type: "string", default: "1" } } as const;

/** For the checks against the compiler: their arguments, with a scratch copy in place of the package. */
export function copyOfPackage(folders: string[], values: { count: string; seed: string }) {
  const [count, seed] = [values.count, values.seed].map(Number);
  if (folders.length !== 1 || !existsSync(join(folders[0], "Package.swift")))
    throw new Error("give one package's folder");
  if (![count, seed].every((value) => Number.isInteger(value) && value > 0))
    throw new Error("--count and --seed take whole numbers from 1");
  const root = scratchFolder();
  const filter = (path: string): boolean => ![".build", ".swiftdex", ".git"].includes(basename(path));
  cpSync(folders[0], root, { recursive: true, dereference: true, filter });
  return { root, count, seed };
}

/** A library `Kit` and its tests. */
export function packageOf(files: Files): string {
  const manifest = `// swift-tools-version:5.9
import PackageDescription
let package = Package(name: "Kit", products: [.library(name: "Kit", targets: ["Kit"])], targets: [
  .target(name: "Kit"), .testTarget(name: "KitTests", dependencies: ["Kit"]),
])
`;
  return scratchFolder({ "Package.swift": manifest, "Tests/KitTests/Empty.swift": "", ...files });
}

export function commitAll(root: string): void {
  const identity = ["-c", "user.name=spec", "-c", "user.email=spec@example.invalid", "-c", "commit.gpgsign=false"];
  for (const words of [["init"], ["add", "--all"], ["commit", "--message", "Start"]])
    execFileSync("git", [...identity, ...words], { cwd: root, stdio: "pipe" });
}
