import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { FormatError } from "./bitstream.js";
import { STORE_VERSION } from "./container.js";
import { readRecordFile, type CompilerRecord } from "./record-file.js";
import { readUnitFile, type RecordDependency } from "./unit-file.js";

/** A source file as one module's build saw it. */
export interface BuiltFile extends Omit<RecordDependency, "isSystem"> {
  /** When its unit was written, in milliseconds. */
  builtAt: number;
}

export const VERSION_FOLDER = `v${STORE_VERSION}`;

export function unitsFolderOf(store: string): string {
  return join(store, VERSION_FOLDER, "units");
}

export function recordPathOf(store: string, name: string): string {
  return join(store, VERSION_FOLDER, "records", name.slice(-2), name);
}

/** An index store that a compiler wrote. A file in it that cannot be read is reported, and skipped. */
export class CompilerStore {
  constructor(
    readonly path: string,
    private readonly onSkipped: (message: string) => void,
  ) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Error(`there is no index store ${path}`);
    if (!stats.isDirectory()) throw new Error(`${path} is not an index store: it is not a folder`);
    if (existsSync(unitsFolderOf(path))) return;
    const entries = readdirSync(path);
    if (entries.length === 0 || entries.includes(VERSION_FOLDER)) throw new Error(`the index store ${path} is empty`);
    const other = entries.find((name) => /^v\d+$/.test(name));
    throw new Error(
      other
        ? `the index store ${path} has version ${other.slice(1)}, and swiftdex reads ${STORE_VERSION}`
        : `${path} is not an index store: it has no folder ${VERSION_FOLDER}/units`,
    );
  }

  /** What each unit says of the files that are not the system's, the newest first. */
  builtFiles(): BuiltFile[] {
    const folder = unitsFolderOf(this.path);
    const names = readdirSync(folder).filter((name) => !name.startsWith("."));
    if (names.length === 0) throw new Error(`the index store ${this.path} is empty`);
    const units = names.sort().flatMap((name) => this.read(join(folder, name), readUnitFile) ?? []);
    if (units.length === 0) throw new Error(`no unit of the index store ${this.path} can be read`);
    return units
      .filter(({ value }) => !value.isSystem)
      .sort((a, b) => b.time - a.time)
      .flatMap(({ value, time }) =>
        value.records
          .filter(({ isSystem }) => !isSystem)
          .map(({ record, path, module }) => ({ record, path, module, builtAt: time })),
      );
  }

  record(name: string): CompilerRecord | undefined {
    return this.read(recordPathOf(this.path, name), readRecordFile)?.value;
  }

  private read<Value>(path: string, parse: (bytes: Buffer) => Value): { value: Value; time: number } | undefined {
    try {
      const stats = statSync(path);
      // Reading a pipe or a device might never end.
      if (!stats.isFile()) throw new FormatError("it is not a regular file");
      return { value: parse(readFileSync(path)), time: stats.mtimeMs };
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (!(error instanceof FormatError) && !code) throw error;
      const reason = code === "ENOENT" ? "it is missing" : code ? `it cannot be read (${code})` : message;
      this.onSkipped(`skipped ${path}: ${reason}`);
      return undefined;
    }
  }
}
