/** What is in use though nothing in the project's Swift leads to it. */
import type { Declared } from "../../indexer/semantics/model/entities.js";
import { Modifier } from "../../indexer/syntax/tree.js";
import { allProtocols, contextsOf, formalAccess, nominalOf } from "../analysis/front-end.js";
import type { UseNode } from "../reachability/graph.js";
import type { ProjectUses } from "../reachability/project-uses.js";
import { isTestClass, isTestFunction } from "../reachability/tests.js";
import { RuntimeNames } from "./runtime-names.js";

const ENTRY_ATTRIBUTES = ["main", "UIApplicationMain", "NSApplicationMain"];
/** The system finds the types that conform to these. */
const DISCOVERED =
  /^(PreviewProvider|LibraryContentProvider|App(Intent|Entity|Enum|ShortcutsProvider|IntentsPackage)|\w+Intent)$/;
const KEEP_COMMENT = /\/[/*].*\b(swiftdex:keep|periphery:ignore)(?![\w:-])/;

export class Roots {
  private readonly runtimeNames: RuntimeNames;
  /** The ids of the modules that have an entry point, and so are no libraries. */
  private readonly programs = new Set<string>();

  constructor(
    private readonly uses: ProjectUses,
    private readonly keepsPublic: boolean,
  ) {
    this.runtimeNames = new RuntimeNames(uses);
    for (const { id, files } of uses.project.modules) if (files.some(isScript)) this.programs.add(id);
    for (const node of uses.graph.declarations)
      if (isType(node) && isEntryPoint(uses.entityOf(node)))
        for (const { moduleId } of node.definitions) this.programs.add(moduleId);
  }

  reasonFor(node: UseNode): string | undefined {
    const { uses } = this;
    const entity = uses.entityOf(node);
    if (!entity || entity.kind === "extension") return undefined;
    if (isEntryPoint(entity)) return "the program starts there";
    if (isTestFunction(uses, node) || isTestClass(uses, node)) return "the test runner finds it";
    if (this.keepsPublic && isPublic(entity) && this.isInLibrary(node)) return "it is a library's public API";
    if (entity.kind === "variable" && !entity.context && isScript(node.definitions[0].path)) {
      const value = entity.binding?.initializer;
      if (value && !/^(integer|float|string|boolean|nil)$/.test(value.kind)) return "top-level code gives it a value";
    }
    return undefined;
  }

  /** For what `reasonFor` leaves unreached, since it resolves conformances and reads comments. */
  costlyReasonFor(node: UseNode): string | undefined {
    const entity = this.uses.entityOf(node);
    if (!entity || entity.kind === "extension") return undefined;
    const protocol = isType(node) && discoveredProtocolOf(entity);
    if (protocol) return `the system finds each ${protocol}`;
    return this.isExempt(node) ? "a comment keeps it" : undefined;
  }

  /** For a class that nothing else keeps, since it reads files. */
  runtimeReasonFor(node: UseNode): string | undefined {
    if (node.symbol.kind !== "class") return undefined;
    const renamed = this.uses.entityOf(node)?.attribute("objc")?.argumentText;
    if (renamed) return `Objective-C knows it as ${renamed}`;
    const path = this.runtimeNames.fileNaming(node.symbol.name);
    return path && `${path} names it`;
  }

  private isInLibrary(node: UseNode): boolean {
    return !this.uses.isInTestModule(node) && node.definitions.some(({ moduleId }) => !this.programs.has(moduleId));
  }

  /** The comment ends the declaration's line, or is among the comment lines directly above it or above its type. */
  private isExempt(node: UseNode): boolean {
    const isMarked = node.definitions.some(({ path, line, extent }) => {
      const lines = this.uses.linesOf(path);
      let first = (extent?.line ?? line) - 1;
      while (first > 0 && /^\s*(\/[/*]|\*)/.test(lines[first - 1] ?? "")) first--;
      return lines.slice(first, line).some((text) => KEEP_COMMENT.test(text));
    });
    return isMarked || (node.parent !== undefined && this.isExempt(node.parent));
  }
}

/** A declaration that is there so that nothing can use it. */
export function isProhibition(entity: Declared | undefined): boolean {
  if (!entity) return false;
  const isUnavailable = entity.head.attributes.some(
    ({ name, argumentText = "" }) => name === "available" && /,\s*unavailable\b/.test(argumentText),
  );
  const isHidden = entity.kind === "callable" && entity.form === "init" && formalAccess(entity).endsWith("private");
  return isUnavailable || (isHidden && entity.parameters.length === 0 && !entity.is(Modifier.Convenience));
}

function isScript(path: string): boolean {
  return /(^|\/)main\.swift$|\.(playground|xcplaygroundpage)\/Contents\.swift$/.test(path);
}

function isType({ symbol: { kind } }: UseNode): boolean {
  return kind === "struct" || kind === "class" || kind === "enum";
}

export function isEntryPoint(entity: Declared | undefined): boolean {
  return entity?.head.attributes.some(({ name }) => ENTRY_ATTRIBUTES.includes(name)) === true;
}

function isPublic(entity: Declared): boolean {
  const access = formalAccess(entity);
  if (access !== "public" && access !== "open") return false;
  const owner = entity.context && nominalOf(entity.context);
  return !owner || owner.isMissing || owner.origin !== "swift" || isPublic(owner);
}

/** By name, so that it holds also where the framework is missing. */
function discoveredProtocolOf(entity: Declared): string | undefined {
  if (entity.kind !== "nominal") return undefined;
  const written = contextsOf(entity, entity.module).flatMap(({ syntax }) => syntax.inherited);
  if (written.length === 0) return undefined;
  const known = allProtocols(entity, entity.module);
  const own = new Set(known.filter(({ origin }) => origin === "swift").map(({ name }) => name));
  const names = [...known, ...written.filter((type) => type.kind === "namedType")].map(({ name }) => name);
  return names.find((name) => DISCOVERED.test(name) && !own.has(name));
}
