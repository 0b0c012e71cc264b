import type { Span } from "../../syntax/tree.js";

const START: Span = { pos: 0, end: 0 };

/** Generated Swift, each line of which stands for a place in a resource. */
export class SwiftText {
  text = "";
  private readonly starts: number[] = [];
  private readonly origins: Span[] = [];

  /** Without an origin, it has that of what came before. */
  add(lines: string, origin: Span = this.origins.at(-1) ?? START): void {
    this.starts.push(this.text.length);
    this.origins.push(origin);
    this.text += `${lines}\n`;
  }

  originAt(offset: number): Span {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return this.origins[low] ?? START;
  }
}

/** A resource is not as its format has it. What was generated before that stands. */
export class ResourceError extends Error {}
