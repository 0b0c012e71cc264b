/** Gives modules their headers, implementation files and storyboards, and adds the modules that only Clang declares. */
import { clangFileKind, isHeader } from "../../clang/file-kinds.js";
import {
  findInclude,
  generatedHeaderModule,
  HeaderMap,
  type IncludeSearch,
  includesIn,
  type WrittenInclude,
} from "../../clang/include-search.js";
import { describeError, type Disk, type Entry } from "../disk.js";
import type { ModuleDraft } from "../draft.js";
import type { ClangPart } from "../model.js";
import { childPath, parentPath, withoutExtension } from "../paths.js";
import { withinAny } from "../patterns.js";
import { isBundle, membersAt, walk } from "../walk.js";
import { draftFramework } from "./frameworks.js";
import { type ModuleHeaderList, moduleMapIn, publicHeadersOf, readModuleMap } from "./public-headers.js";

const OTHERS_FOLDER = /^(Pods|Carthage|DerivedData|node_modules|build)$/;

interface Target {
  draft: ModuleDraft;
  part: ClangPart;
  /** What its project file lists. */
  sources: string[];
  map?: HeaderMap;
}

/** Adds to `drafts`, and to their files and dependencies. */
export async function addClangParts(
  disk: Disk,
  drafts: ModuleDraft[],
  isExcluded: (file: Entry) => boolean,
): Promise<void> {
  const finder = new PartFinder(disk, drafts, isExcluded);
  // The loop also meets the drafts that it adds.
  for (const draft of drafts) finder.add(draft);
  for (const target of finder.targets) {
    finder.complete(target);
    if (target.draft.clangPart) await addApiNotes(disk, target);
  }
}

class PartFinder {
  readonly targets: Target[] = [];
  /** The module that a public header belongs to, by its real path. Any other header is its includer's own. */
  private readonly owners = new Map<string, ModuleDraft>();
  /** By the path of a framework or of a module map. */
  private readonly provided = new Map<string, ModuleDraft[]>();
  private readonly projectHeaders = new Map<string, HeaderMap>();
  private readonly includes = new Map<string, WrittenInclude[]>();

  constructor(
    private readonly disk: Disk,
    private readonly drafts: ModuleDraft[],
    private readonly isExcluded: (file: Entry) => boolean,
  ) {}

  add(draft: ModuleDraft): void {
    const { disk } = this;
    const { clang: settings, name, home, files } = draft;
    const isLeftOut = withinAny(settings?.excluded ?? []);
    const sources = (settings?.sources ?? [])
      .flatMap((path) => membersAt(disk, path, isLeftOut))
      .flatMap((entry) => (!entry.isFolder && clangFileKind(entry.path) && !this.isExcluded(entry) ? entry.path : []));
    // Of a library's targets for several platforms, the first stands for all.
    const isTwin = (other: Target): boolean =>
      other.draft.name === name &&
      other.draft.home === home &&
      (other.part.publicHeaders.length > 0 || (sources.length > 0 && other.sources.join() === sources.join()));
    const twin = files.length === 0 && this.targets.find(isTwin);
    if (twin) draft.dependencies.push(twin.draft);
    if (!settings || twin) return;

    const [own, ...others] = publicHeadersOf(disk, name, settings, sources.filter(isHeader));
    if (files.length === 0) draft.name = own.name;
    const publicFolders = (settings.publicHeaders ?? []).filter((path) => disk.isFolder(path));
    const searchPaths = [...publicFolders, ...(settings.searchPaths ?? []).flatMap((path) => this.folders(path))];
    const { bridgingHeader, prefixHeader, defines = [] } = settings;
    const part = {
      publicHeaders: own.headers,
      bridgingHeader,
      prefixHeader,
      searchPaths,
      defines,
      isSystem: own.isSystem,
    };
    this.register({ draft, part, sources });

    draft.dependencies.push(...others.map((list) => this.addMapped(list, draft, searchPaths)));
    for (const path of settings.frameworks ?? [])
      this.provide(draft, path, () => {
        const framework = draftFramework(disk, path, draft.conditions);
        if (framework) this.drafts.push(framework);
        return framework ? [framework] : [];
      });
  }

  /** Follows the includes of its headers, once all public headers have their owners. */
  complete(target: Target): void {
    const { disk } = this;
    const { draft, part, sources } = target;
    for (const folder of part.searchPaths) {
      const map = moduleMapIn(disk, folder);
      if (map === undefined) continue;
      this.provide(draft, map, () =>
        readModuleMap(disk, map, []).map((list) => this.named(list.name) ?? this.addMapped(list, draft, [folder])),
      );
    }

    // What a dependency's implementation files use is not asked for, and they are many.
    const users = draft.role === "dependency" ? [] : sources.filter((path) => !isHeader(path));
    const implementations = sources.filter((path) => clangFileKind(path) === "implementation");
    const roots = [...part.publicHeaders, part.bridgingHeader ?? []].flat();
    if (implementations.length > 0) roots.push(...sources.filter(isHeader), ...[part.prefixHeader ?? []].flat());
    if (draft.role !== "dependency") roots.push(...this.headersBeside(implementations));
    const headers = this.reachedFrom(roots, target);
    draft.files.push(...headers, ...users.flatMap((path) => disk.entry(path) ?? []));
    if (headers.length + implementations.length > 0) draft.clangPart = part;
    draft.dependencies = [...new Set(draft.dependencies)].filter((each) => each !== draft);
  }

