import { parseCurrentGrammar } from "./current-grammar.js";
import { MalformedName } from "./cursor.js";
import { type Node, symbol } from "./nodes.js";
import { parseOldGrammar } from "./old-grammar.js";
import { Printer, type PrintOptions } from "./printer.js";

export type DemangleOptions = PrintOptions;

const CURRENT_PREFIX = /^(?:_?\$[sSe]|@__swiftmacro_)/;
const SWIFT_4_PREFIX = /^_?_T0/;
const OLD_PREFIX = /^_?_T/;

/**
 * The readable form of a mangled symbol, type or USR, as SourceKit gives it; undefined for anything else.
 * The compiler does not demangle an extension's USR, `s:e:`; here it is described by the USRs that it is made of.
 */
export function demangle(name: string, options: DemangleOptions = {}): string | undefined {
  try {
    const node = parse(name);
    return node && new Printer(options, (inner) => demangle(inner, { sugar: false })).print(node);
  } catch (error) {
    // A range error is the stack's overflow, on nesting that no compiler writes.
    if (error instanceof MalformedName || error instanceof RangeError) return undefined;
    throw error;
  }
}

function parse(name: string): Node | undefined {
  if (name.startsWith("s:e:")) return parseExtensionUsr(name.slice("s:e:".length));
  if (name.startsWith("s:")) return parseCurrentGrammar(name.slice("s:".length));
  if (CURRENT_PREFIX.test(name)) return parseCurrentGrammar(name.replace(CURRENT_PREFIX, ""));
  if (SWIFT_4_PREFIX.test(name)) return parseCurrentGrammar(name.replace(SWIFT_4_PREFIX, ""), false);
  return OLD_PREFIX.test(name) ? parseOldGrammar(name.replace(OLD_PREFIX, "")) : undefined;
}

/** An extension with members has the USR of the first. One with none has those of its type and its first protocol. */
function parseExtensionUsr(usrs: string): Node | undefined {
  const [first, protocol] = usrs.split(/(?=[sc]:)/).map((usr) => (usr.startsWith("c:") ? symbol(usr) : parse(usr)));
  if (!first) return undefined;
  return protocol ? symbol("extension ", first, ": ", protocol) : symbol("extension with ", first);
}
