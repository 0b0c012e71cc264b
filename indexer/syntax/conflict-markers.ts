import { Char, isLineBreak } from "./characters.js";
import type { Lexer } from "./lexer.js";
import { lineEnd } from "./scanning.js";
import { Token } from "./token.js";
import type { Diagnostic } from "./tree.js";

const MARKERS = new Set(["<<<<<<<", "|||||||", "=======", ">>>>>>>"]);

/**
 * Overwrites the marker lines of merge conflicts with spaces. Both sides stay, so that both are indexed, unless the
 * second opens or closes a bracket that is outside it: the first side has then done so already. A common ancestor goes.
 */
export function blankConflictMarkers(lexer: Lexer, start: number): Diagnostic[] {
  const { text, codes } = lexer;
  const diagnostics: Diagnostic[] = [];
  if (!text.includes("<<<<<<<") && !text.includes(">>>>>>>")) return diagnostics;

  let section = "";
  let sectionStart = 0;
  let depth = 0;
  let closesOuter = false;
  for (lexer.seek(start); lexer.token !== Token.End; lexer.next()) {
    const { token, pos } = lexer;
    if (token <= Token.CloseBrace) closesOuter = --depth < 0 || closesOuter;
    else if (token <= Token.OpenBrace) depth++;
    const isOperator = token >= Token.BinaryOperator && token <= Token.PostfixOperator;
    if (!isOperator || !MARKERS.has(lexer.value) || (pos > 0 && !isLineBreak(codes[pos - 1]))) continue;
    const dropsSection = section === "|||||||" || (section === "=======" && (depth !== 0 || closesOuter));
    sectionStart = dropsSection ? sectionStart : pos;
    lexer.end = lineEnd(codes, pos, text.length);
    codes.fill(Char.Space, sectionStart, lexer.end);
    diagnostics.push({ pos, message: "merge conflict marker" });
    section = lexer.value;
    sectionStart = lexer.end;
    depth = 0;
    closesOuter = false;
  }
  return diagnostics;
}
