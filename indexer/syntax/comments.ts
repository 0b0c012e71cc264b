function isBlank(character: string): boolean {
  return character === " " || character === "\t" || character === "\n" || character === "\r";
}

function lineStart(text: string, pos: number): number {
  let start = pos;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

/** Where the block comment that ends at `end` starts, or -1. */
function blockCommentStart(text: string, end: number): number {
  let depth = 0;
  for (let i = end - 2; i >= 0; i--) {
    if (text.startsWith("*/", i)) depth++;
    else if (text.startsWith("/*", i) && --depth === 0) return i;
  }
  return -1;
}

/** Where the comment that ends at `end` starts, or -1. A line comment after code belongs to that code. */
function commentStart(text: string, end: number): number {
  let start = lineStart(text, end);
  while (start < end && isBlank(text[start])) start++;
  const isLineComment = text.startsWith("//", start);
  return isLineComment ? start : text.endsWith("*/", end) ? blockCommentStart(text, end) : -1;
}

function isDocComment(text: string, start: number): boolean {
  return text.startsWith("///", start) || (text.startsWith("/**", start) && text[start + 3] !== "/");
}

/**
 * The doc comments before the declaration at `pos`, with their markers and without their indentation, joined by line
 * feeds. As in the compiler, blank lines and ordinary comments may stand among and after them.
 */
export function docCommentBefore(text: string, pos: number): string | undefined {
  const comments: string[] = [];
  for (let end = pos; ;) {
    while (end > 0 && isBlank(text[end - 1])) end--;
    const start = end > 0 ? commentStart(text, end) : -1;
    if (start < 0) break;
    if (isDocComment(text, start)) comments.push(text.slice(start, end));
    end = start;
  }
  return comments.length === 0 ? undefined : comments.reverse().join("\n");
}
