import type { BuildConditions } from "../syntax/conditions.js";
import type { Entry } from "./disk.js";
import type { Resources } from "./generated/resources.js";
import type { ClangPart, ProjectModule } from "./model.js";

export const DEFAULT_PLATFORM = "Linux";

const PLATFORMS = [
  "Linux",
  "macOS",
  "iOS",
  "tvOS",
  "watchOS",
  "visionOS",
  "Windows",
  "Android",
  "WASI",
  "FreeBSD",
  "OpenBSD",
];

/** A module as its project file states it, before files that several projects claim are settled. */
export interface ModuleDraft {
  name: string;
  origin: string;
  role: ProjectModule["role"];
  /** The folder of its project file. */
  home: string;
  files: Entry[];
  resources?: Resources;
  dependencies: ModuleDraft[];
  absentProducts?: string[];
  mayLackFiles?: boolean;
  conditions: BuildConditions;
  /** Whether nothing states its platform, so that its imports may choose one. */
  hasDefaultPlatform?: boolean;
  clang?: ClangSettings;
  /** What `clang` comes to, once module maps and includes are followed. */
  clangPart?: ClangPart;
}

/** What a project file states of a module's C and Objective-C side. Paths are relative to the root. */
export interface ClangSettings {
  /** Files or folders that hold its headers, implementation files, storyboards and xibs. */
  sources?: string[];
  excluded?: string[];
  /** Files or folders. */
  publicHeaders?: string[];
  moduleMap?: string;
  bridgingHeader?: string;
  prefixHeader?: string;
  /** One that ends in `**` is recursive. */
  searchPaths?: string[];
  /** The `.framework` and `.xcframework` folders that it links. */
  frameworks?: string[];
  defines?: string[];
}

export function plainConditions(platform: string): BuildConditions {
  return { platform, defines: [], languageMode: 5, features: [] };
}

/** The name as `os(...)` spells it, from any case. */
export function platformNamed(name: string): string | undefined {
  return PLATFORMS.find((known) => known.toLowerCase() === name.toLowerCase());
}

export function canonicalPlatform(name: string): string {
  const platform = platformNamed(name);
  if (platform === undefined) throw new Error(`unknown platform '${name}'; use one of ${PLATFORMS.join(", ")}`);
  return platform;
}

/** As SwiftPM and Xcode make a module's name from a target's: what cannot be in an identifier becomes `_`. */
export function moduleNameFor(name: string): string {
  return name.replace(/^\d|[^\w\u0080-\u{10ffff}]/gu, "_").replace(/[^\0-\x7f]/gu, keepIfLetter) || "_";
}

function keepIfLetter(character: string): string {
  return /[\p{L}\p{M}\p{Nd}]/u.test(character) ? character : "_";
}

export function languageModeOf(version: string): BuildConditions["languageMode"] | undefined {
  const major = parseInt(version, 10);
  if (Number.isNaN(major)) return undefined;
  return major <= 4 ? 4 : major === 5 ? 5 : 6;
}
