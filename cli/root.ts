import { existsSync, readdirSync, realpathSync } from "node:fs";
import { sep } from "node:path";
import { isProjectFile, STORE_FOLDER } from "../indexer/project/markers.js";
import { findProjectRoot } from "../indexer/project/root.js";

/** The roots that a command which names a file could mean. */
export interface RootChoice {
  /** The project that the user stands in, if it is another than the file's. It wins if it has the file. */
  preferred: string | undefined;
  otherwise: string;
  /** Whether the file lies below `preferred`, which then most likely has it. */
  isBelowPreferred: boolean;
}

export function rootsFor(file: string | undefined): RootChoice {
  const here = findProjectRoot(".");
  const only = (root: string): RootChoice => ({ preferred: undefined, otherwise: root, isBelowPreferred: false });
  if (file === undefined || !existsSync(file)) return only(here);
  const around = findProjectRoot(file);
  if (around === here) return only(here);
  const isBelow = realpathSync.native(file).startsWith(realpathSync.native(here) + sep);
  if (isMarked(here)) return { preferred: here, otherwise: around, isBelowPreferred: isBelow };
  // Loose files show no root of their own, so a file below the working directory is taken to be of its project.
  return only(isBelow && !isMarked(around) ? here : around);
}

function isMarked(folder: string): boolean {
  return readdirSync(folder).some((name) => name === STORE_FOLDER || name === ".git" || isProjectFile(name));
}
