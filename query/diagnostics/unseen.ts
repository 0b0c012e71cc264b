/** Whether something that we cannot see could declare a name. Where it could, nothing is reported. */
import { isAppleFramework } from "../../indexer/project/platform/frameworks.js";
import { readContent } from "../../indexer/schedule/source-texts.js";
import {
  type Declared,
  type Nominal,
  type TypeContext,
  isImported,
  isTypeEntity,
} from "../../indexer/semantics/model/entities.js";
import { type FileUnit, IMPLICIT_IMPORTS, type Module } from "../../indexer/semantics/model/modules.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import { containsType } from "../../indexer/semantics/model/type-structure.js";
import type { Type } from "../../indexer/semantics/model/types.js";
import type { Node } from "../../indexer/syntax/children.js";
import type { SourceFile } from "../../indexer/syntax/tree.js";
import type { SourceContext } from "../analysis/files.js";
import { type GenericSignature, allProtocols, classChain, signatureOf } from "../analysis/front-end.js";
import { bodiesOf } from "../analysis/nodes.js";
import {
  bearsMacro,
  mayHaveMacroMember,
  mayHaveUnknownMembers,
  mayMacroDeclare,
  memberSources,
  missingSupertypes,
} from "../analysis/unseen-names.js";
import { contains } from "./active-code.js";
import { typesAround } from "./candidates.js";

/** The standard protocols to which no framework of Apple's adds members that all their conformers get. */
const UNEXTENDED = new Set([
  "Equatable",
  "Hashable",
  "Comparable",
  "Identifiable",
  "Encodable",
  "Decodable",
  "RawRepresentable",
  "CaseIterable",
  "CustomStringConvertible",
  "CustomDebugStringConvertible",
]);

export class Unseen {
  /** For people: what keeps errors from being reported. */
  readonly limits: string[] = [];
  /** Some of the project's own declarations may be lacking, and could be anything. */
  readonly lacksSources: boolean;
  /** A module that is neither known nor Apple's is in reach. */
  readonly lacksModule: boolean;
  /** The SDK may have more than we know of. */
  readonly isSdkPartial: boolean;
  private readonly hasHeaders: boolean;
  private readonly module: Module;
  private readonly sourceFiles: FileUnit[];

  constructor({ file, texts, program }: SourceContext) {
    const { modules } = (this.module = file.module).view;
    const own = modules.filter(({ input }) => input);
    this.sourceFiles = own.flatMap(({ files }) => files).filter(({ origin }) => origin === "swift");
    const isLost = ({ path, source }: FileUnit): boolean =>
      source!.text === "" ? path.endsWith(".swift") && hasCode(readContent(texts, path).bytes) : isBroken(source!);
    const lost = this.sourceFiles.find(isLost);
    const unsure = texts.project.modules.find(
      ({ id, mayLackFiles, files }) =>
        own.some(({ input }) => input!.id === id) && (mayLackFiles || files.some((path) => !texts.digests.has(path))),
    );
    this.lacksSources = !!lost || !!unsure;
    if (lost) this.limits.push(`the declarations of ${lost.path} could not all be read`);
    if (unsure) this.limits.push(`the module ${unsure.name} may have files that are not known`);

    const absent = this.sourceFiles.flatMap(({ importSyntax, module }) =>
      importSyntax.flatMap(({ path }) =>
        path.length && !program.importedModule(path[0].name, module) ? path[0].name : [],
      ),
    );
    const foreign = own.flatMap(({ input }) => input!.foreignDependencies ?? []);
    const missing = [...new Set(absent)].filter((name) => !isAppleFramework(name) && !foreign.includes(name));
    this.lacksModule = missing.length > 0;
    for (const name of missing) this.limits.push(`the module ${name} is missing`);

    // Linux is the platform of a package that names none, though on another system it is built with that one's SDK.
    const isForAnotherSystem = ({ catalog, name }: Module): boolean =>
      !!catalog && !IMPLICIT_IMPORTS.includes(name) && name !== "Builtin" && process.platform !== "linux";
    this.isSdkPartial =
      absent.some(isAppleFramework) ||
      (this.module.input!.conditions.platform !== "Linux" && !modules.some(({ isPartial }) => isPartial)) ||
      modules.some((each) => each.isPartial || isForAnotherSystem(each));
    if (this.isSdkPartial) this.limits.push("the SDK is known only in part");
    this.hasHeaders = absent.length > 0 || own.some(({ headers }) => headers.length > 0);
  }

