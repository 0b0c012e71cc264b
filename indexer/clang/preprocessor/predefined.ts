/** The macros that the compiler defines, and those of the system headers that are known only through catalogs. */
import { APPLE_MACROS } from "./apple-macros.js";
import { tokenize } from "./lexer.js";
import { type Macro, parseMacro } from "./macros.js";

export interface Target {
  /** As Swift's `os(...)` spells it. */
  platform: string;
  /** Swift reads headers as Objective-C on Apple's platforms, and elsewhere as C. */
  isObjectiveC: boolean;
}

/** Each line is what would follow `#define`. */
const COMPILER = `
__STDC__ 1
__STDC_HOSTED__ 1
__STDC_VERSION__ 201112L
__clang__ 1
__clang_major__ 17
__clang_minor__ 0
__GNUC__ 4
__GNUC_MINOR__ 2
__GNUC_STDC_INLINE__ 1
__BLOCKS__ 1
__swift__ 60003
__SWIFT_ATTR_SUPPORTS_SENDABLE_DECLS 1
__LP64__ 1
_LP64 1
__CHAR_BIT__ 8
__SIZEOF_POINTER__ 8
__SIZEOF_LONG__ 8
__SIZEOF_INT__ 4
__SIZEOF_INT128__ 16
__INT_MAX__ 2147483647
__LONG_MAX__ 9223372036854775807L
__SIZE_TYPE__ unsigned long
__PTRDIFF_TYPE__ long
__WCHAR_TYPE__ int
__LITTLE_ENDIAN__ 1
__ORDER_LITTLE_ENDIAN__ 1234
__ORDER_BIG_ENDIAN__ 4321
__BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__`;

const C_LIBRARY = `
true 1
false 0
CHAR_BIT 8
UCHAR_MAX 255
SHRT_MAX 32767
USHRT_MAX 65535
INT_MAX 2147483647
UINT_MAX 4294967295U
LONG_MAX 9223372036854775807L
ULONG_MAX 18446744073709551615UL
LLONG_MAX 9223372036854775807LL
ULLONG_MAX 18446744073709551615ULL
INT32_MAX 2147483647
UINT32_MAX 4294967295U
INT64_MAX 9223372036854775807L
UINT64_MAX 18446744073709551615UL
INTPTR_MAX 9223372036854775807L
UINTPTR_MAX 18446744073709551615UL
SIZE_MAX 18446744073709551615UL
LITTLE_ENDIAN 1234
BIG_ENDIAN 4321
BYTE_ORDER LITTLE_ENDIAN
__BEGIN_DECLS
__END_DECLS`;

const LINUX = ["__linux__", "__linux", "__gnu_linux__", "__unix__", "__unix", "__ELF__"];
const PLATFORM_FLAGS: ReadonlyMap<string, string[]> = new Map([
  ["Linux", LINUX],
  ["Android", [...LINUX, "__ANDROID__"]],
  ["Windows", ["_WIN32", "_WIN64"]],
  ["WASI", ["__wasi__"]],
  ["FreeBSD", ["__FreeBSD__", "__unix__"]],
  ["OpenBSD", ["__OpenBSD__", "__unix__"]],
]);
const APPLE_TARGETS = { OSX: "macOS", IOS: "iOS", TV: "tvOS", WATCH: "watchOS", VISION: "visionOS" };

function appleDefinitions(platform: string): string[] {
  const isMac = platform === "macOS";
  const versions = isMac ? ["__MAC_OS_X_VERSION", "MAC_OS_X_VERSION"] : ["__IPHONE_OS_VERSION"];
  return [
    ...["__APPLE__", "__MACH__", "__OBJC__", "__OBJC2__", "__arm64__", "__aarch64__"].map((name) => `${name} 1`),
    ...Object.entries(APPLE_TARGETS).map(([name, os]) => `TARGET_OS_${name} ${Number(os === platform)}`),
    `TARGET_OS_IPHONE ${Number(!isMac)}`,
    // The newest SDK is assumed. A version such as `__IPHONE_13_0` that is not defined counts as 0, so is older.
    ...versions.flatMap((name) => [`${name}_MAX_ALLOWED 260000`, `${name}_MIN_REQUIRED 150000`]),
    APPLE_MACROS,
  ];
}

const tables = new Map<string, ReadonlyMap<string, Macro>>();

/** The macros of lines that lack their `#define`. */
function macrosOf(text: string): Map<string, Macro> {
  const macros = text
    .split("\n")
    .flatMap((line) => parseMacro(tokenize({ path: "", text: line, isSystem: true })) ?? []);
  return new Map(macros.map((macro) => [macro.name.text, macro]));
}

export function predefinedMacros({ platform, isObjectiveC }: Target): ReadonlyMap<string, Macro> {
  let table = tables.get(platform);
  if (!table) {
    const own = isObjectiveC
      ? appleDefinitions(platform)
      : ["__x86_64__", ...(PLATFORM_FLAGS.get(platform) ?? [])].map((name) => `${name} 1`);
    tables.set(platform, (table = macrosOf([COMPILER, C_LIBRARY, ...own].join("\n"))));
  }
  return table;
}
