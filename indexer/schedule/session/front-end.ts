import type { Compilation, CompilationCache } from "../compilation.js";
import { scanSources, type Scan, type ScanRequest } from "../scan.js";
import type { SourceSet } from "../source-set.js";
import type { SourceTexts } from "../source-texts.js";

/** What a session keeps of the front end: the trees, and the last compilation. */
export class FrontEnd {
  private cache: CompilationCache | undefined;
  private last: { state: string; compilation: Promise<Compilation> } | undefined;
  private lastScanned: SourceSet | undefined;

  /** A compilation that nobody else has used, and that is not kept. */
  async compile(texts: SourceTexts): Promise<Compilation> {
    const { Compilation, CompilationCache } = await import("../compilation.js");
    this.cache ??= new CompilationCache();
    return new Compilation(texts, this.cache);
  }

  /** The same object for as long as the texts stay the same. */
  compilation(indexer: string, texts: SourceTexts): Promise<Compilation> {
    const state = JSON.stringify([indexer, texts.project.modules, [...texts.digests.values()]]);
    if (this.last?.state !== state) this.last = { state, compilation: this.compile(texts) };
    return this.last.compilation;
  }

  /** For when a file changed under the last compilation. It is of no use even if the file changes back. */
  forgetCompilation(): void {
    this.last = undefined;
  }

  /** The sources as they are now. It needs no store, but starts from `stored` the first time. */
  async scan(request: Omit<ScanRequest, "previous">, stored: () => SourceSet | undefined): Promise<Scan> {
    const scan = await scanSources({ ...request, previous: this.lastScanned ?? stored() });
    this.lastScanned = scan.sources;
    return scan;
  }
}
