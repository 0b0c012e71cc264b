import type { Disk } from "../disk.js";
import { parentPath } from "../paths.js";
import { type Assignment, assignmentOf } from "./build-settings.js";

const INCLUDE = /^#\s*include\??\s*"([^"]*)"/;
const ASSIGNMENT = /^(\w+\s*(?:\[[^\]]*\]\s*)*)=(.*)$/;

/** The assignments of an xcconfig file in order, with those of each file that it includes in their place. */
export function readXcconfig(disk: Disk, path: string, seen: Set<string> = new Set()): Assignment[] {
  const entry = disk.entryIgnoringCase(path);
  if (entry === undefined || entry.isFolder || seen.has(entry.realPath)) return [];
  seen.add(entry.realPath);
  return logicalLines(disk.read(entry.path) ?? "").flatMap(({ text, line }) => {
    const included = INCLUDE.exec(text)?.[1];
    if (included !== undefined) return readXcconfig(disk, disk.locate(parentPath(entry.path), included), seen);
    const match = ASSIGNMENT.exec(text);
    if (match !== null) return assignmentOf(match[1], match[2].replace(/;$/, "").trim());
    disk.warn(entry.path, `line ${line} is neither a setting nor an #include`);
    return [];
  });
}

/** Without comments and blank lines. A line that ends in a backslash goes on with the next. */
function logicalLines(text: string): { text: string; line: number }[] {
  const lines: { text: string; line: number }[] = [];
  let isContinued = false;
  for (const [i, physical] of text.split(/\r\n|[\r\n\u2028\u2029]/).entries()) {
    const code = (INCLUDE.exec(physical.trim())?.[0] ?? physical.split("//")[0]).trim();
    const part = code.replace(/\\$/, "").trimEnd();
    if (isContinued) lines[lines.length - 1].text += ` ${part}`;
    else if (code !== "") lines.push({ text: part, line: i + 1 });
    isContinued = code.endsWith("\\");
  }
  return lines;
}
