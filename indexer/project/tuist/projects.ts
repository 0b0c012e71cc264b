/** Finds and evaluates Tuist's manifests: `Project.swift`, `Workspace.swift`, and their helpers. */
import { resolve } from "node:path";
import { type AppProject, FALLBACK_NOTE, emptyProject } from "../app-project.js";
import type { Disk, Entry } from "../disk.js";
import { plainConditions } from "../draft.js";
import { expandGlob } from "../globs.js";
import { PROJECT_DESCRIPTION } from "../manifest/dialects.js";
import { type ManifestFile, evaluateManifest, recovering } from "../manifest/evaluate.js";
import { fieldOf, listIn, nameOf, stringIn } from "../manifest/fields.js";
import { type Value, isArray, isKind } from "../manifest/values.js";
import { PACKAGE_MANIFEST, TUIST_FOLDER, TUIST_PROJECT, TUIST_WORKSPACE, isTuistText } from "../markers.js";
import { childPath, joinPath, parentPath } from "../paths.js";
import { packageNameOf } from "../remote/pins.js";
import { swiftFilesAt } from "../walk.js";
import { ManifestPaths } from "./paths.js";
import { type TuistTarget, TuistTargetReader } from "./targets.js";

const HELPERS = "ProjectDescriptionHelpers";

export class TuistProjects {
  private readonly helpers = new Map<string, ManifestFile[]>();
  private readonly targets = new Map<string, TuistTarget[]>();

  /** `isGenerated` tells whether a folder has its Xcode project already, which is then read in place of the manifest. */
  constructor(
    private readonly disk: Disk,
    private readonly platform: string | undefined,
    private readonly isGenerated: (folder: string) => boolean,
  ) {}

  /** Reads these manifests, and the projects that they refer to. */
  read(manifests: Entry[]): AppProject[] {
    const { disk } = this;
    const folders = new Set<string>();
    for (const { name, path } of manifests)
      for (const folder of name === TUIST_WORKSPACE ? this.readWorkspace(path) : [parentPath(path)])
        folders.add(folder);
    const projects: AppProject[] = [];
    const roots = new Set<string>();
    for (const folder of folders) {
      const manifest = childPath(folder, TUIST_PROJECT);
      if (!isTuistText(disk.readIfPresent(manifest) ?? "")) continue;
      roots.add(this.rootOf(folder));
      if (this.isGenerated(folder)) continue;
      projects.push(this.readProject(manifest));
      for (const target of this.targets.get(folder) ?? [])
        for (const { home } of target.targetDependencies) folders.add(home);
    }
    for (const { module, targetDependencies } of [...this.targets.values()].flat()) {
      for (const { home, name } of targetDependencies) {
        const other = this.targets.get(home)?.find((target) => target.name === name);
        if (other !== undefined) module.dependencies.push(other.module);
      }
    }
    return [...projects, ...[...roots].map((root) => this.readExternalPackages(root))];
  }

  /** The nearest folder with a `Tuist` folder, a `Tuist.swift` or a repository. */
  private rootOf(home: string): string {
    const { disk } = this;
    for (let folder = home; ; folder = disk.locate(folder, "..")) {
      if ([TUIST_FOLDER, "Tuist.swift", ".git"].some((name) => disk.entry(childPath(folder, name)))) return folder;
      if (resolve(disk.root, folder) === resolve(disk.root, folder, "..")) return home;
    }
  }

  /** Those of the project, after those of its local plugins. */
  private helpersIn(root: string): ManifestFile[] {
    const { disk } = this;
    let files = this.helpers.get(root);
    if (files !== undefined) return files;
    this.helpers.set(root, []);
    const plugins = ["Tuist.swift", "Tuist/Config.swift"].flatMap((name) => {
      const path = joinPath(root, name);
      // A plugin's path is relative to the file, though Tuist 3 was also given paths from a folder below it.
      const homes = [parentPath(path), path].map((home) => new ManifestPaths(disk, home, root));
      const locals = disk.isFile(path) ? instancesIn(this.evaluate(path, "config", []), /^local$/) : [];
      return locals.flatMap((plugin) => homes.flatMap((paths) => paths.path(fieldOf(plugin, "path")) ?? []));
    });
    files = [...new Set([...plugins, childPath(root, TUIST_FOLDER)])]
      .flatMap((folder) => swiftFilesAt(disk, childPath(folder, HELPERS)))
      .map(({ path }) => ({ path, text: disk.read(path) ?? "" }));
    this.helpers.set(root, files);
    return files;
  }

