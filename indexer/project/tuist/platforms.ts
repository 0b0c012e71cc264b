import { fieldOf, nameOf } from "../manifest/fields.js";
import { type Value, isArray } from "../manifest/values.js";

/** By Tuist's destinations, platforms and platform filters, in lower case. */
const PLATFORMS: ReadonlyMap<string | undefined, string> = new Map([
  ...["ios", "iphone", "ipad", "macwithipaddesign", "applevisionwithipaddesign"].map((name) => [name, "iOS"] as const),
  ["mac", "macOS"],
  ["macos", "macOS"],
  ["appletv", "tvOS"],
  ["tvos", "tvOS"],
  ["applewatch", "watchOS"],
  ["watchos", "watchOS"],
  ["applevision", "visionOS"],
  ["visionos", "visionOS"],
]);

export function platformsIn(value: Value): string[] {
  return isArray(value) ? value.flatMap(platformsIn) : [PLATFORMS.get(nameOf(value)?.toLowerCase()) ?? []].flat();
}

/** Whether a `.when([.ios])` holds. Anything else is no condition. */
export function appliesTo(condition: Value, platform: string): boolean {
  return nameOf(condition) !== "when" || platformsIn(fieldOf(condition, "0")).includes(platform);
}