  /** At the top level. Catalogs leave out underscored names, and macros make up those with a `$`. */
  mayDeclare(name: string): boolean {
    if (this.lacksSources || this.lacksModule || this.isSdkPartial || this.hasHeaders) return true;
    return /^[_$]/.test(name) || mayMacroDeclare(name, this.module);
  }

  mayHaveMember(type: Type, name: string, env: GenericSignature): boolean {
    if (this.lacksSources || /^[_$]/.test(name) || mayHaveUnknownMembers(type, env)) return true;
    const sources = memberSources(type, env);
    return sources.length === 0 || sources.some((nominal) => this.mayExtend(nominal, name));
  }

  /** Whether a type around a place may have a member of a global's name. For a type's name, only a missing supertype counts. */
  mayHideGlobal(global: Declared, from: Scope): boolean {
    const env = signatureOf(from.owner);
    return typesAround(from).some((type) =>
      isTypeEntity(global) ? mayHaveUnknownMembers(type, env) : this.mayHaveMember(type, global.name, env),
    );
  }

  /** Whether all of the type's supertypes are known, and no macro gives it this member. The SDK still may. */
  knowsOwnMembers(nominal: Nominal, name: string): boolean {
    return (
      !this.lacksSources &&
      missingSupertypes(nominal, this.module).length === 0 &&
      ![nominal, ...allProtocols(nominal, this.module)].some(
        (each) => mayHaveMacroMember(each, name, this.module) || (this.lacksModule && bearsMacro(each, this.module)),
      )
    );
  }

  mayExtend(nominal: Nominal, name: string): boolean {
    const isDynamic = (each: TypeContext): boolean => each.attribute("dynamicMemberLookup") !== undefined;
    return (
      !this.knowsOwnMembers(nominal, name) ||
      [...classChain(nominal), ...allProtocols(nominal, this.module)].some(
        (each) => isDynamic(each) || !this.knowsExtensionsOf(each),
      )
    );
  }

  /** To the type, or to one of its generic arguments. */
  mayAddConformance(type: Type): boolean {
    return containsType(type, (part) => part.kind === "nominal" && this.mayExtend(part.decl, ""));
  }

  /** By the text alone, whether any source in reach may declare a value of this name. */
  maySourcesDeclare(name: string): boolean {
    const declaration = new RegExp(`(?:\\b(?:case|let|var|func)|,)\\s*\`?${name.replace(/\W/gu, ".")}\\b`, "u");
    return this.sourceFiles.some(({ source }) => source!.text.includes(name) && declaration.test(source!.text));
  }

  private knowsExtensionsOf(nominal: Nominal): boolean {
    if (nominal.isMarker) return true;
    if (isImported(nominal)) return false;
    // A module that is imported cannot import its importer.
    if (nominal.origin === "swift") return !this.lacksModule || nominal.module === this.module;
    if (nominal.origin !== "catalog" || this.lacksModule) return false;
    return !this.isSdkPartial || UNEXTENDED.has(nominal.standardName ?? "");
  }
}

function hasCode(bytes: Uint8Array): boolean {
  // More than a byte order mark.
  return bytes.length > 3;
}

/** Whether a syntax error may have cost a declaration. One inside a body costs none, unless braces do not pair up. */
function isBroken({ diagnostics, statements }: SourceFile): boolean {
  const isInBody = (nodes: readonly Node[], pos: number): boolean =>
    nodes.some((node) => {
      if (!contains(node, pos)) return false;
      if (node.kind === "ifConfig") return node.clauses.some(({ items }) => isInBody(items, pos));
      return "members" in node
        ? isInBody(node.members, pos)
        : bodiesOf(node).some((body) => body && contains(body, pos));
    });
  return diagnostics.some(({ pos, message }) => /[{}]|unterminated/.test(message) || !isInBody(statements, pos));
}
