/** The names by which a class can be made as the program runs: in resources, in Objective-C, and in strings. */
import { type Dirent, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { ProjectUses } from "../reachability/project-uses.js";

const NAMES_CLASSES = /\.(plist|storyboard|xib|sks|intentdefinition|xcconfig|sdef|mm?)$|\.xcdatamodel\/contents$/;
/** A project file has the name of every source file, so only its settings for the property list count. */
const PLIST_SETTING = /INFOPLIST_KEY_.*/g;
const SKIPPED_FOLDERS = /^(\..*|node_modules|Pods|Carthage|DerivedData|.*\.(xcassets|xcframework|framework))$/;
/** A whole string that is a class's name, after a module's or an interpolation. It is quickest found by its end. */
const CLASS_STRING = /"(?<=(?:"|[\w)]\.)([A-Za-z_]\w*)")/g;
const LOOKS_UP_CLASSES = /NSClassFromString|classNamed|objc_getClass|objc_lookUpClass|_typeByName/;

export class RuntimeNames {
  private paths: Map<string, string> | undefined;

  constructor(private readonly uses: ProjectUses) {}

  fileNaming(name: string): string | undefined {
    if (!this.paths) {
      this.paths = new Map();
      this.readFolder("");
      const sources = this.uses.texts();
      if (sources.some(([, text]) => LOOKS_UP_CLASSES.test(text)))
        for (const [path, text] of sources)
          for (const [, word] of text.matchAll(CLASS_STRING)) this.paths.set(word, path);
    }
    return this.paths.get(name);
  }

  private readFolder(folder: string): void {
    const { root } = this.uses.project;
    for (const entry of orNothing<Dirent[]>(() => readdirSync(join(root, folder), { withFileTypes: true })) ?? []) {
      const path = folder + entry.name;
      const isProject = entry.name === "project.pbxproj";
      if (entry.isDirectory() && !SKIPPED_FOLDERS.test(entry.name)) this.readFolder(`${path}/`);
      if (!entry.isFile() || !(isProject || NAMES_CLASSES.test(path))) continue;
      const bytes = orNothing(() => readFileSync(join(root, path))) ?? Buffer.alloc(0);
      // Dropping the zeros lets UTF-16 be read too.
      const text = bytes.toString("utf8").replaceAll("\0", "");
      for (const word of wordsOf(isProject ? (text.match(PLIST_SETTING) ?? []).join("\n") : text))
        this.paths!.set(word, path);
    }
  }
}

function wordsOf(text: string): string[] {
  if (!text.startsWith("bplist")) return text.match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [];
  // In a binary property list, the bytes that mark a string and its neighbour may be letters themselves.
  return (text.match(/\w{2,200}/g) ?? []).flatMap((run) => {
    const starts = [...run.matchAll(/[A-Z]/g)].map(({ index }) => index);
    return starts.flatMap((start) => [...starts, run.length - 1, run.length].map((end) => run.slice(start, end)));
  });
}

/** A build could not use what cannot be read either. */
function orNothing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code) return undefined;
    throw error;
  }
}
