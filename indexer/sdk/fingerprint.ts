import { closeSync, openSync, readSync } from "node:fs";
import { catalogFiles, userCatalogFolders } from "./folders.js";

/** A catalog begins with its format version and the digest of its contents. */
const HEAD_LENGTH = 12;

/**
 * Changes whenever the catalogs in use do. It does not depend on their paths or times, so a store can be moved.
 * The outlines are part of the build, whose own hash covers them, and the latest catalogs' digests cover their bases'.
 */
export function sdkFingerprint(extraCatalogFolders: string[] = userCatalogFolders()): string {
  const heads = [...catalogFiles(extraCatalogFolders)].map(([module, path]) => `${module}:${readHead(path)}`);
  return heads.sort().join(",");
}

function readHead(path: string): string {
  const head = Buffer.alloc(HEAD_LENGTH);
  const descriptor = openSync(path, "r");
  try {
    readSync(descriptor, head);
  } finally {
    closeSync(descriptor);
  }
  return head.toString("base64");
}
