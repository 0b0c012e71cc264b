/** The modules of plain rules_swift and Objective-C rules. Macros are not expanded. */
import { applyCompilerFlags, splitWords } from "../compiler-flags.js";
import type { Disk, Entry } from "../disk.js";
import { DEFAULT_PLATFORM, type ModuleDraft, moduleNameFor, platformNamed, plainConditions } from "../draft.js";
import { isBazelRootFile } from "../markers.js";
import { ancestorsOf } from "../paths.js";
import { isClangSource, isSwiftFile } from "../walk.js";
import { versionIn } from "../xcode/sdks.js";
import { BuildFile } from "./build-file.js";
import type { Call } from "./starlark.js";

const MODULE_RULE = /^(swift_(library|binary|test|compiler_plugin)|objc_library|mixed_language_library)$/;
const APPLICATION_RULE = /^(ios|macos|tvos|watchos|visionos)_application$/;
/** Rules that are known to compile no Swift of their own. Any other may be a macro that does. */
const OTHER_RULE =
  /^(alias|filegroup|genrule|config_setting|test_suite|package_group|xcodeproj|(cc|sh|py|apple|ios|macos|tvos|watchos|visionos)_\w+)$/;

export interface BazelProject {
  modules: ModuleDraft[];
  /** Undefined where neither the user nor an application rule states one. */
  platform: string | undefined;
  /** By the path of a BUILD file, why it may have more modules. */
  problems: Map<string, string>;
}

interface Rule {
  file: BuildFile;
  call: Call;
}

export function readBazel(disk: Disk, paths: string[], stated: string | undefined): BazelProject {
  const workspaceOf = (path: string): string =>
    ancestorsOf(path).find((folder) => [...disk.list(folder).keys()].some(isBazelRootFile)) ?? "";
  const files = paths.map((path) => new BuildFile(disk, path, workspaceOf(path)));
  const rules = files.flatMap((file) => [...file.rules.values()].map((call) => ({ file, call })));
  const applications = rules.flatMap(({ call }) => platformNamed(APPLICATION_RULE.exec(call.name)?.[1] ?? "") ?? []);
  const platform = stated ?? applications.find((name) => name === "iOS") ?? applications.at(0);
  const reader = new RuleReader(disk, new Map(files.map((file) => [file.home, file])), platform);
  for (const rule of rules) reader.guard(rule, () => reader.draft(rule));
  for (const rule of rules) reader.guard(rule, () => reader.link(rule));
  const version = rules
    .find(({ call }) => call.name === `${platform?.toLowerCase()}_application`)
    ?.call.args.get("minimum_os_version");
  if (typeof version === "string" && versionIn(version))
    for (const { conditions } of reader.modules.values()) conditions.deploymentTarget = version;
  const problems = files.flatMap(({ path, problems }) => (problems.length > 0 ? [[path, problems[0]] as const] : []));
  return { modules: [...reader.modules.values()], platform, problems: new Map(problems) };
}

class RuleReader {
  readonly modules = new Map<Call, ModuleDraft>();

  constructor(
    private readonly disk: Disk,
    private readonly files: ReadonlyMap<string, BuildFile>,
    private readonly platform: string | undefined,
  ) {}

  guard({ file }: Rule, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      file.problems.push(error.message);
    }
  }

  draft(rule: Rule): void {
    const { file, call } = rule;
    if (!MODULE_RULE.test(call.name)) {
      if (!OTHER_RULE.test(call.name)) file.problems.push(`'${call.name}' is not a rule that swiftdex knows`);
      return;
    }
    const name = String(call.args.get("name"));
    const conditions = plainConditions(this.platform ?? DEFAULT_PLATFORM);
    conditions.defines.push("DEBUG", ...this.strings(rule, "defines", "swift_defines"));
    if (call.name !== "objc_library")
      applyCompilerFlags(conditions, this.strings(rule, "copts", "swift_copts").flatMap(splitWords));
    const problems = file.problems.length;
    const named = this.sources(rule, ["srcs", "swift_srcs", "clang_srcs", "non_arc_srcs"]);
    const sources = named.filter((entry) => entry !== undefined);
    const headers = this.sources(rule, ["hdrs"]).filter((entry) => entry !== undefined);
    // rules_swift names a module after its label: `//a/b:c` gives `a_b_c`.
    const derivedName = [file.packageName, name].filter((part) => part !== "").join("_");
    this.modules.set(call, {
      name: moduleNameFor(this.strings(rule, "module_name").at(0) ?? derivedName),
      origin: `Bazel //${file.packageName}:${name}`,
      role: call.name === "swift_test" || /^(True|1)$/.test(this.strings(rule, "testonly").join()) ? "test" : "source",
      home: file.home,
      files: sources.filter(isSwiftFile),
      dependencies: [],
      conditions,
      mayLackFiles: sources.length < named.length || file.problems.length > problems,
      hasDefaultPlatform: this.platform === undefined,
      clang: {
        sources: [...sources, ...headers].filter(isClangSource).map(({ path }) => path),
        publicHeaders: headers.map(({ path }) => path),
        searchPaths: [
          file.workspace,
          ...this.strings(rule, "includes").map((path) => this.disk.locate(file.home, path)),
        ],
        defines: call.name === "objc_library" ? this.strings(rule, "defines") : [],
      },
    });
  }

  link(rule: Rule): void {
    const module = this.modules.get(rule.call);
    const reached = this.follow(rule, ["deps", "private_deps"], "alias", ["actual"]);
    module?.dependencies.push(...reached.flatMap(({ target }) => (target && this.modules.get(target.call)) ?? []));
  }

  private strings({ file, call }: Rule, ...attributes: string[]): string[] {
    return attributes.flatMap((attribute) => file.strings(call, attribute, this.platform ?? DEFAULT_PLATFORM));
  }

  /** Undefined for what is not on disk, such as another rule's output. */
  private sources(rule: Rule, attributes: string[]): (Entry | undefined)[] {
    return this.follow(rule, attributes, "filegroup", ["srcs"]).map(({ path }) => this.disk.entry(path));
  }

  /** What these attributes name, looking through each rule of the kind `through` to what its `inner` attributes name. */
  private follow(
    rule: Rule,
    attributes: string[],
    through: string,
    inner: string[],
  ): { path: string; target?: Rule }[] {
    const found: { path: string; target?: Rule }[] = [];
    const pending = new Map([[rule.call, { owner: rule, attributes }]]);
    for (const { owner, attributes } of pending.values()) {
      for (const { home, name } of this.strings(owner, ...attributes).flatMap(
        (label) => owner.file.resolve(label) ?? [],
      )) {
        const file = this.files.get(home);
        const call = file?.rules.get(name);
        const target = file && call && { file, call };
        if (target?.call.name !== through) found.push({ path: this.disk.locate(home, name), target });
        else if (!pending.has(target.call)) pending.set(target.call, { owner: target, attributes: inner });
      }
    }
    return found;
  }
}
