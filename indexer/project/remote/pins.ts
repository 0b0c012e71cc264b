/** `Package.resolved`, in its versions 1 to 3. */
import { join } from "node:path";
import { cacheFolder } from "../../../store/location.js";
import { type Disk, describeError } from "../disk.js";
import type { PackagePin } from "../model.js";

type Fields = Record<string, unknown>;

/** The last component of a URL, as SwiftPM names a checkout's folder. */
export function packageNameOf(location: string): string {
  return location.replace(/(\.git)?\/*$/i, "").replace(/.*[/:]/s, "");
}

export function readPins(disk: Disk, path: string): PackagePin[] {
  const text = disk.readIfPresent(path);
  if (text === undefined) return [];
  try {
    const file = (JSON.parse(text) ?? {}) as Fields;
    const pins = file.pins ?? (file.object as Fields | undefined)?.pins;
    if (!Array.isArray(pins)) throw new Error("it has no list of pins");
    return pins.flatMap((pin) => pinOf((pin ?? {}) as Fields, path));
  } catch (error) {
    disk.warn(path, `is not a list of resolved packages: ${describeError(error)}`);
    return [];
  }
}

function pinOf(pin: Fields, file: string): PackagePin[] {
  const text = (value: unknown): string | undefined => (typeof value === "string" && value !== "" ? value : undefined);
  const state = (pin.state ?? {}) as Fields;
  const url = text(pin.location ?? pin.repositoryURL);
  const identity = (text(pin.identity) ?? packageNameOf(url ?? "")).toLowerCase();
  if (identity === "") return [];
  return [{ identity, url, revision: text(state.revision), version: text(state.version ?? state.branch), file }];
}

/**
 * Where `deps --fetch` keeps a package. A commit's hash vouches for its content, so projects can share the folder
 * whatever URL each names. Undefined if the pin has no such hash, or an identity that is no plain name.
 */
export function cachedPackageFolder({ identity, revision = "" }: PackagePin): string | undefined {
  if (!/^\w[\w.+-]{0,200}$/.test(identity) || !/^([\da-f]{40}|[\da-f]{64})$/.test(revision)) return undefined;
  return join(cacheFolder(), "packages", identity, revision);
}
