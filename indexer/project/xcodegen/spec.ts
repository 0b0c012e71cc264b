/** An XcodeGen project spec with its includes and templates resolved, by Docs/ProjectSpec.md in yonaskolb/XcodeGen. */
import { parse } from "yaml";
import { type Disk, describeError } from "../disk.js";
import { parentPath } from "../paths.js";

/** Every scalar is a string, so that `5.10` and `YES` stay as they were written. */
export type Node = string | Node[] | Mapping;
export interface Mapping {
  [key: string]: Node | undefined;
}

const REPLACE = ":REPLACE";
/** Templates may name others, so a short file could ask for any number of merges. */
const MAX_TEMPLATES = 1000;

function isMapping(node: Node | undefined): node is Mapping {
  return typeof node === "object" && node !== null && !Array.isArray(node);
}

export function mappingOf(node: Node | undefined): Mapping {
  return isMapping(node) ? node : {};
}

/** One item stands for a list of itself. */
export function itemsOf(node: Node | undefined): Node[] {
  return Array.isArray(node) ? node : node ? [node] : [];
}

export function textOf(node: Node | undefined): string | undefined {
  return typeof node === "string" && node !== "" ? node : undefined;
}

export function textsOf(node: Node | undefined): string[] {
  return itemsOf(node).flatMap((item) => textOf(item) ?? []);
}

/** A variable of the environment, such as `${FLAG}`, is not set, and so is false. */
export function flagOf(node: Node | undefined): boolean | undefined {
  return typeof node === "string" && node !== "" ? /^(true|yes|1)$/i.test(node) : undefined;
}

/** A source, an include and the like may be a bare path. */
export function withPath(node: Node): Mapping {
  return typeof node === "string" ? { path: node } : mappingOf(node);
}

function mapValues(mapping: Mapping, change: (value: Node, key: string) => Node): Mapping {
  return Object.fromEntries(Object.entries(mapping).map(([key, value]) => [key, value && change(value, key)]));
}

/** Mappings merge and lists append, unless the key ends in `:REPLACE`. */
function merge(base: Mapping, over: Mapping): Mapping {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(over)) {
    const old = merged.get(key);
    if (key.endsWith(REPLACE)) merged.set(key.slice(0, -REPLACE.length), value);
    else if (isMapping(old) && isMapping(value)) merged.set(key, merge(old, value));
    else merged.set(key, Array.isArray(old) && Array.isArray(value) ? [...old, ...value] : value);
  }
  return Object.fromEntries(merged);
}

function substitute(node: Node, values: Mapping): Node {
  const inText = (text: string): string =>
    text.replace(/\$\{([^{}]+)\}/g, (all, name: string) => textOf(values[name]) ?? all);
  if (Array.isArray(node)) return node.map((item) => substitute(item, values));
  if (!isMapping(node)) return typeof node === "string" ? inText(node) : node;
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => [inText(key), value && substitute(value, values)]),
  );
}

export class SpecReader {
  /** The spec's own file and all that it includes. */
  readonly files = new Set<string>();
  readonly problems: string[] = [];

  constructor(private readonly disk: Disk) {}

  /** Its paths are relative to the first file's folder. `prefix` leads from there to where this file's paths start. */
  read(path: string, home = parentPath(path), prefix = ""): Mapping {
    if (this.files.has(path)) return {};
    const name = this.files.size === 0 ? "" : `${path}: `;
    this.files.add(path);
    let spec: Mapping;
    try {
      // The library takes no lone carriage return for a line break, though YAML does.
      const text = this.disk.readIfPresent(path)?.replace(/\r\n?/g, "\n");
      if (text === undefined) throw new Error("there is no such file");
      const node = parse(text, { schema: "failsafe", merge: true, uniqueKeys: false, logLevel: "error" }) as Node;
      if (node && !isMapping(node)) throw new Error("it is not a mapping");
      // An alias can make a node hold itself, which this refuses.
      spec = mappingOf(JSON.parse(JSON.stringify(node)) as Node);
    } catch (error) {
      this.problems.push(name + describeError(error).replace(/:$/, ""));
      return {};
    }
    const included = itemsOf(spec.include)
      .map(withPath)
      .flatMap(({ path: written, enable, relativePaths }): Mapping[] => {
        if (typeof written !== "string" || flagOf(enable) === false) return [];
        const inner = flagOf(relativePaths) === false ? "" : rebase(prefix, parentPath(written));
        return [this.read(this.disk.locate(home, rebase(prefix, written)), home, inner)];
      });
    return [...included, withPrefix(spec, prefix)].reduce(merge, {});
  }
}

function rebase(prefix: string, path: string): string {
  return prefix === "" || path.startsWith("/") ? path : `${prefix}/${path}`;
}

function withPrefix(spec: Mapping, prefix: string): Mapping {
  const path = (node: Node): Node => (typeof node === "string" ? rebase(prefix, node) : node);
  const at = (changes: Record<string, (node: Node) => Node>) => (node: Node) =>
    isMapping(node)
      ? mapValues(
          node,
          (value, key) => new Map(Object.entries(changes)).get(key.replace(REPLACE, ""))?.(value) ?? value,
        )
      : node;
  const values = (change: (node: Node) => Node) => (node: Node) => mapValues(mappingOf(node), change);
  const items = (change: (node: Node) => Node) => (node: Node) =>
    Array.isArray(node) ? node.map(change) : change(node);
  const source = (node: Node): Node => at({ path })(path(node));
  const target = at({
    sources: items(source),
    configFiles: values(path),
    dependencies: items(at({ framework: path })),
  });
  const packages = values(at({ path }));
  const changes = { targets: values(target), targetTemplates: values(target), configFiles: values(path), packages };
  return prefix === "" ? spec : mappingOf(at({ ...changes, localPackages: items(path) })(spec));
}

/** The targets by name, with their templates applied, and one for each platform of a target that lists several. */
export function targetsOf(spec: Mapping): Map<string, Mapping> {
  const templates = mappingOf(spec.targetTemplates);
  const targets = Object.entries(mappingOf(spec.targets)).flatMap(([key, node]): [string, Mapping][] => {
    const used = new Set<string>();
    const expand = (target: Mapping): Mapping[] => [
      ...textsOf(target.templates).flatMap((name) =>
        used.has(name) || used.add(name).size > MAX_TEMPLATES ? [] : expand(mappingOf(templates[name])),
      ),
      target,
    ];
    const merged = expand(mappingOf(node)).reduce(merge, {});
    const target = mappingOf(
      substitute(substitute(merged, mappingOf(merged.templateAttributes)), { target_name: key }),
    );
    const name = textOf(target.name) ?? key;
    if (!Array.isArray(target.platform)) return [[name, target]];
    return textsOf(target.platform).map((platform) => {
      const own: Mapping = { productName: name, ...mappingOf(substitute(target, { platform })), platform };
      return [`${own.platformPrefix ?? ""}${name}${own.platformSuffix ?? `_${platform}`}`, own];
    });
  });
  return new Map(targets);
}
