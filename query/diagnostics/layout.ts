/** Makes inserted code look like the file around it. */

export class Layout {
  readonly newline: string;

  constructor(private readonly text: string) {
    this.newline = /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
  }

  lineStart(pos: number): number {
    while (pos > 0 && this.text[pos - 1] !== "\n" && this.text[pos - 1] !== "\r") pos--;
    return pos;
  }

  /** That of the line which holds `pos`. */
  indentAt(pos: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStart(pos), pos))![0];
  }

  startsLine(pos: number): boolean {
    return this.lineStart(pos) + this.indentAt(pos).length === pos;
  }

  /** One level, going by the first line that is indented below an opening brace at the top level. */
  get step(): string {
    return /^\S[^\r\n]*\{[ \t]*(?:\/\/[^\r\n]*)?[\r\n]+([ \t]+)\S/m.exec(this.text)?.[1] ?? "    ";
  }

  /** Whole lines, each with its line break. A leading tab stands for one level. */
  lines(lines: readonly string[], indent: string): string {
    const { step, newline } = this;
    return lines
      .map((line) => (line && indent + line.replace(/^\t+/, (tabs) => step.repeat(tabs.length))) + newline)
      .join("");
  }
}
