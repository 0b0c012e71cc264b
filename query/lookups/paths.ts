import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { StoreReader } from "../../store/reader.js";
import type { RecordView } from "../../store/record-view.js";

export class NotIndexedError extends Error {}

export function relativePath(root: string, absolute: string): string {
  return relative(root, absolute).replaceAll(sep, "/");
}

/** The records of a file that is named from the working directory or from the root, under every link to it. */
export async function recordsOfFile(reader: StoreReader, root: string, file: string): Promise<RecordView[]> {
  const given = [resolve(file), resolve(root, file)];
  const existing = given.filter((path) => existsSync(path));
  const spellings = existing.flatMap((path) => [
    path,
    join(realpathSync.native(dirname(path)), basename(path)),
    realpathSync.native(path),
  ]);
  for (const path of new Set([...spellings, ...given])) {
    const linked = existsSync(path) ? await reader.pathsOf(relativePath(root, realpathSync.native(path))) : [];
    const records = [];
    for (const each of new Set([relativePath(root, path), ...linked])) records.push(...(await reader.recordsOf(each)));
    if (records.length > 0) return records;
  }
  throw new NotIndexedError(
    existing.length > 0 ? `${file} is not in the index of ${root}` : `there is no file ${file}`,
  );
}
