const CODE_BEFORE_LINE_COMMENT = /^(?:[^"/]+|"(?:[^"\\]|\\.)*"|\/(?!\/))*/;
const BLANK_LINE = /(\r\n|\n|\r(?!\n))[ \t]*[\r\n]/;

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

/** Where the comment that ends at `end` starts, or -1. */
function commentStart(text: string, end: number): number {
  const start = lineStart(text, end);
  const line = text.slice(start, end);
  const slashes = CODE_BEFORE_LINE_COMMENT.exec(line)?.[0].length ?? 0;
  const endsInBlock = line.endsWith("*/") && !line.trimStart().startsWith("//");
  if (endsInBlock) return blockCommentStart(text, end);
  return line.startsWith("//", slashes) ? start + slashes : -1;
}

function isDocComment(text: string, start: number): boolean {
  return text.startsWith("///", start) || (text.startsWith("/**", start) && text[start + 3] !== "/");
}

/**
 * The doc comments before the declaration at `pos`, with their markers and without their indentation, joined by line
 * feeds. As in the compiler, ordinary comments may stand among and after them, and blank lines only after.
 */
export function docCommentBefore(text: string, pos: number): string | undefined {
  const comments: string[] = [];
  for (let end = pos; ;) {
    const gapEnd = end;
    while (end > 0 && isBlank(text[end - 1])) end--;
    if (comments.length > 0 && BLANK_LINE.test(text.slice(end, gapEnd))) break;
    const start = end > 0 ? commentStart(text, end) : -1;
    if (start < 0) break;
    if (isDocComment(text, start)) comments.push(text.slice(start, end));
    end = start;
  }
  return comments.length === 0 ? undefined : comments.reverse().join("\n");
}
