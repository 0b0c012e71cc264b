/** The one rule for how far a name reaches, and so for which name is at a position. */

const IDENTIFIER = /`[^`\n]+`|(?:[\w$]|[^\p{ASCII}\p{Sm}\p{Z}])+/uy;

/** The length of the token at `pos` that stands for `name`: its backticks count, and so does a `$` before it. */
export function nameLength(text: string, pos: number, name: string): number {
  if (/^[^\w$]/.test(name) && text.startsWith(name, pos)) return name.length;
  IDENTIFIER.lastIndex = pos;
  return IDENTIFIER.exec(text)?.[0].length ?? 1;
}

export function isInName(text: string, pos: number, name: string, at: number): boolean {
  return pos <= at && at < pos + nameLength(text, pos, name);
}

/** The UTF-16 offset of a column in its line. Past the line's end, each byte counts as one. */
export function offsetOfColumn(line: string, column: number): number {
  const length = Buffer.byteLength(line);
  if (length === line.length) return column - 1;
  return Buffer.from(line).toString("utf8", 0, column - 1).length + Math.max(0, column - 1 - length);
}

/** Of the occurrences on one line, those whose token holds the offset `at`. A token ends where the next begins. */
export function occurrencesAt<Item>(
  line: string,
  at: number,
  items: readonly Item[],
  describe: (item: Item) => [column: number, name: string],
): Item[] {
  const covering = items.flatMap((item) => {
    const [column, name] = describe(item);
    const pos = offsetOfColumn(line, column);
    return isInName(line, pos, name, at) ? [{ item, pos }] : [];
  });
  const start = Math.max(...covering.map(({ pos }) => pos));
  return covering.filter(({ pos }) => pos === start).map(({ item }) => item);
}
