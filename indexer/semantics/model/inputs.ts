import type { BuildConditions } from "../../syntax/conditions.js";
import type { Declaration, ExtensionDeclaration, SourceFile } from "../../syntax/tree.js";

/** What the front end is given. It reads nothing itself. */
export interface ProgramInput {
  modules: ModuleInput[];
  sdk: Sdk;
}

export interface ModuleInput {
  /** Unique in the program, where names need not be: two packages may each have a module `Core`. */
  id: string;
  name: string;
  /** The ids of the modules that an `import` means first. An import that none of them satisfies may mean any module. */
  dependencies: string[];
  /** The names of the C modules that it can import. They add no members to Swift types. */
  foreignDependencies?: readonly string[];
  conditions: BuildConditions;
  files: FileInput[];
}

/** Where a declaration comes from. All of them give the same syntax nodes. */
export type Origin = "swift" | "header" | "catalog" | "outline" | "missing";

export interface FileInput {
  /** Relative to the root, with `/`. */
  path: string;
  /** A header's tree holds its declarations as Swift imports them, each with its Clang USR. The default is `swift`. */
  origin?: "swift" | "header";
  /** The file's tree. Asked for once, when its module is first needed; bodies may be skipped. */
  parse(): SourceFile;
}

export interface Sdk {
  /** The module that a build for this target imports; with none, Linux's. Each call for one gives the same object. */
  module(name: string, target?: SdkTarget): SdkModule | undefined;
  /** The modules that a file gets by importing all of some others. */
  crossImportOverlays?: readonly { name: string; modules: readonly string[] }[];
}

export type SdkTarget = Pick<BuildConditions, "platform" | "compiler">;

/** A module known by its declarations alone. They hold no `#if`, and each call for one gives the same node. */
export interface SdkModule {
  name: string;
  /** Whether it was imported from C, so that its types mangle in the `__C` context. */
  isClang: boolean;
  /** An outline: a name that it lacks is unknown, not absent. */
  readonly isPartial?: boolean;
  /** Every module that it imports; an `@_exported` one is visible to its importers. */
  imports: readonly { name: string; exported: boolean }[];
  /**
   * Top-level declarations of this base name, operator and precedence group declarations included.
   * A variable declaration has one binding.
   */
  topLevel(name: string): readonly Declaration[];
  topLevelNames(): readonly string[];
  /** Extensions, in source order, by the extended type's own name: `Index` for `String.Index`. Never an alias's. */
  extensions(typeName: string): readonly ExtensionDeclaration[];
  extendedTypeNames(): readonly string[];
}
