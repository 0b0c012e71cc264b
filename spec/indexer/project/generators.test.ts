/** XcodeGen, Tuist and Bazel. The expected modules follow from each tool's documentation. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { discoverProject } from "../../../indexer/project/discover.js";
import { findProjectRoot } from "../../../indexer/project/root.js";
import { TUIST_MANIFESTS, emptyFiles, filesByModule, fixture, layOut, library, manifest, moduleOf } from "./support.js";

const XCODEGEN = {
  "project.yml": fixture("project.yml"),
  "Kit/targets.yml": "targets:\n  Kit:\n    type: framework\n    platform: [iOS, tvOS]\n    sources: Sources",
  "App.xcconfig": "SWIFT_ACTIVE_COMPILATION_CONDITIONS = $(inherited) APP",
  "Shop.xcodeproj/xcshareddata/xcschemes/Shop.xcscheme": "",
  ".gitignore": "*Mock.swift\nOld\nmacOS\nPrivate.swift\nTemplates",
  ...library("Packages/Local", "Local"),
  ...emptyFiles("App/Main.swift", "App/Net/ApiMock.swift", "App/Old/A.swift", "App/iOS/B.swift", "App/macOS/C.swift"),
  ...emptyFiles("Shared/A/Public/D.swift", "Shared/Private.swift", "Templates/E.swift"),
  ...emptyFiles("Kit/Sources/Kit.swift", "ShopTests/T.swift"),
};

test("reads an XcodeGen spec with its includes, templates and settings", async () => {
  const project = await discoverProject(layOut(XCODEGEN), {});
  assert.deepEqual(project.warnings, []);
  assert.deepEqual(filesByModule(project), {
    Local: ["Packages/Local/Sources/Local/Local.swift"],
    Kit: ["Kit/Sources/Kit.swift"],
    Shop: ["App/Main.swift", "App/iOS/B.swift", "Shared/A/Public/D.swift"],
    ShopTests: ["ShopTests/T.swift"],
  });
  const { conditions, dependencies, absentProducts } = moduleOf(project, "Shop");
  assert.deepEqual(conditions, {
    platform: "iOS",
    defines: ["DEBUG", "APP", "DEV"],
    languageMode: 6,
    features: [],
    deploymentTarget: "16.10",
  });
  assert.deepEqual([dependencies, absentProducts], [["Kit", "Local"], ["RemoteKit"]]);
  assert.deepEqual(
    [moduleOf(project, "ShopTests").role, moduleOf(project, "ShopTests").dependencies],
    ["test", ["Shop"]],
  );
  assert.equal(moduleOf(project, "Local").conditions.platform, "iOS");
});

test("a generated Xcode project is read in place of its spec, and another tool's project.yml is no spec", async () => {
  const generated = await discoverProject(
    layOut({ ...XCODEGEN, "Shop.xcodeproj/project.pbxproj": fixture("project.pbxproj") }),
    {},
  );
  assert.deepEqual(
    generated.modules.filter(({ origin }) => origin.startsWith("XcodeGen")),
    [],
  );
  const other = await discoverProject(layOut({ "project.yml": "title: [", "a.swift": "" }), {});
  assert.deepEqual([other.warnings, other.modules[0].conditions.platform], [[], "Linux"]);
});

test("reads Tuist's manifests through their helpers", async () => {
  const project = await discoverProject(
    layOut({
      ...TUIST_MANIFESTS,
      "Dev.xcconfig": "SWIFT_ACTIVE_COMPILATION_CONDITIONS = DEV",
      ".gitignore": "*Old.swift\nMac\nDraft.swift",
      "Tuist/Package.swift": manifest('dependencies: [.package(url: "https://example.com/remote", from: "1.0.0")]'),
      "Tuist/.build/checkouts/remote/Package.swift": manifest(
        'products: [.library(name: "RemoteKit", targets: ["Used"])], targets: [.target(name: "Used"), .target(name: "Unused")]',
      ),
      "App/Sources/Project.swift": "struct Project {}",
      ...emptyFiles(
        "Tuist/.build/checkouts/remote/Sources/Used/U.swift",
        "Tuist/.build/checkouts/remote/Sources/Unused/U.swift",
      ),
      ...emptyFiles("App/Sources/Draft.swift", "Features/Cart/Mac/M.swift", "Features/Cart/Tests/T.swift"),
      ...emptyFiles("Features/Cart/Sources/UI/Cart.swift", "Features/Cart/Sources/CartOld.swift"),
    }),
    {},
  );
  assert.deepEqual(project.warnings, []);
  assert.deepEqual(filesByModule(project), {
    Used: ["Tuist/.build/checkouts/remote/Sources/Used/U.swift"],
    my_shop: ["App/Sources/Project.swift"],
    Cart: ["Features/Cart/Sources/UI/Cart.swift"],
    CartTests: ["Features/Cart/Tests/T.swift"],
  });
  assert.deepEqual(
    project.modules.map(({ role, dependencies, conditions }) => [role, conditions.platform, ...dependencies].join()),
    ["dependency,iOS", "source,iOS,Cart,Used", "source,iOS", "test,iOS,Cart"],
  );
  assert.deepEqual(moduleOf(project, "my_shop").conditions.defines, ["DEV", "DEBUG"]);
  const { defines, languageMode, deploymentTarget } = moduleOf(project, "Cart").conditions;
  assert.deepEqual([defines, languageMode, deploymentTarget], [["DEBUG", "SHARED"], 6, "17.0"]);
});

test("Tuist's workspace brings in projects from outside the root, and local plugins give helpers", async () => {
  const project = 'import ProjectDescription\nlet project = Project(name: "P", targets: [makeTarget("NAME")])';
  const root = layOut({
    "Tuist.swift": 'import ProjectDescription\nlet tuist = Tuist(project: .tuist(plugins: [.local(path: "//Plugin")]))',
    "Plugin/ProjectDescriptionHelpers/Make.swift":
      'func makeTarget(_ name: String) -> Target { .target(name: name, destinations: .macOS, product: .app, sources: "*.swift") }',
    "main/Workspace.swift":
      'import ProjectDescription\nlet workspace = Workspace(name: "W", projects: ["../others/*"])',
    "others/one/Project.swift": project.replace("NAME", "One"),
    "others/one/a.swift": "",
  });
  const { modules } = await discoverProject(join(root, "main"), {});
  assert.deepEqual(
    modules.map(({ name, role, conditions }) => [name, role, conditions.platform]),
    [["One", "dependency", "macOS"]],
  );
});

const BAZEL = {
  "MODULE.bazel": "",
  "bazel-out": "-> app",
  "app/BUILD.bazel": fixture("BUILD.bazel"),
  "app/core/BUILD": 'alias(name = "core", actual = ":impl")\nswift_library(name = "impl", srcs = glob(["*.swift"]))',
  ".gitignore": "MacOnly.swift",
  ...emptyFiles("app/Main.swift", "app/ui/View.swift", "app/PhoneOnly.swift", "app/MacOnly.swift"),
  ...emptyFiles("app/ShopTests.swift", "app/core/Core.swift"),
};

test("reads Bazel's plain rules", async () => {
  const project = await discoverProject(layOut(BAZEL), {});
  assert.deepEqual(project.warnings, []);
  assert.deepEqual(filesByModule(project), {
    Shop: ["app/Main.swift", "app/PhoneOnly.swift", "app/ui/View.swift"],
    app_tests: ["app/ShopTests.swift"],
    app_core_impl: ["app/core/Core.swift"],
  });
  const { conditions, dependencies } = moduleOf(project, "Shop");
  assert.deepEqual(
    [conditions, dependencies],
    [
      { platform: "iOS", defines: ["DEBUG", "APP"], languageMode: 6, features: [], deploymentTarget: "17.0" },
      ["app_core_impl"],
    ],
  );
  assert.deepEqual(
    [moduleOf(project, "app_tests").role, moduleOf(project, "app_tests").dependencies],
    ["test", ["Shop"]],
  );
});

test("the files of a Bazel macro have the application's platform", async () => {
  const root = layOut({ ...BAZEL, "cart/BUILD": 'my_feature(name = "Cart")', "cart/Cart.swift": "" });
  assert.equal(moduleOf(await discoverProject(root, {}), "cart").conditions.platform, "iOS");
});

test("an Objective-C library with no public header is one module for all its platforms", async () => {
  const spec = `name: A
targets:
  L: { type: library.static, platform: [iOS, macOS], sources: [{ path: L, headerVisibility: project }] }`;
  const { modules } = await discoverProject(layOut({ "project.yml": spec, ...emptyFiles("L/L.h", "L/L.m") }), {});
  assert.deepEqual(
    modules.map(({ files }) => files),
    [["L/L.h", "L/L.m"]],
  );
});

test("Swift sees the headers of an objc_library", async () => {
  const project = await discoverProject(
    layOut({
      BUILD: `objc_library(name = "Legacy", srcs = ["L.m"], hdrs = ["L.h"])
        swift_library(name = "App", srcs = ["a.swift"], deps = [":Legacy"])`,
      ...emptyFiles("L.h", "L.m", "a.swift"),
    }),
    {},
  );
  assert.deepEqual(moduleOf(project, "App").dependencies, ["Legacy"]);
  assert.deepEqual(moduleOf(project, "Legacy").clang?.publicHeaders, ["L.h"]);
});

test("what cannot be evaluated is one module for its manifest's folder, with a warning", async () => {
  const cases = [
    ["Project.swift", "import ProjectDescription\nlet project = FileManager.default.project()", /defines no project/],
    ["project.yml", "targets:\n  A: [", /line 2/],
    ["project.yml", "include: [Gone.yml]", /Gone\.yml: there is no such file/],
    ["project.yml", "targets: &a\n  A: *a", /circular/],
    ["BUILD", 'my_feature(name = "Cart")', /'my_feature' is not a rule/],
    ["BUILD", 'swift_library(name = "A", srcs = [f + ".swift" for f in NAMES])', /'srcs' of 'A' is unknown/],
    ["BUILD", `A = ["x"]\n${"A += A\n".repeat(60)}swift_library(name = "A", srcs = A)`, /too long/],
    ["BUILD", '\nswift_library(name = "A",', /line 2/],
  ] as const;
  for (const [name, text, cause] of cases) {
    const project = await discoverProject(
      layOut({ [`Cart/${name}`]: text, ...emptyFiles("Cart/A/a.swift", "Cart/B/b.swift") }),
      {},
    );
    assert.deepEqual(filesByModule(project), { Cart: ["Cart/A/a.swift", "Cart/B/b.swift"] });
    assert.equal(project.modules[0].conditions.platform, name === "BUILD" ? "Linux" : "iOS");
    assert.ok(project.warnings[0].startsWith(`Cart/${name}: `));
    assert.match(project.warnings[0], cause);
    assert.match(project.warnings[0], /swiftdex\.json/);
  }
});

test("each tool's top file marks the root", () => {
  const markers = {
    "project.yml": "targets: {}",
    "Tuist.swift": "import ProjectDescription",
    "Workspace.swift": "import ProjectDescription",
    "MODULE.bazel": "",
  };
  for (const [name, text] of Object.entries(markers)) {
    const root = layOut({ ".git/HEAD": "", [`ios/${name}`]: text, "ios/Model/Workspace.swift": "struct Workspace {}" });
    assert.equal(findProjectRoot(join(root, "ios/Model")), join(root, "ios"));
  }
});

test("a spec may have any line endings, and a byte order mark", async () => {
  for (const ending of ["\r\n", "\r"]) {
    const project = await discoverProject(
      layOut({ ...XCODEGEN, "project.yml": `\ufeff${XCODEGEN["project.yml"].replaceAll("\n", ending)}` }),
      {},
    );
    assert.deepEqual([project.warnings, moduleOf(project, "ShopTests").files], [[], ["ShopTests/T.swift"]]);
  }
});
