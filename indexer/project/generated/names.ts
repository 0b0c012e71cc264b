/** How generators make Swift names from the names of resources. All that they give is safe to put into Swift text. */

const IDENTIFIER = /^[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u;
const SEPARATORS = /[^\p{L}\p{M}\p{Nd}]+/u;

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** In backticks, since it may be a keyword. */
export function escaped(name: string): string {
  return `\`${/^\p{L}/u.test(name) ? name : `_${name}`}\``;
}

/** Xcode starts a word after a separator or a digit, and at a capital after a small letter. */
export function xcodeWords(name: string): string[] {
  return name
    .normalize()
    .split(SEPARATORS)
    .flatMap((part) => part.split(/(?<=\p{Ll})(?=\p{Lu})|(?<=\d)(?=\p{L})/u))
    .filter((word) => word !== "");
}

export function xcodeMemberName([first = "", ...rest]: string[]): string {
  return escaped(first.toLowerCase() + rest.map(capitalize).join(""));
}

export function xcodeTypeName(name: string): string {
  return escaped(xcodeWords(name).map(capitalize).join(""));
}

/** SwiftGen's "pretty" identifier, which Tuist uses: a name all in capitals is lowered first. */
function pretty(name: string): string {
  const cased = /\p{Ll}/u.test(name) ? name : name.toLowerCase();
  return cased.normalize().split(SEPARATORS).map(capitalize).join("");
}

export function tuistTypeName(name: string): string {
  return escaped(pretty(name));
}

/** The capitals at the start are lowered, but for one that begins the next word: `URLBar` gives `urlBar`. */
export function tuistMemberName(name: string): string {
  return escaped(pretty(name).replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (capitals) => capitals.toLowerCase()));
}
