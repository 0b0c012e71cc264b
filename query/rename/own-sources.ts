import { existsSync, realpathSync } from "node:fs";
import { decodeSource } from "../../indexer/project/source-text.js";
import type { Compilation } from "../../indexer/schedule/compilation.js";
import { locate } from "../../indexer/schedule/freshness.js";
import { readContent } from "../../indexer/schedule/source-texts.js";
import type { FileUnit } from "../../indexer/semantics/model/modules.js";

/** The Swift files of the project's own modules. Their texts are read without parsing a module. */
export class OwnSources {
  private readonly texts = new Map<string, string>();
  private readonly realPaths = new Map<string, string>();

  constructor(private readonly compilation: Compilation) {}

  /** A file comes once for each module that has it. */
  files(isWanted: (path: string, moduleId: string) => boolean): FileUnit[] {
    const { program, texts } = this.compilation;
    return texts.project.modules
      .filter(({ role }) => role !== "dependency")
      .flatMap(({ id, files }) =>
        files
          .filter((path) => path.endsWith(".swift") && texts.digests.has(path) && isWanted(path, id))
          .flatMap((path) => program.sourceModule(id)?.file(path) ?? []),
      )
      .filter(({ origin }) => origin === "swift");
  }

  textOf(path: string): string {
    if (!this.texts.has(path)) this.texts.set(path, decodeSource(readContent(this.compilation.texts, path).bytes).text);
    return this.texts.get(path)!;
  }

  hasWord(path: string, word: string): boolean {
    const text = this.textOf(path);
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
      if (!/[a-z\d]/i.test(text[at - 1] ?? "") && !/\w/.test(text[at + word.length] ?? "")) return true;
    return false;
  }

  /** The same for every link to a file. */
  realPathOf(path: string): string {
    if (!this.realPaths.has(path)) {
      const file = locate(this.compilation.texts.project.root, path);
      this.realPaths.set(path, existsSync(file) ? realpathSync.native(file) : file);
    }
    return this.realPaths.get(path)!;
  }
}
