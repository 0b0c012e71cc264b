import assert from "node:assert/strict";
import { test } from "node:test";
import { placeFiles, type PathMapping } from "../../../indexer/compiler-store/placement.js";
import { discoverProject } from "../../../indexer/project/discover.js";
import { scratchFolder } from "../../support/scratch.js";

const project = await discoverProject(
  scratchFolder({ "A.swift": "", "Kit/B.swift": "", "b.h": "", "Demo-Swift.h": "" }),
  {},
);

/** The newest first; a record is named by its number. */
function placed(paths: string[], mappings: PathMapping[] = []): string[] {
  const built = paths.map((path, index) => ({ path, record: `${index}`, module: "Demo", builtAt: -index }));
  return placeFiles(built, project, mappings).files.map(({ path, built }) => `${path} ${built.record}`);
}

test("takes the newest unit of each file", () => {
  const paths = ["b.h", "A.swift", "A.swift", "b.h"].map((path) => `${project.root}/${path}`);
  assert.deepEqual(placed(paths), ["A.swift 1", "b.h 0"]);
});

test("leaves out deleted files, generated headers and what lies outside the root", () => {
  const paths = ["A.swift", "Gone.swift", "Demo-Swift.h"].map((path) => `${project.root}/${path}`);
  assert.deepEqual(placed([...paths, `${scratchFolder({ "c.h": "" })}/c.h`]), ["A.swift 0"]);
});

test("finds out where the project was built", () => {
  const paths = ["/sdk/A.swift", "/ci/app/A.swift", "/ci/app/Kit/B.swift", "/ci/app/b.h"];
  assert.deepEqual(placed(paths), ["A.swift 1", "Kit/B.swift 2", "b.h 3"]);
});

test("remaps by the longest prefix of whole folders", () => {
  const mappings = [
    { from: "/ci", to: "." },
    { from: "/ci/vendor/", to: "Kit" },
    { from: "C:\\src", to: project.root },
  ];
  const paths = ["/cii/A.swift", "/ci/A.swift", "/ci/vendor/B.swift", "C:/src/b.h"];
  assert.deepEqual(placed(paths, mappings), ["A.swift 1", "Kit/B.swift 2", "b.h 3"]);
});
