/** The text does not follow the grammar, or uses a part of it that is not covered. */
export class MalformedName extends Error {}

// Building a stack trace would cost more than the rest of a failed attempt.
const MALFORMED = new MalformedName("not a mangled name");

export function fail(): never {
  throw MALFORMED;
}

/** No real name has a larger count or length; a made-up one must not exhaust memory. */
const LARGEST_COUNT = 2048;

export function limited(count: number): number {
  return count <= LARGEST_COUNT ? count : fail();
}

export function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}

/** A place in a mangled name. */
export class Cursor {
  position = 0;

  constructor(private readonly text: string) {}

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Empty at the end. */
  peek(): string {
    return this.text.charAt(this.position);
  }

  next(): string {
    return this.take(1);
  }

  take(length: number): string {
    if (this.position + length > this.text.length) fail();
    return this.text.slice(this.position, (this.position += length));
  }

  takeRest(): string {
    return this.take(this.text.length - this.position);
  }

  accept(expected: string): boolean {
    if (!this.text.startsWith(expected, this.position)) return false;
    this.position += expected.length;
    return true;
  }

  expect(expected: string): void {
    if (!this.accept(expected)) fail();
  }

  /** Reads the key of `table` that comes next, if any, and gives its value. No key may begin another. */
  acceptKey<Value>(table: Record<string, Value>): Value | undefined {
    for (const key in table) if (this.accept(key)) return table[key];
    return undefined;
  }

  digits(): string {
    const start = this.position;
    while (isDigit(this.peek())) this.position++;
    return this.position > start ? this.text.slice(start, this.position) : fail();
  }

  natural(): number {
    const value = Number(this.digits());
    return Number.isSafeInteger(value) ? value : fail();
  }

  /** `_` is 0, and `N_` is N + 1. */
  index(): number {
    if (this.accept("_")) return 0;
    const value = this.natural() + 1;
    this.expect("_");
    return value;
  }
}
