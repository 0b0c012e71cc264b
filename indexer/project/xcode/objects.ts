import { parse } from "@bacons/xcode/json";
import type { Disk } from "../disk.js";

export type XcodeObject = Readonly<Record<string, unknown>>;

export function textOf(object: XcodeObject | undefined, key: string): string | undefined {
  const value = object?.[key];
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

export function listOf(object: XcodeObject | undefined, key: string): string[] {
  const value = object?.[key];
  return Array.isArray(value) ? value.map(String) : [];
}

/** The objects of a `project.pbxproj`. A reference to one that is missing, as after a bad merge, leads nowhere. */
export class ObjectGraph {
  readonly project: XcodeObject;
  /** What `SRCROOT` is. */
  readonly sourceRoot: string;
  private readonly objects: Readonly<Record<string, XcodeObject | undefined>>;
  private readonly paths = new Map<XcodeObject, string>();

  /** Throws if the text is no project. `home` is the folder that holds the `.xcodeproj`. */
  constructor(
    private readonly disk: Disk,
    home: string,
    text: string,
  ) {
    const document = parse(text) as unknown as XcodeObject;
    this.objects = (document.objects ?? {}) as Record<string, XcodeObject>;
    const project = this.one(document, "rootObject");
    if (project === undefined) throw new Error("it has no root object");
    this.project = project;
    this.sourceRoot = disk.locate(home, textOf(project, "projectDirPath") ?? "");
    this.place(this.one(project, "mainGroup"), this.sourceRoot);
  }

  one(object: XcodeObject | undefined, key: string): XcodeObject | undefined {
    return this.objects[textOf(object, key) ?? ""];
  }

  many(object: XcodeObject | undefined, key: string): XcodeObject[] {
    return listOf(object, key)
      .map((id) => this.objects[id])
      .filter((item) => item !== undefined);
  }

  /** Undefined for what is not in the source tree, such as a build product. */
  pathOf(object: XcodeObject | undefined): string | undefined {
    if (object !== undefined && !this.paths.has(object)) this.place(object, this.sourceRoot);
    return object && this.paths.get(object);
  }

  /** The files and groups in the project's navigator. */
  placed(): [XcodeObject, string][] {
    return [...this.paths];
  }

  private place(object: XcodeObject | undefined, parent: string): void {
    if (object === undefined || this.paths.has(object)) return;
    const tree = textOf(object, "sourceTree") ?? "<group>";
    if (!["<group>", "<absolute>", "SOURCE_ROOT", "SRCROOT", "PROJECT_DIR"].includes(tree)) return;
    const path = this.disk.locate(tree === "<group>" ? parent : this.sourceRoot, textOf(object, "path") ?? "");
    this.paths.set(object, path);
    for (const child of this.many(object, "children")) this.place(child, path);
  }
}
