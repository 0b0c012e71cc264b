/** The headers of the libraries that are installed on this machine, such as the `sqlite3.h` of a system library target. */
import { readFileSync, statSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { decodeSource } from "../project/source-text.js";
import { isHeader } from "./file-kinds.js";

const DEFAULT_FOLDERS = [
  "/usr/local/include",
  "/usr/include/x86_64-linux-gnu",
  "/usr/include/aarch64-linux-gnu",
  "/usr/include",
];

/** `SWIFTDEX_INCLUDE_PATH` replaces the usual folders. If it is empty, no installed header is read. */
export function installedFolders(): string[] {
  return process.env.SWIFTDEX_INCLUDE_PATH?.split(delimiter).filter(Boolean) ?? DEFAULT_FOLDERS;
}

/** Only a header inside one of the folders is read, whatever the name climbs to. */
export function readInstalledHeader(
  name: string,
  isAngled: boolean,
  from: string,
): { path: string; text: string } | undefined {
  const folders = installedFolders();
  for (const folder of isAngled || !isAbsolute(from) ? folders : [dirname(from), ...folders]) {
    const path = join(folder, name);
    if (!isHeader(path) || !folders.some((each) => path.startsWith(join(each, "/")))) continue;
    try {
      if (statSync(path, { throwIfNoEntry: false })?.isFile())
        return { path, text: decodeSource(readFileSync(path)).text };
    } catch {
      // One that cannot be read is as good as absent, and is reported as missing.
    }
  }
  return undefined;
}
