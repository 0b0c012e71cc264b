import { translateUnit, type UsrAliases } from "../../../store/aliases.js";
import type { EncodedUnit } from "../../../store/encode.js";
import { StoreReader } from "../../../store/reader.js";
import type { Compilation } from "../compilation.js";

/** Fewer files than this are indexed whole in about the same time, and their records are kept. */
export const FEWEST_EXCERPTS = 8;

/**
 * Answers for a name that many waiting files spell, from just the statements that spell it. Such records are never
 * stored, so this serves only while an update is filling in the store anyway.
 */
export class Excerpts {
  /** By path, for the last name that was asked about. */
  private last: { compilation: Compilation; letters: string; units: Map<string, EncodedUnit[]> } | undefined;

  constructor(private readonly compile: () => Promise<Compilation>) {}

  /** Undefined where the files had better be indexed whole. */
  async of(paths: readonly string[], letters: string, aliases: UsrAliases): Promise<StoreReader | undefined> {
    const distinct = [...new Set(paths)];
    if (distinct.length < FEWEST_EXCERPTS && this.last?.letters !== letters) return undefined;
    const compilation = await this.compile();
    if (this.last?.compilation !== compilation || this.last.letters !== letters)
      this.last = { compilation, letters, units: new Map() };
    const { units } = this.last;
    const { project, digests } = compilation.texts;
    const wanted = new Set(distinct.filter((path) => !units.has(path) && digests.has(path)));
    const made = new Map<string, EncodedUnit[]>();
    for (const { id, files } of project.modules) {
      for (const path of files.filter((each) => wanted.has(each))) {
        const unit = compilation.excerpt({ path, moduleId: id }, letters);
        if (!unit) return undefined;
        made.set(path, [...(made.get(path) ?? []), translateUnit(unit, aliases)]);
      }
    }
    for (const [path, each] of made) units.set(path, each);
    return StoreReader.of(distinct.flatMap((path) => units.get(path) ?? []));
  }
}
