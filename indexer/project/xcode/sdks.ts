/** The names that Xcode gives each of Apple's platforms. */
export interface AppleSdk {
  /** As `os(...)` spells it. */
  platform: string;
  /** `SDKROOT` and `PLATFORM_NAME`, for a device. */
  name: string;
  /** In a build file's `platformFilters`. */
  filter: string;
  deploymentTargetSetting: string;
  /** The first version whose SDK declares `ImageResource` and `ColorResource`. */
  resourceTypesVersion: number;
}

function sdk(platform: string, name: string, filter: string, setting: string, resourceTypesVersion: number): AppleSdk {
  return { platform, name, filter, deploymentTargetSetting: `${setting}_DEPLOYMENT_TARGET`, resourceTypesVersion };
}

/** A target for several platforms is indexed for the first of these. */
export const APPLE_SDKS: readonly AppleSdk[] = [
  sdk("iOS", "iphoneos", "ios", "IPHONEOS", 17),
  sdk("macOS", "macosx", "macos", "MACOSX", 14),
  sdk("tvOS", "appletvos", "tvos", "TVOS", 17),
  sdk("watchOS", "watchos", "watchos", "WATCHOS", 10),
  sdk("visionOS", "xros", "xros", "XROS", 1),
];

export function sdkFor(platform: string): AppleSdk | undefined {
  return APPLE_SDKS.find((item) => item.platform === platform);
}
