/** A clone can arrive with links inside a committed store, so nothing here writes through one. */
import { lstatSync, renameSync, rmSync, writeFileSync } from "node:fs";

export function isLink(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  } catch {
    // What cannot be reached cannot be written through either.
    return false;
  }
}

/** Puts a new file in the place of whatever is there. A reader sees one or the other, and a failure leaves no part. */
export function replaceFile(path: string, text: string): void {
  const temporary = `${path}.${Math.floor(Math.random() * 2 ** 48)}`;
  try {
    writeFileSync(temporary, text, { flag: "wx" });
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
