import assert from "node:assert/strict";
import { test } from "node:test";
import { discoverProject } from "../../../indexer/project/discover.js";
import { emptyFiles, fixture, layOut, library, manifest, moduleOf } from "./support.js";

const LINUX_CODE = "\n#if canImport(Glibc)\nlet a = 1\n#endif";
const inside = (condition: string, code: string): string => `#if ${condition}\n${code}\n#endif`;

test("loose files are for the platform whose frameworks they import", async () => {
  const cases = [
    ["import Foundation", "Linux"],
    ["// A view.\n/* import AppKit */\n@preconcurrency import UIKit", "iOS"],
    ["import SwiftUI", "iOS"],
    ["import SwiftUI\nimport class AppKit.NSView", "macOS"],
    ["import WatchKit", "watchOS"],
    [inside("canImport(UIKit)", "import UIKit"), "Linux"],
    ['let template = """\nimport UIKit\n"""', "Linux"],
  ];
  for (const [text, platform] of cases)
    assert.equal(
      (await discoverProject(layOut({ "a.swift": text }), {})).modules[0].conditions.platform,
      platform,
      text,
    );
  const stated = await discoverProject(layOut({ "a.swift": "import UIKit" }), { platform: "Linux" });
  assert.equal(stated.modules[0].conditions.platform, "Linux");
});

test("a package is for Apple's platforms if it cannot be meant for Linux", async () => {
  const cases = [
    [".iOS(.v17)", "import UIKit", "iOS 17"],
    ['.macOS("13.3"), .tvOS(.v16)', "import Combine" + LINUX_CODE, "macOS 13.3"],
    [".macOS(.v10_15), .iOS(.v13)", "import AppKit", "macOS 10.15"],
    ["", "import UIKit", "iOS 12.0"],
    [".iOS(.v17)", inside("os(iOS)", "import UIKit"), "iOS 17"],
    [".iOS(.v17), .macOS(.v14)", inside("canImport(Combine)", "import Combine"), "Linux"],
    [".iOS(.v17)", "import Foundation", "Linux"],
    [".iOS(.v17)", "import Charts", "Linux"],
    ["", "import Network" + LINUX_CODE, "Linux"],
  ];
  for (const [platforms, text, expected] of cases) {
    const files = {
      "Package.swift": manifest(`platforms: [${platforms}], targets: [.target(name: "A"), .target(name: "Charts")]`),
      "Sources/A/a.swift": text,
      "Sources/Charts/c.swift": "",
    };
    const { platform, deploymentTarget = "" } = moduleOf(await discoverProject(layOut(files), {}), "Charts").conditions;
    assert.equal(`${platform} ${deploymentTarget}`.trim(), expected, `${platforms}: ${text}`);
  }
});

test("a package that an app uses has the app's platform, unless it is the root and has code for Linux", async () => {
  const platformWith = async (text: string): Promise<string> => {
    const root = layOut({
      ...library(".", "Kit"),
      "Sources/Kit/Kit.swift": text,
      "Demo/Shop.xcodeproj/project.pbxproj": fixture("project.pbxproj").replace(
        "relativePath = Kit",
        "relativePath = ..",
      ),
      "Demo/Config/App.xcconfig": "SDKROOT = appletvos",
      ...emptyFiles("Demo/App/Main.swift"),
    });
    return moduleOf(await discoverProject(root, {}), "Kit").conditions.platform;
  };
  assert.deepEqual([await platformWith(""), await platformWith(LINUX_CODE)], ["tvOS", "Linux"]);
});

test("a package has the Apple platform of one that depends on it", async () => {
  const root = layOut({
    ...library("Base", "Base"),
    ...library("UI", "UI", 'dependencies: [.package(path: "../Base")],'),
    "UI/Sources/UI/UI.swift": "import UIKit",
  });
  assert.equal(moduleOf(await discoverProject(root, {}), "Base").conditions.platform, "iOS");
});
