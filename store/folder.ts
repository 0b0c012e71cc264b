import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  type Dirent,
} from "node:fs";
import { join } from "node:path";
import { explainStoreError } from "./errors.js";
import { isLink, replaceFile } from "./files.js";
import { CHECKS_FILE } from "./table-checks.js";

/** Raised whenever the keys or the meaning of a value change. */
export const FORMAT_VERSION = 2;

export const DATABASE_FOLDER = "swiftdex.leveldb";

const FORMAT_FILE = "FORMAT";
const IGNORE_FILE = ".gitignore";
/** What may be there before the format is: temporary files included, and what Finder leaves in any folder. */
const PRELIMINARY_FILE = /^(\.gitignore(\.\d+)?|FORMAT\.\d+|\.DS_Store)$/;
const DATABASE_FILE = /^(FORMAT|TABLES(\.\d+)?|CURRENT|LOCK|LOG(\.old)?|MANIFEST-\d{6,}|\d{6,}\.(log|ldb|dbtmp))$/;

/** The folder that `--store` names. All that is ours lies in one subfolder, so that nothing else is ever touched. */
export class StoreFolder {
  readonly database: string;

  /** `project` is the folder that the store indexes. Once that is deleted, the store must not bring it back. */
  constructor(
    readonly path: string,
    private readonly project?: string,
  ) {
    this.database = join(path, DATABASE_FOLDER);
  }

  exists(): boolean {
    return existsSync(this.database);
  }

  create(): void {
    if (this.project && !existsSync(this.project)) throw new Error(`the folder ${this.project} is gone`);
    this.write(() => mkdirSync(this.database, { recursive: true }));
  }

  /** Why opening the database could harm a file that is not ours. LevelDB follows links, and deletes by name. */
  obstacle(): string | undefined {
    if (isLink(this.database)) return `${this.database} is a link`;
    const entries = entriesOf(this.database);
    const link = entries.find((entry) => entry.isSymbolicLink());
    if (link) return `${join(this.database, link.name)} is a link`;
    const names = entries.map(({ name }) => name).filter((name) => !PRELIMINARY_FILE.test(name));
    if (names.length === 0 || !Number.isNaN(this.version())) return undefined;
    const isDamagedStore =
      names.every((name) => DATABASE_FILE.test(name)) && (names.includes(FORMAT_FILE) || names.includes(CHECKS_FILE));
    return isDamagedStore ? undefined : `${this.database} is not empty, and is not a store`;
  }

  /** Writes a generated file beside the database, at a path with `/` and at least one folder. Gives its whole path. */
  writeFile(relativePath: string, text: string): string {
    const names = relativePath.split("/");
    if (names.length < 2 || names.some((name) => /^\.*$|\\/.test(name)))
      throw new Error(`${relativePath} cannot be the name of a file in the store`);
    this.write(() => {
      let folder = this.path;
      for (const name of names.slice(0, -1)) {
        folder = join(folder, name);
        if (isLink(folder)) throw new Error(`${folder} is a link; delete it`);
        mkdirSync(folder, { recursive: true });
      }
      ignoreInGit(join(this.path, names[0]));
      replaceFile(join(this.path, ...names), text);
    });
    return join(this.path, ...names);
  }

  /** Earlier versions left the file empty if the disk was full. */
  repairIgnoreFile(): void {
    if (lstatSync(join(this.path, IGNORE_FILE), { throwIfNoEntry: false })?.size === 0)
      this.write(() => this.writeIgnoreFile());
  }

  /** The same for every process, by whatever path it came; different for a copy. */
  identity(): string | undefined {
    const stats = statSync(this.database, { bigint: true, throwIfNoEntry: false });
    return stats && `${stats.dev.toString(36)}-${stats.ino.toString(36)}`;
  }

  /**
   * Whether the records can be read; if not, they are to be built again. Throws for a newer format.
   * The version lies outside LevelDB, which writes to whatever it opens.
   */
  format(): "current" | "older" | "unknown" | "new" {
    // Looked at first, because the format is written before it.
    const hasDatabase = existsSync(join(this.database, "CURRENT"));
    if (!existsSync(join(this.database, FORMAT_FILE))) return hasDatabase ? "unknown" : "new";
    const version = this.version();
    if (version > FORMAT_VERSION)
      throw new Error(
        `the store ${this.path} has format ${version}, and this swiftdex reads ${FORMAT_VERSION}; ` +
          "upgrade swiftdex, or choose another place with --store",
      );
    if (Number.isNaN(version) || (!hasDatabase && this.hasOrphanedFiles())) return "unknown";
    return version === FORMAT_VERSION ? "current" : "older";
  }

  /**
   * Whether LevelDB, on opening, skipped a damaged part of its log. It says so only in its own messages, and applies
   * the batches after the gap. The format is then withdrawn, so that the damage is not forgotten with those messages.
   */
  noteLostWrites(): boolean {
    let messages: string;
    try {
      messages = readFileSync(join(this.database, "LOG"), "latin1");
    } catch {
      // Another process that tried to open the store has just moved the file.
      return false;
    }
    const isLost = / dropping \d+ bytes; Corruption/.test(messages);
    if (isLost) this.write(() => truncateSync(join(this.database, FORMAT_FILE)));
    return isLost;
  }

  /** The format comes last, so that whatever fails here is tried again. */
  writeFormat(): void {
    this.write(() => {
      // Emptying a database removes its folder too, if nothing else is in it.
      mkdirSync(this.database, { recursive: true });
      this.writeIgnoreFile();
      replaceFile(join(this.database, FORMAT_FILE), `swiftdex store ${FORMAT_VERSION}\n`);
    });
  }

  private writeIgnoreFile(): void {
    const isOursAlone = readdirSync(this.path).every((name) =>
      /^swiftdex\.(leveldb|interfaces)$|^\.gitignore/.test(name),
    );
    if (isOursAlone) ignoreInGit(this.path);
    ignoreInGit(this.database);
  }

  private write(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw explainStoreError(error, this.path);
    }
  }

  /** NaN if the file is missing or garbled. */
  private version(): number {
    const file = join(this.database, FORMAT_FILE);
    const text = lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, "utf8") : "";
    return Number(/^swiftdex store (\d+)\r?\n$/.exec(text)?.[1]);
  }

  /** Left by a kill while the store was being emptied. LevelDB would start a new database, and replay the log into it. */
  private hasOrphanedFiles(): boolean {
    const names = readdirSync(this.database);
    return !names.includes("CURRENT") && names.some((name) => name.endsWith(".log"));
  }
}

/** Leaves alone whatever stands there, unless that is an empty file. */
function ignoreInGit(folder: string): void {
  const file = join(folder, IGNORE_FILE);
  if (!lstatSync(file, { throwIfNoEntry: false })?.size) replaceFile(file, "*\n");
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A failure other than its absence is explained when it is opened.
    return [];
  }
}
