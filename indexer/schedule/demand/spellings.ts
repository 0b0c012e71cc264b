import { keyOf, scanKeys } from "../name-keys.js";
import { typeHeadsIn, type TypeHead } from "./type-heads.js";

const ATTRIBUTED_TYPE = /@Entry\b|@(?!MainActor\b)[A-Z][^{}]*?\b(?:struct|class|enum|actor|extension)\s/;
const ADDED_BY_SWIFT = /^(init|subscript|Code|Protocol|is)$/;

interface FileSpellings {
  text: string;
  lowercase?: string;
  heads?: TypeHead[];
}

/** Which names the project's files spell, and which types they declare or extend. A file is read when it is asked about. */
export class Spellings {
  private readonly files = new Map<string, FileSpellings>();

  /** `read` gives a file's text, or what is already known of it. */
  constructor(private readonly read: (path: string) => string | FileSpellings) {}

  /** With these texts in place of their files. What is learnt about the others is shared. */
  with(texts: ReadonlyMap<string, string>): Spellings {
    return texts.size === 0 ? this : new Spellings((path) => texts.get(path) ?? this.file(path));
  }

  mentions(path: string, name: string): boolean {
    const { text } = this.file(path);
    const key = keyOf(name);
    // A search for the letters is far quicker than finding all names, so only the lines that have them are scanned.
    const letters = lettersOf(name) || name;
    let isFound = false;
    const sink = { add: (each: number): boolean => (isFound ||= each === key) };
    for (let at = text.indexOf(letters); at >= 0 && at < text.length && !isFound;) {
      const end = text.indexOf("\n", at) + 1 || text.length;
      scanKeys(text, text.lastIndexOf("\n", at) + 1, end, true, sink);
      at = text.indexOf(letters, end);
    }
    return isFound;
  }

  /** Swift drops words from a name of C or Objective-C, and changes their case, but adds few. */
  mentionsInC(path: string, name: string): boolean {
    const file = this.file(path);
    const text = (file.lowercase ??= file.text.toLowerCase());
    return (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).every(
      (word) => ADDED_BY_SWIFT.test(word) || text.includes(word.toLowerCase()),
    );
  }

  /** Whether a header gives the type of this name a second one. */
  hasTypedefOf(path: string, name: string): boolean {
    return new RegExp(`\\b(?:typedef|compatibility_alias)\\b[^;{(]*${escaped(name)}\\b[^;{]*\\w`).test(
      this.file(path).text,
    );
  }

  /** Whether a type or `@Entry`'s property has a custom attribute; with `anywhere`, whether anything is expanded. */
  mayUseMacro(path: string, anywhere: boolean): boolean {
    return (anywhere ? /[@#]\w/ : ATTRIBUTED_TYPE).test(this.file(path).text);
  }

  contains(path: string, text: string): boolean {
    return this.file(path).text.includes(text);
  }

  /** Whether the name follows a word that introduces a declaration. */
  introduces(path: string, name: string): boolean {
    const keywords = "func|var|let|macro|class|struct|enum|actor|protocol|typealias|operator|precedencegroup";
    const pattern = new RegExp(`\\b(?:${keywords})\\s*\`?${escaped(name)}${/\w$/.test(name) ? "\\b" : ""}`);
    return this.contains(path, name) && pattern.test(this.file(path).text);
  }

  heads(path: string): TypeHead[] {
    const file = this.file(path);
    return (file.heads ??= path.endsWith(".swift") ? typeHeadsIn(file.text) : []);
  }

  private file(path: string): FileSpellings {
    if (!this.files.has(path)) {
      const source = this.read(path);
      this.files.set(path, typeof source === "string" ? { text: source } : source);
    }
    return this.files.get(path)!;
  }
}

function escaped(name: string): string {
  return name.replace(/[^\w\P{ASCII}]/gu, "\\$&");
}

/** The part of a name that every spelling of it has: `$count` and `_count` are declared as `count`. */
export function lettersOf(name: string): string {
  return /[A-Za-z][\w$]*/.exec(name)?.[0] ?? "";
}
