const IDENTIFIER = /`[^`\n]+`|[\w$\P{ASCII}]+/uy;

/** The length of the token at `pos` that stands for `name`: its backticks count, and so does a `$` before it. */
export function nameLength(text: string, pos: number, name: string): number {
  if (!/^[\w$]/.test(name) && text.startsWith(name, pos)) return name.length;
  IDENTIFIER.lastIndex = pos;
  return IDENTIFIER.exec(text)?.[0].length ?? 1;
}
