import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from "node:fs";
import { basename, join, posix } from "node:path";
import { parseUnitName } from "../../store/keys.js";
import type { DiscoveryOptions, Project } from "../project/model.js";
import { describeOptions, locate, stampOf, type Stamp } from "./freshness.js";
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

const ROOT = "./";
/** Matches no file's stamp, so the content is compared next time. */
const TOO_RECENT: Stamp = [-1, -1, -1, -1];
/** Matches no content's digest, so the project is discovered again next time. */
const UNKNOWN_DIGEST = "?";
/** A file can change twice within one tick of its file system's clock, and keep its times. */
const FINE_TICK_MS = 20;
const COARSE_TICK_MS = 2000;
/** What editors and tools leave beside the sources. */
const SCRATCH_NAME = /^(\.swiftdex|\.git|\.DS_Store|\.#.*|#.*#|.*~|.*\.(sw[a-p]|tmp))$/;
const UNWALKED_FOLDER = /^(\..*|node_modules|DerivedData|xcuserdata|.*\.xcassets)$/;
/** Hidden, but what appears in them adds modules. */
const CHECKOUT_FOLDERS = [".build/", ".build/checkouts/"];

/** Looks at the project as it is now. It reads only the files whose stamps moved, and discovers only if it must. */
export async function scanSources(request: ScanRequest): Promise<Scan> {
  const { root, previous } = request;
  const scanner = new Scanner(request);
  const options = request.options ? describeOptions(request.options) : (previous?.options ?? describeOptions({}));
  const indexer = indexerVersion();

  let project = previous?.project;
  if (!project || previous?.options !== options || previous.indexer !== indexer || !scanner.keepsLayout(previous)) {
    // The folders are stamped first, so that a file that appears during discovery is noticed next time.
    scanner.entries.clear();
    scanner.walk();
    const started = Date.now();
    const { discoverProject } = await import("../project/discover.js");
    project = await discoverProject(root, JSON.parse(options) as DiscoveryOptions);
    scanner.addDiscovered(project, started);
    scanner.warnings.push(...project.warnings);
  }
  for (const { files } of project.modules) for (const path of files) scanner.addSource(path);
  const foreign = previous ? scanner.unchangedForeignUnits(previous, project) : [];
  const { entries, contents, warnings } = scanner;
  return { sources: { project, options, indexer, entries, foreign }, contents, warnings };
}

class Scanner {
  readonly entries = new Map<string, Entry>();
  readonly contents = new Map<string, Uint8Array>();
  readonly warnings: string[] = [];
  private readonly root: string;

  constructor(private readonly request: ScanRequest) {
    this.root = request.root;
  }

  /** Whether all that decides the modules is as it was. */
  keepsLayout({ project, entries }: SourceSet): boolean {
    const sources = new Set(project.modules.flatMap((module) => module.files));
    for (const path of project.manifests) sources.delete(path);
    for (const [path, { digest }] of entries) if (!sources.has(path) && this.add(path).digest !== digest) return false;
    return true;
  }

  /** An imported record of a file that we do not index lasts until the file changes, or joins a module. */
  unchangedForeignUnits({ foreign, entries }: SourceSet, project: Project): string[] {
    const indexed = new Set(foreign.length > 0 ? project.modules.flatMap((module) => module.files) : []);
    return foreign.filter((name) => {
      const { path } = parseUnitName(name);
      return !indexed.has(path) && (this.entries.get(path) ?? this.add(path)).digest === entries.get(path)?.digest;
    });
  }

  walk(): void {
    const visited = new Set<string>();
    const queue = [ROOT];
    for (const folder of queue) {
      const absolute = locate(this.root, folder);
      const real = attempt(() => realpathSync.native(absolute));
      if (!real || visited.has(real)) continue;
      visited.add(real);
      let children: Dirent[] | undefined;
      this.add(folder, () => this.describeFolder(folder, (children = this.list(folder))));
      const prefix = folder === ROOT ? "" : folder;
      for (const child of children ?? attempt(() => this.list(folder)) ?? []) {
        const path = prefix + child.name;
        if (child.name === ".gitignore") this.add(path);
        else if (child.name === ".build") for (const inner of CHECKOUT_FOLDERS) this.add(prefix + inner);
        else if (!UNWALKED_FOLDER.test(child.name) && this.isFolder(path, child)) queue.push(`${path}/`);
      }
    }
  }

  /** Adds the project's manifests, and the folders of its files that the walk did not reach. */
  addDiscovered(project: Project, discoveryStarted: number): void {
    const addLate = (path: string): void => {
      if (this.entries.has(path)) return;
      const [changed] = stampOf(locate(this.root, path));
      if (changed < discoveryStarted - FINE_TICK_MS) this.add(path);
      else this.entries.set(path, { digest: UNKNOWN_DIGEST, stamp: TOO_RECENT });
    };
    const paths = [...project.manifests, ...project.modules.flatMap((module) => module.files)];
    project.manifests.forEach(addLate);
    for (const parent of new Set(paths.map((path) => posix.dirname(path))))
      for (let folder = parent; !/^(\.\.?\/?)*$|^\/$/.test(folder); folder = posix.dirname(folder))
        addLate(`${folder}/`);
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

  /** Stamps before it reads, so that a stamp never vouches for content that is older than it. */
  private add(path: string, read = (): Uint8Array | string => this.read(path)): Entry {
    const stamp = stampOf(locate(this.root, path));
    const vouching = settled(stamp);
    let entry = this.request.previous?.entries.get(path);
    if (!entry?.stamp.every((value, index) => value === stamp[index]))
      entry = { digest: attempt(() => digestOf(read())) ?? "", stamp: vouching };
    this.entries.set(path, entry);
    return entry;
  }

  private read(path: string): Uint8Array | string {
    return path.endsWith("/") ? this.describeFolder(path, this.list(path)) : readRegularFile(locate(this.root, path));
  }

  private list(folder: string): Dirent[] {
    const absolute = locate(this.root, folder);
    const storeName = basename(this.request.storeFolder);
    const isStore = (name: string): boolean =>
      name === "swiftdex.leveldb" || (name === storeName && this.holdsOnlyStore(join(absolute, name)));
    return readdirSync(absolute, { withFileTypes: true }).filter(
      ({ name }) => !SCRATCH_NAME.test(name) && !isStore(name),
    );
  }

  private holdsOnlyStore(folder: string): boolean {
    return folder === this.request.storeFolder && readdirSync(folder).every((name) => /^\.git|\.leveldb$/.test(name));
  }

  /** The root's own name counts, since a module may be named after it. */
  private describeFolder(folder: string, children: Dirent[]): string {
    const names = children.map((child) => child.name + (child.isDirectory() ? "/" : child.isFile() ? "" : "@"));
    return [folder === ROOT ? basename(this.root) : "", ...names.sort()].join("\0");
  }

  private isFolder(path: string, entry: Dirent): boolean {
    if (!entry.isSymbolicLink()) return entry.isDirectory();
    return attempt(() => statSync(locate(this.root, path)).isDirectory()) ?? false;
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
