/** The declarations that a change touches, and the tests that can reach them. docs/affected.md has the rules. */
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import type { Project } from "../../indexer/project/model.js";
import { baseName, qualifiedName } from "../../store/names.js";
import type { IndexAccess } from "../lookups/context.js";
import { comparePlaces, compareText } from "../lookups/rows.js";
import { nameKey } from "../reachability/graph-builder.js";
import { type DeclarationSummary, type UseNode, summaryOf } from "../reachability/graph.js";
import { ProjectUses } from "../reachability/project-uses.js";
import { type Test, testsOf } from "../reachability/tests.js";
import { type FileChanges, compareTexts } from "./changes.js";
import { openRevision } from "./git.js";
import { type Selection, selectTests } from "./selection.js";

export interface AffectedOptions {
  /** The commit that the work tree is compared with. By default, `HEAD`. */
  since?: string;
}

export interface TestRow extends DeclarationSummary {
  /** As `swift test list` prints it. */
  id: string;
}

export interface Affected {
  /** Those that are new or edited. */
  declarations: DeclarationSummary[];
  tests: TestRow[];
  /** How many tests the project has. */
  testCount: number;
  /** Why every test is selected, if the change cannot be followed. */
  everything?: string;
  /** A regular expression for `swift test --filter`. With no tests, it matches none. */
  filter: string;
}

const PROSE = /\.(md|markdown)$|\.docc\/|(^|\/)\.(swiftdex|build)\//;
const PACKAGE_FILES = /(^|\/)(Package\.resolved|Podfile\.lock|\.gitmodules)$/;

export async function findAffected(index: IndexAccess, { since = "HEAD" }: AffectedOptions = {}): Promise<Affected> {
  const revision = openRevision(index.root, since);
  const uses = await ProjectUses.read(index);
  const touched = new Set<UseNode>();
  const rebound = new Set<UseNode>();
  let everything: string | undefined;
  for (const changedPath of revision.changedPaths) {
    const indexed = await index.query(({ reader }) => reader.pathsOf(changedPath));
    const paths = indexed.filter((path) => uses.graph.files.has(path));
    const isGone = !existsSync(join(index.root, changedPath));
    const isManifest = uses.project.manifests.includes(changedPath);
    if (!changedPath.endsWith(".swift") || isManifest || (paths.length === 0 && !isGone)) {
      if (indexed.length > 0 || isManifest || bearsOnBuild(uses.project, changedPath))
        everything ??= `the change to ${changedPath} cannot be followed`;
      continue;
    }
    const changes = compareTexts(revision.textOf(changedPath), isGone ? "" : uses.linesOf(paths[0]).join("\n"));
    if (changes.isGlobal) everything ??= `${changedPath} changes an operator's declaration`;
    for (const path of paths) for (const node of touchedIn(uses, path, changes)) touched.add(node);
    for (const former of changes.former) for (const node of namesakesOf(uses, former)) rebound.add(node);
  }

  const all = testsOf(uses);
  const { tests, unbounded }: Selection = everything
    ? { tests: all }
    : selectTests(uses, all, [...touched, ...rebound]);
  if (unbounded) everything = `${qualifiedName(unbounded.symbol)} can run where nothing names it`;
  return {
    declarations: [...touched].map(summaryOf).sort(comparePlaces),
    tests: tests.map(({ id, node }) => ({ ...summaryOf(node), id })).sort((a, b) => compareText(a.id, b.id)),
    testCount: all.length,
    ...(everything && { everything }),
    filter: everything ? "." : filterFor(tests, all),
  };
}

function touchedIn({ graph }: ProjectUses, path: string, { places, isWhole }: FileChanges): UseNode[] {
  const keys = new Set(places.map(({ line, column }) => `${line}:${column}`));
  return graph.declarations.filter(({ symbol, definitions }) =>
    definitions.some((definition) => {
      const { line, column } = (symbol.kind === "extension" && definition.extent) || definition;
      return definition.path === path && definition.extent && (isWhole || keys.has(`${line}:${column}`));
    }),
  );
}

/**
 * The uses of a declaration that is gone now mean a namesake, or nothing. Its type changes too, since it may have
 * implemented or overridden something.
 */
function namesakesOf({ graph }: ProjectUses, { name, typeName }: FileChanges["former"][number]): UseNode[] {
  const unresolved = graph.names.get(nameKey(name));
  const isRelated = ({ symbol }: UseNode): boolean =>
    symbol.name === typeName || (name !== "init" && baseName(symbol.name) === name);
  return [...graph.byUsr.values()].filter(isRelated).concat(unresolved ?? []);
}

/** A manifest, a lock file, or any file but prose in a folder that has a module's sources, as a resource would be. */
function bearsOnBuild({ modules }: Project, path: string): boolean {
  if (PROSE.test(path)) return false;
  return (
    PACKAGE_FILES.test(path) ||
    modules.some(({ files }) =>
      files.some((file) => !/^Package(@.*)?\.swift$/.test(posix.basename(file)) && isBeside(file, path)),
    )
  );
}

function isBeside(source: string, path: string): boolean {
  // Within `Sources/Kit` and `Tests/KitTests`, at any depth.
  const folder = /^(.*\/)?(Sources|Tests)\/[^/]+\//.exec(source)?.[0] ?? source.slice(0, source.lastIndexOf("/") + 1);
  return path.startsWith(folder);
}

/** A suite whose tests are all selected is named alone, which keeps the argument short. */
function filterFor(selected: readonly Test[], all: readonly Test[]): string {
  const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const suiteOf = (id: string): string => id.slice(0, id.lastIndexOf("/") + 1);
  const chosen = new Set(selected);
  const partial = new Set(all.filter((test) => !chosen.has(test)).map(({ id }) => suiteOf(id)));
  // Swift Testing matches against an identifier that goes on with the test's place.
  const patterns = selected.map(({ id }) =>
    suiteOf(id) && !partial.has(suiteOf(id)) ? escape(suiteOf(id)) : `${escape(id)}(/|$)`,
  );
  return patterns.length > 0 ? `^(${[...new Set(patterns)].sort().join("|")})` : "^$";
}