  private evaluate(path: string, variable: string, problems: string[]): Value[] {
    const files = [...this.helpersIn(this.rootOf(parentPath(path))), { text: this.disk.read(path) ?? "" }];
    let values: Value[] = [];
    recovering(problems, () => {
      values = evaluateManifest(files, PROJECT_DESCRIPTION, plainConditions("macOS"), variable, problems);
    });
    return values;
  }

  /** The folders that it names. Each project under the root is read whether or not a workspace names it. */
  private readWorkspace(path: string): string[] {
    const problems: string[] = [];
    const workspace = this.evaluate(path, "workspace", problems).find((value) => nameOf(value) === "Workspace") ?? null;
    if (workspace === null)
      this.disk.warn(path, `could not be evaluated (${problems[0] ?? "it defines no workspace"})`);
    const paths = new ManifestPaths(this.disk, parentPath(path), this.rootOf(parentPath(path)));
    return listIn(workspace, "projects").flatMap((item) => {
      const glob = paths.glob(item);
      // What a wildcard finds under the root has been found already.
      if (glob === undefined || (glob.rest !== "" && !glob.base.startsWith(".."))) return [];
      return expandGlob(this.disk, glob).flatMap((entry) => (entry.isFolder ? entry.path : []));
    });
  }

  private readProject(path: string): AppProject {
    const home = parentPath(path);
    const problems: string[] = [];
    const value = this.evaluate(path, "project", problems).find((item) => nameOf(item) === "Project") ?? null;
    if (value === null && problems.length === 0) problems.push("it defines no project");
    const reader = new TuistTargetReader(this.disk, path, this.rootOf(home), value, problems);
    let targets: TuistTarget[] = [];
    recovering(problems, () => (targets = reader.read(this.platform)));
    this.targets.set(home, targets);
    const isIncomplete = problems.length > 0;
    if (isIncomplete)
      this.disk.warn(path, `could not be evaluated in full (${[...new Set(problems)].join("; ")}); ${FALLBACK_NOTE}`);
    return { ...withPackages(emptyProject(path), listIn(value, "packages"), reader.paths), targets, isIncomplete };
  }

  /** What `.external` means: the packages of `Tuist/Package.swift`, or in Tuist 3 of `Tuist/Dependencies.swift`. */
  private readExternalPackages(root: string): AppProject {
    const folder = childPath(root, TUIST_FOLDER);
    const project = emptyProject(folder);
    if (this.disk.isFile(childPath(folder, PACKAGE_MANIFEST))) project.localPackages.push(folder);
    const legacy = childPath(folder, "Dependencies.swift");
    const values = this.disk.isFile(legacy) ? this.evaluate(legacy, "dependencies", []) : [];
    return withPackages(project, values, new ManifestPaths(this.disk, root, root));
  }
}

function withPackages(project: AppProject, values: readonly Value[], paths: ManifestPaths): AppProject {
  for (const item of instancesIn(values, /^(remote|local|package|registry)$/)) {
    const [location, folder] = [stringIn(item, "url") ?? stringIn(item, "id"), paths.path(fieldOf(item, "path"))];
    if (location !== undefined) project.remotePackages.push(packageNameOf(location));
    else if (folder !== undefined) project.localPackages.push(folder);
  }
  return project;
}

/** At any depth. */
function instancesIn(values: readonly Value[], name: RegExp): Value[] {
  const reached = new Set(values);
  for (const value of reached) {
    const parts = isArray(value) ? value : isKind(value, "instance") ? value.fields.values() : [];
    for (const part of parts) reached.add(part);
  }
  return [...reached].filter((value) => name.test(nameOf(value) ?? ""));
}
