import type { BuildConditions } from "../syntax/conditions.js";

/** Which files form which modules. Plain data, so that it can be stored, hashed and sent to a worker. */
export interface Project {
  /** Absolute. */
  root: string;
  modules: ProjectModule[];
  /** The project files that were read, relative to the root: a change to one may change the modules. */
  manifests: string[];
  /** With `manifests`, all that the modules depend on. A stored project may lack it. */
  observed?: ObservedPaths;
  /** For each module whose platform was inferred from its files, by id: the evidence in each file that has any. */
  platformEvidence?: Record<string, Record<string, string>>;
  /** The remote packages that are pinned and not on disk. */
  absentPackages?: PackagePin[];
  warnings: string[];
}

/** An entry of a `Package.resolved`. */
export interface PackagePin {
  identity: string;
  /** Undefined for a registry's package. */
  url: string | undefined;
  revision: string | undefined;
  /** Or a branch. */
  version: string | undefined;
  /** The file that pins it. */
  file: string;
}

/** Relative to the root, which is "". */
export interface ObservedPaths {
  /** The folders that were listed: the names in them matter. */
  folders: string[];
  /** Links, and what was looked for by name, found or not: only its kind and its real path matter. */
  paths: string[];
}

export interface ProjectModule {
  /** Unique in the project. */
  id: string;
  name: string;
  /** For people: the kind of project and its file, such as `SwiftPM Package.swift`. */
  origin: string;
  role: "source" | "test" | "dependency";
  /** Relative to the root, with `/`, sorted. */
  files: string[];
  /** The ids of its direct dependencies. Swift lets it import theirs too. */
  dependencies: string[];
  /** The modules that it depends on and that hold no Swift, such as C targets. They can be imported, but not read. */
  foreignDependencies?: string[];
  conditions: BuildConditions;
  clang?: ClangPart;
  /** Present if some of `files` are resources, from which a build generates Swift. */
  generated?: GeneratedCode;
  /** A build may compile Swift for it that is not among `files`, so a name that it lacks may exist all the same. */
  mayLackFiles?: true;
  /** The package products that it depends on and that are not on disk. A build could import them. */
  absentProducts?: string[];
}

/** With its own path and text, this is all that a resource's declarations depend on. */
export interface GeneratedCode {
  /** The manifest that gives the module a resource bundle. It is among the files, and declares `Bundle.module`. */
  manifest?: string;
  /** The folders in its asset catalogs that provide a namespace. */
  namespaces?: string[];
  /** `typesFile` declares `ImageResource` and `ColorResource`, in a module for systems that lack them. */
  assetSymbols?: AssetSymbolOptions & { typesFile?: string };
  tuist?: TuistAccessors;
}

export interface AssetSymbolOptions {
  frameworks: string[];
  /** Whether the frameworks' own colour and image types get the symbols too. */
  extendsFrameworks: boolean;
}

export interface TuistAccessors {
  /** What the names of the types begin with. */
  prefix: string;
  /** The names of the asset catalogs that get accessors. */
  catalogs: string[];
  /** The number of its tables of strings. */
  tables: number;
  /** The names of the font files, without their extensions. */
  fonts: string[];
}

/** The C and Objective-C side of a module. Paths are relative to the root. */
export interface ClangPart {
  /** The headers that its importers see. */
  publicHeaders: string[];
  bridgingHeader?: string;
  prefixHeader?: string;
  searchPaths: string[];
  /** `NAME` or `NAME=VALUE`. */
  defines: string[];
  /** Its module map says `[system]`. */
  isSystem?: boolean;
  /** The content of its `.apinotes` file. */
  apiNotes?: Record<string, unknown>;
}

export interface DiscoveryOptions {
  /** `--module`: the name for a folder of loose files. */
  module?: string;
  platform?: string;
  defines?: string[];
  /** The version of Swift to follow, such as `6.0`. */
  compiler?: string;
  /** The traits to enable in the project's own packages, in place of their default ones, which `default` names. */
  traits?: string[];
}
