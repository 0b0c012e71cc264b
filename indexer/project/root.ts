import { readFileSync, readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import {
  STORE_FOLDER,
  TUIST_WORKSPACE,
  isBazelRootFile,
  isProjectFile,
  isTuistText,
  isXcodeGenSpec,
  isXcodeGenText,
} from "./markers.js";

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder that cannot be listed shows no project.
    return [];
  }
}

/** One of Tuist's projects is seldom whole without those beside it, so only the root of them all counts. */
function marksProject(folder: string, name: string): boolean {
  const isTuist = name === TUIST_WORKSPACE || name === "Tuist.swift";
  if (!isTuist && !isXcodeGenSpec(name)) return isProjectFile(name) || isBazelRootFile(name);
  try {
    const path = join(folder, name);
    return statSync(path).isFile() && (isTuist ? isTuistText : isXcodeGenText)(readFileSync(path, "utf8"));
  } catch {
    return false;
  }
}

/**
 * The project that encloses a file or folder: the nearest folder that has been indexed, else the nearest with a project
 * file, else the repository, else the folder itself. The search does not leave the repository. So a query inside an
 * app's local package uses the app's index once there is one.
 */
export function findProjectRoot(start: string): string {
  const path = resolve(start);
  const first = statSync(path, { throwIfNoEntry: false })?.isFile() ? dirname(path) : path;
  let nearestProject: string | undefined;
  for (let folder = first; ; folder = dirname(folder)) {
    const names = namesIn(folder);
    const isProject = names.some((name) => marksProject(folder, name));
    const isRepository = names.includes(".git");
    // An index of loose files far above, as in a home folder, does not capture the projects below it.
    if (names.includes(STORE_FOLDER) && (nearestProject === undefined || isProject || isRepository)) return folder;
    if (isProject) nearestProject ??= folder;
    if (isRepository) return nearestProject ?? folder;
    if (dirname(folder) === folder) return nearestProject ?? first;
  }
}
