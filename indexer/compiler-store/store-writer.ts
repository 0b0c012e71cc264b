/** The folder of an index store that is being written. Files that a compiler put there are left alone. */
import { createHash, randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { isLink } from "../../store/files.js";
import { VERSION_FOLDER, recordPathOf, unitsFolderOf } from "./compiler-store.js";
import { type CompilerRecord, writeRecordFile } from "./record-file.js";
import { type UnitDescription, writeUnitFile } from "./unit-file.js";

/** In files, both units and records. */
export interface WriteCounts {
  written: number;
  unchanged: number;
  removed: number;
}

/** A compiler's hash has at most 13 characters, so none of its names matches. */
const OWN_NAME = /-SWIFTDEX[0-9A-F]{16}$/;
/** What the Finder leaves, or a writer that was killed. */
const HARMLESS = /^\.DS_Store$|-temp-[0-9a-f-]+$|\.o-\w+-[0-9a-f]{8}$/;
const MAX_STEM_LENGTH = 40;

export class CompilerStoreWriter {
  private readonly counts: WriteCounts = { written: 0, unchanged: 0, removed: 0 };
  private readonly current = new Set<string>();
  private readonly records: string;

  /** Throws unless the folder is absent, empty, or a store. */
  constructor(private readonly path: string) {
    const version = join(path, VERSION_FOLDER);
    this.records = join(version, "records");
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isDirectory()) throw new Error(`${path} is not a folder`);
    const stray = stats && (strayIn(path, [VERSION_FOLDER]) ?? strayIn(version, ["units", "records"]));
    if (stray) throw new Error(`${path} is not an index store, since it holds ${stray}; give a new or empty folder`);
  }

  /** The record comes first, so that a reader never meets a unit without it. */
  add(unit: Omit<UnitDescription, "record" | "outputFile">, key: string, record: CompilerRecord): void {
    const stem = [...basename(unit.mainFile)].slice(0, MAX_STEM_LENGTH).join("").replace(/^\./, "_");
    const bytes = record.occurrences.length > 0 ? writeRecordFile(record, unit.mainFile) : undefined;
    const recordName = bytes && nameOf(stem, bytes);
    if (bytes) this.put(recordPathOf(this.path, recordName!), bytes);
    const name = nameOf(`${stem}.o`, key);
    const file = join(unitsFolderOf(this.path), name);
    this.put(file, writeUnitFile({ ...unit, record: recordName, outputFile: join(unit.workingFolder, `${name}.o`) }));
    // Readers take a unit that is older than its source to be out of date.
    const saved = statSync(unit.mainFile, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (saved > statSync(file).mtimeMs) utimesSync(file, new Date(), new Date());
  }

  /** Removes what an earlier export wrote and this one did not. */
  finish(): WriteCounts {
    const units = unitsFolderOf(this.path);
    for (const folder of [units, this.records]) mkdirSync(folder, { recursive: true });
    const shards = readdirSync(this.records, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    for (const folder of [units, ...shards.map(({ name }) => join(this.records, name))]) {
      for (const name of readdirSync(folder)) {
        if (!OWN_NAME.test(name) || this.current.has(join(folder, name))) continue;
        rmSync(join(folder, name));
        this.counts.removed++;
      }
    }
    return this.counts;
  }

  private put(file: string, bytes: Buffer): void {
    if (this.current.has(file)) return;
    this.current.add(file);
    if (isLink(dirname(file))) throw new Error(`${dirname(file)} is a link, and swiftdex writes through none`);
    if (statSync(file, { throwIfNoEntry: false })?.isFile() && readFileSync(file).equals(bytes))
      this.counts.unchanged++;
    else {
      mkdirSync(dirname(file), { recursive: true });
      // A reader takes whatever is in `units` for a unit, so the file is made beside that folder.
      const temporary = join(this.path, VERSION_FOLDER, `${basename(file)}-temp-${randomUUID()}`);
      try {
        writeFileSync(temporary, bytes, { flag: "wx" });
        renameSync(temporary, file);
      } finally {
        rmSync(temporary, { force: true });
      }
      this.counts.written++;
    }
  }
}

function nameOf(stem: string, content: string | Buffer): string {
  return `${stem}-SWIFTDEX${createHash("sha256").update(content).digest("hex").slice(0, 16).toUpperCase()}`;
}

function strayIn(folder: string, expected: string[]): string | undefined {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries.find((entry) => (expected.includes(entry.name) ? !entry.isDirectory() : !HARMLESS.test(entry.name)))
    ?.name;
}
