/** The words of a camel-case name. */

/** An initialism with any plural ending, or a run up to the next capital. An underscore is a word. */
const WORD = /_|[A-Z]{2,}(?:(?<!I)s|es|ies)(?![a-z])|[A-Z]+(?=[A-Z][a-z])|[A-Z]{2,}|[A-Z]?[^A-Z_]*/g;

export function wordsOf(name: string): string[] {
  return (name.match(WORD) ?? []).filter(Boolean);
}

export function lastWord(name: string): string {
  return wordsOf(name).at(-1) ?? "";
}

export function firstWord(name: string): string {
  return wordsOf(name)[0] ?? "";
}

/** `URLString` becomes `urlString`, and `URLs` `urls`. */
export function lowercaseInitial(name: string): string {
  if (!/^[A-Z]/.test(name)) return name;
  const first = firstWord(name);
  return first.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase()) + name.slice(first.length);
}

/** Leaves an initialism alone. */
export function lowercaseWord(name: string): string {
  return /^[A-Z]{2}/.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

/** The words that both begin with. It stops a word short rather than leave either with a digit in front. */
export function commonWordPrefix(a: string, b: string): string {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  let count = 0;
  while (count < first.length && first[count] === second[count]) count++;
  if (count > 0 && (/^\d/.test(first[count] ?? "") || /^\d/.test(second[count] ?? ""))) count--;
  return first.slice(0, count).join("");
}

/** Whether a word of a name stands for a word of a type's name, as `URL` does for `NSURL` and `Vector` for `Vector3`. */
export function wordMatches(nameWord: string, typeWord: string): boolean {
  const [word, whole] = [nameWord.toLowerCase(), typeWord.toLowerCase()];
  if (whole.endsWith(word) && !/[a-z_]/.test(typeWord.slice(0, whole.length - word.length))) return true;
  return whole.startsWith(word) && /^\d+$/.test(whole.slice(word.length));
}

/** What is left of `name` if it begins with the end of `typeName`: `WithRed` for `colorWithRed` and `UIColor`. */
export function afterLeadingTypeName(name: string, typeName: string): string | undefined {
  const [words, typeWords] = [wordsOf(name), wordsOf(typeName)];
  const start = words.length > 0 ? typeWords.findIndex((word) => wordMatches(words[0], word)) : -1;
  const wanted = typeWords.slice(start);
  const matches = start >= 0 && wanted.every((word, index) => index < words.length && wordMatches(words[index], word));
  return matches ? words.slice(wanted.length).join("") : undefined;
}
