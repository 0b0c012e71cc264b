/** What a target's settings tell the Swift compiler, by Swift.xcspec in swiftlang/swift-build. */
import type { BuildConditions } from "../../syntax/conditions.js";
import { applyCompilerFlags } from "../compiler-flags.js";
import { languageModeOf, plainConditions } from "../draft.js";
import type { BuildSettings } from "./build-settings.js";
import { sdkFor, versionIn } from "./sdks.js";

const FEATURE_SETTING = /^SWIFT_(?:UPCOMING|EXPERIMENTAL)_FEATURE_([A-Z]\w*)$/;

/** The features whose names are not their settings' names in camel case. */
const FEATURE_NAMES: ReadonlyMap<string, string> = new Map([
  ["IMPORT_OBJC_FORWARD_DECLS", "ImportObjcForwardDeclarations"],
  ["DISABLE_OUTWARD_ACTOR_ISOLATION", "DisableOutwardActorInference"],
]);

/** What `SWIFT_APPROACHABLE_CONCURRENCY` turns on, unless a feature's own setting says otherwise. */
const APPROACHABLE_CONCURRENCY = [
  "DISABLE_OUTWARD_ACTOR_ISOLATION",
  "GLOBAL_ACTOR_ISOLATED_TYPES_USABILITY",
  "INFER_ISOLATED_CONFORMANCES",
  "INFER_SENDABLE_FROM_CAPTURES",
  "NONISOLATED_NONSENDING_BY_DEFAULT",
].map((name) => `SWIFT_UPCOMING_FEATURE_${name}`);

export function swiftConditions(settings: BuildSettings, platform: string): BuildConditions {
  const conditions = plainConditions(platform);
  conditions.languageMode = languageModeOf(settings.get("SWIFT_VERSION")) ?? conditions.languageMode;
  conditions.defines = settings.list("SWIFT_ACTIVE_COMPILATION_CONDITIONS");
  conditions.features = featuresOf(settings);
  applyCompilerFlags(conditions, settings.list("OTHER_SWIFT_FLAGS"));
  const deploymentTarget = versionIn(settings.get(sdkFor(platform)?.deploymentTargetSetting ?? ""));
  return { ...conditions, platform, ...(deploymentTarget && { deploymentTarget }) };
}

function featuresOf(settings: BuildSettings): string[] {
  const implied = settings.flag("SWIFT_APPROACHABLE_CONCURRENCY") ? APPROACHABLE_CONCURRENCY : [];
  const features = [...new Set([...settings.keys(), ...implied])].flatMap((key) => {
    const name = FEATURE_SETTING.exec(key)?.[1];
    if (name === undefined || !(settings.flag(key) ?? implied.includes(key))) return [];
    return (
      FEATURE_NAMES.get(name) ?? name.toLowerCase().replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase())
    );
  });
  return settings.get("SWIFT_STRICT_CONCURRENCY") === "complete" ? [...features, "StrictConcurrency"] : features;
}
