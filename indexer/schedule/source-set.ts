import { createHash } from "node:crypto";
import type { Sources } from "../../proto/generated/store.js";
import { unitName, type UnitKey } from "../../store/keys.js";
import { aligned, bytesOf } from "../../store/values.js";
import type { Project } from "../project/model.js";
import { STAMP_LENGTH, type Stamp } from "./freshness.js";

/** A project and the state of its files at one moment. `Sources` in proto/store.proto defines the fields. */
export interface SourceSet {
  project: Project;
  options: string;
  indexer: string;
  entries: Map<string, Entry>;
  foreign: string[];
  /** The real path of each source file that is reached through a link. */
  links: Map<string, string>;
}

/** Whether no unit is stale, some were left for later on purpose, or an update has yet to get to them. */
export type Progress = "complete" | "deferred" | "pending";

export interface Entry {
  digest: string;
  stamp: Stamp;
}

export interface SourceUnit extends UnitKey {
  name: string;
  digest: string;
}

export function digestOf(content: Uint8Array | string): string {
  return createHash("sha1").update(content).digest("base64url").slice(0, 16);
}

/** The units whose files can be read, by name. */
export function unitsOf({ project, entries }: SourceSet): Map<string, SourceUnit> {
  const units = new Map<string, SourceUnit>();
  for (const { id: moduleId, files } of project.modules) {
    for (const path of files) {
      const digest = entries.get(path)?.digest;
      const name = unitName({ path, moduleId });
      if (digest) units.set(name, { path, moduleId, name, digest });
    }
  }
  return units;
}

export function encodeSourceSet(set: SourceSet, progress: Progress): Sources.$Properties {
  const entries = [...set.entries.values()];
  const stamps = new Float64Array(entries.length * STAMP_LENGTH);
  entries.forEach(({ stamp }, index) => stamps.set(stamp, index * STAMP_LENGTH));
  return {
    project: JSON.stringify({ ...set.project, root: undefined }),
    options: set.options,
    indexer: set.indexer,
    paths: [...set.entries.keys()].join("\0"),
    digests: entries.map(({ digest }) => digest).join("\0"),
    stamps: bytesOf(stamps),
    complete: progress === "complete",
    deferred: progress === "deferred",
    links: encodeLinks(set),
    foreign: set.foreign,
    files: new Set([...unitsOf(set).values()].map(({ path }) => path)).size,
  };
}

export function encodeLinks({ links }: SourceSet): string[] {
  return Array.from(links, (pair) => pair.join("\0"));
}

export function decodeSourceSet(root: string, sources: Sources): SourceSet {
  const digests = sources.digests.split("\0");
  const stamps = new Float64Array(aligned(sources.stamps));
  const entries = new Map<string, Entry>();
  sources.paths.split("\0").forEach((path, index) => {
    const at = index * STAMP_LENGTH;
    entries.set(path, { digest: digests[index], stamp: [stamps[at], stamps[at + 1], stamps[at + 2], stamps[at + 3]] });
  });
  const project = { ...(JSON.parse(sources.project) as Project), root };
  const links = new Map(sources.links.map((link) => link.split("\0") as [string, string]));
  return { project, options: sources.options, indexer: sources.indexer, entries, foreign: sources.foreign, links };
}
