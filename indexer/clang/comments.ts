/** The documentation comments that Clang attaches to a declaration, given with Swift's markers. */
import { docCommentBefore } from "../syntax/comments.js";
import type { Span } from "../syntax/tree.js";

/** How far back a comment is looked for, so that the text before it need not be copied. */
const WINDOW = 1 << 15;
const TRAILING = /^[ \t]*[;,]?[ \t]*(\/\/[/!]<.*|\/\*[*!]<[^]*?\*\/)/;

/** Doxygen's `/*!` and `//!` count too. A comment whose marker ends in `<` is about what stands before it. */
export function headerComment(text: string, { pos, end }: Span): string | undefined {
  const trailing = TRAILING.exec(text.slice(end, end + WINDOW))?.[1];
  if (trailing) return trailing.replace(/^\/([/*]).</, "/$1$1");
  const before = text
    .slice(Math.max(pos - WINDOW, 0), pos)
    .replace(/\/([/*])[/*!]</g, "/$1 <")
    .replace(/\/([/*])!/g, "/$1$1");
  return docCommentBefore(before, before.length);
}
