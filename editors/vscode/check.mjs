// Installs swiftdex.vsix in code-server, and uses it on fixtures/vscode through Chromium, as a person would.
// Both programs must be on the PATH, and code-server needs Node 22 first on it.
// Pictures go to screenshots/, and so do the logs of a failed run.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const TIMEOUT_MS = 120_000;
const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "afterDelay",
  "git.enabled": false,
};
const here = fileURLToPath(new URL(".", import.meta.url));
const scratch = fs.mkdtempSync(join(tmpdir(), "swiftdex-vscode-"));
const project = join(scratch, "Depot");
const source = (name) => fs.readFileSync(join(project, "Sources/Depot", name), "utf8");
const writeSettings = (settings) => fs.writeFileSync(join(project, ".vscode/settings.json"), JSON.stringify(settings));

async function until(what, holds) {
  for (const deadline = Date.now() + TIMEOUT_MS; !(await holds()); await sleep(200))
    assert(Date.now() < deadline, `timed out waiting for ${what}`);
}

async function use(page) {
  const { keyboard } = page;
  const shown = (selector, hasText) => page.locator(`${selector} >> visible=true`).filter({ hasText }).first();
  const passed = async (name) => {
    await page.screenshot({ path: join(here, "screenshots", `${name}.png`) });
    assert.deepEqual(await page.locator(".notification-toast:has(.codicon-error)").allInnerTexts(), []);
    console.log(`ok ${name}`);
  };
  const goTo = async (file, line, column) => {
    await keyboard.press("Control+P");
    await shown(".quick-input-box input").fill(`${file}:${line}:${column}`);
    await shown(".quick-input-list .monaco-list-row", file).click();
    await isAt(file, line, column);
  };
  const isAt = async (file, line, column) => {
    await shown(".tab.active", file).waitFor();
    await shown(".statusbar-item", `Ln ${line}, Col ${column}`).waitFor();
  };

  await shown(".explorer-item", "Package.swift").waitFor();
  await goTo("ParcelList.swift", 9, 27);
  await shown(".statusbar-item", /swiftdex: iOS\s*$/).waitFor();

  await keyboard.press("F12");
  await isAt("Parcel.swift", 7, 9);
  await passed("definition");

  await keyboard.press("Shift+F12");
  await shown(".peekview-title", "References (3)").waitFor();
  await passed("references");
  await keyboard.press("Escape");

  await goTo("ParcelList.swift", 9, 27);
  await keyboard.press("F2");
  await shown(".rename-box input").fill("addressee");
  await keyboard.press("Enter");
  await until(
    "the rename",
    () =>
      source("Parcel.swift").includes("var addressee: String") &&
      /\$parcel\.addressee\)\s+Label\(parcel\.addressee,/.test(source("ParcelList.swift")),
  );
  await passed("rename");

  await shown(".squiggly-error").waitFor();
  await goTo("ParcelList.swift", 14, 11);
  await keyboard.press("Control+Shift+M");
  await shown(".markers-panel .monaco-list-row", "switch must be exhaustive").waitFor();
  await keyboard.press("Control+1");
  await keyboard.press("Control+.");
  await shown(".action-widget .monaco-list-row", "Add the missing cases").waitFor();
  await passed("error");
  await keyboard.press("Enter");
  await until("the fix-it", () => /case \.delivered:\s+<#code#>/.test(source("ParcelList.swift")));
  await passed("fix-it");

  writeSettings({ "swiftdex.platform": "macOS", "swiftdex.defines": ["TRACKING"] });
  await shown(".statusbar-item", "swiftdex: macOS, 1 missing module").click();
  await shown(".quick-input-list .monaco-list-row", "CourierKit").waitFor();
  await passed("settings");
  await keyboard.press("Escape");

  writeSettings({});
  await shown(".statusbar-item", /swiftdex: iOS\s*$/).waitFor();
  await shown(".squiggly-error").waitFor();
  await passed("cleared-settings");

  writeSettings({ "swiftdex.diagnostics": false });
  await shown(".squiggly-error").waitFor({ state: "hidden" });
  await passed("diagnostics-off");
}

let server, browser;
try {
  fs.cpSync(join(here, "../../fixtures/vscode"), project, { recursive: true });
  fs.mkdirSync(join(scratch, "data/User"), { recursive: true });
  fs.writeFileSync(join(scratch, "data/User/settings.json"), JSON.stringify(SETTINGS));
  fs.mkdirSync(join(project, ".vscode"));
  writeSettings({});
  // With no gallery, the editor asks no other host for anything.
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_CONFIG_HOME: scratch, XDG_DATA_HOME: scratch };
  const folders = ["--user-data-dir", join(scratch, "data"), "--extensions-dir", join(scratch, "extensions")];
  execFileSync("code-server", [...folders, "--install-extension", join(here, "swiftdex.vsix")], { env });
  const quiet = ["telemetry", "update-check", "workspace-trust"].map((name) => `--disable-${name}`);
  server = spawn("code-server", [...folders, ...quiet, "--auth", "none", "--bind-addr", "127.0.0.1:0"], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  let log = "";
  server.stdout.on("data", (chunk) => (log += chunk));
  const address = () => /listening on (http:\S+)/.exec(log)?.[1];
  await until("code-server", address);

  const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const page = await browser.newPage({ viewport: { width: 960, height: 640 }, colorScheme: "light" });
  page.setDefaultTimeout(TIMEOUT_MS);
  await page.goto(`${address()}?folder=${encodeURIComponent(project)}`, { waitUntil: "commit" });
  await use(page).catch(async (error) => {
    await page.screenshot({ path: join(here, "screenshots/failure.png") });
    fs.cpSync(join(scratch, "data/logs"), join(here, "screenshots/logs"), { recursive: true });
    throw error;
  });
} finally {
  await browser?.close();
  if (server?.exitCode === null) {
    process.kill(-server.pid);
    await once(server, "exit");
  }
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
