import type { Span } from "../../syntax/tree.js";

/** The code of a file that can hold a use of one name. Checking only that finds the same uses of it, much sooner. */
export class Excerpt {
  private readonly places: number[];

  /** `letters` is what every spelling of the name has. */
  constructor(
    text: string,
    private readonly letters: string,
  ) {
    // `Self` means a type, and the head of a type may name it by an alias.
    const words = `${letters.replaceAll("$", "\\$")}|Self|class|struct|enum|actor|protocol|extension`;
    this.places = Array.from(
      text.matchAll(new RegExp(`(?<![A-Za-z])(?:${words})(?![A-Za-z\\d])`, "g")),
      ({ index }) => index,
    );
  }

  omitsName(name: string): boolean {
    return !name.includes(this.letters);
  }

  omits({ pos, end }: Span): boolean {
    const { places } = this;
    let low = 0;
    for (let high = places.length; low < high;) {
      const middle = (low + high) >> 1;
      if (places[middle] < pos) low = middle + 1;
      else high = middle;
    }
    return low === places.length || places[low] >= end;
  }
}
