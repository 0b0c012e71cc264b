import { demangle, type DemangleOptions } from "./index.js";

/** A USR or a symbol that does not start inside a word. A suffix such as `.1` counts; a sentence's full stop does not. */
const CANDIDATE =
  /(?<![\w$])(?:s:e:s:[\w$]+(?:(?<=s):[\w$]+)?|s:[\w$]+|(?:_?\$[sSe]|_?_T|@__swiftmacro_)[\w$]+(?:\.\d+)*)/g;

/** The text with each mangled name in it replaced by its readable form. */
export function demangleText(text: string, options: DemangleOptions = {}): string {
  return text.replace(CANDIDATE, (name) => demangle(name, options) ?? name);
}
