/** Versions of the Swift compiler, as `MAJOR.MINOR.PATCH`. */

/** The newest compiler whose answers and SDK we have. A project that names none is read as it would read it. */
export const LATEST_COMPILER = "6.2.3";

/** In order. A version that is given without its patch number means the last of its line. */
const KNOWN_COMPILERS = ["6.0.3", LATEST_COMPILER];

/** `6.0` gives `6.0.3`. Throws for a text that is no version. */
export function canonicalCompiler(text: string): string {
  const parts = /^[1-9]\d{0,2}(\.\d{1,3}){0,2}$/.test(text) ? text.split(".").map(Number) : undefined;
  if (!parts) throw new Error(`'${text}' is not a version of the Swift compiler, such as 6.0 or ${LATEST_COMPILER}`);
  const known = KNOWN_COMPILERS.findLast((version) => `${version}.`.startsWith(`${parts.join(".")}.`));
  return known ?? [...parts, 0, 0].slice(0, 3).join(".");
}

/**
 * The compiler that a `.swift-version` file names, as swiftly and swiftenv spell it: `6.1`, `swift-6.0.3-RELEASE` or
 * `6.2-snapshot-2025-05-01`. Undefined for `main-snapshot` or `xcode`, and for 5.0 and below, which is how CocoaPods
 * stated a language mode in that file.
 */
export function compilerOfVersionFile(text: string): string | undefined {
  const version = /^(?:swift-)?([1-9]\d{0,2}(?:\.\d{1,3}){0,2})(?:-\S*)?(?:\s|$)/.exec(text.trim())?.[1];
  return version && compareVersions(version, "5.1") >= 0 ? canonicalCompiler(version) : undefined;
}

/** Negative if `left` is the older. A missing number is 0. */
export function compareVersions(left: string, right: string): number {
  const [a, b] = [left, right].map((version) => version.split(".").map(Number));
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const difference = (a[i] ?? 0) - (b[i] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function isCompilerAtLeast(conditions: { compiler?: string } | undefined, version: string): boolean {
  return compareVersions(conditions?.compiler ?? LATEST_COMPILER, version) >= 0;
}
