/** Clang's module maps ("Modules", "Module Map Language"). Submodules count as parts of their top-level module. */
import { closingIndex, type Token, tokenize, unquote } from "./preprocessor/lexer.js";

export interface MappedModule {
  name: string;
  isSystem: boolean;
  /** As written, in order. An umbrella header is one of them. */
  headers: string[];
  umbrellaFolders: string[];
  excludedHeaders: string[];
}

/** What is malformed is passed over. */
export function parseModuleMap(text: string): MappedModule[] {
  const tokens = tokenize({ path: "", text, isSystem: false });
  const modules = new Map<string, MappedModule>();
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index].text !== "module" || tokens[index - 1]?.text === "extern") continue;
    let open = index;
    while (open < tokens.length && tokens[open].text !== "{") open++;
    const [first, ...head] = tokens.slice(index + 1, open);
    index = closingIndex(tokens, open);
    if (!first || first.kind === "punctuation") continue;
    const name = first.kind === "string" ? unquote(first) : first.text;
    const isSystem = head.some((token) => token.text === "system");
    const module = modules.get(name) ?? { name, isSystem, headers: [], umbrellaFolders: [], excludedHeaders: [] };
    modules.set(name, module);
    readMembers(tokens.slice(open + 1, index), module);
  }
  return [...modules.values()];
}

function readMembers(tokens: readonly Token[], module: MappedModule): void {
  tokens.forEach((token, index) => {
    if (token.kind !== "string") return;
    const [modifier, keyword] = [tokens[index - 2]?.text, tokens[index - 1]?.text];
    if (keyword === "umbrella") module.umbrellaFolders.push(unquote(token));
    else if (keyword === "header")
      (/^(exclude|textual)$/.test(modifier) ? module.excludedHeaders : module.headers).push(unquote(token));
  });
}
