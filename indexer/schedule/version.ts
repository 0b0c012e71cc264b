import { sdkFingerprint } from "../sdk/fingerprint.js";

/** The build defines it as a hash of the indexer's code. */
declare const SWIFTDEX_BUILD_ID: string | undefined;

/** Undefined when running from the sources. */
export const BUILD_ID = typeof SWIFTDEX_BUILD_ID === "string" ? SWIFTDEX_BUILD_ID : undefined;

/** Differs whenever the same sources might give other records. */
export function indexerVersion(): string {
  return `${BUILD_ID ?? "source"} ${sdkFingerprint()}${process.env.SWIFTDEX_COMPILER ?? ""}`;
}
