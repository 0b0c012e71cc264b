import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { explainStoreError } from "./errors.js";

/** Raised whenever the keys or the meaning of a value change. */
export const FORMAT_VERSION = 2;

const FORMAT_FILE = "FORMAT";

/** The folder that `--store` names. All that is ours lies in one subfolder, so that nothing else is ever touched. */
export class StoreFolder {
  readonly database: string;

  /** `project` is the folder that the store indexes. Once that is deleted, the store must not bring it back. */
  constructor(
    readonly path: string,
    private readonly project?: string,
  ) {
    this.database = join(path, "swiftdex.leveldb");
  }

  exists(): boolean {
    return existsSync(this.database);
  }

  create(): void {
    if (this.project && !existsSync(this.project)) throw new Error(`the folder ${this.project} is gone`);
    try {
      mkdirSync(this.path, { recursive: true });
      const isOursAlone = readdirSync(this.path).length === 0;
      mkdirSync(this.database, { recursive: true });
      writeFileSync(join(isOursAlone ? this.path : this.database, ".gitignore"), "*\n");
    } catch (error) {
      throw explainStoreError(error, this.path);
    }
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
    const file = join(this.database, FORMAT_FILE);
    // Looked at first, because the format is written before it.
    const hasDatabase = existsSync(join(this.database, "CURRENT"));
    if (!existsSync(file)) return hasDatabase ? "unknown" : "new";
    const version = Number(/^swiftdex store (\d+)\n$/.exec(readFileSync(file, "utf8"))?.[1]);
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
    if (isLost) rmSync(join(this.database, FORMAT_FILE), { force: true });
    return isLost;
  }

  writeFormat(): void {
    const temporary = join(this.database, `${FORMAT_FILE}.${process.pid}`);
    try {
      // Emptying a database removes its folder too, if nothing else is in it.
      mkdirSync(this.database, { recursive: true });
      writeFileSync(temporary, `swiftdex store ${FORMAT_VERSION}\n`);
      renameSync(temporary, join(this.database, FORMAT_FILE));
    } catch (error) {
      throw explainStoreError(error, this.path);
    }
  }

  /** Left by a kill while the store was being emptied. LevelDB would start a new database, and replay the log into it. */
  private hasOrphanedFiles(): boolean {
    const names = readdirSync(this.database);
    return !names.includes("CURRENT") && names.some((name) => name.endsWith(".log"));
  }
}
