/** The accessors that Tuist synthesizes for a target's assets, strings and fonts. */
import type { Span } from "../../syntax/tree.js";
import { groupBy } from "../group-by.js";
import type { ProjectModule, TuistAccessors } from "../model.js";
import { lastComponent, withoutExtension } from "../paths.js";
import { assetAt } from "./assets.js";
import { type Specifier, specifiersIn } from "./format-specifiers.js";
import { tuistMemberName, tuistTypeName } from "./names.js";
import type { SwiftText } from "./swift-text.js";

/** A comment, or a key and its value. */
const STRINGS_TOKEN =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|(?:"((?:[^"\\]|\\[^])*)"|([\w.-]+))(?:\s*=\s*"((?:[^"\\]|\\[^])*)")?/g;

/** The types that all of a target's resources share. They stand at its manifest. */
export function generateTuistTypes(out: SwiftText, module: ProjectModule, accessors: TuistAccessors): void {
  const { prefix, catalogs, tables, fonts } = accessors;
  const kit = module.conditions.platform === "macOS" ? "NS" : "UI";
  out.add(`import SwiftUI\nimport ${kit === "NS" ? "AppKit" : "UIKit"}`);
  out.add(`public final class ${prefix}Resources { public static let bundle: Bundle }`);
  if (tables > 0) out.add(`public enum ${prefix}Strings: Sendable {}`);
  if (catalogs.length > 0) {
    const inner =
      catalogs.length > 1 ? [...new Set(catalogs)].map((name) => `public enum ${tuistTypeName(name)} {}`) : [];
    out.add(`public enum ${prefix}Asset: Sendable { ${inner.join("\n")} }
      public final class ${prefix}Colors: Sendable {
        public let name: String
        public typealias Color = ${kit}Color
        public var color: Color { get }
        public var swiftUIColor: SwiftUI.Color { get }
      }
      public struct ${prefix}Images: Sendable {
        public let name: String
        public typealias Image = ${kit}Image
        public var image: Image { get }
        public var swiftUIImage: SwiftUI.Image { get }
      }
      extension ${kit}Color { public convenience init?(asset: ${prefix}Colors) }
      extension SwiftUI.Color { public init(asset: ${prefix}Colors) }
      extension SwiftUI.Image {
        public init(asset: ${prefix}Images)
        public init(asset: ${prefix}Images, label: Text)
        public init(decorative asset: ${prefix}Images)
      }`);
  }
  if (fonts.length > 0) generateFonts(out, prefix, kit, fonts);
}

/** Tuist takes a font's family and style from inside the file. A name such as `Inter-SemiBold` nearly always agrees. */
function generateFonts(out: SwiftText, prefix: string, kit: string, fonts: string[]): void {
  const font = `${prefix}FontConvertible`;
  out.add(`public struct ${font}: Sendable {
      public let name: String, family: String, path: String
      public typealias Font = ${kit}Font
      public func font(size: CGFloat) -> Font
      public func swiftUIFont(size: CGFloat) -> SwiftUI.Font
      public func register()
    }
    public enum ${prefix}FontFamily: Sendable {
      public static let allCustomFonts: [${font}]
      public static func registerAllCustomFonts()`);
  for (const [family, names] of groupBy(fonts, (name) => tuistTypeName(name.split("-")[0]))) {
    const styles = new Set(names.map((name) => tuistMemberName(name.split("-").slice(1).join("-") || "regular")));
    out.add(`public enum ${family}: Sendable {\npublic static let all: [${font}]`);
    for (const style of styles) out.add(`public static let ${style}: ${font}`);
    out.add("}");
  }
  out.add("}");
}

export function generateTuistAsset(
  out: SwiftText,
  path: string,
  module: ProjectModule,
  accessors: TuistAccessors,
): void {
  const { prefix, catalogs } = accessors;
  if (catalogs.length === 0) return;
  const { kind, name, catalog, namespaces } = assetAt(path, module);
  const owner = [`${prefix}Asset`, ...[...(catalogs.length > 1 ? [catalog] : []), ...namespaces].map(tuistTypeName)];
  const member =
    kind === "namespace"
      ? `enum ${tuistTypeName(name)} {}`
      : `static let ${tuistMemberName(name)}: ${prefix}${kind === "color" ? "Colors" : "Images"}`;
  out.add(`extension ${owner.join(".")} { public ${member} }`);
}

interface LocalizedString {
  /** The parts of its key, between dots. */
  parts: string[];
  format: string;
  origin: Span;
}

export function generateTuistStrings(
  out: SwiftText,
  path: string,
  text: string,
  { prefix, tables }: TuistAccessors,
): void {
  const table = tables > 1 ? [withoutExtension(lastComponent(path))] : [];
  const strings = [...text.matchAll(STRINGS_TOKEN)].flatMap(({ 1: quoted, 2: bare, 3: format, index }) => {
    const key = quoted ?? bare;
    if (format === undefined || key === "") return [];
    const pos = index + (quoted === undefined ? 0 : 1);
    const parts = key.split(".").filter((part) => part !== "");
    return { parts: [...table, ...parts], format, origin: { pos, end: pos + key.length } };
  });
  out.add(`extension ${prefix}Strings {`);
  generateLevel(out, strings, 0);
  out.add("}");
}

function generateLevel(out: SwiftText, strings: LocalizedString[], depth: number): void {
  const own = strings.filter(({ parts }) => parts.length === depth + 1);
  for (const [name, [{ format, origin }]] of groupBy(own, ({ parts }) => tuistMemberName(parts[depth]))) {
    const parameters = specifiersIn(format).map((specifier, i) => `_ p${i + 1}: ${typeOf(specifier)}`);
    const member = parameters.length === 0 ? `let ${name}: String` : `func ${name}(${parameters.join(", ")}) -> String`;
    out.add(`public static ${member}`, origin);
  }
  const deeper = strings.filter(({ parts }) => parts.length > depth + 1);
  for (const [name, inner] of groupBy(deeper, ({ parts }) => tuistTypeName(parts[depth]))) {
    out.add(`public enum ${name}: Sendable {`, inner[0].origin);
    generateLevel(out, inner, depth + 1);
    out.add("}");
  }
}

function typeOf({ conversion }: Specifier): string {
  if (/[aefg]/i.test(conversion)) return "Float";
  if (/[dioux]/i.test(conversion)) return "Int";
  return { c: "CChar", s: "UnsafePointer<CChar>", p: "UnsafeRawPointer" }[conversion] ?? "Any";
}
