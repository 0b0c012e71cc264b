import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { medians, type Measurement } from "./measure.js";
import { coldIndex } from "./own.js";

type Files = [path: string, text: string][];

const upTo = (count: number): number[] => Array.from({ length: count }, (_, n) => n);

/** Each is called once. */
function overloads(count: number): Files {
  const declarations = upTo(count).map((n) => `struct T${n} {}\nfunc handle(_ value: T${n}) {}\n`);
  const calls = upTo(count).map((n) => `func call${n}() { handle(T${n}()) }\n`);
  return [["Overloads.swift", [...declarations, ...calls].join("")]];
}

/** Each has one function, which calls that of the target before it. */
function chainedTargets(count: number): Files {
  const targets = upTo(count).map((n) => `.target(name: "T${n}", dependencies: [${n > 0 ? `"T${n - 1}"` : ""}]),\n`);
  const text = (n: number) =>
    n > 0 ? `import T${n - 1}\npublic func f${n}() { f${n - 1}() }\n` : "public func f0() {}\n";
  const manifest = `// swift-tools-version: 5.9\nimport PackageDescription
let package = Package(name: "Chain", targets: [\n${targets.join("")}])\n`;
  return [["Package.swift", manifest], ...upTo(count).map((n): Files[0] => [`Sources/T${n}/F.swift`, text(n)])];
}

const SHAPES = [
  { name: "overloads of one name", count: 400, make: overloads },
  { name: "chained targets", count: 200, make: chainedTargets },
];

/** Projects that are large in one way, against those a tenth their size. */
export async function measureGrowth(scratch: string, runs: number): Promise<Measurement[]> {
  const measurements: Measurement[] = [];
  for (const { name, count, make } of SHAPES) {
    const roots = [count, count * 10].map((size) => {
      const root = join(scratch, `${make.name}${size}`);
      for (const [path, text] of make(size)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), text);
      }
      return root;
    });
    const [small, large] = await medians(
      runs,
      roots.map((root) => () => coldIndex(root)),
    );
    const against = `${count} ${name}: cold index`;
    measurements.push(
      { name: against, value: small, unit: "ms" },
      { name: `${count * 10} ${name}: cold index`, value: large, unit: "ms", against },
    );
  }
  return measurements;
}
