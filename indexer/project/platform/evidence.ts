/** What a Swift file shows of the platform that it is written for. */
import type { Project } from "../model.js";
import { decodeSource } from "../source-text.js";
import { isAppleFramework } from "./frameworks.js";

/** In a file's evidence: it has code for a platform that is not Apple's. */
export const PORTABLE = "+";
/** In a file's evidence, before a framework that it imports only inside an `#if`. */
export const CONDITIONAL = "?";

const OTHER_PLATFORM = /\bos\((Linux|Windows|Android|WASI)\)|\bcanImport\((Glibc|Musl|Foundation[EN]\w+|WinSDK)\)/;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const IMPORT =
  /^(?:@\w+(?:\([^)]*\))?\s+|[a-z]+\s+)*import\s+(?:(?:struct|class|enum|protocol|func|var|let|typealias)\s+)?(\w+)/;
/** Imports stand at the top. Further down, the word may be in a string. */
const HEAD_LENGTH = 8192;

/** Words with spaces between: the frameworks that it imports, and the marks above. Empty for most portable code. */
export function evidenceIn(bytes: Uint8Array): string {
  const { text } = decodeSource(bytes);
  const evidence = new Set(OTHER_PLATFORM.test(text) ? [PORTABLE] : []);
  let depth = 0;
  for (const untrimmed of text
    .slice(0, HEAD_LENGTH)
    .replace(COMMENT, "")
    .split(/[\r\n;]/)) {
    const line = untrimmed.trim();
    const name = IMPORT.exec(line)?.[1];
    if (line.startsWith("#if")) depth++;
    else if (line.startsWith("#endif")) depth--;
    else if (name !== undefined && isAppleFramework(name)) evidence.add(depth > 0 ? CONDITIONAL + name : name);
    else if (name === undefined && line !== "" && !line.startsWith("#")) break;
  }
  return [...evidence].join(" ");
}

/** Whether these new contents of source files may change a platform that discovery inferred. */
export function changesEvidence(project: Project, contents: ReadonlyMap<string, Uint8Array>): boolean {
  return project.modules.some(({ id, files }) => {
    const known = project.platformEvidence?.[id];
    const isChanged = (path: string): boolean =>
      path.endsWith(".swift") && contents.has(path) && evidenceIn(contents.get(path)!) !== (known?.[path] ?? "");
    return known !== undefined && files.some(isChanged);
  });
}
