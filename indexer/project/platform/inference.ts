/** Chooses a platform for code whose project states none. */
import type { Disk, Entry } from "../disk.js";
import type { ModuleDraft } from "../draft.js";
import type { Project, ProjectModule } from "../model.js";
import { CONDITIONAL, PORTABLE, evidenceIn } from "./evidence.js";
import { APPLE_PLATFORMS, hasFramework } from "./frameworks.js";

export interface PlatformHints {
  /** The platforms that a package's manifest lists. Undefined for files that are no package. */
  listed?: string[];
  /** That of an app that uses the code. */
  app?: string;
  /** The names that an `import` means first, such as a module of the project's own that is called `Charts`. */
  ownModules: ReadonlySet<string>;
}

export class PlatformInference {
  private readonly evidence = new Map<string, string>();

  constructor(private readonly disk: Disk) {}

  /** One of Apple's, or undefined where nothing speaks against Linux. */
  infer(files: readonly Entry[], { listed, app, ownModules }: PlatformHints): string | undefined {
    const words = new Set(files.flatMap((file) => this.evidenceOf(file).split(" ")));
    const isPortable = words.delete(PORTABLE);
    const imports = [...words].filter((word) => word !== "" && !ownModules.has(word.replace(CONDITIONAL, "")));
    const required = imports.filter((word) => !word.startsWith(CONDITIONAL));
    const listsOnlyApple =
      listed !== undefined && listed.length > 0 && listed.every((name) => APPLE_PLATFORMS.includes(name));
    // Most portable packages list Apple's platforms too, for their minimum versions. Those always list macOS.
    const isApple = isPortable
      ? required.length > 0 && (listsOnlyApple || listed === undefined)
      : required.length > 0 || app !== undefined || (imports.length > 0 && listsOnlyApple && !listed.includes("macOS"));
    if (!isApple) return undefined;
    const preferred = APPLE_PLATFORMS.filter((platform) => listed?.includes(platform));
    const candidates = [...(app === undefined ? [] : [app]), ...preferred, ...APPLE_PLATFORMS];
    const lacking = (platform: string): number => required.filter((name) => !hasFramework(platform, name)).length;
    return candidates.reduce((best, platform) => (lacking(platform) < lacking(best) ? platform : best));
  }

  /** Gives modules that belong together the one platform that their files call for, if there is one. */
  apply(drafts: readonly ModuleDraft[], ownModules: ReadonlySet<string>): void {
    const platform = this.infer(
      drafts.flatMap(({ files }) => files),
      { ownModules },
    );
    if (platform !== undefined) for (const { conditions } of drafts) conditions.platform = platform;
  }

  /** What was consulted, for `Project.platformEvidence`. */
  summary(modules: readonly ProjectModule[]): Project["platformEvidence"] {
    const consulted = modules.filter(({ files }) => files.some((path) => this.evidence.has(path)));
    const evidenceOf = ({ files }: ProjectModule): Record<string, string> =>
      Object.fromEntries(
        files.map((path) => [path, this.evidence.get(path) ?? ""]).filter(([, words]) => words !== ""),
      );
    return Object.fromEntries(consulted.map((module) => [module.id, evidenceOf(module)]));
  }

  private evidenceOf({ path }: Entry): string {
    let evidence = this.evidence.get(path);
    if (evidence === undefined) this.evidence.set(path, (evidence = evidenceIn(this.disk.readSource(path))));
    return evidence;
  }
}
