/** The symbols that Xcode 26 generates for the keys that were added to a string catalog by hand. */
import { describeError } from "../disk.js";
import { lastComponent, withoutExtension } from "../paths.js";
import { type Specifier, specifiersIn } from "./format-specifiers.js";
import { capitalize, escaped, xcodeMemberName, xcodeTypeName, xcodeWords } from "./names.js";
import { ResourceError, type SwiftText } from "./swift-text.js";

type Fields = Record<string, unknown>;

function fieldsOf(value: unknown): Fields {
  return typeof value === "object" && value !== null ? (value as Fields) : {};
}

export function generateStringSymbols(out: SwiftText, path: string, text: string): void {
  let catalog: Fields;
  try {
    catalog = fieldsOf(JSON.parse(text));
  } catch (error) {
    throw new ResourceError(`is not a string catalog: ${describeError(error)}`);
  }
  const table = withoutExtension(lastComponent(path));
  const offsets = keyOffsets(text);
  out.add("import Foundation\nextension LocalizedStringResource {");
  if (table !== "Localizable") out.add(`enum ${xcodeTypeName(table)} {`);
  for (const [key, value] of Object.entries(fieldsOf(catalog.strings))) {
    const { extractionState, generatesSymbol, localizations } = fieldsOf(value);
    const words = xcodeWords(key.replace(/%(\d+\$)?(\(\w+\))?[\d.]*l{0,2}[@a-z]/g, " "));
    if (!(generatesSymbol ?? extractionState === "manual") || words.length === 0) continue;
    const name = xcodeMemberName(words.map((word) => (/\p{Ll}/u.test(word) ? word : capitalize(word.toLowerCase()))));
    const parameters = specifiersOf(fieldsOf(fieldsOf(localizations)[String(catalog.sourceLanguage)]), key).map(
      (specifier, i) => `${specifier.name ? escaped(specifier.name) : `_ arg${i + 1}`}: ${typeOf(specifier)}`,
    );
    const pos = offsets.get(key) ?? 0;
    out.add(
      parameters.length === 0
        ? `static var ${name}: LocalizedStringResource { get }`
        : `static func ${name}(${parameters.join(", ")}) -> LocalizedStringResource`,
      { pos, end: pos + key.length },
    );
  }
  out.add(table === "Localizable" ? "}" : "}}");
}

/** Where each key of the second level stands. The text is valid JSON. */
function keyOffsets(text: string): Map<string, number> {
  const offsets = new Map<string, number>();
  let depth = 0;
  for (const { 0: token, 1: key, 2: colon, index } of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    if (key === undefined) depth += token === "{" ? 1 : -1;
    else if (colon !== undefined && depth === 2) offsets.set(JSON.parse(key) as string, index + 1);
  }
  return offsets;
}

/** Of the variation that has the most. A substitution, `%#@name@`, is an argument with that name. */
function specifiersOf(localization: Fields, key: string): Specifier[] {
  const substitutions = fieldsOf(localization.substitutions);
  const formats = formatsIn(localization).map((format) =>
    format.replace(
      /#@(\w+)@/g,
      (_, name: string) => `(${name})${fieldsOf(substitutions[name]).formatSpecifier ?? "@"}`,
    ),
  );
  return (formats.length > 0 ? formats : [key]).map(specifiersIn).sort((a, b) => b.length - a.length)[0];
}

function formatsIn({ stringUnit, variations }: Fields): string[] {
  const { value } = fieldsOf(stringUnit);
  if (typeof value === "string") return [value];
  const cases = Object.values(fieldsOf(variations)).flatMap((variation) => Object.values(fieldsOf(variation)));
  return cases.flatMap((item) => formatsIn(fieldsOf(item)));
}

function typeOf({ length, conversion }: Specifier): string {
  if (/[feEgGaA]/.test(conversion)) return length === "" && conversion === "f" ? "Float" : "Double";
  if (!/[dDiuUxXoO]/.test(conversion)) return "String";
  const bits = length === "" ? "32" : length === "h" ? "16" : length === "hh" ? "8" : "";
  return `${/[dDi]/.test(conversion) ? "Int" : "UInt"}${bits}`;
}
