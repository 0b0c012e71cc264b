/** Reads the Swift blocks of the rule pages. docs/rule-tests.md has the syntax. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Parser } from "commonmark";
import { type Expectation, type LineOfFile, readAnnotations } from "./expectations.js";

export const RULES = fileURLToPath(new URL(".", import.meta.url));

export interface Block {
  /** The heading above it. */
  title: string;
  /** The page's line of the opening fence. */
  line: number;
  options: BlockOptions;
  /** Each may import those before it. */
  modules: BlockModule[];
  expectations: Expectation[];
  labels: Map<string, LineOfFile>;
}

export interface BlockOptions {
  platform: string | undefined;
  deployment: string | undefined;
  mode: 4 | 5 | 6;
  compiler: string | undefined;
  defines: string[];
  features: string[];
  /** Objective-C without Apple's SDK, which a Linux compiler can check. */
  objc: boolean;
  /** No compiler accepts it. */
  incomplete: boolean;
}

export interface BlockModule {
  name: string;
  files: BlockFile[];
}

export interface BlockFile {
  /** From the block's root: `Module/Name.swift`. */
  path: string;
  lines: string[];
  /** The page's line of its first line. */
  firstLine: number;
}

const DEFAULT_MODULE = "Demo";
const DIRECTIVE = /^\/\/ (module|file): (\S+)$/;

/** Paths below `RULES`. With `filters`, those that contain one of them. */
export function findPages(filters: readonly string[] = []): string[] {
  const pages = readdirSync(RULES, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(".md"));
  const matches = (path: string, filter: string): boolean => `spec/rules/${path}`.includes(filter);
  const stray = filters.find((filter) => !pages.some((path) => matches(path, filter)));
  if (stray !== undefined) throw new Error(`no rule page has '${stray}' in its path`);
  return pages.filter((path) => filters.length === 0 || filters.some((filter) => matches(path, filter))).sort();
}

export function readPage(page: string): Block[] {
  try {
    return parsePage(readFileSync(join(RULES, page), "utf8"));
  } catch (error) {
    throw new Error(`spec/rules/${page}: ${(error as Error).message}`, { cause: error });
  }
}

export function parsePage(markdown: string): Block[] {
  const blocks: Block[] = [];
  let title = "";
  for (let node = new Parser().parse(markdown).firstChild; node; node = node.next) {
    if (node.type === "heading") {
      title = "";
      for (let part = node.firstChild; part; part = part.next) title += part.literal ?? "";
    }
    const [language, ...words] = node.info?.split(/\s+/) ?? [];
    if (language !== "swift") continue;
    const line = node.sourcepos[0][0];
    const modules = splitIntoFiles(node.literal ?? "", line + 1);
    const annotations = readAnnotations(modules.flatMap(({ files }) => files));
    if (annotations.expectations.length === 0) throw new Error(`line ${line}: the block expects nothing`);
    blocks.push({ title, line, options: parseOptions(words, line), modules, ...annotations });
  }
  if (blocks.length === 0) throw new Error("the page has no Swift block");
  return blocks;
}

export function swiftFilesOf({ files }: BlockModule): BlockFile[] {
  return files.filter(({ path }) => path.endsWith(".swift"));
}

export function bridgingHeaderOf({ name, files }: BlockModule): string | undefined {
  return files.find(({ path }) => path === `${name}/Bridging.h`)?.path;
}

/** Texts by path. */
export function textsOf({ modules }: Block): Record<string, string> {
  return Object.fromEntries(modules.flatMap(({ files }) => files.map(({ path, lines }) => [path, lines.join("\n")])));
}

function splitIntoFiles(text: string, firstLine: number): BlockModule[] {
  const modules: BlockModule[] = [];
  let file: BlockFile | undefined;
  const startFile = (name: string | undefined, at: number): BlockFile => {
    if (modules.length === 0) modules.push({ name: DEFAULT_MODULE, files: [] });
    const module = modules.at(-1)!;
    const path = `${module.name}/${name ?? `${module.name}.swift`}`;
    if (module.files.some((other) => other.path === path)) throw new Error(`line ${at}: ${path} is given twice`);
    module.files.push({ path, lines: [], firstLine: at });
    return module.files.at(-1)!;
  };
  text.split("\n").forEach((line, index) => {
    const [, directive, name] = DIRECTIVE.exec(line) ?? [];
    if (directive === "module") {
      modules.push({ name, files: [] });
      file = undefined;
    } else if (directive === "file") file = startFile(name, firstLine + index + 1);
    else if (file || line.trim()) (file ??= startFile(undefined, firstLine + index)).lines.push(line);
  });
  return modules;
}

function parseOptions(words: string[], line: number): BlockOptions {
  const options: BlockOptions = {
    ...{ platform: undefined, deployment: undefined, mode: 5, compiler: undefined },
    ...{ defines: [], features: [], objc: false, incomplete: false },
  };
  for (const word of words) {
    const [key, value] = word.split("=");
    if (word === "objc" || word === "incomplete") options[word] = true;
    else if ((key === "platform" || key === "deployment" || key === "compiler") && value) options[key] = value;
    else if (key === "mode" && /^[456]$/.test(value)) options.mode = Number(value) as BlockOptions["mode"];
    else if (key === "define" && value) options.defines.push(value);
    else if (key === "feature" && value) options.features.push(value);
    else throw new Error(`line ${line}: '${word}' is no option of a block`);
  }
  return options;
}
