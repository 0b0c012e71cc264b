import type { BuildConditions } from "../syntax/conditions.js";

/** Which files form which modules. Plain data, so that it can be stored, hashed and sent to a worker. */
export interface Project {
  /** Absolute. */
  root: string;
  modules: ProjectModule[];
  /** The project files that were read, relative to the root: a change to one may change the modules. */
  manifests: string[];
  warnings: string[];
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
  /** Module ids. */
  dependencies: string[];
  /** The modules that it depends on and that hold no Swift, such as C targets. They can be imported, but not read. */
  foreignDependencies?: string[];
  conditions: BuildConditions;
}

export interface DiscoveryOptions {
  /** `--module`: the name for a folder of loose files. */
  module?: string;
  platform?: string;
  defines?: string[];
}