  private register(target: Target): void {
    const { draft, part, sources } = target;
    this.targets.push(target);
    if (part.publicHeaders.length === 0) return;
    for (const path of [...part.publicHeaders, ...sources.filter(isHeader)]) {
      const realPath = this.disk.entry(path)?.realPath;
      if (realPath && (!this.owners.has(realPath) || part.publicHeaders.includes(path)))
        this.owners.set(realPath, draft);
    }
  }

  private addMapped(
    { name, headers, isSystem }: ModuleHeaderList,
    user: ModuleDraft,
    searchPaths: string[],
  ): ModuleDraft {
    const draft = {
      ...user,
      name,
      files: [],
      dependencies: [],
      clang: undefined,
      clangPart: undefined,
      resources: undefined,
    };
    this.drafts.push(draft);
    this.register({ draft, part: { publicHeaders: headers, searchPaths, defines: [], isSystem }, sources: [] });
    return draft;
  }

  private provide(user: ModuleDraft, path: string, make: () => ModuleDraft[]): void {
    if (!this.provided.has(path)) this.provided.set(path, make());
    user.dependencies.push(...this.provided.get(path)!);
  }

  private named(name: string): ModuleDraft | undefined {
    return this.drafts.find((each) => each.name === name);
  }

  private folders(searchPath: string): string[] {
    const start = this.disk.entry(searchPath.replace(/\/?\*\*$/, ""));
    if (!start?.isFolder) return [];
    const folders = [start.path];
    if (searchPath.endsWith("**"))
      walk(this.disk, start, (entry) => entry.isFolder && !isBundle(entry) && folders.push(entry.path) > 0);
    return folders;
  }

  /** Xcode lists no headers for an app. Its own are those of its implementation files, and those that have none. */
  private headersBeside(implementations: string[]): string[] {
    const stems = new Set(implementations.map(withoutExtension));
    const isOwn = (stem: string): boolean =>
      stems.has(stem) || !["m", "mm"].some((each) => this.disk.isFile(`${stem}.${each}`));
    return [...new Set(implementations.map(parentPath))]
      .flatMap((folder) => [...this.disk.list(folder).values()])
      .flatMap(({ path }) => (path.endsWith(".h") && isOwn(withoutExtension(path)) ? path : []));
  }

  private reachedFrom(roots: string[], target: Target): Entry[] {
    if (roots.length === 0) return [];
    const { disk } = this;
    const { draft } = target;
    const search = this.searchFor(target);
    const reached = new Map<string, Entry>();
    const paths = new Set(roots);
    for (const path of paths) {
      const entry = disk.entry(path);
      if (!entry || entry.isFolder || !isHeader(path) || this.isExcluded(entry)) continue;
      const owner = this.owners.get(entry.realPath) ?? draft;
      if (owner !== draft && path !== target.part.bridgingHeader) {
        draft.dependencies.push(owner);
        continue;
      }
      reached.set(path, entry);
      if (!this.includes.has(path)) this.includes.set(path, includesIn(disk.read(path) ?? ""));
      for (const { name, form } of this.includes.get(path)!) {
        const found = form === "module" ? undefined : findInclude(name, form === "angled", path, search);
        const module =
          found === undefined && this.named(form === "module" ? name : (generatedHeaderModule(name) ?? ""));
        if (found !== undefined) paths.add(found);
        else if (module) draft.dependencies.push(module);
      }
    }
    return [...reached.values()];
  }

  private searchFor(target: Target): IncludeSearch {
    const reached = new Set([target.draft]);
    for (const draft of reached) for (const next of draft.dependencies) reached.add(next);
    const visible = [target, ...this.targets.filter((each) => each !== target && reached.has(each.draft))];
    const mapOf = (each: Target): HeaderMap =>
      (each.map ??= new HeaderMap([...each.part.publicHeaders, ...each.sources.filter(isHeader)]));
    return {
      searchPaths: [...new Set(visible.flatMap(({ part }) => part.searchPaths))],
      exists: (path) => this.disk.isFile(path),
      headersOf: (name) => [...visible, ...this.targets].filter(({ draft }) => draft.name === name).map(mapOf)[0],
      findByName: (name) =>
        mapOf(target).find(name) ??
        this.headersUnder(target.draft.home).find(name) ??
        this.targets
          .map((each) => each.part.publicHeaders.length > 0 && mapOf(each).find(name))
          .find((path) => typeof path === "string"),
    };
  }

  private headersUnder(home: string): HeaderMap {
    if (!this.projectHeaders.has(home)) {
      const paths: string[] = [];
      const start = this.disk.entry(home);
      const visit = (entry: Entry): boolean =>
        entry.isFolder
          ? !isBundle(entry) && !OTHERS_FOLDER.test(entry.name)
          : isHeader(entry.path) && paths.push(entry.path) > 0;
      if (start) walk(this.disk, start, visit);
      this.projectHeaders.set(home, new HeaderMap(paths));
    }
    return this.projectHeaders.get(home)!;
  }
}

/** `NAME.apinotes` lies beside the module's headers or its module map. */
async function addApiNotes(disk: Disk, { draft, part }: Target): Promise<void> {
  const beside = [...part.publicHeaders, draft.clang?.moduleMap ?? []].flat().map(parentPath);
  const folders = new Set(part.publicHeaders.length > 0 ? [...beside, ...part.searchPaths] : []);
  const path = [...folders]
    .map((folder) => childPath(folder, `${draft.name}.apinotes`))
    .find((each) => disk.isFile(each));
  if (path === undefined) return;
  try {
    part.apiNotes = (await import("../../clang/api-notes-file.js")).parseApiNotes(disk.read(path) ?? "");
  } catch (error) {
    disk.warn(path, `is ignored: ${describeError(error)}`);
  }
}
