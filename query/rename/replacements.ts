import type { Span } from "../../indexer/syntax/tree.js";

export interface Replacement extends Span {
  text: string;
}

/** The changes to one text. A use that is met twice is changed once. */
export class Replacements {
  private readonly byRange = new Map<string, Replacement>();
  private ordered: Replacement[] | undefined;

  get size(): number {
    return this.byRange.size;
  }

  /** An insertion comes before a replacement that starts at the same place. */
  get all(): readonly Replacement[] {
    return (this.ordered ??= [...this.byRange.values()].sort((a, b) => a.pos - b.pos || a.end - b.end));
  }

  replace(pos: number, end: number, text: string): void {
    this.byRange.set(`${pos} ${end}`, { pos, end, text });
    this.ordered = undefined;
  }

  /** Where the token that starts at `pos` starts afterwards. */
  moved(pos: number): number {
    let result = pos;
    for (const each of this.all) {
      if (each.end > pos) break;
      result += each.text.length - (each.end - each.pos);
    }
    return result;
  }

  /** Editors refuse two edits at one place, so those that touch are joined. */
  joined(): Replacement[] {
    const joined: Replacement[] = [];
    for (const each of this.all) {
      const last = joined.at(-1);
      if (last?.end === each.pos)
        joined[joined.length - 1] = { pos: last.pos, end: each.end, text: last.text + each.text };
      else joined.push(each);
    }
    return joined;
  }
}

/** The replacements must be in order. */
export function replaced(text: string, replacements: readonly Replacement[]): string {
  const parts = replacements.map((each, index) => text.slice(replacements[index - 1]?.end ?? 0, each.pos) + each.text);
  return parts.join("") + text.slice(replacements.at(-1)?.end ?? 0);
}
