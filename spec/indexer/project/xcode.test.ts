import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { discoverProject } from "../../../indexer/project/discover.js";
import { emptyFiles, filesByModule, layOut, manifest, moduleOf } from "./support.js";

const PBXPROJ = readFileSync(new URL("../../../fixtures/projects/project.pbxproj", import.meta.url), "utf8");

const APP = {
  "Shop.xcodeproj/project.pbxproj": PBXPROJ,
  "Config/App.xcconfig":
    '#include "Base.xcconfig"\nSWIFT_ACTIVE_COMPILATION_CONDITIONS[sdk=iphoneos*] = $(inherited) PHONE\nSWIFT_ACTIVE_COMPILATION_CONDITIONS[sdk=macosx*] = MAC',
  "Config/Base.xcconfig": '#include "App.xcconfig"\nSDKROOT = iphoneos;\nSWIFT_VERSION = 6.0',
  "Kit/Package.swift": manifest('products: [.library(name: "Kit", targets: ["Kit"])], targets: [.target(name: "Kit")]'),
  ...emptyFiles(
    "App/Main.swift",
    "App/Views/List.swift",
    "App/WidgetOnly.swift",
    "Shared/Model.swift",
    "Kit/Sources/Kit/Kit.swift",
  ),
};

test("reads targets, synchronized folders, settings and local packages", async () => {
  const project = await discoverProject(layOut(APP), {});
  assert.deepEqual(project.warnings, []);
  assert.deepEqual(filesByModule(project), {
    Kit: ["Kit/Sources/Kit/Kit.swift"],
    Shop_App: ["App/Main.swift", "App/Views/List.swift", "Shared/Model.swift"],
    Widgets: ["App/WidgetOnly.swift", "Shared/Model.swift"],
  });
  const { conditions, dependencies } = moduleOf(project, "Shop_App");
  assert.deepEqual(conditions, { platform: "iOS", defines: ["DEBUG", "PHONE", "BETA"], languageMode: 6, features: [] });
  assert.deepEqual(dependencies, ["Widgets", "Kit"]);
  assert.equal(moduleOf(project, "Kit").conditions.platform, "iOS");
  assert.ok(project.manifests.includes("Config/Base.xcconfig"));
});

test("a package keeps the files that a target claims too, and stays on Linux at the root", async () => {
  const project = await discoverProject(
    layOut({ ...APP, "Package.swift": manifest('targets: [.target(name: "Model", path: "Shared")]') }),
    {},
  );
  assert.deepEqual(moduleOf(project, "Widgets").files, ["App/WidgetOnly.swift"]);
  assert.deepEqual(moduleOf(project, "Widgets").dependencies, ["Model"]);
  assert.equal(moduleOf(project, "Model").conditions.platform, "Linux");
  // The app uses the file with no import.
  assert.ok(moduleOf(project, "Shop_App").files.includes("Shared/Model.swift"));
});

test("a workspace brings in projects from outside the root, and ignored Pods are dependencies", async () => {
  const below = (folder: string): Record<string, string> =>
    Object.fromEntries(Object.entries(APP).map(([path, text]) => [`${folder}/${path}`, text]));
  const root = layOut({
    ...below("other"),
    "main/All.xcworkspace/contents.xcworkspacedata":
      '<Workspace version="1.0"><Group location="group:../other"><FileRef location="group:Shop.xcodeproj"/></Group></Workspace>',
    "main/.gitignore": "Pods/",
    "main/Pods/Pods.xcodeproj/project.pbxproj": PBXPROJ,
    "main/Pods/Shared/Model.swift": "",
  });
  const { modules } = await discoverProject(join(root, "main"), {});
  const files = modules.flatMap((module) => module.files);
  assert.ok(files.includes("../other/App/Main.swift") && files.includes("Pods/Shared/Model.swift"));
  assert.ok(modules.every(({ role }) => role === "dependency"));
});

