import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { parseUnitName } from "../../store/keys.js";
import type { DiscoveryOptions, Project } from "../project/model.js";
import { changesEvidence } from "../project/platform/evidence.js";
import { describeOptions, isLookup, locate, lookupEntry, ROOT_ENTRY, stampOfEntry, type Stamp } from "./freshness.js";
import { digestOf, type Entry, type SourceSet } from "./source-set.js";
import { indexerVersion } from "./version.js";

export interface Scan {
  sources: SourceSet;
  /** The bytes of the source files that had to be read, which their digests are sure to match. */
  contents: Map<string, Uint8Array>;
  warnings: string[];
}

export interface ScanRequest {
  root: string;
  storeFolder: string;
  previous: SourceSet | undefined;
  /** Without them, those of `previous` stand. */
  options: DiscoveryOptions | undefined;
}

/** Matches no file's stamp, so the content is compared next time. */
const TOO_RECENT: Stamp = [-1, -1, -1, -1];
/** Matches no content's digest, so the project is discovered again next time. */
const UNKNOWN_DIGEST = "?";
/** A file can change twice within one tick of its file system's clock, and keep its times. */
const FINE_TICK_MS = 20;
const COARSE_TICK_MS = 2000;
/** What editors and tools leave beside the sources, and the folders of a store. */
export const SCRATCH_NAME =
  /^(\.swiftdex|swiftdex\.(leveldb|interfaces)|\.git|\.DS_Store|\.#.*|#.*#|.*~|.*\.(sw[a-p]|tmp))$/;
const IN_STORE = /(^|\/)swiftdex\.(leveldb|interfaces)\//;

/** Looks at the project as it is now. It reads only the files whose stamps moved, and discovers only if it must. */
export async function scanSources(request: ScanRequest): Promise<Scan> {
  const { previous } = request;
  const scanner = new Scanner(request);
  const options = request.options ? describeOptions(request.options) : (previous?.options ?? describeOptions({}));
  const indexer = indexerVersion();

  const isLayoutKept = previous && scanner.keepsLayout(previous);
  const { project, links } =
    isLayoutKept && previous.options === options && previous.indexer === indexer && scanner.keepsPlatforms(previous)
      ? previous
      : await scanner.discover(JSON.parse(options) as DiscoveryOptions);
  for (const { files } of project.modules) for (const path of files) scanner.addSource(path);
  const foreign = previous ? scanner.unchangedForeignUnits(previous, project) : [];
  scanner.settleStamps();
  const { entries, contents, warnings } = scanner;
  return { sources: { project, options, indexer, entries, foreign, links }, contents, warnings };
}

class Scanner {
  entries = new Map<string, Entry>();
  readonly contents = new Map<string, Uint8Array>();
  readonly warnings: string[] = [];
  private readonly root: string;

  constructor(private readonly request: ScanRequest) {
    this.root = request.root;
  }

  /** Whether all that decides the modules is as it was. It adds all of that either way. */
  keepsLayout({ project, entries, foreign }: SourceSet): boolean {
    const sources = new Set(project.modules.flatMap((module) => module.files));
    for (const name of foreign) sources.add(parseUnitName(name).path);
    for (const path of project.manifests) sources.delete(path);
    let isKept = true;
    for (const [path, { digest }] of entries)
      if (!sources.has(path) && this.add(path).digest !== digest) isKept = false;
    return isKept;
  }

  /** A platform that nothing states follows from the imports in the sources. */
  keepsPlatforms({ project }: SourceSet): boolean {
    const layout = new Map(this.entries);
    for (const { id, files } of project.modules)
      if (project.platformEvidence?.[id]) for (const path of files) this.addSource(path);
    if (!changesEvidence(project, this.contents)) return true;
    this.entries = layout;
    return false;
  }

  /**
   * Finds the modules, and adds all that decided them. A digest that is taken after discovery stands for what that saw
   * only if the path has not changed since it began. If one has, a second round finds it stamped beforehand.
   */
  async discover(options: DiscoveryOptions): Promise<Pick<SourceSet, "project" | "links">> {
    const { discoverProject } = await import("../project/discover.js");
    this.add(ROOT_ENTRY);
    for (let isLastRound = false; ; isLastRound = true) {
      const early = this.entries;
      const started = Date.now();
      const { observed, ...project } = await discoverProject(this.root, options);
      const paths = [
        ROOT_ENTRY,
        ...(observed?.folders ?? []).flatMap((folder) => (folder ? `${folder}/` : [])),
        ...(observed?.paths ?? []).flatMap((path) => (path ? lookupEntry(path) : [])),
        ...project.manifests,
      ].filter((path) => !IN_STORE.test(path));

      this.entries = new Map();
      const doubtful: string[] = [];
      for (const path of paths) {
        if (early.has(path)) this.entries.set(path, early.get(path)!);
        else if (this.add(path) && this.changedAt(path) >= started - FINE_TICK_MS) doubtful.push(path);
      }
      if (doubtful.length > 0 && !isLastRound) continue;
      for (const path of doubtful) this.entries.set(path, { digest: UNKNOWN_DIGEST, stamp: TOO_RECENT });
      this.warnings.push(...project.warnings);
      return { project, links: this.linksOf(project, observed?.paths ?? []) };
    }
  }

  /** An imported record of a file that we do not index lasts until the file changes, or joins a module. */
  unchangedForeignUnits({ foreign, entries }: SourceSet, project: Project): string[] {
    const indexed = new Set(foreign.length > 0 ? project.modules.flatMap((module) => module.files) : []);
    return foreign.filter((name) => {
      const { path } = parseUnitName(name);
      return !indexed.has(path) && (this.entries.get(path) ?? this.add(path)).digest === entries.get(path)?.digest;
    });
  }

  addSource(path: string): void {
    if (this.entries.has(path) && this.entries.get(path)!.digest !== UNKNOWN_DIGEST) return;
    this.add(path, () => {
      try {
        return this.contents.set(path, readRegularFile(locate(this.root, path))).get(path)!;
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException;
        if (code !== "ENOENT") this.warnings.push(`${path}: cannot be read (${code ?? message}), and is not indexed`);
        throw error;
      }
    });
  }

  /** What was too recent when the scan began is mostly old enough by its end, which spares the next query a scan. */
  settleStamps(): void {
    for (const [path, { digest, stamp }] of this.entries) {
      if (stamp !== TOO_RECENT) continue;
      const now = settled(stampOfEntry(this.root, path));
      if (now !== TOO_RECENT && attempt(() => digestOf(this.read(path))) === digest)
        this.entries.set(path, { digest, stamp: now });
    }
  }

  /** Stamps before it reads, so that a stamp never vouches for content that is older than it. */
  private add(path: string, read = (): Uint8Array | string => this.read(path)): Entry {
    const stamp = stampOfEntry(this.root, path);
    const vouching = settled(stamp);
    let entry = this.request.previous?.entries.get(path);
    if (isLookup(path) || !entry?.stamp.every((value, index) => value === stamp[index]))
      entry = { digest: attempt(() => digestOf(read())) ?? "", stamp: vouching };
    this.entries.set(path, entry);
    return entry;
  }

  /** For a path that is not there, when its folder changed, since it may just have gone. */
  private changedAt(path: string): number {
    const absolute = resolve(this.root, path);
    return attempt(() => statSync(absolute).ctimeMs) ?? attempt(() => statSync(join(absolute, "..")).ctimeMs) ?? 0;
  }

  private read(path: string): Uint8Array | string {
    if (isLookup(path)) return `${this.realPath(path)}\0${statSync(locate(this.root, path)).isDirectory()}`;
    return path.endsWith("/") ? this.describeFolder(path) : readRegularFile(locate(this.root, path));
  }

  /** The root's own name counts, since a module may be named after it. */
  private describeFolder(folder: string): string {
    const absolute = locate(this.root, folder);
    const names = readdirSync(absolute, { withFileTypes: true })
      .filter(({ name }) => !SCRATCH_NAME.test(name) && !this.holdsOnlyStore(absolute, name))
      .map((child) => child.name + (child.isDirectory() ? "/" : child.isFile() ? "" : "@"));
    return [folder === ROOT_ENTRY ? basename(this.root) : "", ...names.sort()].join("\0");
  }

  private holdsOnlyStore(parent: string, name: string): boolean {
    const { storeFolder } = this.request;
    if (!storeFolder.endsWith(name) || join(parent, name) !== storeFolder) return false;
    return readdirSync(storeFolder).every((child) => child === ".gitignore" || SCRATCH_NAME.test(child));
  }

  /** `lookups` has every link that discovery met, so only the files at or below one of those need resolving. */
  private linksOf({ modules }: Project, lookups: string[]): Map<string, string> {
    const linked = new Set(lookups.filter((path) => (attempt(() => this.realPath(path)) ?? path) !== path));
    const isBelowLink = (path: string): boolean =>
      linked.has(path) || (path.includes("/") && isBelowLink(path.slice(0, path.lastIndexOf("/"))));
    const files = linked.size > 0 ? modules.flatMap((module) => module.files).filter(isBelowLink) : [];
    return new Map(files.map((path) => [path, attempt(() => this.realPath(path)) ?? path]));
  }

  private realPath(path: string): string {
    return relative(this.root, realpathSync.native(locate(this.root, path))).replaceAll(sep, "/");
  }
}

/** The stamp, if it is old enough to vouch for content that is read from now on. */
export function settled(stamp: Stamp): Stamp {
  const tick = stamp[0] % 1000 === 0 ? COARSE_TICK_MS : FINE_TICK_MS;
  return stamp[0] < Date.now() - tick ? stamp : TOO_RECENT;
}

/** Reading a pipe or a device might never end. */
function readRegularFile(path: string): Uint8Array {
  if (!statSync(path).isFile()) throw new Error("not a regular file");
  return readFileSync(path);
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
