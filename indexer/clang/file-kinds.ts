/** The files of a module that are not Swift, told by their extensions. */
export type ClangFileKind = "header" | "implementation" | "interfaceBuilder";

export function clangFileKind(path: string): ClangFileKind | undefined {
  if (path.endsWith(".swift")) return undefined;
  if (/\.(h|hh|hpp|hxx|pch|inc|inl|def)$/.test(path)) return "header";
  if (/\.mm?$/.test(path)) return "implementation";
  return /\.(storyboard|xib)$/.test(path) ? "interfaceBuilder" : undefined;
}

export function isHeader(path: string): boolean {
  return clangFileKind(path) === "header";
}
