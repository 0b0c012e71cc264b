import type { BuildConditions } from "../syntax/conditions.js";
import { languageModeOf } from "./draft.js";

const TRIPLE_PLATFORMS: [RegExp, string][] = [
  [/-macos|-darwin/, "macOS"],
  [/-ios/, "iOS"],
  [/-tvos/, "tvOS"],
  [/-watchos/, "watchOS"],
  [/-xros/, "visionOS"],
  [/-android/, "Android"],
  [/-linux/, "Linux"],
  [/-windows/, "Windows"],
  [/-wasi/, "WASI"],
];

/** Flags whose value is for another tool, even where it looks like `-DNAME`. */
const PASSED_ON = new Set(["-Xcc", "-Xlinker", "-Xllvm", "-Xclang-linker"]);

/** Splits a command line as a shell would, without expanding anything. */
export function splitWords(line: string): string[] {
  const words = line.match(/(?:[^\s"'\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+/gs) ?? [];
  return words.map((word) =>
    word.replace(
      /\\(.)|"((?:[^"\\]|\\.)*)"|'([^']*)'/gs,
      (_, escaped?: string, quoted?: string, literal?: string) =>
        escaped ?? literal ?? quoted?.replace(/\\(["\\$`])/g, "$1") ?? "",
    ),
  );
}

/** Changes `conditions` as these `swiftc` flags would. */
export function applyCompilerFlags(conditions: BuildConditions, flags: readonly string[]): void {
  const words = flags.filter((flag) => flag !== "-Xfrontend");
  for (let i = 0; i < words.length; i++) {
    const flag = words[i];
    const value = words[i + 1] ?? "";
    if (PASSED_ON.has(flag)) {
      i++;
    } else if (flag.startsWith("-D")) {
      conditions.defines.push(flag === "-D" ? value : flag.slice(2));
    } else if (flag === "-swift-version" || flag === "-language-mode") {
      conditions.languageMode = languageModeOf(value) ?? conditions.languageMode;
    } else if (flag === "-enable-upcoming-feature" || flag === "-enable-experimental-feature") {
      conditions.features.push(value);
    } else if (flag === "-public-module-name") {
      conditions.publicModuleName = value;
    } else if (flag === "-target") {
      conditions.platform = TRIPLE_PLATFORMS.find(([pattern]) => pattern.test(value))?.[1] ?? conditions.platform;
      const version = /-apple-(?!darwin)[a-z]+(\d+(?:\.\d+){0,2})/.exec(value)?.[1];
      if (version !== undefined) conditions.deploymentTarget = version;
    }
  }
}
