/** The paths that may stand for a file in the index: its real one, and those of `links`, as `Sources` has them. */
export function pathsLeadingTo(realPath: string, links: readonly string[]): string[] {
  const suffix = `\0${realPath}`;
  return [realPath, ...links.filter((link) => link.endsWith(suffix)).map((link) => link.slice(0, -suffix.length))];
}
