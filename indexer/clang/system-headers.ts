/** Which module of the SDK stands for a system header. */
import type { Target } from "./preprocessor/predefined.js";

const names = (text: string): Set<string> => new Set(text.split(/\s+/).map((name) => `${name}.h`));

/** The compiler has these itself. What they declare is predefined, or is mapped to Swift's types by name. */
const COMPILER_HEADERS = names(`stddef stdint stdbool stdarg stdalign stdatomic stdnoreturn limits float iso646
  TargetConditionals Availability AvailabilityMacros`);

/** The headers of C and POSIX that the C library's catalog holds in full. */
const C_LIBRARY_HEADERS =
  names(`aio arpa/inet assert complex cpio ctype dirent dlfcn errno fcntl fenv fnmatch ftw glob grp
  iconv ifaddrs inttypes langinfo libgen locale malloc math monetary net/if netdb netinet/in netinet/tcp nl_types poll
  pthread pwd regex sched search semaphore setjmp signal spawn stdio stdlib string strings sys/file sys/ioctl sys/ipc
  sys/mman sys/msg sys/resource sys/select sys/sem sys/shm sys/socket sys/stat sys/statvfs sys/time sys/times sys/types
  sys/uio sys/un sys/utsname sys/wait sysexits syslog tar termios time unistd utime utmpx wordexp`);

const APPLE_LIBRARIES: ReadonlyMap<string, string> = new Map([
  ["objc", "ObjectiveC"],
  ["dispatch", "Dispatch"],
  ["os", "os"],
  ["simd", "simd"],
  ["mach-o", "MachO"],
  ["sqlite3.h", "SQLite3"],
  ["zlib.h", "zlib"],
  ["compression.h", "Compression"],
]);

export const C_LIBRARY_MODULE = "SwiftGlibc";

export function isCompilerHeader(name: string): boolean {
  return COMPILER_HEADERS.has(name);
}

/** Undefined if no module is known to have it. */
export function systemModuleOf(name: string, { isObjectiveC }: Target): string | undefined {
  if (!isObjectiveC) return C_LIBRARY_HEADERS.has(name) ? C_LIBRARY_MODULE : undefined;
  const [first, second] = name.split("/");
  if (C_LIBRARY_HEADERS.has(name) || /^(sys|mach|libkern|net|netinet6?|machine)$/.test(first)) return "Darwin";
  return APPLE_LIBRARIES.get(first) ?? (second !== undefined && /^[A-Za-z_]\w*$/.test(first) ? first : undefined);
}
