import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { discoverProject } from "../../../indexer/project/discover.js";
import { findProjectRoot } from "../../../indexer/project/root.js";
import { emptyFiles, filesByModule, layOut, manifest, moduleOf } from "./support.js";

test("a folder with no project file is one module", async () => {
  const root = layOut({
    ...emptyFiles("a.swift", "Größe/b.swift", "notes.txt", ".hidden/c.swift"),
    "Model/Package.swift": "struct Package {}",
  });
  const project = await discoverProject(root, {});
  assert.deepEqual(filesByModule(project), { my_app: ["Größe/b.swift", "Model/Package.swift", "a.swift"] });
  assert.deepEqual(project.modules[0].conditions, { platform: "Linux", defines: [], languageMode: 5, features: [] });
  assert.equal((await discoverProject(root, { module: "Demo" })).modules[0].name, "Demo");
});

test(".gitignore hides unclaimed files only", async () => {
  const root = layOut({
    "Package.swift": manifest('targets: [.target(name: "A")]'),
    ".gitignore": "*.generated.swift\nout/",
    "Scripts/.gitignore": "!kept.generated.swift",
    ...emptyFiles(
      "Sources/A/A.generated.swift",
      "out/a.swift",
      "Scripts/b.generated.swift",
      "Scripts/kept.generated.swift",
    ),
  });
  assert.deepEqual(filesByModule(await discoverProject(root, {})), {
    A: ["Sources/A/A.generated.swift"],
    Scripts: ["Scripts/kept.generated.swift"],
  });
});

test("a linked file has the link's path in each module, and cycles end", async () => {
  const root = layOut({
    "Package.swift": manifest('targets: [.target(name: "A"), .target(name: "B")]'),
    "Common/Lock.swift": "",
    "Common/again": "-> .",
    "Sources/A/Lock.swift": "-> ../../Common/Lock.swift",
    "Sources/A/up": "-> ../..",
    "Sources/A/Gone.swift": "-> nowhere",
    "Sources/B/Common": "-> ../../Common",
  });
  const project = await discoverProject(root, {});
  assert.deepEqual(filesByModule(project), { A: ["Sources/A/Lock.swift"], B: ["Sources/B/Common/Lock.swift"] });
  assert.deepEqual(project.warnings, ["Sources/A/Gone.swift: is a broken link (ENOENT)"]);
});

test("packages under one root may have modules of one name", async () => {
  const text = manifest('targets: [.target(name: "Core"), .testTarget(name: "T", dependencies: ["Core"])]');
  const root = layOut({
    "a/Package.swift": text,
    "b/Package.swift": text,
    ...emptyFiles("a/Sources/Core/C.swift", "b/Sources/Core/C.swift", "b/Tests/T/T.swift", "x/loose.swift"),
  });
  const project = await discoverProject(root, {});
  assert.deepEqual(
    project.modules.map(({ id, name }) => `${id} ${name}`),
    ["Core Core", "Core#2 Core", "T T", "my_app my_app"],
  );
  assert.deepEqual(moduleOf(project, "T").dependencies, ["Core#2"]);
});

test("reads a compilation database", async () => {
  const commands = [
    {
      directory: "..",
      file: "a b.swift",
      command: 'swiftc -module-name A -DONE -swift-version 6 "a b.swift" @build/more.rsp',
    },
    {
      directory: "..",
      file: "d.swift",
      arguments: ["swiftc", "-module-name", "D", "-target", "arm64-apple-ios17", "d.swift"],
    },
    { directory: "..", file: "e.c", command: "cc e.c" },
  ];
  const root = layOut({
    ".gitignore": "build",
    "build/compile_commands.json": JSON.stringify(commands),
    "build/more.rsp": "c.swift\n-D TWO",
    ...emptyFiles("a b.swift", "c.swift", "d.swift"),
  });
  const project = await discoverProject(root, {});
  assert.deepEqual(filesByModule(project), { A: ["a b.swift", "c.swift"], D: ["d.swift"] });
  assert.deepEqual(moduleOf(project, "A").conditions, {
    platform: "Linux",
    defines: ["ONE", "TWO"],
    languageMode: 6,
    features: [],
  });
  const { platform, deploymentTarget } = moduleOf(project, "D").conditions;
  assert.deepEqual([platform, deploymentTarget], ["iOS", "17"]);
});

test("the config file states modules outright", async () => {
  const config = {
    platform: "iOS",
    exclude: ["vendor/"],
    modules: [
      {
        name: "App",
        sources: ["app"],
        exclude: ["*Tests.swift"],
        dependencies: ["Base"],
        defines: ["APP"],
        languageMode: 6,
      },
      { name: "Base", sources: ["base.swift"] },
    ],
  };
  const root = layOut({
    "swiftdex.json": JSON.stringify(config),
    ...emptyFiles("app/A.swift", "app/ATests.swift", "base.swift", "vendor/V.swift"),
  });
  const project = await discoverProject(root, {});
  assert.deepEqual(filesByModule(project), { App: ["app/A.swift"], Base: ["base.swift"], app: ["app/ATests.swift"] });
  const { dependencies, conditions } = moduleOf(project, "App");
  assert.deepEqual(
    [dependencies, conditions],
    [["Base"], { platform: "iOS", defines: ["APP"], languageMode: 6, features: [] }],
  );
});

test("bad input is named", async () => {
  const withConfig = (text: string): Promise<unknown> => discoverProject(layOut({ "swiftdex.json": text }), {});
  await assert.rejects(withConfig("{"), /swiftdex\.json: .*JSON/);
  await assert.rejects(withConfig('{"modules": [{"name": "A", "source": []}]}'), /unknown key 'source'/);
  await assert.rejects(withConfig('{"modules": [{"name": "A"}]}'), /'A' has no 'sources'/);
  await assert.rejects(discoverProject(layOut({}), { platform: "Amiga" }), /unknown platform 'Amiga'/);
  await assert.rejects(discoverProject(join(layOut({}), "none"), {}), /none is not a folder/);
  const { warnings } = await discoverProject(layOut({ "compile_commands.json": "{}" }), {});
  assert.deepEqual(warnings, ["compile_commands.json: is not a compilation database: it is not a list"]);
});

test("the root is the nearest indexed project, else the nearest project, else the repository", () => {
  const files = emptyFiles(
    ".git/HEAD",
    "App.xcodeproj/project.pbxproj",
    "Kit/Package.swift",
    "Kit/Sources/Kit/K.swift",
  );
  const fresh = layOut(files);
  assert.equal(findProjectRoot(join(fresh, "Kit/Sources/Kit/K.swift")), join(fresh, "Kit"));
  const indexed = layOut({ ...files, ".swiftdex/.gitignore": "*" });
  assert.equal(findProjectRoot(join(indexed, "Kit/Sources")), indexed);
  const loose = layOut(emptyFiles(".git/HEAD", "a/b.swift"));
  assert.equal(findProjectRoot(join(loose, "a")), loose);
});

test("the compiler's version comes from the option, the config file or .swift-version", async () => {
  const chosen = async (files: Record<string, string>, compiler?: string): Promise<string | undefined> =>
    (await discoverProject(layOut({ "a.swift": "", ...files }), { compiler })).modules[0].conditions.compiler;
  const files = { ".swift-version": "6.1.1\n", "swiftdex.json": '{ "compiler": "6.0.2" }' };
  assert.equal(await chosen(files, "6.2.1"), "6.2.1");
  assert.equal(await chosen(files), "6.0.2");
  assert.equal(await chosen({ ".swift-version": "6.1.1\n" }), "6.1.1");
  assert.equal(await chosen({}), undefined);
});
