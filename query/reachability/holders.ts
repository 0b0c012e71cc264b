import type { Extent } from "../../store/record.js";

/** No line of a file that can be indexed has this many bytes. */
const LINE = 2 ** 30;

export interface Held<Holder> {
  holder: Holder;
  extent: Extent;
}

/** Finds the innermost of a file's nested declarations around a place. */
export class Holders<Holder> {
  /** The file is cut at each start and end of a declaration. The two lists run in step. */
  private readonly starts: number[] = [0];
  private readonly inner: (Held<Holder> | undefined)[] = [undefined];

  /** `onNested` is told the declaration directly around each one. */
  constructor(all: readonly Held<Holder>[], onNested: (inner: Held<Holder>, outer: Held<Holder>) => void) {
    const open: Held<Holder>[] = [];
    const closeUpTo = (position: number): void => {
      while (open.length > 0 && endOf(open[open.length - 1]) <= position) this.cut(endOf(open.pop()!), open.at(-1));
    };
    for (const held of [...all].sort((a, b) => startOf(a) - startOf(b) || endOf(b) - endOf(a))) {
      closeUpTo(startOf(held));
      if (open.length > 0) onNested(held, open[open.length - 1]);
      open.push(held);
      this.cut(startOf(held), held);
    }
    closeUpTo(Infinity);
  }

  at(line: number, column: number): Held<Holder> | undefined {
    const position = line * LINE + column;
    let low = 0;
    for (let high = this.starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= position) low = middle;
      else high = middle - 1;
    }
    return this.inner[low];
  }

  private cut(position: number, held: Held<Holder> | undefined): void {
    this.starts.push(position);
    this.inner.push(held);
  }
}

function startOf({ extent }: Held<unknown>): number {
  return extent.line * LINE + extent.column;
}

function endOf({ extent }: Held<unknown>): number {
  return extent.endLine * LINE + extent.endColumn;
}
