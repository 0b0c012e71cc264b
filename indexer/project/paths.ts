/** Paths here are relative to the project's root, with `/`. The root itself is "". */
import { posix } from "node:path";

export function joinPath(folder: string, path: string): string {
  const joined = posix.join(folder, path).replace(/\/$/, "");
  return joined === "." ? "" : joined;
}

/** For a name that is known to be a single component. */
export function childPath(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

export function parentPath(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

/** The folders that hold a path in the root, the nearest first and the root last. */
export function ancestorsOf(path: string): string[] {
  return path === "" ? [] : [parentPath(path), ...ancestorsOf(parentPath(path))];
}

export function lastComponent(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^./]*$/, "");
}

export function isOutsideRoot(path: string): boolean {
  return path === ".." || path.startsWith("../");
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  if (folder === "") return !isOutsideRoot(path);
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === "/");
}

/** The part of `path` after a `folder` that it lies below. */
export function pathBelow(folder: string, path: string): string {
  return folder === "" ? path : path.slice(folder.length + 1);
}
