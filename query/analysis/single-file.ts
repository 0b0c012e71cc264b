import { StoreReader } from "../../store/reader.js";
import type { HasSession } from "./files.js";

/** An index of one file alone, made now and stored nowhere. */
export async function readerOfFile({ session }: HasSession, path: string): Promise<StoreReader> {
  const compilation = await session.compilation();
  const { project, digests } = compilation.texts;
  const modules = digests.has(path) ? project.modules.filter(({ files }) => files.includes(path)) : [];
  return StoreReader.of(modules.map(({ id }) => compilation.index({ path, moduleId: id }).unit));
}