test("a project that cannot be read gets a warning and one module", async () => {
  for (const [name, text] of [
    ["project.xcproj", "{ targets: [] }"],
    ["project.pbxproj", PBXPROJ.slice(0, 300)],
  ]) {
    const project = await discoverProject(
      layOut({ [`Shop.xcodeproj/${name}`]: text, ...emptyFiles("A/A.swift", "B/B.swift") }),
      {},
    );
    assert.deepEqual(filesByModule(project), { Shop: ["A/A.swift", "B/B.swift"] });
    assert.match(project.warnings.join(), /^Shop\.xcodeproj: cannot be read/);
  }
});

test("reads settings as Xcode's build system does", async () => {
  const xcconfig = `SDKROOT = iphoneos
    EARLY = lost
    #include "Base.xcconfig"
    FLAGS = ONE \\
      TWO // a comment
    FLAGS[config=*Debug] = $(inherited) CONFIG
    FLAGS[sdk=*os*][arch=*] = $inherited SDK
    FLAGS[sdk=*simulator*] = SIMULATOR
    FLAGS[variant=normal,arch=arm64] = $(FLAGS) NORMAL
    FLAGS[variant=profile] = PROFILE
    ON_iphoneos = PHONE
    SWIFT_ACTIVE_COMPILATION_CONDITIONS = $FLAGS $(ON_$(PLATFORM_NAME)) \${EARLY};
    SWIFT_UPCOMING_FEATURE_IMPORT_OBJC_FORWARD_DECLS = YES
    SWIFT_UPCOMING_FEATURE_EXISTENTIAL_ANY = YES
    SWIFT_APPROACHABLE_CONCURRENCY = YES
    SWIFT_UPCOMING_FEATURE_INFER_SENDABLE_FROM_CAPTURES = NO
    not a setting`;
  const project = await discoverProject(
    layOut({ ...APP, "Config/App.xcconfig": xcconfig, "Config/Base.xcconfig": "EARLY = INCLUDED" }),
    {},
  );
  const { defines, features } = moduleOf(project, "Shop_App").conditions;
  assert.deepEqual(defines, ["ONE", "TWO", "CONFIG", "SDK", "NORMAL", "PHONE", "INCLUDED", "BETA"]);
  assert.deepEqual(features, [
    "ImportObjcForwardDeclarations",
    "ExistentialAny",
    "DisableOutwardActorInference",
    "GlobalActorIsolatedTypesUsability",
    "InferIsolatedConformances",
    "NonisolatedNonsendingByDefault",
  ]);
  assert.deepEqual(project.warnings, ["Config/App.xcconfig: line 17 is neither a setting nor an #include"]);
});

test("leaves out files by their platform filters and by EXCLUDED_SOURCE_FILE_NAMES", async () => {
  const root = layOut({
    ...APP,
    "Shop.xcodeproj/project.pbxproj": PBXPROJ.replace("fileRef = MODEL;", "$& platformFilters = (macos, );").replace(
      "target = APP;",
      '$& platformFiltersByRelativePath = {"Views/List.swift" = (ios, ); "Views/Mac.swift" = (macos, ); };',
    ),
    "Config/App.xcconfig": `SDKROOT = iphoneos
      EXCLUDED_SOURCE_FILE_NAMES = *+Old.swift "$(SRCROOT)/App/Old (2)/*"
      INCLUDED_SOURCE_FILE_NAMES = Kept+*`,
    ...emptyFiles("App/Views/Mac.swift", "App/A+Old.swift", "App/Views/Kept+Old.swift", "App/Old (2)/B.swift"),
  });
  const filesOn = async (platform?: string): Promise<string[]> =>
    moduleOf(await discoverProject(root, { platform }), "Shop_App").files;
  const shared = ["App/Main.swift", "App/Views/Kept+Old.swift"];
  assert.deepEqual(await filesOn(), [...shared, "App/Views/List.swift"]);
  assert.deepEqual(await filesOn("macOS"), [...shared, "App/Views/Mac.swift", "Shared/Model.swift"]);
});
