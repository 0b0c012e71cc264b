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
  /** The deployment target of a package that does not list the platform. */
  oldestVersion: string;
}

/** A target for several platforms is indexed for the first of these. */
export const APPLE_SDKS: readonly AppleSdk[] = (
  [
    ["iOS", "iphoneos", "ios", "IPHONEOS_DEPLOYMENT_TARGET", 17, "12.0"],
    ["macOS", "macosx", "macos", "MACOSX_DEPLOYMENT_TARGET", 14, "10.13"],
    ["tvOS", "appletvos", "tvos", "TVOS_DEPLOYMENT_TARGET", 17, "12.0"],
    ["watchOS", "watchos", "watchos", "WATCHOS_DEPLOYMENT_TARGET", 10, "4.0"],
    ["visionOS", "xros", "xros", "XROS_DEPLOYMENT_TARGET", 1, "1.0"],
  ] as const
).map(([platform, name, filter, deploymentTargetSetting, resourceTypesVersion, oldestVersion]) => {
  return { platform, name, filter, deploymentTargetSetting, resourceTypesVersion, oldestVersion };
});

/** Undefined unless the text is a version such as `17` or `10.15.4`. */
export function versionIn(text: string | undefined): string | undefined {
  return /^\d{1,4}(\.\d{1,4}){0,2}$/.exec(text ?? "")?.[0];
}

export function sdkFor(platform: string): AppleSdk | undefined {
  return APPLE_SDKS.find((item) => item.platform === platform);
}
