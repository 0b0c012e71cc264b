import { lstatSync, mkdirSync } from "node:fs";

const isWindows = process.platform === "win32";

/**
 * Not under TMPDIR, on which an editor and a terminal may disagree, nor in the store, whose path may be longer
 * than the hundred or so bytes that a socket's can be.
 */
function socketFolder(): string {
  return `/tmp/swiftdex-${process.getuid!()}`;
}

/** Where the holder of the store with this identity listens. */
export function socketAddress(identity: string): string {
  return isWindows ? `\\\\.\\pipe\\swiftdex-${identity}` : `${socketFolder()}/${identity}.sock`;
}

/** Whether only this user can make or reach a socket at our addresses. */
export function isSocketFolderPrivate(): boolean {
  if (isWindows) return true;
  const stats = lstatSync(socketFolder(), { throwIfNoEntry: false });
  return stats !== undefined && stats.isDirectory() && stats.uid === process.getuid!() && (stats.mode & 0o077) === 0;
}

export function makeSocketFolder(): void {
  if (!isWindows) mkdirSync(socketFolder(), { mode: 0o700, recursive: true });
}
