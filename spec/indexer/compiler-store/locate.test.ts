import assert from "node:assert/strict";
import { utimesSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { findCompilerStore, storeNamedBy } from "../../../indexer/compiler-store/locate.js";
import { scratchFolder, writeFiles } from "../../support/scratch.js";

const PACKAGE_STORE = ".build/arm64-apple-macosx/debug/index/store";
const DERIVED_DATA = "Library/Developer/Xcode/DerivedData";

function derivedData(name: string, workspace: string): Record<string, string> {
  const path = workspace.replaceAll("&", "&amp;");
  return {
    [`${DERIVED_DATA}/${name}/info.plist`]: `<dict>\n\t<key>WorkspacePath</key>\n\t<string>${path}</string>\n</dict>`,
    [`${DERIVED_DATA}/${name}/Index.noindex/DataStore/v5/units/a`]: "",
  };
}

test("finds the store of this project that was last written to", () => {
  const root = scratchFolder({ "R&D.xcodeproj/project.pbxproj": "" });
  const home = scratchFolder(derivedData("Other-aaa", scratchFolder()));
  assert.throws(() => findCompilerStore(root, home), /found no index store/);

  writeFiles(root, { [`${PACKAGE_STORE}/v5/units/a`]: "" });
  assert.equal(findCompilerStore(root, home), join(root, PACKAGE_STORE));

  utimesSync(join(root, PACKAGE_STORE, "v5/units"), 1, 1);
  writeFiles(home, derivedData("App-bbb", join(root, "R&D.xcodeproj")));
  assert.equal(findCompilerStore(root, home), join(home, DERIVED_DATA, "App-bbb/Index.noindex/DataStore"));
});

test("takes a folder around a store, or the one inside it, for the store", () => {
  const root = scratchFolder({ [`${PACKAGE_STORE}/v5/units/a`]: "", "App/Index.noindex/DataStore/v5/units/a": "" });
  for (const named of [PACKAGE_STORE, `${PACKAGE_STORE}/v5`, ".build"])
    assert.equal(storeNamedBy(join(root, named)), join(root, PACKAGE_STORE));
  assert.equal(storeNamedBy(join(root, "App")), join(root, "App/Index.noindex/DataStore"));
});
